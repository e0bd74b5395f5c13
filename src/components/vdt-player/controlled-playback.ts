import type { Playable } from '../../connect/recordings/recording.js';
import { systemClock, type Clock } from '../../core/clock.js';
import { DEL } from '../../core/codes.js';
import type { CheckpointRequest } from '../../worker/messages.js';
import { Playback } from '../terminal/playback/playback.js';
import type { PlaybackTarget } from '../terminal/playback/target.js';
import { ResumableFeed } from './resumable-feed.js';
import { WatchedTarget } from './watched-target.js';

/** Checkpoints are at least so many bytes of output apart, and further where there would be more than `most`. */
const CHECKPOINTS = { apart: 1 << 16, most: 256 };
/** A change costs about as much as so many bytes. */
const CHANGE_COST = 1 << 10;

/** A place in the recording at which the terminal has kept its state. */
interface Checkpoint {
  key: number;
  written: number;
  change: number;
  resumeFeed: () => void;
}

/**
 * A playback under a player's controls. It leaves checkpoints as it plays or seeks, so that a later seek
 * replays only what follows the nearest one.
 */
export class ControlledPlayback extends Playback {
  readonly terminal: WatchedTarget;
  declare readonly feed: ResumableFeed;
  /** Gives the time at which playing must next wait for the player, if there is one. */
  nextStop?: () => number | undefined;
  private checkpoints: Checkpoint[] = [];
  /** Another player on the same terminal must not come upon the same keys. */
  private readonly firstKey = Math.random();
  /** The page's choice, when the checkpoints were made. */
  private keptDialect: boolean | undefined;
  /** Playing has not written all that is due by `time`. */
  private behind = false;
  private dragging = false;

  constructor(
    target: PlaybackTarget,
    recording: Playable,
    failed: (error: unknown) => void,
    clock: Clock = systemClock,
  ) {
    const terminal = new WatchedTarget(target, clock);
    super(terminal, recording, failed, clock, new ResumableFeed(terminal, recording));
    this.terminal = terminal;
  }

  /** Whether nothing is left to play. */
  get ended(): boolean {
    return super.over && !this.behind;
  }

  /** While the slider is held, reaching the end does not end playing. */
  drag(dragging: boolean): void {
    if (dragging === this.dragging) return;
    this.dragging = dragging;
    if (!dragging) void this.step();
  }

  /** Where the terminal lags, the time goes back to that of the output which it is showing. */
  override pause(): void {
    super.pause();
    if (!this.behind) return;
    const { written, recording } = this;
    const time = recording.frames.length
      ? recording.frames.at(this.frameAfter('end', Math.max(0, written - 1)))?.time
      : written * this.byteTime;
    this.time = Math.min(this.time, time ?? Infinity);
  }

  override seek(time: number): void {
    const { terminal } = this;
    // The seek must wait for a write that is under way, and a held screen would never take it.
    if (terminal.stalled || terminal.writing === 'recording') terminal.reset().catch(() => undefined);
    this.behind = false;
    super.seek(time);
  }

  override stop(): void {
    super.stop();
    this.terminal.release();
    if (this.checkpoints.length > 0) this.dropCheckpoints();
  }

  protected override get over(): boolean {
    return this.ended && !this.dragging;
  }

  protected override get limit(): number {
    return Math.max(this.time, this.nextStop?.() ?? this.duration);
  }

  protected override async goBack(): Promise<void> {
    const { terminal } = this;
    if (terminal.refitted || terminal.keepsDialect !== this.keptDialect) this.checkpoints = [];
    this.keptDialect = terminal.keepsDialect;
    terminal.refitted = terminal.disturbed = false;
    await super.goBack();
    const { time, end } = this;
    const { changes } = this.recording;
    const nearest = this.checkpoints.findLast(
      ({ written, change }) => written <= end && (changes[change - 1]?.time ?? 0) <= time,
    );
    if (!nearest || terminal.recorded || this.stopped) return;
    nearest.resumeFeed();
    if (await this.ask('return', nearest.key)) {
      ({ written: this.written, change: this.change } = nearest);
    } else if (!(this.stopped as boolean)) {
      this.checkpoints = [];
      await this.goBack();
    }
  }

  protected override async writeNext(end: number, quiet: boolean): Promise<boolean> {
    // The terminal's timers may then be running, and a checkpoint cannot hold those.
    if (!quiet && this.terminal.switches.timing === 'authentic') this.terminal.disturbed = true;
    this.behind = !quiet && this.written < end;
    const wrote = await super.writeNext(end, quiet);
    if (wrote && this.wantsCheckpoint) await this.keepCheckpoint();
    return wrote;
  }

  private get wantsCheckpoint(): boolean {
    const { written, change } = this;
    const { data, changes } = this.recording;
    const last = this.checkpoints.at(-1) ?? { written: 0, change: 0 };
    const cost = written - last.written + CHANGE_COST * (change - last.change);
    const spacing = (data.length + CHANGE_COST * changes.length) / CHECKPOINTS.most;
    // After any other byte, a character of UTF-8 may be under way.
    const whole = !(data.slice(written - 1, written).charCodeAt(0) > DEL);
    return cost >= Math.max(CHECKPOINTS.apart, spacing) && whole && this.untouched;
  }

  /** Whether the screen holds the recording and nothing else. */
  private get untouched(): boolean {
    const { terminal } = this;
    return !terminal.disturbed && !this.stopped && this.sought === undefined;
  }

  private async keepCheckpoint(): Promise<void> {
    const { written, change, feed, terminal } = this;
    // What an earlier player has left, or what no longer fits the terminal, need not stay.
    if (this.checkpoints.length === 0) this.dropCheckpoints();
    const key = this.firstKey + this.checkpoints.length;
    const checkpoint = { key, written, change, resumeFeed: feed.bookmark(terminal.borrowed) };
    if ((await this.ask('keep', key)) && this.untouched) this.checkpoints.push(checkpoint);
  }

  private dropCheckpoints(): void {
    this.ask('drop', 0).catch(() => undefined);
  }

  private ask(action: CheckpointRequest['action'], key: number): Promise<boolean> {
    return this.terminal.request({ type: 'checkpoint', action, key });
  }
}
