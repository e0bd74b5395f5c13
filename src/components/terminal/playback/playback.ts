import type { Recording } from '../../../connect/recordings/recording.js';
import { systemClock, type Clock } from '../../../core/clock.js';
import { bytesOf } from '../../../core/codes.js';
import { characterTime } from '../../../core/line/pacer.js';
import { ANSI, ansiFilter } from './ansi-filter.js';
import type { PlaybackTarget } from './target.js';

/** In milliseconds: the least and the most between two steps, and how long a loop shows its last picture. */
const [FRAME, LONGEST_STEP, LOOP_PAUSE] = [16, 250, 1000];

/** Plays a recording, and never runs ahead of what the terminal has taken. */
export class Playback {
  /** Seconds into the recording. */
  time = 0;
  speed = 1;
  loop = false;
  playing = false;
  /** Called after each step. */
  changed?: () => void;
  private written = 0;
  private frame = 0;
  private filter?: (data: string) => string;
  private giveBack?: () => void;
  private cancel?: () => void;
  private since = 0;
  private sought?: number;
  private busy = false;
  private stopped = false;

  constructor(
    private readonly target: PlaybackTarget,
    readonly recording: Recording,
    private readonly failed: (error: unknown) => void,
    private readonly clock: Clock = systemClock,
  ) {
    this.rewind();
  }

  get duration(): number {
    const { frames, markers, data } = this.recording;
    return Math.max(frames.at(-1)?.time ?? data.length * this.byteTime, markers.at(-1)?.time ?? 0);
  }

  /** What is wrong with the file, or with playing it on this terminal. */
  get warnings(): string[] {
    const { columns, rows } = this.target.settings();
    const { sizes, warnings } = this.recording;
    const size = sizes.find((each) => each.columns > columns || each.rows > rows);
    if (!size) return warnings;
    return [
      ...warnings,
      `Line ${size.line} asks for ${size.columns}x${size.rows}, but the screen is ${columns}x${rows}, so the picture may be wrong.`,
    ];
  }

  play(): void {
    if (!this.playing) this.since = this.clock.now();
    this.playing = true;
    void this.step();
  }

  pause(): void {
    this.playing = false;
    this.cancel?.();
  }

  /** Of the seeks that come while the terminal is at work, only the last is made. */
  seek(time: number): void {
    this.time = this.sought = Math.max(0, Math.min(time, this.duration));
    void this.step();
  }

  /** Ends for good, and gives the terminal its settings back. */
  stop(): void {
    this.stopped = true;
    this.pause();
    this.release();
  }

  private get byteTime(): number {
    const settings = this.target.settings();
    return characterTime(settings, settings.baud) / 1000;
  }

  private release(): void {
    this.giveBack?.();
    this.giveBack = undefined;
  }

  private rewind(): void {
    this.written = this.frame = 0;
    this.filter = ANSI.test(this.recording.data) ? ansiFilter(this.target.fromAnsi) : undefined;
  }

  /** Where the output ends at the present time. */
  private advance(): number {
    const { frames, data } = this.recording;
    if (!frames.length)
      return this.time < this.duration ? Math.floor(this.time / this.byteTime) : data.length;
    while (frames[this.frame]?.time <= this.time) this.frame++;
    return frames[this.frame - 1]?.end ?? 0;
  }

  private async write(quiet: boolean): Promise<void> {
    const { target } = this;
    const { data, encoding } = this.recording;
    const piece = data.slice(this.written, (this.written = Math.max(this.written, this.advance())));
    let text = this.filter?.(piece) ?? piece;
    if (!text || this.stopped) return;
    this.giveBack ??= target.borrow(encoding ? { encoding, dataBits: 8 } : {});
    // Smooth scroll would make a seek as slow as playing. It begins again once the seek is over.
    const smooth = quiet && text.lastIndexOf('\x1b[?4h') > text.lastIndexOf('\x1b[?4l');
    if (quiet) text = text.replaceAll('\x1b[?4h', '') + (smooth ? '\x1b[?4h' : '');
    const giveBack = target.borrow(quiet ? { timing: 'instant' } : {});
    await target
      .write(encoding === 'utf-8' ? bytesOf(text) : text, quiet ? 'seek' : 'recording')
      .finally(giveBack);
  }

  private async step(): Promise<void> {
    if (this.busy || this.stopped) return;
    const { clock, recording } = this;
    this.cancel?.();
    this.busy = true;
    try {
      if (this.playing && this.sought === undefined) {
        const now = clock.now();
        this.time = Math.min(this.time + ((now - this.since) * this.speed) / 1000, this.duration);
        this.since = now;
        await this.write(false);
      }
      while (this.sought !== undefined && !(this.stopped as boolean)) {
        this.sought = undefined;
        this.rewind();
        await this.target.reset();
        await this.write(true);
        this.since = clock.now();
      }
    } catch (error) {
      this.playing = false;
      this.failed(error);
    }
    this.busy = false;
    if (this.time < this.duration) {
      const due = (1000 * ((recording.frames[this.frame]?.time ?? 0) - this.time)) / this.speed;
      if (this.playing)
        this.cancel = clock.after(Math.max(FRAME, Math.min(due, LONGEST_STEP)), () => void this.step());
    } else if (this.playing && this.loop) {
      this.cancel = clock.after(LOOP_PAUSE, () => this.seek(0));
    } else {
      this.playing = false;
      this.release();
    }
    this.changed?.();
  }
}
