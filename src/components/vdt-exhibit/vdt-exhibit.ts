import { LitElement, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { serves, Words } from '../companion/words.js';
import { raise } from '../terminal/dispatch.js';
import { Fittings } from './fittings.js';
import { IdleTimer } from './idle-timer.js';
import { Kiosk } from './kiosk.js';
import { inLanguage } from './languages.js';
import { PageState } from './page-state.js';
import { planOf, type Plan } from './plan.js';
import { checkPictures } from './slips.js';
import { Stage } from './stage.js';
import { styles } from './styles.js';
import { template } from './template.js';
import { VisitorInput } from './visitor-input.js';
import { WakeLock } from './wake-lock.js';
import { watchMarkup } from './watch-markup.js';

const TIMES = { idleReset: ['idle-reset', 60], warning: ['warning', 10] } as const;
const LONGEST_TIME = 86_400;

/**
 * A terminal with its label, its keyboard and a menu of things to try, which starts afresh for each visitor.
 *
 * @tag vdt-exhibit
 * @fires vdt-error - Something in the page is wrong: `message` says what, and how to mend it.
 * @csspart label - The box around the label.
 * @csspart menu - The menu.
 * @csspart button - Any of the exhibit's buttons.
 * @csspart entry - The button of an entry.
 * @csspart language - The button of a language.
 * @csspart full-screen - The button for full screen.
 * @csspart home - The button that leads back to the menu.
 * @csspart back - The button that goes back in a tour.
 * @csspart next - The button that goes on in a tour.
 * @csspart action - A demo's own button.
 * @csspart caption - What is said about the running entry.
 * @csspart warning - The warning before the reset.
 * @csspart problems - The list of mistakes in the page.
 * @cssprop --vdt-exhibit-background - What is behind everything.
 * @cssprop --vdt-exhibit-text - The colour of the label and the buttons.
 * @cssprop --vdt-exhibit-accent - The colour of what is chosen.
 */
export class VdtExhibit extends LitElement {
  static override styles = styles;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };
  static override properties: PropertyDeclarations = {
    idleReset: { attribute: 'idle-reset', type: Number },
    warning: { type: Number },
    fullScreen: { attribute: 'full-screen', type: Boolean },
    noKeyboard: { attribute: 'no-keyboard', type: Boolean },
  };

  /**
   * Seconds without a touch or a key until the exhibit starts afresh; 0 for never.
   * @attr idle-reset
   */
  idleReset = 60;

  /**
   * For how many of those seconds a warning is shown; at most half of them.
   * @attr
   */
  warning = 10;

  /**
   * Fills the screen at a visitor's touch or key, and stays so.
   * @attr full-screen
   */
  fullScreen = false;

  /**
   * Leaves out the on-screen keyboard.
   * @attr no-keyboard
   */
  noKeyboard = false;

  readonly #refresh = () => this.requestUpdate();
  readonly #words = new Words(this);
  readonly #stage = new Stage(this);
  readonly #page = new PageState(this);
  readonly #wakeLock = new WakeLock();
  readonly #timer = new IdleTimer(
    () => this.#warn(),
    () => this.reset(),
  );

  readonly #input = new VisitorInput({
    element: this,
    kiosk: () => this.#kiosk,
    active: (by, granted) => {
      if (granted && this.fullScreen) this.#page.enterFullScreen();
      if (by === 'key' && !this.#typing) this.requestUpdate();
      this.#typing ||= by === 'key';
      this.#wakeLock.hold();
      this.#wait();
    },
  });

  #plan: Plan | undefined;
  #kiosk: Kiosk | undefined;
  #fittings: Fittings | undefined;
  #listening: AbortController | undefined;
  /** What has failed before the first visit, and so is for the curator. Undefined after that. */
  #failures: Set<string> | undefined = new Set();
  /** The page's own `lang`, while a visitor's choice stands in its place. */
  #ownLang: { value: string | null } | undefined;
  #typing = false;
  /** A recording is playing, and its viewer has no reason to touch anything. */
  #watching = false;

  constructor() {
    super();
    this.addEventListener(
      'vdt-idle-reset',
      ({ target }) => target === this.#kiosk?.terminal && this.#restore(),
    );
    this.addEventListener('vdt-ready', () => this.#kiosk?.recover());
    this.addEventListener('vdt-error', ({ target, detail }) => {
      if (this.#kiosk?.terminal === target) this.#kiosk.failed = true;
      if (!this.#fittings?.added.includes(target as HTMLElement) && target !== this)
        this.#report(detail.message);
    });
  }

  /** Starts afresh, as after `idle-reset`. */
  reset(): void {
    this.#kiosk?.stop();
    this.#kiosk?.terminal.visit.startAfresh();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#listening = new AbortController());
    const page = this.ownerDocument;
    const sizes = new ResizeObserver(this.#stage.fit);
    sizes.observe(this);
    signal.addEventListener('abort', () => sizes.disconnect());
    this.#stage.adoptStyles();
    this.#input.listen(signal);
    this.#wakeLock.hold();
    page.addEventListener('visibilitychange', this.#wakeLock.hold, { signal });
    page.addEventListener('fullscreenchange', this.#refresh, { signal });
    this.addEventListener('load', this.#stage.fit, { signal, capture: true });
    this.addEventListener('toggle', this.#stage.fit, { signal, capture: true });
    watchMarkup(this, () => this.#fittings?.added ?? [], signal, {
      build: () => this.#build(),
      redraw: this.#words.refresh,
    });
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
    this.#wakeLock.release();
    this.#timer.stop();
    this.#kiosk?.stop();
  }

  protected override willUpdate(changes: PropertyValues): void {
    for (const name of ['idleReset', 'warning'] as const) {
      const [attribute, usual] = TIMES[name];
      const value = this[name] as number | null;
      if (value !== null && value >= 0 && value <= LONGEST_TIME) continue;
      this[name] = usual;
      if (value === null) continue;
      const message = `${attribute} cannot be "${this.getAttribute(attribute) ?? value}". Allowed: a number of seconds from 0 to ${LONGEST_TIME}.`;
      this.#failures?.add(message);
      raise(this, message);
    }
    if (changes.has('noKeyboard') && this.#plan && this.hasUpdated) this.#build();
    const watching = this.#kiosk?.show?.player?.paused === false;
    const turned = watching !== this.#watching;
    this.#watching = watching;
    if (turned || changes.has('idleReset') || changes.has('warning')) this.#wait();
  }

  protected override render(): TemplateResult {
    const kiosk = this.#kiosk;
    const page = this.ownerDocument;
    const offered = page.fullscreenEnabled && !page.fullscreenElement && !this.fullScreen;
    return template({
      kiosk,
      say: this.#words.say,
      language: this.#language,
      languages: this.#plan?.languages ?? new Map(),
      problems: kiosk?.visiting ? [] : [...(this.#plan?.problems ?? []), ...(this.#failures ?? [])],
      left: this.#timer.left,
      typing: this.#typing,
      fullScreen: offered ? () => this.#page.enterFullScreen() : undefined,
      chooseLanguage: (code) => this.#chooseLanguage(code),
      focusTerminal: () => this.#input.focusTerminal(),
      wrap: (event) => this.#input.wrap(event),
    });
  }

  protected override updated(): void {
    const labels = inLanguage(this.#plan?.labels ?? [], this.#language);
    this.#stage.arrange(labels, this.#words.say, this.#kiosk, this.#fittings);
  }

  /** The language that is shown: the element's own if there is a label in it, or else the first label's. */
  get #language(): string {
    const own = (this.closest<HTMLElement>('[lang]') ?? this.ownerDocument.documentElement).lang;
    const offered = [...(this.#plan?.languages.keys() ?? [])];
    return offered.find((code) => serves(code, own)) ?? offered.at(0) ?? own;
  }

  /** Reads the page, and sets the exhibit up as it says. */
  #build(): void {
    const before = this.#kiosk;
    before?.stop();
    this.#fittings?.remove();
    const plan = (this.#plan = planOf(this, this.#fittings?.added ?? []));
    const { terminal } = plan;
    if (terminal?.hasAttribute('idle-reset') && !before && !this.hasAttribute('idle-reset'))
      this.idleReset = terminal.idleReset;
    const fittings = (this.#fittings =
      terminal && new Fittings(this, terminal, plan, (problem) => this.#report(problem)));
    this.#kiosk =
      terminal &&
      new Kiosk(terminal, plan, {
        say: this.#words.say,
        language: () => this.#language,
        playerOf: (entry) => fittings?.players.get(entry),
        changed: this.#refresh,
      });
    if (plan.languages.size > 0 && !this.#ownLang) this.lang = this.#language;
    this.#page.note();
    this.#words.refresh();
    for (const problem of plan.problems) raise(this, problem);
    // This start is the page's doing, so what fails is still for the curator.
    const failures = this.#failures ?? new Set<string>();
    if (before?.terminal === terminal) this.reset();
    else this.#welcome();
    this.#failures = failures;
    checkPictures(this, (problem) => {
      this.#report(problem);
      raise(this, problem);
    });
  }

  /** Puts back all around the terminal, which has just started afresh. */
  #restore(): void {
    this.#failures = undefined;
    this.#typing = false;
    if (this.#ownLang) {
      const { value } = this.#ownLang;
      if (value === null) this.removeAttribute('lang');
      else this.lang = value;
      this.#ownLang = undefined;
    }
    this.#words.refresh();
    this.#fittings?.resetSuppliers();
    this.#page.restore(this.getRootNode() === this.ownerDocument);
    void this.#page.leaveFullScreen(this.fullScreen ? this : undefined);
    this.#welcome();
  }

  #welcome(): void {
    this.#timer.stop();
    this.#kiosk?.attract();
    // The terminal takes no focus until it has its place.
    void this.updateComplete.then(() => this.#input.claimFocus());
  }

  #wait(): void {
    if (this.#kiosk?.visiting && !this.#watching) this.#timer.start(this.idleReset, this.warning);
    else this.#timer.stop();
  }

  #warn(): void {
    // A terminal that fills the screen by itself would hide the warning.
    if (this.#timer.left !== undefined) void this.#page.leaveFullScreen(this);
    this.requestUpdate();
  }

  #chooseLanguage(code: string): void {
    this.#ownLang ??= { value: this.getAttribute('lang') };
    this.lang = code;
    this.#words.refresh();
    this.#kiosk?.translate();
  }

  #report(problem: string): void {
    if (!this.#kiosk?.visiting) this.#failures?.add(problem);
    this.requestUpdate();
  }
}
