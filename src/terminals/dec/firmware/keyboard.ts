import { ringBell, sendAnswerback } from '../../../core/ansi/controls/basic.js';
import { printScreen, toggleAutoPrint } from '../../../core/ansi/controls/print.js';
import { bytesOf } from '../../../core/codes.js';
import type { Modifiers } from '../../../core/machine.js';
import { CharacterKeys } from './character-keys.js';
import type { Dec } from './machine.js';
import { disconnect, dismissSelfTestMessage, dropLines } from './resets.js';

const BREAK_MILLISECONDS = 250;

/** What a model's keys do. */
export interface Layout {
  /** Acts on a key that works on a locked keyboard too. Returns whether `key` is one. */
  local(key: string, modifiers: Modifiers, keyboard: DecKeyboard): boolean;
  /** The bytes that a key sends, or what it does instead. Undefined for a key that types its character. */
  meaning(key: string, modifiers: Modifiers, keyboard: DecKeyboard): string | (() => void) | undefined;
  /** Whether a key ends a compose sequence without the bell. */
  cancelsCompose(key: string): boolean;
  /** What two characters after Compose give, if the model has pairs of its own. */
  compose?: (first: string, second: string) => string | undefined;
  /** Takes what the keys send to where it goes. */
  send(bytes: string): void;
}

/** What the family's keyboards share: locking, Lock, and the course of a compose sequence. */
export class DecKeyboard {
  readonly characterKeys: CharacterKeys;

  constructor(
    private readonly machine: Dec,
    private readonly layout: Layout,
  ) {
    this.characterKeys = new CharacterKeys(
      machine,
      () => machine.keyboardSets(),
      (bytes) => layout.send(bytes),
      layout.compose,
    );
  }

  get locked(): boolean {
    return this.machine.keyboardLocked || this.machine.transmitter.full;
  }

  type(text: string): void {
    dismissSelfTestMessage(this.machine);
    if (!this.locked) this.characterKeys.type(text);
  }

  send(bytes: string): void {
    dismissSelfTestMessage(this.machine);
    this.characterKeys.composed = undefined;
    if (!this.locked) this.layout.send(bytes);
  }

  press(key: string, modifiers: Modifiers): void {
    const { machine, characterKeys, layout } = this;
    dismissSelfTestMessage(machine);
    if (key === 'Lock') {
      characterKeys.lock = !characterKeys.lock;
      return;
    }
    if (layout.local(key, modifiers, this)) {
      if (layout.cancelsCompose(key)) characterKeys.composed = undefined;
      return;
    }
    if (this.locked) return;
    const meaning = layout.meaning(key, modifiers, this);
    if (meaning === undefined) {
      characterKeys.press(key === 'Space' ? ' ' : key, modifiers);
    } else if (typeof meaning === 'function') {
      meaning();
    } else if (characterKeys.composed === undefined) {
      layout.send(meaning);
    } else {
      characterKeys.composed = undefined;
      if (!layout.cancelsCompose(key)) ringBell(machine);
    }
  }
}

/** Sends to the host, and to the screen when off line or echoing. */
export function sendKeys(machine: Dec, text: string, localEcho = machine.switches.localEcho === 'on'): void {
  const { switches, transmitter, echo } = machine;
  const bytes = bytesOf(text);
  transmitter.send(bytes, 'keyboard');
  if (switches.line === 'local' || (localEcho && switches.printMode !== 'controller')) echo(bytes);
}

export function sendBreak({ switches, transmitter }: Dec): void {
  if (switches.breakKey === 'on' && switches.line !== 'local') transmitter.sendBreak(BREAK_MILLISECONDS);
}

/** The Break key of an LK201. */
export function pressBreak(machine: Dec, { shift, ctrl }: Modifiers): void {
  if (shift) {
    // VT220 UG 5 and 9220 table 3-2: with or without modem control.
    dropLines(machine);
    disconnect(machine);
  } else if (ctrl) sendAnswerback(machine);
  else sendBreak(machine);
}

/** The Print Screen key, which waits while the host has the printer. With `auto` it toggles auto print. */
export function pressPrint(machine: Dec, auto = false): void {
  const { printMode } = machine.switches;
  if (printMode === 'bidirectional') return;
  if (auto) toggleAutoPrint(machine);
  else if (printMode !== 'controller') printScreen(machine);
}
