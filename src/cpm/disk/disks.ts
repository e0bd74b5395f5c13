import type { Steps } from '../turns.js';
import { Drive, ENTRIES } from './drive.js';
import { formatName, letterOf, parseName, USERS, type FileName } from './names.js';

/** A file on one of the computer's disks. */
export interface CpmFile {
  /** Such as `A:NOTES.TXT`, or `A3:NOTES.TXT` in user area 3. */
  readonly name: string;
  /** In bytes. */
  readonly size: number;
}

/** The computer's drives, and the files that they were loaded with. */
export class Disks {
  private readonly drives = new Map<number, Drive>();
  /** The drives as they were loaded. Programs work on copies, which are made when they are first needed. */
  private readonly loaded = new Map<number, Drive>();

  constructor(private readonly changed: () => void = () => undefined) {}

  /** The drive that the computer starts on: the first that was loaded with a file. */
  get firstDrive(): number {
    return this.isEmpty ? 0 : Math.min(...this.loaded.keys());
  }

  get isEmpty(): boolean {
    return this.loaded.size === 0;
  }

  drive(index: number): Drive {
    const drive = this.drives.get(index) ?? new Drive(this.changed, this.loaded.get(index));
    this.drives.set(index, drive);
    return drive;
  }

  /** Adds files that outlast `restore()`, in place of any of their names. Gives a message for each that is left out. */
  *load(files: Iterable<readonly [path: string, data: Uint8Array]>): Steps<string[]> {
    const problems: string[] = [];
    const seen = new Map<string, readonly [string, Uint8Array]>();
    for (const [path, data] of files) {
      try {
        const name = parseName(path);
        const key = formatName(name);
        const earlier = seen.get(key);
        if (earlier && !sameBytes(earlier[1], data))
          throw new RangeError(`"${earlier[0]}" and "${path}" would both be ${key}. Rename the second.`);
        if (!this.write(name, data)) {
          throw new RangeError(
            `There is no room for "${path}" on ${letterOf(name.drive)}:. A drive holds 8 MB, in at most ${ENTRIES} files.`,
          );
        }
        seen.set(key, [path, data]);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        problems.push(error.message);
      }
      yield;
    }
    return problems;
  }

  /** Undoes all that programs have done. */
  restore(): void {
    this.drives.clear();
    this.changed();
  }

  clear(): void {
    this.loaded.clear();
    this.restore();
  }

  list(): CpmFile[] {
    const sizes = new Map<string, number>();
    for (const [drive, { entries }] of this.present) {
      for (const { user, padded, size } of entries.filter((entry) => entry.user < USERS)) {
        const name = formatName({ drive, user, padded });
        sizes.set(name, Math.max(size, sizes.get(name) ?? 0));
      }
    }
    return Array.from(sizes, ([name, size]) => ({ name, size })).sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  read(path: string): Uint8Array<ArrayBuffer> | undefined {
    // By the names of the list, since a program can make one that `parseName` refuses.
    const wanted = (/^[a-p]\d*:/i.test(path) ? path.replace(/^(.)0:/, '$1:') : `A:${path}`).toUpperCase();
    for (const [index, drive] of this.present) {
      const entry = drive.entries.find(
        (each) =>
          each.user < USERS && formatName({ drive: index, user: each.user, padded: each.padded }) === wanted,
      );
      if (entry) return drive.readFile(entry.user, entry.padded);
    }
    return undefined;
  }

  private get present(): Map<number, Drive> {
    return new Map([...this.loaded, ...this.drives]);
  }

  private write({ drive, user, padded }: FileName, data: Uint8Array): boolean {
    const master = this.loaded.get(drive) ?? new Drive(this.changed);
    const copy = this.drives.get(drive);
    if (![master, copy].every((each) => each?.hasRoom(user, padded, data.length) ?? true)) return false;
    for (const each of [master, copy]) each?.writeFile(user, padded, data);
    this.loaded.set(drive, master);
    return true;
  }
}

const sameBytes = (a: Uint8Array, b: Uint8Array) =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);
