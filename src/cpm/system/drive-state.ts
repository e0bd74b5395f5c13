import type { Disks } from '../disk/disks.js';
import type { Drive } from '../disk/drive.js';
import type { Entry } from '../disk/entry.js';
import { DRIVES, letterOf } from '../disk/names.js';
import { DEFAULT_BUFFER } from '../machine/memory-map.js';
import { WarmStart } from '../machine/task.js';

/** One of the errors that end a program. Its message stays until a key is pressed. */
export class BdosError extends WarmStart {
  constructor(drive: number, kind: 'Select' | 'R/O' | 'File R/O') {
    super(`Bdos Err On ${drive < 26 ? letterOf(drive) : '?'}: ${kind}`);
  }
}

/** What the BDOS remembers about the disks between calls. */
export class DriveState {
  current = 0;
  user = 0;
  /** Where records are read to and written from. */
  dma = DEFAULT_BUFFER;
  /** A bit for each drive, with A the lowest. */
  loggedIn = 1;
  readOnly = 0;

  constructor(private readonly disks: Disks) {}

  reset(): void {
    [this.current, this.dma, this.loggedIn, this.readOnly] = [0, DEFAULT_BUFFER, 1, 0];
  }

  select(index: number): void {
    this.logIn(index);
    this.current = index;
  }

  logIn(index: number): Drive {
    if (index >= DRIVES) throw new BdosError(index, 'Select');
    this.loggedIn |= 1 << index;
    return this.disks.drive(index);
  }

  /** The drive that the first byte of a file control block means. */
  indexFor(code: number): number {
    return code & 0x1f ? (code & 0x1f) - 1 : this.current;
  }

  /** Throws unless the drive, and each of these entries on it, may be changed. */
  checkWritable(index: number, entries: Entry[] = []): void {
    if (this.readOnly & (1 << index)) throw new BdosError(index, 'R/O');
    if (entries.some(({ readOnly }) => readOnly)) throw new BdosError(index, 'File R/O');
  }
}
