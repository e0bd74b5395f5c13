import type { AnyTerminal } from '../companion/companion-element.js';
import type { Say } from '../companion/words.js';
import { inlineText } from '../terminal/playback/inline.js';
import { descriptionOf } from '../vdt-keyboard/cap-input.js';
import type { VdtPlayer } from '../vdt-player/vdt-player.js';
import { nameOf, type Entry } from './entries.js';
import { inLanguage, plain } from './languages.js';
import type { Plan } from './plan.js';
import { attract, menu } from './programs.js';
import { Show } from './show.js';

interface Page {
  say: Say;
  language(): string;
  playerOf(entry: Entry): VdtPlayer | undefined;
  changed(): void;
}

/**
 * Decides what is on an exhibit's terminal. Without a menu that is left to the terminal, which has its own
 * content and host.
 */
export class Kiosk {
  visiting = false;
  /** What the visitor has chosen. */
  entry: Entry | undefined;
  show: Show | undefined;
  /** The terminal has had an error, so its next `vdt-ready` is that of a restart. */
  failed = false;

  constructor(
    readonly terminal: AnyTerminal,
    readonly plan: Plan,
    private readonly page: Page,
  ) {}

  /** Whether keys are for the exhibit, and not for a host. */
  get takesKeys(): boolean {
    const { visiting, show, entry } = this;
    // The first key only ends the attract screen. It might be Hold Screen, or answer a question that nobody has seen.
    if (!visiting) return this.plan.entries.length > 0 || this.hasOwnAttract;
    return entry !== undefined && (show?.player !== undefined || show?.status !== 'running');
  }

  /** Waits for a visitor, on a terminal that has just started. */
  attract(): void {
    const { terminal, plan, page } = this;
    this.stop();
    if (plan.entries.length === 0 || this.hasOwnAttract) return;
    const heading = inLanguage(plan.labels, page.language())
      .map((label) => (label.matches('h1, h2') ? label : label.querySelector('h1, h2')))
      .find(Boolean);
    const title = plain(heading?.textContent ?? '') || descriptionOf(terminal).title;
    this.next().runPortable((host) => attract(host, title, page.say('Touch the screen or press any key')));
  }

  /** Begins a visit, unless one is under way. */
  begin(): void {
    if (this.visiting) return;
    if (this.plan.entries.length > 0) this.showMenu();
    else this.terminal.visit.noteKey();
    this.visiting = true;
    this.page.changed();
  }

  /** A menu of one entry is that entry. */
  showMenu(): void {
    const { plan, page } = this;
    if (plan.entries.length === 1) {
      this.choose(plan.entries[0]);
      return;
    }
    const names = plan.entries.map(({ item }) => nameOf(item, page.language()));
    const show = this.next();
    show.runPortable((host) =>
      menu(host, names, page.say, (place) => show === this.show && this.choose(plan.entries[place])),
    );
  }

  choose(entry: Entry): void {
    const show = this.next();
    this.entry = entry;
    this.visiting = true;
    show.runEntry(entry, this.page.say, this.page.language(), this.plan.demo, this.page.playerOf(entry));
  }

  /** Acts on a key while `takesKeys`. */
  takeKey(key: string): void {
    const { tour, status } = this.show ?? {};
    if (!this.visiting) this.begin();
    else if (!tour || status === 'failed' || key === 'Escape') this.showMenu();
    else if (/Left$|^Backspace$/.test(key)) this.stepBack();
    else this.stepOn();
  }

  stepOn(): void {
    if (this.show?.tour?.next() === false) this.showMenu();
    this.page.changed();
  }

  stepBack(): void {
    if (!this.show?.tour) return;
    this.show.tour.back();
    this.show.status = 'running';
    this.page.changed();
  }

  /** Draws the menu, or an entry whose screen has been translated, in the present language. */
  translate(): void {
    const { entry, visiting } = this;
    if (!visiting || this.plan.entries.length === 0) return;
    if (!entry) this.showMenu();
    else if (entry.source.kind === 'demo' && !['signature', 'graphics'].includes(entry.source.name))
      this.choose(entry);
    else if (entry.item.querySelector('script[lang]')) this.choose(entry);
  }

  /** Draws again what a failure of the terminal has erased. */
  recover(): void {
    if (!this.failed || !this.show) return;
    this.failed = false;
    if (this.entry) this.choose(this.entry);
    else if (this.visiting) this.showMenu();
    else this.attract();
  }

  /** Ends the visit, and whatever is on the terminal. */
  stop(): void {
    this.show?.stop();
    this.show = this.entry = undefined;
    this.visiting = false;
    this.page.changed();
  }

  private get hasOwnAttract(): boolean {
    const { terminal } = this;
    const plays = this.plan.companions.some((each) => (each as Partial<VdtPlayer>).attracts);
    return plays || Boolean(terminal.src || terminal.content || inlineText(terminal));
  }

  private next(): Show {
    this.show?.stop();
    this.entry = undefined;
    this.page.changed();
    return (this.show = new Show(this.terminal, () => this.page.changed()));
  }
}
