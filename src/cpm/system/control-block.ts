import type { Drive } from '../disk/drive.js';
import { ENTRY_LENGTH, extentIn, FIELD, RECORDS_PER_EXTENT, WILDCARD, type Entry } from '../disk/entry.js';
import { paddedAt } from '../disk/names.js';
import type { Processor } from '../machine/processor.js';
import type { DriveState } from './drive-state.js';

const CURRENT_RECORD = 32;
const RANDOM_RECORD = 33;
/** In `s2`: the block holds nothing that the directory lacks. */
const UNCHANGED = 0x80;

/** A program's file control block, during one call. The file is found anew each time, by its name. */
export class ControlBlock {
  /** As the call found them. */
  readonly bytes: Uint8Array;
  readonly driveIndex: number;
  readonly drive: Drive;
  readonly padded: string;

  constructor(
    private readonly processor: Processor,
    private readonly state: DriveState,
    private readonly address: number,
  ) {
    this.bytes = processor.fetch(address, RANDOM_RECORD + 3);
    this.driveIndex = this.bytes[0] === WILDCARD ? state.current : state.indexFor(this.bytes[0]);
    this.drive = state.logIn(this.driveIndex);
    this.padded = paddedAt(this.bytes, FIELD.name);
  }

  /** The entries of every file that it names. */
  get entries(): Entry[] {
    return this.drive.find(this.state.user, this.padded);
  }

  /** The record that sequential access has reached. */
  get position(): number {
    return (
      extentIn(this.bytes) * RECORDS_PER_EXTENT + Math.min(this.bytes[CURRENT_RECORD], RECORDS_PER_EXTENT)
    );
  }

  get randomRecord(): number {
    return this.bytes.subarray(RANDOM_RECORD).reduceRight((sum, byte) => (sum << 8) | byte, 0);
  }

  set randomRecord(record: number) {
    this.processor.store(this.address + RANDOM_RECORD, [record & 0xff, (record >> 8) & 0xff, record >> 16]);
  }

  /** Whether the program has marked the block as changed, which is how it shortens a file. */
  get edited(): boolean {
    return !(this.bytes[FIELD.s2] & UNCHANGED);
  }

  entryOf(extent: number): Entry | undefined {
    return this.drive.findExtent(this.state.user, this.padded, extent);
  }

  /** Takes the name and the attributes of the file that was opened. */
  takeName({ bytes }: Entry): void {
    this.processor.store(this.address + FIELD.name, bytes.subarray(FIELD.name, FIELD.ex));
  }

  /** Moves to an extent, and shows its length and its blocks. */
  moveTo(extent: number, record?: number): void {
    const rest = this.entryOf(extent)?.bytes.subarray(FIELD.rc) ?? new Uint8Array(ENTRY_LENGTH - FIELD.rc);
    this.processor.store(this.address + FIELD.ex, [extent & 0x1f, 0, (extent >> 5) | UNCHANGED, ...rest]);
    if (record !== undefined) this.processor.store(this.address + CURRENT_RECORD, [record]);
  }
}
