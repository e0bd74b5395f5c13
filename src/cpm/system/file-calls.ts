import { RECORDS, type Drive } from '../disk/drive.js';
import { extentIn, FIELD, RECORD, RECORDS_PER_EXTENT, UNUSED, WILDCARD, type Entry } from '../disk/entry.js';
import { NAME_LENGTH, paddedAt } from '../disk/names.js';
import type { Processor } from '../machine/processor.js';
import type { ControlBlock } from './control-block.js';
import type { DriveState } from './drive-state.js';

const FAILED = 0xff;
/** What reading and writing answer. */
const [DONE, NO_DATA, DISK_FULL, NO_EXTENT, DIRECTORY_FULL, PAST_THE_END] = [0, 1, 2, 4, 5, 6];
const CANNOT_EXTEND = 1;
const NEW_NAME = 17;

/** An entry's place among the four of its directory record. */
const codeOf = (entry: Entry | undefined) => (entry ? entry.index % 4 : FAILED);
const split = (record: number) => [Math.floor(record / RECORDS_PER_EXTENT), record % RECORDS_PER_EXTENT];

/** The BDOS functions that take a file control block. Each gives the value for register A. */
export class FileCalls {
  private search: { drive: Drive; next: number; wanted: (entry: Entry) => boolean } | undefined;

  constructor(
    private readonly processor: Processor,
    private readonly state: DriveState,
  ) {}

  open(block: ControlBlock): number {
    const extent = block.bytes[FIELD.ex] === WILDCARD ? 0 : block.bytes[FIELD.ex] & 0x1f;
    const entry = block.entryOf(extent);
    if (entry) {
      block.takeName(entry);
      block.moveTo(extent);
    }
    return codeOf(entry);
  }

  close(block: ControlBlock): number {
    const { bytes, drive, driveIndex } = block;
    const entry = block.entryOf(extentIn(bytes));
    const isItsOwn = entry?.bytes.every((byte, at) => at < FIELD.blocks || byte === bytes[at]);
    if (entry && isItsOwn && block.edited && bytes[FIELD.rc] < entry.records) {
      this.state.checkWritable(driveIndex, [entry]);
      entry.bytes[FIELD.rc] = bytes[FIELD.rc];
      entry.bytes[FIELD.s1] = 0;
      drive.edited();
    }
    return codeOf(entry ?? block.entries.at(0));
  }

  searchFirst({ bytes, drive, padded }: ControlBlock): number {
    const { user } = this.state;
    const last = drive.entries.findLastIndex((entry) => entry.user !== UNUSED);
    const [ex, s2] = [bytes[FIELD.ex], bytes[FIELD.s2]];
    const isExtent = ({ extent }: Entry) =>
      ex === WILDCARD ? s2 === WILDCARD || extent >> 5 === (s2 & 0x3f) : extent === (ex & 0x1f);
    // With ? for the drive, a search gives every entry: other users' and erased ones too.
    const wanted = (entry: Entry) =>
      bytes[0] === WILDCARD ? entry.index <= last : entry.matches(user, padded) && isExtent(entry);
    this.search = { drive, next: 0, wanted };
    return this.searchNext();
  }

  searchNext(): number {
    const { search } = this;
    const entry = search?.drive.entries.find((each) => each.index >= search.next && search.wanted(each));
    if (!search || !entry) return FAILED;
    search.next = entry.index + 1;
    this.processor.store(this.state.dma, search.drive.sector(entry.index >> 2));
    return codeOf(entry);
  }

  erase({ entries, drive, driveIndex }: ControlBlock): number {
    this.state.checkWritable(driveIndex, entries);
    drive.erase(entries);
    return codeOf(entries.at(0));
  }

  /** CP/M would enter an existing name a second time. Here the new file replaces the old. */
  make(block: ControlBlock): number {
    const { bytes, drive, driveIndex, padded } = block;
    if (padded.includes('?')) return FAILED;
    const extent = bytes[FIELD.ex] & 0x1f;
    const old = block.entries.filter((entry) => extent === 0 || entry.extent === extent);
    this.state.checkWritable(driveIndex, old);
    drive.erase(old);
    const entry = drive.addExtent(this.state.user, padded, extent);
    if (entry) block.moveTo(extent);
    return codeOf(entry);
  }

  /** Fails if the new name is taken, where CP/M would have two files of one name. */
  rename({ bytes, entries, drive, driveIndex, padded }: ControlBlock): number {
    const name = paddedAt(bytes, NEW_NAME);
    this.state.checkWritable(driveIndex, entries);
    if ((name + padded).includes('?') || (name !== padded && drive.find(this.state.user, name).length > 0))
      return FAILED;
    return edit(drive, entries, (old, at) => (old & 0x80) | name.charCodeAt(at));
  }

  setAttributes({ bytes, entries, drive, driveIndex }: ControlBlock): number {
    this.state.checkWritable(driveIndex);
    return edit(drive, entries, (old, at) => (old & 0x7f) | (bytes[FIELD.name + at] & 0x80));
  }

  readSequential(block: ControlBlock): number {
    const [extent, record] = split(block.position);
    if (this.read(block, block.position) !== DONE) return NO_DATA;
    block.moveTo(extent, record + 1);
    return DONE;
  }

  writeSequential(block: ControlBlock): number {
    const result = this.write(block, block.position);
    if (result !== DONE) return result === DISK_FULL ? DISK_FULL : CANNOT_EXTEND;
    const [extent, record] = split(block.position + 1);
    block.moveTo(extent, record);
    return DONE;
  }

  readRandom(block: ControlBlock): number {
    return this.seek(block, this.read(block, block.randomRecord));
  }

  /** New blocks always hold zeros, so this serves for function 40 too. */
  writeRandom(block: ControlBlock): number {
    return this.seek(block, this.write(block, block.randomRecord));
  }

  fileSize(block: ControlBlock): number {
    const { entries } = block;
    block.randomRecord = Math.max(0, ...entries.map(({ end }) => end));
    return entries.length > 0 ? DONE : FAILED;
  }

  setRandomRecord(block: ControlBlock): number {
    block.randomRecord = block.position;
    return DONE;
  }

  /** After random access, sequential access takes the same record again. */
  private seek(block: ControlBlock, result: number): number {
    const [extent, record] = split(block.randomRecord);
    if (result !== PAST_THE_END) block.moveTo(extent, record);
    return result;
  }

  private read(block: ControlBlock, position: number): number {
    if (position >= RECORDS) return PAST_THE_END;
    const [extent, record] = split(position);
    const entry = block.entryOf(extent);
    const data = entry && block.drive.readRecord(entry, record);
    if (!data) return entry ? NO_DATA : NO_EXTENT;
    this.processor.store(this.state.dma, data);
    return DONE;
  }

  private write(block: ControlBlock, position: number): number {
    if (position >= RECORDS) return PAST_THE_END;
    const { drive, entries } = block;
    const [extent, record] = split(position);
    this.state.checkWritable(block.driveIndex, entries);
    const first = entries.at(0);
    const entry = block.entryOf(extent) ?? (first && drive.addExtent(first.user, first.padded, extent));
    if (!entry) return DIRECTORY_FULL;
    return drive.writeRecord(entry, record, this.processor.fetch(this.state.dma, RECORD)) ? DONE : DISK_FULL;
  }
}

/** Changes each byte of the name in a file's entries. */
function edit(drive: Drive, entries: Entry[], change: (old: number, at: number) => number): number {
  for (const { bytes } of entries)
    bytes.set(bytes.slice(FIELD.name, FIELD.name + NAME_LENGTH).map(change), FIELD.name);
  drive.edited();
  return codeOf(entries.at(0));
}
