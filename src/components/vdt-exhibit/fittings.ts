import { messageOf } from '../../worker/messages.js';
import type { AnyTerminal } from '../companion/companion-element.js';
import { raise } from '../terminal/dispatch.js';
import type { VdtPlayer } from '../vdt-player/vdt-player.js';
import { nameOf, type Entry, type LinkSupplier } from './entries.js';
import type { Plan } from './plan.js';

/** A terminal that runs its own visit has this `idle-reset`, so that the exhibit's time always ends first. */
const NEVER = 86_400;

const UNREADABLE =
  'A page that is opened from a file cannot read other files. Paste the recording into a <script type="text/vdt"> in place of data-src, or use a web server.';

const isBesidePage = (src: string) => location.protocol === 'file:' && /^(?!https?:|data:|blob:)./i.test(src);

let lastId = 0;

/** The elements around an exhibit's terminal: those of the page, and those that the exhibit adds. */
export class Fittings {
  readonly added: HTMLElement[] = [];
  readonly keyboard: HTMLElement | undefined;
  /** The page's other companions, which are always shown. */
  readonly others: HTMLElement[];
  /** The printer that is there for the signature demo alone. */
  readonly printer: HTMLElement | undefined;
  readonly players = new Map<Entry, VdtPlayer>();
  private readonly suppliers: LinkSupplier[];

  constructor(
    private readonly exhibit: HTMLElement & { noKeyboard: boolean },
    private readonly terminal: AnyTerminal,
    { companions, entries, demo }: Plan,
    report: (problem: string) => void,
  ) {
    const given = (tag: string) => companions.find(({ localName }) => localName === tag);
    terminal.id ||= `vdt-exhibit-terminal-${++lastId}`;
    if (!terminal.hasAttribute('locked')) terminal.locked = true;
    terminal.idleReset = entries.length > 0 ? 0 : NEVER;
    if (entries.length > 0) terminal.host = '';
    this.suppliers = entries.flatMap(({ source }) => (source.kind === 'element' ? source.element : []));
    for (const each of [...companions, ...this.suppliers])
      if (!each.getAttribute('for')) each.setAttribute('for', terminal.id);

    this.keyboard = given('vdt-keyboard') ?? (exhibit.noKeyboard ? undefined : this.add('vdt-keyboard'));
    this.others = companions.filter((each) => each !== this.keyboard);
    if (demo?.prints && !given('vdt-printer')) this.printer = this.add('vdt-printer');
    this.printer?.classList.add('vdt-receipts');
    for (const entry of entries) this.addPlayer(entry, report);
  }

  /** One that fails must not keep the exhibit from starting afresh. */
  resetSuppliers(): void {
    for (const supplier of this.suppliers) {
      try {
        supplier.reset?.();
      } catch (error) {
        raise(supplier, messageOf(error));
      }
    }
  }

  remove(): void {
    for (const each of this.added) each.remove();
  }

  private add<T extends keyof HTMLElementTagNameMap>(tag: T): HTMLElementTagNameMap[T] {
    const element = this.exhibit.ownerDocument.createElement(tag);
    element.setAttribute('for', this.terminal.id);
    this.added.push(element);
    return this.exhibit.appendChild(element);
  }

  /** Each recording is loaded at once, so that a missing file is found by the curator and not by a visitor. */
  private addPlayer(entry: Entry, report: (problem: string) => void): void {
    const { source, item } = entry;
    if (source.kind !== 'recording') return;
    const player = Object.assign(this.add('vdt-player'), { src: source.src, pauseOnMarkers: source.tour });
    if (source.textIn) {
      const script = item.ownerDocument.createElement('script');
      script.type = 'text/vdt';
      script.append(source.textIn(''));
      player.append(script);
    }
    const prefix = `Menu entry "${nameOf(item, '')}":`;
    // A file that plays in spite of an error is left to the console.
    player.addEventListener(
      'vdt-error',
      ({ detail }) =>
        (player.duration && (player.markers.length || !source.tour)) ||
        report(`${prefix} ${isBesidePage(source.src) ? UNREADABLE : detail.message}`),
    );
    player.addEventListener(
      'vdt-load',
      () => source.tour && !player.markers.length && raise(player, 'A tour needs a recording with markers.'),
      { once: true },
    );
    this.players.set(entry, player);
  }
}
