import { bytesOf, type Codes } from '../codes.js';
import { isSevenBit, readsUtf8, type CommonSwitches } from '../setup/common-switches.js';
import { copyText, DECODER_SLACK, Utf8Decoder } from './decoder.js';

const SMALL = 1 << 10;
const LARGE = 1 << 16;

/** What the host has sent and the terminal has not yet processed: `codes` from `start` to `end`. */
export class ReceiveBuffer {
  codes: Codes = new Uint16Array(SMALL);
  start = 0;
  end = 0;
  readonly utf8: Utf8Decoder;

  constructor(
    private readonly switches: Readonly<CommonSwitches>,
    repertoire: ReadonlySet<number>,
  ) {
    this.utf8 = new Utf8Decoder(repertoire);
  }

  get length(): number {
    return this.end - this.start;
  }

  /** Under UTF-8 a string must hold bytes only. */
  add(data: Uint8Array | string): void {
    this.makeRoom(data.length + DECODER_SLACK);
    const { codes, end } = this;
    const mask = isSevenBit(this.switches) ? 0x7f : 0xff;
    if (readsUtf8(this.switches)) {
      this.utf8.verbatim = this.switches.dialect === 'xterm';
      this.end = this.utf8.bytes(typeof data === 'string' ? bytesOf(data) : data, codes, end);
    } else if (typeof data === 'string') {
      this.end = copyText(data, codes, end, mask);
    } else {
      if (mask === 0xff) codes.set(data, end);
      else for (let at = 0; at < data.length; at++) codes[end + at] = data[at] & mask;
      this.end += data.length;
    }
  }

  /** Drops what lies before `index`, and gives back the memory of a long backlog that has ended. */
  advanceTo(index: number): void {
    this.start = index;
    if (index < this.end) return;
    this.start = this.end = 0;
    if (this.codes.length > LARGE) this.codes = new Uint16Array(SMALL);
  }

  private makeRoom(count: number): void {
    if (this.end + count <= this.codes.length) return;
    const kept = this.codes.subarray(this.start, this.end);
    const needed = 2 * kept.length + count;
    if (needed > this.codes.length) this.codes = new Uint16Array(needed);
    this.codes.set(kept);
    this.start = 0;
    this.end = kept.length;
  }
}
