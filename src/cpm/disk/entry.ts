import { NAME_LENGTH, paddedAt } from './names.js';

export const RECORD = 128;
export const RECORDS_PER_BLOCK = 16;
export const RECORDS_PER_EXTENT = 128;
export const ENTRY_LENGTH = 32;
/** The user number of an entry that is not in use. */
export const UNUSED = 0xe5;
export const WILDCARD = 0x3f;

/** Where the fields are, in a directory entry and in a file control block alike. */
export const FIELD = {
  name: 1,
  readOnly: 9,
  system: 10,
  ex: 12,
  s1: 13,
  s2: 14,
  rc: 15,
  blocks: 16,
} as const;

/** The number of the 16 kB extent that the fields `ex` and `s2` make together. */
export const extentIn = (bytes: Uint8Array): number =>
  ((bytes[FIELD.s2] & 0x3f) << 5) | (bytes[FIELD.ex] & 0x1f);

/** One of a directory's entries. It describes one extent of a file. */
export class Entry {
  constructor(
    readonly index: number,
    readonly bytes: Uint8Array,
  ) {}

  get user(): number {
    return this.bytes[0];
  }

  get padded(): string {
    return paddedAt(this.bytes, FIELD.name);
  }

  get extent(): number {
    return extentIn(this.bytes);
  }

  get records(): number {
    return Math.min(this.bytes[FIELD.rc], RECORDS_PER_EXTENT);
  }

  /** The length in records of a file that ends with this extent. */
  get end(): number {
    return this.extent * RECORDS_PER_EXTENT + this.records;
  }

  /** The same in bytes. As in CP/M 3, `s1` may say how much of the last record is used. */
  get size(): number {
    const used = this.bytes[FIELD.s1] % RECORD;
    return this.end * RECORD - (used && this.records ? RECORD - used : 0);
  }

  get readOnly(): boolean {
    return this.bytes[FIELD.readOnly] > 0x7f;
  }

  get system(): boolean {
    return this.bytes[FIELD.system] > 0x7f;
  }

  get blocks(): number[] {
    const blocks = [];
    for (let record = 0; record < RECORDS_PER_EXTENT; record += RECORDS_PER_BLOCK)
      blocks.push(this.blockOf(record));
    return blocks.filter(Boolean);
  }

  /** `padded` is in capitals, and `?` in it stands for any character. */
  matches(user: number, padded: string): boolean {
    if (this.bytes[0] !== user) return false;
    for (let at = 0; at < NAME_LENGTH; at++) {
      const wanted = padded.charCodeAt(at);
      if (wanted !== WILDCARD && wanted !== (this.bytes[FIELD.name + at] & 0x7f)) return false;
    }
    return true;
  }

  /** The block that holds one of the extent's records, or 0 if it has none. */
  blockOf(record: number): number {
    const at = this.slotOf(record);
    return this.bytes[at] | (this.bytes[at + 1] << 8);
  }

  setBlockOf(record: number, block: number): void {
    this.bytes.set([block & 0xff, block >> 8], this.slotOf(record));
  }

  private slotOf(record: number): number {
    return FIELD.blocks + 2 * Math.floor(record / RECORDS_PER_BLOCK);
  }
}
