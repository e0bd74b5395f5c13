import { CAN, CSI, DCS, DEL, ESC, SPACE, SUB } from '../../../../core/codes.js';

/** `CSI ? 38 h` and `CSI ? 38 l` are the VT240's way into Tektronix mode and out. */
const TEKTRONIX_MODE = 38;
const [DIGIT_0, DIGIT_9, FIRST_FINAL, FIRST_GRAPHIC] = [0x30, 0x39, 0x40, 0xa0];

/** What a whole sequence does, as far as the board cares. */
export type Effect = 'enter' | 'leave' | 'redraw' | 'none';

/** Follows ANSI sequences without obeying them: in text to find the way in, and in a plot to pass over them. */
export class AnsiWatch {
  state: 'ground' | 'escape' | 'intermediate' | 'control' | 'string' = 'ground';
  private isPrivate = false;
  private namesMode = false;
  private value = 0;

  /** Gives the effect of a sequence that the code ends. */
  take(code: number): Effect | undefined {
    if (code === ESC) this.state = 'escape';
    else if (code === CAN || code === SUB) this.state = 'ground';
    else if (code > DEL && code < FIRST_GRAPHIC) this.open(code);
    else if (code >= SPACE && code !== DEL && this.state !== 'ground') return this.inSequence(code);
    return undefined;
  }

  /** Begins what a C1 control introduces. */
  private open(code: number): void {
    this.state = code === CSI ? 'control' : code === DCS ? 'string' : 'ground';
    this.isPrivate = this.namesMode = false;
    this.value = 0;
  }

  private inSequence(code: number): Effect | undefined {
    const { state } = this;
    const character = String.fromCharCode(code);
    if (state === 'control') return this.inControl(code, character);
    if (state === 'string') return undefined;
    if (code < DIGIT_0) this.state = 'intermediate';
    else this.open(state === 'escape' ? code + FIRST_FINAL : 0);
    if (this.state !== 'ground') return undefined;
    // A VT52 homes the cursor so.
    return state === 'escape' && character === 'H' ? 'redraw' : 'none';
  }

  private inControl(code: number, character: string): Effect | undefined {
    const { value } = this;
    if (code >= DIGIT_0 && code <= DIGIT_9) {
      this.value = Math.min(10 * value + code - DIGIT_0, 1000);
      return undefined;
    }
    this.isPrivate ||= character === '?';
    this.namesMode ||= this.isPrivate && value === TEKTRONIX_MODE;
    this.value = 0;
    if (code < FIRST_FINAL) return undefined;
    this.state = 'ground';
    if (this.namesMode && (character === 'h' || character === 'l'))
      return character === 'h' ? 'enter' : 'leave';
    return character === 'H' || character === 'f' || (character === 'J' && value === 2) ? 'redraw' : 'none';
  }
}
