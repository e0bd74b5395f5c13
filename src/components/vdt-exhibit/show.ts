import { withLatin1 } from '../../bytes.js';
import type { Link } from '../../connect/link.js';
import { pageLink, type PageHost } from '../../connect/page/link.js';
import { emptyRecording } from '../../connect/recordings/recording.js';
import { webSocketLink } from '../../connect/websocket-link.js';
import { presetValues, type Values } from '../../core/setup/settings.js';
import { modeOf } from '../../core/spec.js';
import { standInsFor } from '../../core/xterm/stand-ins.js';
import { characterSets } from '../../demos/character-sets.js';
import type { Demo } from '../../demos/demo.js';
import { guessNumber, nameInLights } from '../../demos/portable.js';
import { messageOf } from '../../worker/messages.js';
import type { AnyTerminal } from '../companion/companion-element.js';
import type { Say } from '../companion/words.js';
import { raise } from '../terminal/dispatch.js';
import { Feed } from '../terminal/playback/feed.js';
import { unescape } from '../terminal/playback/inline.js';
import { knowsAnsi, languageOf } from '../terminal/playback/language.js';
import type { VdtPlayer } from '../vdt-player/vdt-player.js';
import type { DemoName, Entry } from './entries.js';
import { Tour } from './tour.js';

/** Our own programs rely on the usual values of these switches, whatever the page has set. */
const ASSUMED =
  `line port modem localEcho columns controlBits dataBits characterSet cursorKeys keypad newLine autoLineFeed autoWrap
  displayControls printMode printCopy sendTerminator cardReader`.split(/\s+/);

const nearestAscii = standInsFor(new Set(Array(0x7f).keys()));

/** A tour in a language that is not ANSI plays untranslated, so nothing else finds stand-ins for its letters. */
const inAscii = (text: string) =>
  text.replace(/[^\0-\x9f]/g, (each) => String.fromCharCode(nearestAscii(each.charCodeAt(0))));

/** One thing on an exhibit's terminal: an entry, the menu or the attract screen. It takes the terminal over. */
export class Show {
  status: 'connecting' | 'running' | 'ended' | 'failed' = 'running';
  player: VdtPlayer | undefined;
  tour: Tour | undefined;
  /** The signature demo, if that is what runs. */
  demo: Demo | undefined;
  private readonly life = new AbortController();

  constructor(
    private readonly terminal: AnyTerminal,
    private readonly changed: () => void,
  ) {}

  /** Runs a program that is written in xterm's language. */
  runPortable(program: (host: PageHost) => Promise<void>): void {
    this.connect(() => pageLink(program), 'xterm', this.assumed);
  }

  /** `own` is the terminal's signature demo, and `player` has the entry's recording. */
  runEntry({ source, dialect }: Entry, say: Say, language: string, own?: Demo, player?: VdtPlayer): void {
    switch (source.kind) {
      case 'demo':
        this.runDemo(source.name, say, own);
        break;
      case 'host':
        this.connect(() => webSocketLink(source.url), dialect);
        break;
      case 'element':
        this.connect(() => source.element.createLink(), dialect);
        break;
      case 'content':
        this.write(source.textIn(language));
        break;
      case 'recording':
        if (player)
          this.play(player, source.tour, source.textIn?.(language, this.takesAnsi ? undefined : inAscii));
    }
  }

  /** Lets go of the terminal, and gives it its switches back. */
  stop(): void {
    this.life.abort();
  }

  private get assumed(): Values {
    const usual = presetValues(this.terminal.playbackTarget.spec);
    return Object.fromEntries(Object.entries(usual).filter(([name]) => ASSUMED.includes(name)));
  }

  private get takesAnsi(): boolean {
    const { spec, switches } = this.terminal.playbackTarget;
    return knowsAnsi(spec.profiles[modeOf(spec, switches)].term);
  }

  private runDemo(name: DemoName, say: Say, own?: Demo): void {
    const native = { ...this.assumed, dialect: 'native', ...own?.switches };
    switch (name) {
      case 'guess-number':
        this.runPortable((host) => guessNumber(host, say));
        break;
      case 'name-in-lights':
        this.runPortable((host) => nameInLights(host, say));
        break;
      case 'characters':
        this.connect(
          () => pageLink(({ write }) => write(characterSets(own?.characterSets ?? [], say))),
          undefined,
          { ...native, encoding: '8-bit' },
        );
        break;
      case 'graphics': {
        const demo = own?.graphics;
        if (demo) this.connect(() => pageLink(demo.program), undefined, { ...native, ...demo.switches });
        break;
      }
      case 'signature':
        if (!own) return;
        this.demo = own;
        this.connect(() => pageLink(own.program), undefined, native);
        this.atStop(own.prepare?.(this.terminal));
    }
  }

  private write(text: string): void {
    const content = { ...emptyRecording('raw'), data: unescape(text) };
    if (/[^\0-\x9f]/.test(text)) {
      // A curator means letters and not bytes, and a host in the page finds the nearest that the terminal has.
      const language = languageOf(content, true);
      const native = language === 'own' || (language === 'ansi' && this.takesAnsi);
      this.connect(
        () => pageLink(({ write }) => write(withLatin1(content.data))),
        native ? undefined : 'xterm',
      );
      return;
    }
    this.clean();
    new Feed(this.terminal.playbackTarget, content, true).writeAll().catch(() => undefined);
    this.enter('ended');
  }

  /** Starts from a terminal that has just been switched on, with these switches. */
  private clean(switches: Values = {}): void {
    const { terminal } = this;
    terminal.disconnect();
    // Only what differs can be borrowed, so what a visitor has changed must be undone first.
    terminal.visit.wipe();
    this.atStop(terminal.playbackTarget.borrow(switches));
    terminal.visit.wipe();
  }

  private connect(create: () => Link, dialect?: 'xterm', switches: Values = {}): void {
    const { terminal } = this;
    const { signal } = this.life;
    this.clean(dialect ? { ...switches, dialect } : switches);
    this.atStop(() => terminal.disconnect());
    const end = (status: 'ended' | 'failed') => {
      if (this.status === status || this.status === 'failed') return;
      this.enter(status);
      // Otherwise a host that was lost would be dialled again, for nobody.
      terminal.disconnect();
    };
    terminal.addEventListener('vdt-connect', () => this.enter('running'), { signal });
    terminal.addEventListener('vdt-disconnect', () => end('ended'), { signal });
    // The error of a connection that is lost comes just after its end.
    terminal.addEventListener('vdt-error', () => this.status !== 'running' && end('failed'), { signal });
    this.status = 'connecting';
    try {
      const link = create();
      // The link is left as it is, because it may be an instance with private fields.
      terminal.connect(dialect ? withDialect(link, dialect) : link);
    } catch (error) {
      end('failed');
      raise(terminal, messageOf(error));
    }
  }

  /** `text` is a recording that is written in the page, in the visitor's language. */
  private play(player: VdtPlayer, tour: boolean, text?: string): void {
    const { signal } = this.life;
    const script = player.querySelector('script');
    if (text && script?.textContent !== text) script?.replaceChildren(text);
    this.clean();
    this.player = player;
    if (tour) this.tour = new Tour(player);
    const statuses = { play: 'running', pause: 'running', marker: 'running', ended: 'ended' } as const;
    for (const [type, status] of Object.entries(statuses))
      player.addEventListener(`vdt-${type}`, () => this.enter(status), { signal });
    player.addEventListener('vdt-error', () => player.paused && this.enter('failed'), { signal });
    this.atStop(() => player.rewind());
    player.play();
  }

  private atStop(undo: (() => void) | undefined): void {
    if (undo) this.life.signal.addEventListener('abort', undo);
  }

  private enter(status: Show['status']): void {
    this.status = status;
    this.changed();
  }
}

const withDialect = (link: Link, dialect: 'xterm'): Link => ({
  readable: link.readable,
  writable: link.writable,
  dials: link.dials,
  attach: (terminal, signal) => link.attach?.(terminal, signal),
  dialect,
});
