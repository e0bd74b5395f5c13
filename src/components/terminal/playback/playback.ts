import type { Playable } from '../../../connect/recordings/recording.js';
import { systemClock, type Clock } from '../../../core/clock.js';
import { characterTime } from '../../../core/line/pacer.js';
import type { CommonSwitches } from '../../../core/setup/common-switches.js';
import { Feed } from './feed.js';
import type { PlaybackTarget } from './target.js';

/** In milliseconds: the least and the most between two steps, and how long a loop shows its last picture. */
const [FRAME, LONGEST_STEP, LOOP_PAUSE] = [16, 250, 1000];

/** The most that is written at once. While playing, that is no more than a reset can take back. */
const PIECE = { playing: 1 << 13, seeking: 1 << 16 };
/** In seconds: how long a piece may take on a line of authentic speed. */
const PIECE_TIME = 0.1;
/** Output up to the first thing that may scroll: a line feed, an index, or a full row. */
const ONE_SCROLL = /^[^]{0,79}?([\n\v\f\x84\x85\x8d]|\x1b[DEM])|^[^]{0,80}/;
const SMOOTH_SCROLL = /\?(\d+;)*4[;h]/;
const LONGEST_REQUEST = 16;

/** Plays a recording, and never runs ahead of what the terminal has taken. */
export class Playback {
  /** Seconds into the recording. */
  time = 0;
  speed = 1;
  loop = false;
  playing = false;
  /** Called after each step. */
  changed?: () => void;
  /** How much of the output the terminal has been given, and how many of the changes. */
  protected written = 0;
  protected change = 0;
  protected stopped = false;
  /** The time that the terminal is about to be brought to. */
  protected sought?: number;
  private cancel?: () => void;
  /** The clock's reading at which the recording was at `time`. */
  private since = 0;
  private busy = false;

  constructor(
    private readonly target: PlaybackTarget,
    readonly recording: Playable,
    private readonly failed: (error: unknown) => void,
    private readonly clock: Clock = systemClock,
    readonly feed = new Feed(target, recording),
  ) {}

  get duration(): number {
    const { frames, markers, changes, data, duration = 0 } = this.recording;
    const output = frames.at(-1)?.time ?? data.length * this.byteTime;
    return Math.max(output, duration, markers.at(-1)?.time ?? 0, changes.at(-1)?.time ?? 0);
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

  protected get over(): boolean {
    return this.time >= this.duration;
  }

  /** The time that playing does not pass. */
  protected get limit(): number {
    return this.duration;
  }

  protected get byteTime(): number {
    const switches = this.target.switches as unknown as CommonSwitches;
    return characterTime(switches, switches.baud) / 1000;
  }

  /** The index of the first frame whose time, or end, is past a value. */
  protected frameAfter(field: 'time' | 'end', value: number): number {
    const { frames } = this.recording;
    let [low, high] = [0, frames.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (frames[middle][field] > value) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** Where the output ends at the present time. */
  protected get end(): number {
    const { time, recording } = this;
    if (recording.frames.length) return recording.frames[this.frameAfter('time', time) - 1]?.end ?? 0;
    return time < this.duration ? Math.floor(time / this.byteTime) : recording.data.length;
  }

  /** Takes the terminal to a place from which a seek can go on. */
  protected async goBack(): Promise<void> {
    this.written = this.change = 0;
    this.feed.rewind();
    await this.target.reset();
  }

  /** Gives the terminal the next piece of output, or the next change. Returns false if none is due. */
  protected async writeNext(end: number, quiet: boolean): Promise<boolean> {
    const { time, feed, written } = this;
    const { data, changes } = this.recording;
    const change = changes[this.change]?.time <= time ? changes[this.change] : undefined;
    const most = quiet ? PIECE.seeking : this.pieceLength();
    const text = data.slice(written, Math.min(change?.at ?? end, written + most));
    this.written += text.length;
    if (text) await feed.write(text, quiet);
    else if (change) await feed.change(changes[this.change++], quiet);
    else return false;
    return true;
  }

  /** What has been written cannot be paused, so a terminal that takes its time is given little at once. */
  private pieceLength(): number {
    const { written, recording } = this;
    const { timing, scrolling = 'jump' } = this.target.switches;
    const most = timing === 'authentic' ? Math.ceil(PIECE_TIME / this.byteTime) : PIECE.playing;
    // The request for smooth scroll may have begun in the last piece.
    const smooth =
      scrolling !== 'jump' ||
      SMOOTH_SCROLL.test(recording.data.slice(Math.max(0, written - LONGEST_REQUEST), written + most));
    const text = recording.data.slice(written, written + most);
    return smooth ? (ONE_SCROLL.exec(text) as string[])[0].length : most;
  }

  /** Brings the terminal to the present time, unless a pause, a seek or the end comes first. */
  private async write(quiet: boolean): Promise<void> {
    const { end } = this;
    while (!this.stopped && this.sought === undefined && (quiet || this.playing))
      if (!(await this.writeNext(end, quiet))) return;
  }

  /** In milliseconds: how long after the present time the next frame or change is due. */
  private get due(): number {
    const { frames, changes } = this.recording;
    const frame = frames.length ? (frames.at(this.frameAfter('time', this.time))?.time ?? this.duration) : 0;
    return (1000 * (Math.min(frame, changes[this.change]?.time ?? Infinity) - this.time)) / this.speed;
  }

  protected async step(): Promise<void> {
    if (this.busy || this.stopped) return;
    const { clock } = this;
    this.cancel?.();
    this.busy = true;
    try {
      if (this.playing && this.sought === undefined) {
        const now = clock.now();
        this.time = Math.min(this.time + ((now - this.since) * this.speed) / 1000, this.limit);
        this.since = now;
        await this.write(false);
        // The recording waits for a slow or held terminal, or ever more would be due at once.
        this.since = Math.max(this.since, clock.now() - Math.max(this.due, LONGEST_STEP));
      }
      while (this.sought !== undefined && !(this.stopped as boolean)) {
        this.sought = undefined;
        await this.goBack();
        await this.write(true);
        this.since = clock.now();
      }
    } catch (error) {
      this.playing = false;
      this.failed(error);
    }
    this.busy = false;
    if (!this.over) {
      const wait = Math.max(FRAME, Math.min(this.due, LONGEST_STEP)) - (clock.now() - this.since);
      if (this.playing) this.cancel = clock.after(Math.max(0, wait), () => void this.step());
    } else if (this.playing && this.loop) {
      this.cancel = clock.after(LOOP_PAUSE, () => this.seek(0));
    } else {
      this.playing = false;
      this.feed.finish();
    }
    this.changed?.();
  }
}
