import { limitIdle } from '../../connect/recordings/idle.js';
import { fetchFile, inlineFile } from '../../connect/recordings/load.js';
import { reading } from '../../connect/recordings/read.js';
import type { Playable } from '../../connect/recordings/recording.js';
import { readingScript } from '../../connect/recordings/script.js';
import { atOnce, inTurns } from '../../connect/recordings/work.js';
import { inlineText } from '../terminal/playback/inline.js';

/** A recording with no more frames than this takes a new `idle-limit` in the update that brings it. */
const FEW_FRAMES = 20_000;

interface Source extends HTMLElement {
  readonly src: string;
  readonly timingSrc: string;
  readonly idleLimit: number | null;
}

interface Listener {
  /** `recording` has changed: a load has begun, or has succeeded. */
  changed(): void;
  warned(warning: string, url: string): void;
  failed(error: unknown, url: string): void;
}

/** Gets a player's recording, from its URLs or its inline script. */
export class RecordingLoader {
  /** The file as it was read. */
  file: Playable | undefined;
  /** The file with its pauses shortened. */
  recording: Playable | undefined;
  #loading: AbortController | undefined;

  constructor(
    private readonly source: Source,
    private readonly listener: Listener,
  ) {}

  get loading(): boolean {
    return this.#loading !== undefined;
  }

  /** Stops a load that is under way, until `resume()`. */
  suspend(): void {
    this.#loading?.abort();
  }

  resume(): void {
    if (this.#loading?.signal.aborted) void this.load();
  }

  reload(): void {
    this.file = undefined;
    void this.load();
  }

  /** Reads the file, unless that has been done, and shortens its pauses. */
  async load(): Promise<void> {
    const { source, listener } = this;
    const { src, timingSrc } = source;
    this.suspend();
    const { signal } = (this.#loading = new AbortController());
    this.recording = undefined;
    listener.changed();
    // Out of the page, this is left for its return.
    if (!source.isConnected) this.suspend();
    let url = src;
    const get = () => fetchFile(url, signal, (warning) => listener.warned(warning, url));
    try {
      if (!this.file) {
        const file = await (src ? get() : inlineFile(inlineText(source), signal));
        url = timingSrc;
        const timing = src && timingSrc ? await get() : undefined;
        url = src;
        const work = timing === undefined ? reading(file) : readingScript(file, timing);
        const read = src || file.length ? await inTurns(work, signal) : undefined;
        signal.throwIfAborted();
        this.file = read;
      }
      let limited;
      if (this.file) {
        const work = limitIdle(this.file, source.idleLimit ?? undefined);
        limited = this.file.frames.length > FEW_FRAMES ? await inTurns(work, signal) : atOnce(work);
      }
      signal.throwIfAborted();
      this.#loading = undefined;
      this.recording = limited;
      listener.changed();
    } catch (error) {
      if (signal.aborted) return;
      this.#loading = undefined;
      listener.failed(error, url);
    }
  }
}
