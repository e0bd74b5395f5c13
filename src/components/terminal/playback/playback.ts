import type { Recording } from '../../../connect/recordings/recording.js';
import { systemClock, type Clock } from '../../../core/clock.js';
import { characterTime } from '../../../core/line/pacer.js';
import type { CommonSwitches } from '../../../core/setup/common-switches.js';
import { Feed } from './feed.js';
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
  private change = 0;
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
    readonly feed = new Feed(target, recording),
  ) {}

  get duration(): number {
    const { frames, markers, changes, data } = this.recording;
    const output = frames.at(-1)?.time ?? data.length * this.byteTime;
    return Math.max(output, markers.at(-1)?.time ?? 0, changes.at(-1)?.time ?? 0);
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
    this.feed.rewind();
  }

  private get byteTime(): number {
    const switches = this.target.switches as unknown as CommonSwitches;
    return characterTime(switches, switches.baud) / 1000;
  }

  /** Where the output ends at the present time. */
  private advance(): number {
    const { frames, data } = this.recording;
    if (!frames.length)
      return this.time < this.duration ? Math.floor(this.time / this.byteTime) : data.length;
    while (frames[this.frame]?.time <= this.time) this.frame++;
    return frames[this.frame - 1]?.end ?? 0;
  }

  /** Brings the terminal to the present time, unless a seek or the end comes first. */
  private async write(quiet: boolean): Promise<void> {
    const { time, feed } = this;
    const { data, changes } = this.recording;
    const end = this.advance();
    while (!this.stopped && this.sought === undefined) {
      const change = changes[this.change]?.time <= time ? changes[this.change] : undefined;
      const text = data.slice(this.written, change?.at ?? end);
      this.written += text.length;
      if (text) await feed.write(text, quiet);
      else if (change) await feed.change(changes[this.change++], quiet);
      else return;
    }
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
        this.written = this.frame = this.change = 0;
        this.feed.rewind();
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
      const next = Math.min(
        recording.frames[this.frame]?.time ?? 0,
        recording.changes[this.change]?.time ?? Infinity,
      );
      const due = (1000 * (next - this.time)) / this.speed;
      if (this.playing)
        this.cancel = clock.after(Math.max(FRAME, Math.min(due, LONGEST_STEP)), () => void this.step());
    } else if (this.playing && this.loop) {
      this.cancel = clock.after(LOOP_PAUSE, () => this.seek(0));
    } else {
      this.playing = false;
      this.feed.finish();
    }
    this.changed?.();
  }
}
