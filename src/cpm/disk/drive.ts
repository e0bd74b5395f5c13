import {
  Entry,
  ENTRY_LENGTH,
  FIELD,
  RECORD,
  RECORDS_PER_BLOCK,
  RECORDS_PER_EXTENT,
  UNUSED,
} from './entry.js';
import { codesOf } from './names.js';

export const BLOCKS = 4096;
export const ENTRIES = 1024;
export const RECORDS_PER_TRACK = 64;
export const RECORDS = BLOCKS * RECORDS_PER_BLOCK;
export const END_OF_TEXT = 0x1a;
const BLOCK = RECORD * RECORDS_PER_BLOCK;
const EXTENT = RECORD * RECORDS_PER_EXTENT;
const DIRECTORY_BLOCKS = (ENTRIES * ENTRY_LENGTH) / BLOCK;

/**
 * A disk of 8 MB in CP/M's own format, so that programs which read the directory or count free blocks find what they
 * expect. Every write brings the directory up to date: a file that is never closed loses nothing.
 */
export class Drive {
  private readonly image = new Uint8Array(BLOCKS * BLOCK).fill(UNUSED, 0, ENTRIES * ENTRY_LENGTH);
  readonly entries = Array.from(
    { length: ENTRIES },
    (_, index) => new Entry(index, this.image.subarray(index * ENTRY_LENGTH, (index + 1) * ENTRY_LENGTH)),
  );
  /** A byte for each block, 1 if it is taken. It is worked out from the directory when needed. */
  private taken: Uint8Array | undefined;

  /** It is blank, or a copy of `original`. */
  constructor(
    private readonly changed: () => void,
    original?: Drive,
  ) {
    // Memory that is never written costs nothing, so only the blocks in use are copied.
    original?.blocksTaken.forEach((taken, block) => {
      if (taken) this.image.set(original.image.subarray(block * BLOCK, (block + 1) * BLOCK), block * BLOCK);
    });
  }

  get blocksTaken(): Uint8Array {
    if (this.taken) return this.taken;
    const taken = new Uint8Array(BLOCKS).fill(1, 0, DIRECTORY_BLOCKS);
    for (const entry of this.entries) {
      if (entry.user !== UNUSED) for (const block of entry.blocks) taken[block] = 1;
    }
    return (this.taken = taken);
  }

  /** A record by its place on the disk. */
  sector(index: number): Uint8Array {
    return this.image.subarray(index * RECORD, (index + 1) * RECORD);
  }

  /** Must follow any change to `entries` or to a sector. */
  edited(): void {
    this.taken = undefined;
    this.changed();
  }

  /** The entries of every file that matches. */
  find(user: number, padded: string): Entry[] {
    return this.entries.filter((entry) => entry.matches(user, padded));
  }

  findExtent(user: number, padded: string, extent: number): Entry | undefined {
    return this.entries.find((entry) => entry.matches(user, padded) && entry.extent === extent);
  }

  /** Gives undefined if the directory is full. */
  addExtent(user: number, padded: string, extent: number): Entry | undefined {
    const entry = this.entries.find((each) => each.user === UNUSED);
    if (!entry) return undefined;
    entry.bytes.fill(0).set([user, ...codesOf(padded), extent & 0x1f, 0, extent >> 5]);
    this.changed();
    return entry;
  }

  erase(entries: Entry[]): void {
    for (const { bytes } of entries) bytes[0] = UNUSED;
    if (entries.length > 0) this.edited();
  }

  /** One of an extent's records, unless it was never written. */
  readRecord(entry: Entry, record: number): Uint8Array | undefined {
    const block = entry.blockOf(record);
    if (record >= entry.records || !holdsData(block)) return undefined;
    return this.sector(block * RECORDS_PER_BLOCK + (record % RECORDS_PER_BLOCK));
  }

  /** Gives false if the disk is full. */
  writeRecord(entry: Entry, record: number, data: Uint8Array): boolean {
    let block = entry.blockOf(record);
    if (!holdsData(block)) {
      block = this.freeBlock();
      if (block < 0) return false;
      this.blocksTaken[block] = 1;
      this.image.fill(0, block * BLOCK, (block + 1) * BLOCK);
      entry.setBlockOf(record, block);
    }
    this.image.set(data, block * BLOCK + (record % RECORDS_PER_BLOCK) * RECORD);
    if (record + 1 >= entry.records) {
      entry.bytes[FIELD.rc] = record + 1;
      entry.bytes[FIELD.s1] = 0;
    }
    this.changed();
    return true;
  }

  /** A whole file, with zeros for the records that were never written. */
  readFile(user: number, padded: string): Uint8Array<ArrayBuffer> | undefined {
    const entries = this.find(user, padded);
    if (entries.length === 0) return undefined;
    const data = new Uint8Array(Math.max(...entries.map(({ end }) => end)) * RECORD);
    for (const entry of entries) {
      for (let record = 0; record < entry.records; record++)
        data.set(this.readRecord(entry, record) ?? [], (entry.extent * RECORDS_PER_EXTENT + record) * RECORD);
    }
    return data.slice(0, Math.max(...entries.map(({ size }) => size)));
  }

  /** Whether a file of so many bytes fits, in place of any of its name. */
  hasRoom(user: number, padded: string, length: number): boolean {
    const old = this.find(user, padded);
    const entries = old.length + this.entries.filter((entry) => entry.user === UNUSED).length;
    let blocks = old.flatMap((entry) => entry.blocks).length;
    for (const taken of this.blocksTaken) blocks += 1 - taken;
    return extentsFor(length) <= entries && length <= blocks * BLOCK;
  }

  /** Replaces a whole file. Gives false, and changes nothing, if there is no room. */
  writeFile(user: number, padded: string, data: Uint8Array): boolean {
    if (!this.hasRoom(user, padded, data.length)) return false;
    this.erase(this.find(user, padded));
    for (let extent = 0; extent < extentsFor(data.length); extent++) {
      const entry = this.addExtent(user, padded, extent);
      if (entry) this.fill(entry, data.subarray(extent * EXTENT, (extent + 1) * EXTENT));
    }
    return true;
  }

  /**
   * Gives -1 if there is none. Programs for CP/M 1.4, such as its STAT, count 1 kB for each byte of an entry's block
   * numbers that is not 0. They are right about a block whose number has two such bytes, so those are used first.
   */
  private freeBlock(): number {
    const taken = this.blocksTaken;
    let block = 0x100;
    do block = taken.indexOf(0, block + 1);
    while (block % 0x100 === 0);
    return block < 0 ? taken.indexOf(0) : block;
  }

  /** Writes an extent a block at a time. A text that ends within a record is ended with Ctrl-Z. */
  private fill(entry: Entry, data: Uint8Array): void {
    const block = new Uint8Array(BLOCK);
    for (let at = 0; at < data.length; at += BLOCK) {
      block.fill(END_OF_TEXT).set(data.subarray(at, at + BLOCK));
      this.writeRecord(entry, at / RECORD, block);
    }
    entry.bytes[FIELD.rc] = Math.ceil(data.length / RECORD);
    entry.bytes[FIELD.s1] = data.length % RECORD;
  }
}

/** A program may write any number into the directory. */
const holdsData = (block: number) => block >= DIRECTORY_BLOCKS && block < BLOCKS;

const extentsFor = (length: number) => Math.ceil(length / EXTENT) || 1;
