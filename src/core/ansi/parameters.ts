import type { Codes } from '../codes.js';

export const DIGIT_0 = 0x30;
export const DIGIT_9 = 0x39;
export const SEMICOLON = 0x3b;

export const USUAL_LIMIT = 16;
/** A larger value is taken as this. */
const MAX_VALUE = 9999;

/** The parameters of the sequence being received. One instance serves every sequence. */
export class Parameters {
  /** The spare last slot takes the digits of parameters that are ignored. */
  private readonly values: Uint16Array;
  private last = 0;
  /** A bit for each parameter that a colon joins to the one before. */
  private joined = 0;
  /** For a sequence that designates a character set, the name of the set. */
  setName = 0;
  /** Whether the digits of some parameter begin with a 0. */
  leadingZero = false;

  /** Parameters past `limit`, which is at most 32, are ignored. */
  constructor(private readonly limit = USUAL_LIMIT) {
    this.values = new Uint16Array(limit + 1);
  }

  /** At least 1: a sequence without parameters has one that is left out. */
  get count(): number {
    return this.last < this.limit ? this.last + 1 : this.limit;
  }

  /** A parameter's value; 0 if it is left out. */
  at(index: number): number {
    return index <= this.last ? this.values[index] : 0;
  }

  /** A count or an address, for which 0 means 1. */
  positive(index: number): number {
    return this.at(index) || 1;
  }

  followsColon(index: number): boolean {
    return index < this.limit && (this.joined & (1 << index)) !== 0;
  }

  clear(): void {
    this.last = this.joined = this.values[0] = 0;
    this.leadingZero = false;
  }

  /** Starts afresh with the digits and semicolons at `at`. Returns the index of the first other code. */
  read(codes: Codes, at: number, end: number): number {
    const { values, limit } = this;
    let last = 0;
    let value = 0;
    this.joined = 0;
    this.leadingZero = false;
    for (; at < end; at++) {
      const digit = codes[at] - DIGIT_0;
      if (digit >>> 0 <= 9) {
        value = value * 10 + digit;
        if (value === 0) this.leadingZero = true;
        else if (value > MAX_VALUE) value = MAX_VALUE;
      } else if (digit === SEMICOLON - DIGIT_0) {
        values[last] = value;
        if (last < limit) last++;
        value = 0;
      } else break;
    }
    values[(this.last = last)] = value;
    return at;
  }

  addDigit(digit: number): void {
    const value = this.values[this.last] * 10 + digit;
    if (value === 0) this.leadingZero = true;
    this.values[this.last] = value < MAX_VALUE ? value : MAX_VALUE;
  }

  /** Gives the present parameter its whole value at once. */
  assign(value: number): void {
    this.values[this.last] = value;
  }

  /** Takes a parameter that is sent as one byte. */
  push(value: number): void {
    this.assign(value);
    this.next();
  }

  /** Starts a parameter that belongs to the one before. */
  nextAfterColon(): void {
    this.next();
    this.joined |= 1 << this.last;
  }

  next(): void {
    if (this.last < this.limit) this.last++;
    this.values[this.last] = 0;
  }
}
