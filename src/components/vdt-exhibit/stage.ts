import type { Say } from '../companion/words.js';
import { descriptionOf } from '../vdt-keyboard/cap-input.js';
import { fit } from './fit.js';
import type { Fittings } from './fittings.js';
import type { Kiosk } from './kiosk.js';
import { bodyStyles, pageStyles } from './styles.js';
import { wayOut } from './template.js';

/** So much of a stand is seen above the keyboard, in hundredths of the cabinet's width. */
const STAND_IN_VIEW = 3;

/** Places the page's elements in an exhibit's layout. */
export class Stage {
  constructor(private readonly exhibit: HTMLElement) {}

  adoptStyles(): void {
    const { exhibit } = this;
    const root = exhibit.getRootNode() as Document;
    const wanted = [pageStyles, ...(exhibit.matches('body > *, body > main > *') ? [bodyStyles] : [])];
    const sheets = wanted.flatMap(({ styleSheet }) => styleSheet ?? []);
    root.adoptedStyleSheets = [...new Set([...root.adoptedStyleSheets, ...sheets])];
  }

  arrange(labels: Element[], say: Say, kiosk?: Kiosk, fittings?: Fittings): void {
    const { player, tour, demo } = kiosk?.show ?? {};
    this.fill('label', labels);
    this.fill('terminal', [kiosk?.terminal]);
    this.fill('keyboard', [fittings?.keyboard]);
    this.fill('companions', [
      tour ? undefined : player,
      demo && fittings?.printer,
      ...(fittings?.others ?? []),
    ]);
    if (kiosk) this.dress(kiosk, say);
    // With the focus in the terminal, a tablet would open its own keyboard over ours.
    const field = kiosk?.terminal.shadowRoot?.querySelector('textarea');
    if (field) field.inputMode = fittings?.keyboard ? 'none' : '';
    this.fit();
  }

  readonly fit = (): void => this.exhibit.shadowRoot?.querySelectorAll<HTMLElement>('.fitted').forEach(fit);

  /** Assigning an element anew would take the focus from it. */
  private fill(name: string, elements: (Element | undefined)[]): void {
    const slot = this.exhibit.shadowRoot?.querySelector<HTMLSlotElement>(`slot[name=${name}]`);
    const [now, wanted] = [slot?.assignedElements() ?? [], elements.filter((each) => each !== undefined)];
    if (now.length !== wanted.length || now.some((each, at) => each !== wanted[at])) slot?.assign(...wanted);
  }

  /** Tells the style sheets the terminal's shape, and its two notices. */
  private dress(kiosk: Kiosk, say: Say): void {
    const { terminal } = kiosk;
    const { height, stand } = descriptionOf(terminal).cabinet;
    const shape = (foot: number) => String(terminal.cabinet ? 100 / (height + foot) : 4 / 3);
    const quoted = (text: string) => `"${CSS.escape(text)}"`;
    const { style } = this.exhibit.shadowRoot?.querySelector('.room') as HTMLElement;
    style.setProperty('--whole', shape(stand));
    style.setProperty('--standless', shape(Math.min(stand, STAND_IN_VIEW)));
    style.setProperty('--vdt-loading', quoted(`${say('Loading')}\u2026`));
    style.setProperty('--vdt-way-out', quoted(wayOut(say, kiosk)));
  }
}
