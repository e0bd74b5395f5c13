import type { PropertyDeclarations, PropertyValues, TemplateResult } from 'lit';
import { fetchFile, readRecording } from '../../connect/recordings/read.js';
import { nameOf, limitIdle, type Recording } from '../../connect/recordings/recording.js';
import { readScript } from '../../connect/recordings/script.js';
import { messageOf } from '../../worker/messages.js';
import { CompanionElement } from '../companion/companion-element.js';
import { emit } from '../terminal/dispatch.js';
import { inlineText } from '../terminal/playback/inline.js';
import { Playback } from '../terminal/playback/playback.js';
import { controls } from './controls.js';
import { styles } from './styles.js';

/**
 * Plays a recording on a terminal, with controls.
 *
 * @tag vdt-player
 * @fires vdt-load - The recording is ready to play.
 * @fires vdt-play - Playing has begun.
 * @fires vdt-pause - Playing was paused.
 * @fires vdt-ended - Playing has reached the end, and does not loop.
 * @fires vdt-marker - Playing has passed a marker: `time`, `label`.
 * @csspart panel - The whole bar.
 * @csspart play - The button that plays and pauses.
 * @csspart seek - The slider.
 * @csspart time - The position and the length.
 * @csspart speed - The button that changes the speed.
 * @csspart loop - The button that loops.
 * @csspart marker - The button of a marker.
 * @csspart message - Why the file cannot be played.
 * @cssprop --vdt-player-accent - The colour of the slider and the markers.
 * @cssprop --vdt-player-background - The colour of the bar.
 * @cssprop --vdt-player-text - The colour of its text and icons.
 */
export class VdtPlayer extends CompanionElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = {
    src: {},
    timingSrc: { attribute: 'timing-src' },
    speed: { type: Number },
    loop: { type: Boolean, reflect: true },
    idleLimit: { attribute: 'idle-limit', type: Number },
    poster: {},
    autoplay: { type: Boolean },
  };

  /**
   * The URL of the recording. Without it, a `<script type="text/vdt">` child may hold an asciicast.
   * @attr
   */
  src = '';

  /**
   * The URL of the timing file, where `src` is the output of `script`.
   * @attr timing-src
   */
  timingSrc = '';

  /**
   * How many times as fast as it was recorded, from 0.1 to 100.
   * @attr
   */
  speed = 1;

  /**
   * Starts again at the end.
   * @attr
   */
  loop = false;

  /**
   * The longest pause in seconds, in place of the file's own limit. 0 is none.
   * @attr idle-limit
   */
  idleLimit: number | null = null;

  /**
   * The moment that is shown until playing begins: seconds, `m:ss` or `end`.
   * @attr
   */
  poster = '';

  /**
   * Starts once the terminal is in view, unless the visitor prefers reduced motion.
   * @attr
   */
  autoplay = false;

  #recording: Recording | undefined;
  #playback: Playback | undefined;
  #loading: AbortController | undefined;
  #sight: IntersectionObserver | undefined;
  #message = '';
  #paused = true;
  /** Until someone plays or seeks, the screen is not the recording's start. */
  #begun = false;
  /** The markers up to this time have been announced. */
  #heard = -1;

  constructor() {
    super();
    this.onTerminal('vdt-idle-reset', () => {
      this.pause();
      this.#cue();
    });
    new MutationObserver(() => this.src || void this.#load()).observe(this, {
      childList: true,
      subtree: true,
      characterData: true,
    });
  }

  get paused(): boolean {
    return this.#paused;
  }

  /** The length in seconds, with long pauses shortened. */
  get duration(): number {
    return this.#playback?.duration ?? 0;
  }

  get markers(): readonly { time: number; label: string }[] {
    return this.#playback?.recording.markers ?? [];
  }

  /** The position in seconds. Setting it seeks. */
  get currentTime(): number {
    return this.#begun ? (this.#playback?.time ?? 0) : 0;
  }

  set currentTime(time: number) {
    if (!Number.isFinite(time)) throw new TypeError('currentTime is a number of seconds.');
    this.#begun = true;
    this.#heard = time || -1;
    this.#playback?.seek(time);
    this.requestUpdate();
  }

  /** Plays, as soon as the recording has loaded. */
  play(): void {
    this.#sight?.disconnect();
    if (this.#playback && (!this.#begun || this.currentTime >= this.duration)) this.currentTime = 0;
    this.#playback?.play();
    this.#setPaused(false, 'play');
  }

  pause(): void {
    this.#sight?.disconnect();
    this.#playback?.pause();
    this.#setPaused(true, 'pause');
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move in the DOM is a removal too.
    queueMicrotask(() => this.isConnected || this.pause());
  }

  protected override attached(): void {
    this.#cue();
  }

  protected override willUpdate(changes: PropertyValues): void {
    super.willUpdate(changes);
    if (!(this.speed >= 0.1 && this.speed <= 100)) {
      if ((this.speed as number | null) !== null) this.#refuse('speed', this.speed, '0.1 to 100');
      this.speed = 1;
    }
    if (!((this.idleLimit ?? 0) >= 0)) {
      this.#refuse('idle-limit', this.idleLimit, 'a number of seconds');
      this.idleLimit = null;
    }
    if (changes.has('src') || changes.has('timingSrc')) void this.#load();
    else if (changes.has('idleLimit') || (!this.#begun && (changes.has('poster') || changes.has('autoplay'))))
      this.#cue();
    if (this.#playback) Object.assign(this.#playback, { speed: this.speed, loop: this.loop });
  }

  protected override render(): TemplateResult {
    return controls(this, this.#playback !== undefined, this.#message);
  }

  #refuse(attribute: string, value: unknown, allowed: string): void {
    this.fail(
      `${attribute} cannot be "${this.getAttribute(attribute) ?? String(value)}". Allowed: ${allowed}.`,
    );
  }

  async #load(): Promise<void> {
    const { src, timingSrc } = this;
    this.#loading?.abort();
    const { signal } = (this.#loading = new AbortController());
    this.#recording = undefined;
    this.#message = '';
    this.#cue();
    let url = src;
    try {
      const file = src ? await fetchFile(src, signal) : await Promise.resolve(inlineText(this) || undefined);
      const timing = src && timingSrc ? await fetchFile((url = timingSrc), signal) : undefined;
      if (signal.aborted || !file) return;
      url = src;
      this.#recording = timing ? readScript(file as Uint8Array, timing) : readRecording(file);
      this.#cue();
    } catch (error) {
      if (!signal.aborted) this.#report(error, url);
    }
  }

  /** Puts the recording on the terminal, at its start. */
  #cue(): void {
    const { terminal } = this;
    this.#playback?.stop();
    this.#sight?.disconnect();
    this.#playback = undefined;
    this.#begun = false;
    this.requestUpdate();
    if (!terminal || !this.#recording) return;
    const recording = limitIdle(this.#recording, this.idleLimit ?? undefined);
    const playback = (this.#playback = new Playback(terminal.playbackTarget, recording, (error) =>
      this.#report(error),
    ));
    playback.changed = () => playback === this.#playback && this.#stepped(playback);
    this.#message = '';
    // These are for the author. A reader can do nothing about them.
    for (const warning of playback.feed.warnings) this.fail(`${nameOf(this.src)}: ${warning}`);
    if (!this.#paused) this.play();
    else this.#awaitStart(playback, terminal);
    emit(this, 'load');
  }

  #awaitStart(playback: Playback, terminal: Element): void {
    const { poster } = this;
    if (poster) {
      const parts = poster.replace(/^npt:/, '').split(':');
      const time = poster === 'end' ? Infinity : parts.reduce((sum, part) => 60 * sum + Number(part), 0);
      if (time >= 0) playback.seek(time);
      else this.#refuse('poster', poster, 'seconds, m:ss, end');
    }
    if (!this.autoplay || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    this.#sight = new IntersectionObserver(
      (entries) => entries.some((each) => each.isIntersecting) && this.play(),
      { threshold: 0.25 },
    );
    this.#sight.observe(terminal);
  }

  #stepped(playback: Playback): void {
    this.requestUpdate();
    if (this.#paused) return;
    const { time } = playback;
    const from = time < this.#heard ? (time ? time : -1) : this.#heard;
    this.#heard = time;
    for (const marker of this.markers)
      if (marker.time > from && marker.time <= time) emit(this, 'marker', marker);
    if (!playback.playing) this.#setPaused(true, 'ended');
  }

  #setPaused(paused: boolean, event: string): void {
    if (paused === this.#paused) return;
    this.#paused = paused;
    this.requestUpdate();
    emit(this, event);
  }

  #report(error: unknown, url = this.src): void {
    const message = `${nameOf(url)}: ${messageOf(error)}`;
    this.#message += `${message} `;
    this.requestUpdate();
    this.fail(message);
  }
}
