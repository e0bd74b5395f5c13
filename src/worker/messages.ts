import type { TerminalEvent } from '../core/events.js';
import type { InputSignals, LineFault } from '../core/line/signals.js';
import type { Modifiers } from '../core/machine.js';
import type { ModelName } from '../core/models/index.js';
import type { Snapshot } from '../core/screen/snapshot.js';
import type { Values } from '../core/setup/settings.js';
import type { Look, Place } from '../render/display.js';

export type { Look };

/** The text of each row. Their places are known while the terminal is on screen. */
export interface ScreenRows {
  rows: string[];
  places?: Place[];
}

/** The installer sets switches, a recording borrows them, or it gives them back. */
export interface SwitchRequest {
  type: 'configure' | 'borrow' | 'give-back';
  switches: Values;
}

/** What takes its turn behind earlier writes, and is answered. */
export type Request =
  /** What comes `fromLink` enters the terminal's buffer even while that is held, so that XOFF is sent. */
  | { type: 'write'; data: Uint8Array | string; fromLink: boolean }
  | SwitchRequest
  | { type: 'from-printer'; data: Uint8Array | string }
  /** One of the methods that only some models have. */
  | { type: 'method'; name: string; argument: unknown }
  | { type: 'export-settings' }
  | { type: 'import-settings'; settings: string }
  /** Takes stored settings, or none, as power-on does. Unlike an import, it is no save. */
  | { type: 'restore'; settings?: string }
  | { type: 'lock'; locked: boolean }
  | { type: 'line-error'; kind: LineFault }
  | { type: 'reset' }
  | { type: 'connected' }
  /** Does nothing but answer. */
  | { type: 'sync' }
  | { type: 'snapshot' }
  | { type: 'screenshot'; look: Look };

export interface Results {
  write: undefined;
  configure: undefined;
  borrow: undefined;
  'give-back': undefined;
  'from-printer': undefined;
  method: undefined;
  'export-settings': string;
  'import-settings': undefined;
  restore: undefined;
  lock: undefined;
  'line-error': undefined;
  reset: undefined;
  connected: undefined;
  sync: undefined;
  snapshot: Snapshot;
  screenshot: Blob;
}

/** What a terminal is and remembers at power-on, and whether it may remember more. */
export interface PowerOn {
  model: ModelName;
  switches: Values;
  /** What a recording has borrowed. */
  borrowed?: Values;
  /** The values that the page shows. It is told of each switch that starts with another. */
  shown: Values;
  /** The JSON of an earlier `save` event. */
  settings?: string;
  locked?: boolean;
}

export type Create = { type: 'create' } & PowerOn;

/** What acts at once, ahead of a flood or of output that is held back. */
export type Command =
  | Create
  | { type: 'destroy' }
  | { type: 'type'; text: string }
  | { type: 'press'; key: string; modifiers: Modifiers }
  | { type: 'set-signals'; signals: InputSignals }
  | { type: 'canvas'; canvas: OffscreenCanvas }
  /** Without a look the terminal is out of the page, and gives up its pixels. */
  | { type: 'view'; look?: Look; visible: boolean };

/** The engine sends this back. */
type Ping = { type: 'ping' };

export type ToEngine = { id: number } & (Command | Ping | (Request & { call: number }));

/** What a terminal tells its element without being asked. */
export type Notice =
  | TerminalEvent
  | { type: 'ready'; detail: Readonly<Record<string, boolean>> }
  | { type: 'text'; detail: ScreenRows }
  /** The terminal is gone, and its calls will not be answered. */
  | { type: 'failed'; detail: string }
  /** With `refused`, the terminal has started without its stored settings, which must not be overwritten. */
  | { type: 'error'; detail: string; refused?: true };

export type Reply = { type: 'reply'; call: number; result?: Results[keyof Results]; error?: string };

/** The engine sends these in arrays. Its first array is empty, and says that it is up. */
export type FromEngine = { id: number } & (Notice | Reply | Ping);

/** Either end of the channel between the page and the engine. */
export interface Port<In, Out> {
  onmessage: ((event: MessageEvent<In>) => void) | null;
  postMessage(message: Out, transfer: Transferable[]): void;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
