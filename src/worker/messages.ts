import type { TerminalEvent } from '../core/events.js';
import type { Characters } from '../core/keyboard/characters.js';
import type { PastePace } from '../core/keyboard/paste-pacer.js';
import type { InputSignals, LineFault } from '../core/line/signals.js';
import type { Modifiers } from '../core/machine.js';
import type { Origin } from '../core/origin.js';
import type { Snapshot } from '../core/screen/snapshot.js';
import type { SwitchState, Values } from '../core/setup/settings.js';
import type { Look, Place } from '../render/display.js';
import type { Printout } from '../render/printout.js';
import type { Point } from '../render/tube.js';

export type { Look, Point, Printout };

/** The text of each row. On screen a terminal also gives their places, and off screen its dots, for printing. */
export interface ScreenRows {
  rows: string[];
  /** What is highlighted in set-up. */
  highlight?: string;
  /** The crop that these rows were cut to, and the width over the height of what it leaves. */
  crop?: string;
  shape: number;
  places?: Place[];
  printout?: Printout;
}

/** The page sets switches, a recording borrows them, or it gives them back. */
export type SwitchRequest =
  { type: 'configure' | 'lend'; switches: Values } | { type: 'end-loans'; names: string[] };

/** A player keeps the terminal's state under a key, goes back to it, or drops all that are kept. */
export type CheckpointRequest = { type: 'checkpoint'; action: 'keep' | 'return' | 'drop'; key: number };

/** The engine's account of a terminal's switches. */
export interface SwitchReport extends SwitchState {
  /** The non-volatile memory as JSON, once anything has been put there. */
  saved?: string;
}

/** What takes its turn behind earlier writes, and is answered. */
export type Request =
  /** A host's data enters the terminal's buffer even while that is held, so that XOFF is sent. */
  | { type: 'write'; data: Uint8Array | string; origin: Origin }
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
  | CheckpointRequest
  | { type: 'connected' }
  /** Does nothing but answer. */
  | { type: 'sync' }
  | { type: 'characters'; asked: readonly number[] }
  | { type: 'snapshot' }
  /** Asks where on the raster a point of the canvas is. */
  | { type: 'locate'; point: Point }
  | { type: 'screenshot'; look: Look };

/** What the requests that give something give. */
interface Results {
  'export-settings': string;
  /** Whether it could be done. */
  checkpoint: boolean;
  characters: Characters;
  snapshot: Snapshot;
  locate: Point | undefined;
  screenshot: Blob;
}

export type Result<R extends Request = Request> = R['type'] extends infer T
  ? T extends keyof Results
    ? Results[T]
    : undefined
  : never;

/** Powers a terminal on. One that is running under that id is thrown away, but for its canvas. */
export interface Create {
  type: 'create';
  /** The build of the page's scripts, which must be the engine's. */
  version: string;
  model: string;
  /** The installer's values. */
  switches: Values;
  /** What a recording has borrowed. */
  lent: Values;
  /** The JSON of an earlier `save` event. */
  settings?: string;
  locked: boolean;
}

export type KeyCommand =
  | { type: 'type'; text: string }
  /** Without a link, nothing but the page can hold it up, so later calls wait for it. */
  | ({ type: 'paste'; text: string; linked?: boolean } & PastePace)
  | { type: 'press'; key: string; modifiers: Modifiers };

/** What acts at once, ahead of a flood or of output that is held back. */
export type Command =
  | Create
  | { type: 'destroy' }
  | KeyCommand
  /** Answers `paste`, once the link has taken what was sent. */
  | { type: 'passed-on'; left: number }
  | { type: 'cancel-paste'; hostGone?: true }
  | { type: 'set-signals'; signals: InputSignals }
  /** Answers `drain`. If the host has yet to read what it was sent, the page answers again once it has. */
  | { type: 'drained'; byHost: boolean }
  | { type: 'canvas'; canvas: OffscreenCanvas }
  /** Without a look the terminal is out of the page, and gives up its pixels. */
  | { type: 'view'; look?: Look; visible: boolean };

/** The engine sends this back. */
type Ping = { type: 'ping' };

export type ToEngine = { id: number } & (Command | Ping | (Request & { call: number }));

/** How many pasted characters are still to go, and why a new paste was refused, if one was. */
export interface PasteNews {
  left: number;
  refusal?: string;
}

/** What a terminal tells its element without being asked. */
export type Notice =
  | TerminalEvent
  | { type: 'ready'; detail: { indicators: Readonly<Record<string, boolean>>; switches: SwitchReport } }
  /** Follows the reply to each request that may have changed a switch. */
  | { type: 'switches'; detail: SwitchReport }
  /** The terminal takes no more data until it hears that the page has caught up with its events. */
  | { type: 'drain' }
  | { type: 'paste'; detail: PasteNews }
  | { type: 'text'; detail: ScreenRows }
  /** The terminal is gone, and its calls will not be answered. */
  | { type: 'failed'; detail: string }
  /** With `refused`, the terminal has started without its stored settings, which must not be overwritten. */
  | { type: 'error'; detail: string; refused?: true };

export type Reply = { type: 'reply'; call: number; result?: Result; error?: string };

/** Says that the engine is up. */
type Hello = { type: 'hello'; version: string };

/** The engine sends these in arrays. Its first array holds its `Hello`. */
export type FromEngine = { id: number } & (Notice | Reply | Ping | Hello);

/** Either end of the line of messages between the page and the engine. */
export interface Port<In, Out> {
  onmessage: ((event: MessageEvent<In>) => void) | null;
  postMessage(message: Out, transfer: Transferable[]): void;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** What is wrong with a `worker.js` that was not built with the page's scripts. */
export const otherVersion = (file: string, ofFile: string | undefined, ofPage: string | undefined): string =>
  `${file} is of ${ofFile ? `version ${ofFile}` : 'another version'}, but the page's scripts are of ` +
  `${ofPage ? `version ${ofPage}` : 'another'}. Replace it with the dist/worker.js that came with them`;
