import type { RemoteTerminal } from '../../../worker/client/remote-terminal.js';
import { messageOf } from '../../../worker/messages.js';
import type { EventDispatcher } from '../event-dispatcher.js';

/** Keeps what a terminal saves in `localStorage`, under the key of its `persist` attribute. */
export class Persistence {
  /** The key that the page has asked for. */
  wanted = '';
  /** The key whose settings the terminal has. It follows `wanted` in order with the terminal's saves. */
  private key = '';
  /** What the key held when it was read, and whether the terminal could use it. */
  private found: string | undefined;
  private usable = true;

  constructor(
    private readonly terminal: RemoteTerminal,
    private readonly events: EventDispatcher,
  ) {
    terminal.on('starting', () => {
      if (this.key !== this.wanted)
        terminal.switches.saved = this.found = this.read((this.key = this.wanted));
    });
    terminal.on('refused', (cause) => this.refuse(cause));
    terminal.on('event', ({ type, detail }) => type === 'save' && this.store(detail.settings));
  }

  /** Moves to another key. A running terminal takes what is there, as it would have at power-on. */
  use(key: string): void {
    if (key === this.wanted) return;
    const { terminal } = this;
    const hadKey = this.wanted;
    this.wanted = key;
    if (!terminal.started) return;
    const settings = this.read(key);
    // What was saved before there was any key would be lost, so an empty first key inherits it.
    const restores = key && (hadKey || settings !== undefined);
    terminal.call(restores ? { type: 'restore', settings } : { type: 'sync' }, ({ error }) => {
      const { saved } = terminal.switches;
      [this.key, this.found, this.usable] = [key, settings, true];
      if (error) this.refuse(error);
      else if (!restores && saved) this.store(saved);
    });
  }

  /** Notes that the terminal cannot use what was read. */
  private refuse(cause: string): void {
    this.usable = false;
    this.report(this.key, `${cause} They are left as they are: remove them, or name another key.`);
  }

  private store(settings: string): void {
    const { key } = this;
    if (!key) return;
    try {
      // Another tab or terminal may have written since. Its data is ours if format, version and model are.
      const held = localStorage.getItem(key);
      const ours = held === this.found ? this.usable : held?.startsWith(settings.split('"switches"')[0]);
      if (ours === false) throw new Error('the key holds data that this terminal cannot use');
      localStorage.setItem(key, settings);
    } catch (error) {
      this.report(key, `The settings last only until the page closes (${messageOf(error)}).`);
    }
  }

  private read(key: string): string | undefined {
    try {
      return (key ? localStorage.getItem(key) : null) ?? undefined;
    } catch (error) {
      this.report(key, `The browser does not allow storage here (${messageOf(error)}).`);
      return undefined;
    }
  }

  private report(key: string, message: string): void {
    this.events.fail(`persist="${key}": ${message}`);
  }
}
