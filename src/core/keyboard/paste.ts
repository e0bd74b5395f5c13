import { XOFF, XON } from '../codes.js';
import type { Firmware } from '../firmware.js';
import { characterTime } from '../line/pacer.js';
import type { Machine } from '../machine.js';
import { isSevenBit } from '../setup/common-switches.js';
import type { FrontEnd } from '../xterm/front-end.js';
import { checkTypable, indexOfUntypable } from './characters.js';
import { TYPING_STEP } from './typist.js';

/** So many characters are sent between two chances to hear an XOFF. */
const FEW = 8;

/** Each piece costs a trip to the page. So for a host that keeps up, a piece is this share of what it has taken. */
const GROWTH = 1 / 1024;

/** At the line's speed, a piece lasts no more than this many milliseconds, or is one character. */
const PIECE_TIME = 4;

/** A page stops reading a host that is 1 KiB ahead of the screen, and would miss its XOFF. So a paste waits sooner. */
const MOST_UNSHOWN = 512;

export interface PastePace {
  /** The milliseconds after each character, and after each line. */
  delays?: number[];
  /**
   * The paste keeps to the line's speed, since a buffer on the way to the host would not heed its XOFF. A host that
   * echoes it sooner shows that no buffer holds any, and gets the next piece at once.
   */
  atLineSpeed?: boolean;
}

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
  /** How much the host has taken since the last paste began, or since its last XOFF. */
  #taken = 0;
  /** How much the host has written since all its output was last on the screen. */
  #unshown = 0;
  /** The printable ASCII that has been sent at the line's speed, and has not come back. */
  #unechoed = '';
  /** Whether the host has echoed the last piece sooner than the line could have carried it. */
  #echoedEarly = false;
  #inBrackets = false;
  #endPause: (() => void) | undefined;

  constructor(
    private readonly machine: Machine & { keyboardLocked?: boolean },
    private readonly firmware: Firmware,
    private readonly frontEnd: FrontEnd,
    private readonly terminal: { readonly busy: boolean },
  ) {}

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
    return !hostWaits && !keyboardWaits && !this.#endPause && !this.unanswered;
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
    if (!this.left) this.#unechoed = '';
    if (text) this.#queue.push({ ...pace, text, local, bracketed });
    this.left += text.length;
    this.#taken = 0;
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
      if (code === this.#unechoed.charCodeAt(0)) {
        this.#unechoed = this.#unechoed.slice(1);
        if (!this.#unechoed && this.#endPause) {
          this.#echoedEarly = true;
          this.#stopPausing();
        }
      }
      if (code !== XON && code !== XOFF) continue;
      this.#stopped = code === XOFF;
      this.#taken = 0;
    }
  }

  /** Drops all that waits, the keys included. A host that is still there is told that the paste has ended. */
  cancel(hostGone?: boolean): void {
    this.#queue.length = this.left = 0;
    this.#stopped = false;
    this.#stopPausing();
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
    const { switches, produced } = machine;
    const { local, delays: [afterCharacter = 0, afterLine = 0] = [] } = next;
    const authentic = switches.timing === 'authentic';
    const timeEach = next.atLineSpeed || authentic ? characterTime(switches, switches.baud) : 0;
    const most = local
      ? TYPING_STEP
      : afterCharacter
        ? 1
        : Math.min(
            TYPING_STEP,
            this.#echoedEarly && this.#taken ? Infinity : PIECE_TIME / timeEach,
            Math.max(FEW, this.passedOn ? this.#taken * GROWTH : 0),
          );
    let piece = '';
    for (const character of next.text) {
      piece += character;
      if (piece.length >= most || (afterLine && character === '\r')) break;
    }
    next.text = next.text.slice(piece.length);
    this.left -= piece.length;
    this.#taken += piece.length;
    if (!next.text) this.#queue.shift();
    this.#bracket(next.bracketed);
    this.frontEnd.paste(piece);
    if (!next.text) this.#bracket(false);
    let pause = afterCharacter + (piece.endsWith('\r') ? afterLine : 0);
    this.#echoedEarly = false;
    // No echo cuts short a wait that the page has asked for.
    if (pause || authentic) this.#unechoed = '';
    else if (next.atLineSpeed) this.#unechoed += piece.replace(/[^ -~]/g, '');
    // A delay begins once the piece has crossed the line.
    if (pause || next.atLineSpeed) pause += timeEach * (machine.produced - produced);
    // A timer drops a fraction of a millisecond, and would run ahead of the line.
    if (pause && !local)
      this.#endPause = machine.clock.after(Math.ceil(pause), () => (this.#endPause = undefined));
  }

  #stopPausing(): void {
    this.#endPause?.();
    this.#endPause = undefined;
  }

  #bracket(open: boolean): void {
    if (open !== this.#inBrackets) this.firmware.sendKeys(open ? '\x1b[200~' : '\x1b[201~');
    this.#inBrackets = open;
  }
}
