import { Disks } from '../../cpm/disk/disks.js';
import { STARTER_NOTES, starterFiles } from '../../cpm/starter/files.js';
import { inTurns } from '../../cpm/turns.js';
import { gather, sourcesOfSrc, type Source } from './sources.js';

interface LoaderListener {
  /** The files may have changed. */
  changed(): void;
  /** A load has ended, and left out these things. */
  loaded(problems: string[]): void;
}

/** Fills the disks, one load after another. */
export class DiskLoader {
  readonly disks: Disks;
  /** What the computer shows under its sign-on. */
  notes: readonly string[] = [];
  /** Whether `src` could not be read, and nothing has been loaded in its place. */
  cameEmpty = false;
  private queue = Promise.resolve();
  private fetching = new AbortController();

  constructor(private readonly listener: LoaderListener) {
    this.disks = new Disks(() => listener.changed());
  }

  /** Settles once no load is left, even one that began meanwhile. */
  async settled(): Promise<void> {
    for (let queue; queue !== this.queue;) await (queue = this.queue);
  }

  /** Replaces all files with those of `src`, or with our own if it has none. */
  replace(src: string): void {
    this.fetching.abort();
    const { signal } = (this.fetching = new AbortController());
    this.cameEmpty = false;
    void this.enqueue(async () => {
      const { files, failures } = await gather(sourcesOfSrc(src, signal));
      if (signal.aborted) return;
      this.disks.clear();
      const problems = await inTurns(this.disks.load(files));
      this.cameEmpty = failures.length > 0 && this.disks.isEmpty;
      this.notes = [...failures, ...(this.disks.isEmpty ? STARTER_NOTES : [])];
      if (this.disks.isEmpty) await inTurns(this.disks.load(starterFiles()));
      this.listener.loaded([...failures, ...problems]);
    });
  }

  add(sources: Source[]): Promise<void> {
    return this.enqueue(async () => {
      const { files, failures } = await gather(sources);
      if (files.length > 0) this.cameEmpty = false;
      this.listener.loaded([...failures, ...(await inTurns(this.disks.load(files)))]);
    });
  }

  private enqueue(load: () => Promise<void>): Promise<void> {
    const done = this.queue.then(load);
    this.queue = done.catch(reportError);
    return done;
  }
}
