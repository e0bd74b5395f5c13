import type { PropertyDeclarations, PropertyValues, TemplateResult } from 'lit';
import { nameOf } from '../../connect/recordings/recording.js';
import { messageOf } from '../../worker/messages.js';
import { CompanionElement } from '../companion/companion-element.js';
import { Words } from '../companion/words.js';
import { emit } from '../terminal/dispatch.js';
import { ControlledPlayback } from './controlled-playback.js';
import { controls, type Choice } from './controls.js';
import { RecordingLoader } from './recording-loader.js';
import { styles } from './styles.js';
import { VisitPart } from './visit-part.js';

const WAITING = 'Paused while the terminal is held, off line or in set-up.';

const prefersStill = () => matchMedia('(prefers-reduced-motion: reduce)').matches;

/**
 * Plays a recording on a terminal, with controls.
 *
 * @tag vdt-player
 * @fires vdt-load - The recording is ready to play.
 * @fires vdt-play - Playing has begun.
 * @fires vdt-pause - Playing was paused, or the terminal has stopped taking output.
 * @fires vdt-ended - Playing has reached the end, and does not loop.
 * @fires vdt-marker - Playing has passed a marker: `time`, `label`.
 * @csspart panel - The whole bar.
 * @csspart play - The button that plays and pauses.
 * @csspart seek - The slider.
 * @csspart time - The position and the length.
 * @csspart speed - The button that changes the speed.
 * @csspart loop - The button that loops.
 * @csspart marker - The button of a marker.
 * @csspart message - Why nothing plays.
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
    pauseOnMarkers: { attribute: 'pause-on-markers', type: Boolean },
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

  /**
   * Pauses at each marker, before any output that comes after it.
   * @attr pause-on-markers
   */
  pauseOnMarkers = false;

  readonly #words = new Words(this);
  readonly #visit = new VisitPart(this, () => {
    this.pause();
    this.#cue();
  });

  readonly #loader = new RecordingLoader(this, {
    changed: () => {
      this.#message = '';
      this.#cue();
    },
    warned: (warning, url) => this.fail(`${nameOf(url)}: ${warning}`),
    failed: (error, url) => {
      this.pause();
      this.#report(error, url);
    },
  });

  /** The page's speed and loop, while a visitor's stand in their place. */
  #own: Choice = {};
  #playback: ControlledPlayback | undefined;
  #sight: IntersectionObserver | undefined;
  #message = '';
  #paused = true;
  /** The pause is the terminal's doing, and ends when that takes output again. */
  #waiting = false;
  /** Until someone plays or seeks, the screen is not the recording's start. */
  #begun = false;
  /** The markers up to this time have been announced. */
  #heard = -1;

  constructor() {
    super();
    this.onTerminal('vdt-idle-reset', () => this.rewind());
    this.onTerminal('vdt-indicators', () => this.#followTerminal());
    new MutationObserver(() => this.src || this.#loader.reload()).observe(this, {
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
    if (this.#visit.aside) {
      this.#visit.aside = false;
      this.#cue();
    }
    const playback = this.#playback;
    this.#sight?.disconnect();
    this.#waiting = false;
    if (playback && (!this.#begun || playback.ended)) this.currentTime = 0;
    // A seek resets the terminal, which releases it.
    else if (this.#held) playback?.seek(playback.time);
    playback?.play();
    // A file that could not be loaded gets another try.
    if (this.#message && !this.#loader.file && !this.#loader.loading) this.#loader.reload();
    this.#setPaused(false, 'play');
  }

  pause(): void {
    this.#sight?.disconnect();
    this.#waiting = false;
    this.#playback?.pause();
    this.requestUpdate();
    this.#setPaused(true, 'pause');
  }

  /** @internal Undoes all that a visitor has done, and gives the terminal its switches back. */
  rewind(): void {
    Object.assign(this, this.#own);
    this.#own = {};
    this.#visit.reset();
    this.pause();
    this.#cue();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#loader.resume();
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move in the DOM is a removal too.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.pause();
      this.#loader.suspend();
      this.#visit.attractOn(undefined);
    });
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
    if (changes.has('src') || changes.has('timingSrc')) this.#loader.reload();
    else if (changes.has('idleLimit') && this.#loader.file) void this.#loader.load();
    else if (!this.#begun && (changes.has('poster') || changes.has('autoplay'))) this.#cue();
    if (this.#playback) Object.assign(this.#playback, { speed: this.speed, loop: this.loop });
    this.#visit.attractOn(
      this.attracts && (this.#loader.recording ?? this.#loader.loading) ? this.terminal : undefined,
    );
  }

  protected override render(): TemplateResult {
    const playback = this.#playback;
    const { say } = this.#words;
    return controls(this, {
      loaded: playback !== undefined,
      loading: this.#loader.loading,
      message: this.#waiting ? say(WAITING) : this.#message,
      say,
      choose: (choice) => this.#choose(choice),
      drag: (dragging) => playback?.drag(dragging),
    });
  }

  /** @internal Whether a recording would take the screen by itself. */
  get attracts(): boolean {
    return this.autoplay && (Boolean(this.poster) || !prefersStill());
  }

  /** Whether the terminal takes no output. Not every kind has a lamp for it. */
  get #held(): boolean {
    return this.#playback?.terminal.stalled === true || this.terminal?.indicators.holdScreen === true;
  }

  /** Pauses while the terminal is held, and plays on when it is released. */
  #followTerminal(): void {
    if (!this.#held) {
      if (this.#waiting) this.play();
    } else if (!this.#paused && this.#playback) {
      this.#waiting = true;
      this.#playback.pause();
      this.#setPaused(true, 'pause');
    }
  }

  #choose(choice: Choice): void {
    const { speed, loop } = this;
    this.#own = { ...('speed' in choice ? { speed } : { loop }), ...this.#own };
    Object.assign(this, choice);
  }

  #refuse(attribute: string, value: unknown, allowed: string): void {
    this.fail(
      `${attribute} cannot be "${this.getAttribute(attribute) ?? String(value)}". Allowed: ${allowed}.`,
    );
  }

  /** Puts the recording on the terminal, at its start. */
  #cue(): void {
    const { terminal } = this;
    this.#playback?.stop();
    this.#sight?.disconnect();
    this.#playback = undefined;
    this.#begun = this.#waiting = false;
    this.requestUpdate();
    if (!terminal || !this.#loader.recording || this.#visit.aside) return;
    const playback = (this.#playback = new ControlledPlayback(
      terminal.playbackTarget,
      this.#loader.recording,
      (error) => this.#report(error),
    ));
    playback.changed = () => playback === this.#playback && this.#stepped(playback);
    playback.nextStop = () =>
      this.pauseOnMarkers ? this.markers.find(({ time }) => time > this.#heard)?.time : undefined;
    playback.terminal.onStall = () => playback === this.#playback && this.#followTerminal();
    this.#message = '';
    // These are for the author. A reader can do nothing about them.
    for (const warning of playback.feed.warnings) this.fail(`${nameOf(this.src)}: ${warning}`);
    if (!this.#paused) this.play();
    else this.#awaitStart(playback, terminal);
    emit(this, 'load');
  }

  #awaitStart(playback: ControlledPlayback, terminal: Element): void {
    const { poster } = this;
    if (poster) {
      const parts = poster.replace(/^npt:/, '').split(':');
      const time = poster === 'end' ? Infinity : parts.reduce((sum, part) => 60 * sum + Number(part), 0);
      if (time >= 0) playback.seek(time);
      else this.#refuse('poster', poster, 'seconds, m:ss, end');
    }
    if (!this.autoplay || prefersStill()) return;
    this.#sight = new IntersectionObserver(
      (entries) => entries.some((each) => each.isIntersecting) && this.play(),
      { threshold: 0.25 },
    );
    this.#sight.observe(terminal);
  }

  #stepped(playback: ControlledPlayback): void {
    this.requestUpdate();
    if (this.#paused) return;
    if (!this.loop) this.#visit.stay();
    const { time } = playback;
    const from = time < this.#heard ? (time ? time : -1) : this.#heard;
    this.#heard = time;
    const passed = this.markers.filter((marker) => marker.time > from && marker.time <= time);
    const ended = !playback.playing;
    if (passed.length > 0 && this.pauseOnMarkers && !ended) this.pause();
    for (const marker of passed) emit(this, 'marker', marker);
    if (ended) this.#setPaused(true, 'ended');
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
