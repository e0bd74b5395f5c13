import { XOFF, XON } from '../codes.js';
import type { Firmware } from '../firmware.js';
import type { Machine } from '../machine.js';
import { isSevenBit } from '../setup/common-switches.js';
import type { FrontEnd } from '../xterm/front-end.js';
import { checkTypable, indexOfUntypable } from './characters.js';
import { PastePacer, type PastePace } from './paste-pacer.js';
import { TYPING_STEP } from './typist.js';

/** A page stops reading a host that is 1 KiB ahead of the screen, and would miss its XOFF. So a paste waits sooner. */
const MOST_UNSHOWN = 512;

interface Pasted extends PastePace {
  text: string;
  /** It is for set-up or for the terminal's own screen, and so has no host to wait for. */
  local: boolean;
  bracketed: boolean;
}

/**
 * Gives pasted text to the keyboard a few characters at a time, so that the host's XOFF or the operator can stop it.
 * It obeys XOFF itself, because a terminal may not, or only after the output that came before.
 */
export class PasteQueue {
  /** How many characters are still to go. */
  left = 0;
  /** Given by a page: the value of `left` up to which it has passed the paste on to the host. */
  passedOn: number | undefined;
  /** The pastes, and the keys that were pressed behind them. */
  #queue: (Pasted | (() => void))[] = [];
  #stopped = false;
  /** How much the host has written since all its output was last on the screen. */
  #unshown = 0;
  #inBrackets = false;
  readonly #pacer: PastePacer;

  constructor(
    private readonly machine: Machine & { keyboardLocked?: boolean },
    private readonly firmware: Firmware,
    private readonly frontEnd: FrontEnd,
    private readonly terminal: { readonly busy: boolean },
  ) {
    this.#pacer = new PastePacer(machine);
  }

  /** Whether `step` has something to do. What the keyboard cannot take just now is kept until it can. */
  get ready(): boolean {
    const next = this.#queue.at(0);
    if (!next) return false;
    if (typeof next === 'function' || next.local) return true;
    if (!this.terminal.busy) this.#unshown = 0;
    const { machine, firmware } = this;
    const hostWaits =
      this.#stopped ||
      this.#unshown > MOST_UNSHOWN ||
      machine.transmitter.paused ||
      !machine.transmitter.idle;
    const keyboardWaits =
      machine.keyboardLocked ||
      firmware.setUp?.menu ||
      indexOfUntypable(machine, firmware.keyboardSets(), next.text.slice(0, TYPING_STEP), true) >= 0;
    return !hostWaits && !keyboardWaits && !this.#pacer.pausing && !this.unanswered;
  }

  /** Whether the page has yet to pass on the last piece. */
  get unanswered(): boolean {
    return (this.passedOn ?? this.left) !== this.left;
  }

  /** Throws a `RangeError`, and takes nothing, unless the keyboard has every character itself. */
  add(given: string, pace?: PastePace): void {
    const { machine, firmware } = this;
    const local = machine.switches.line !== 'online' || !!firmware.setUp?.menu;
    const bracketed = this.frontEnd.bracketsPaste;
    let text = given.replace(/^\ufeff/, '').replace(/\r?\n/g, '\r');
    // An ESC within the brackets could close them, and have the rest taken for typed commands.
    if (bracketed) text = text.replaceAll('\x1b', '');
    if (machine.switches.dialect !== 'xterm') text = text.normalize();
    if (!firmware.setUp?.menu) checkTypable(machine, firmware.keyboardSets(), text, true);
    if (!this.left) this.#pacer.unechoed = '';
    if (text) this.#queue.push({ ...pace, text, local, bracketed });
    this.left += text.length;
    this.#pacer.taken = 0;
  }

  /** Presses a key once the pastes before it have gone, or at once in set-up. `text` is what it types. */
  inTurn(text: string, key: () => void): void {
    const { machine, firmware } = this;
    if (this.#queue.length > 0 && !firmware.setUp?.menu) {
      checkTypable(machine, firmware.keyboardSets(), text.normalize());
      this.#queue.push(key);
    } else key();
  }

  /** Looks at the host's data as it arrives. An XOFF that comes between pastes is the terminal's business. */
  hear(data: Uint8Array | string): void {
    if (!this.left && !this.#stopped) return;
    this.#unshown += data.length;
    for (const each of data) {
      let code = typeof each === 'string' ? each.charCodeAt(0) : each;
      if (isSevenBit(this.machine.switches)) code &= ~0x80;
      this.#pacer.hear(code);
      if (code !== XON && code !== XOFF) continue;
      this.#stopped = code === XOFF;
      this.#pacer.taken = 0;
    }
  }

  /** Drops all that waits, the keys included. A host that is still there is told that the paste has ended. */
  cancel(hostGone?: boolean): void {
    this.#queue.length = this.left = 0;
    this.#stopped = false;
    this.#pacer.stopPausing();
    if (hostGone) this.#inBrackets = false;
    this.#bracket(false);
  }

  /** Sends the next piece, or presses the next key. */
  step(): void {
    const [next] = this.#queue;
    try {
      if (typeof next === 'function') {
        this.#queue.shift();
        next();
      } else this.#sendPiece(next);
    } catch (error) {
      // The keyboard has lost a character since it was checked. What follows must not go without it.
      if (!(error instanceof RangeError)) throw error;
      this.cancel();
    }
  }

  #sendPiece(next: Pasted): void {
    const { machine } = this;
    const { produced } = machine;
    const most = next.local ? TYPING_STEP : this.#pacer.lengthFor(next, Boolean(this.passedOn));
    let piece = '';
    for (const character of next.text) {
      piece += character;
      if (piece.length >= most || (next.delays?.[1] && character === '\r')) break;
    }
    next.text = next.text.slice(piece.length);
    this.left -= piece.length;
    if (!next.text) this.#queue.shift();
    this.#bracket(next.bracketed);
    this.frontEnd.paste(piece);
    if (!next.text) this.#bracket(false);
    if (!next.local) this.#pacer.pauseAfter(piece, machine.produced - produced, next);
  }

  #bracket(open: boolean): void {
    if (open !== this.#inBrackets) this.firmware.sendKeys(open ? '\x1b[200~' : '\x1b[201~');
    this.#inBrackets = open;
  }
}
