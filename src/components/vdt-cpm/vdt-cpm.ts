import { nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import type { Link } from '../../connect/link.js';
import { systemClock } from '../../core/clock.js';
import type { CpmFile } from '../../cpm/index.js';
import { Session } from '../../cpm/session.js';
import { DEFAULT_MHZ, parseCommands, parseMhz, receiveTime } from '../../cpm/settings.js';
import { messageOf } from '../../worker/messages.js';
import { CompanionElement } from '../companion/companion-element.js';
import { download } from '../companion/download.js';
import { Words } from '../companion/words.js';
import { emit } from '../terminal/dispatch.js';
import { DiskLoader } from './disk-loader.js';
import { panelTemplate } from './panel.js';
import { sourceOfFile, sourcesOfDrop } from './sources.js';
import { styles } from './styles.js';

/** In milliseconds: how often the list follows a program that writes, and how often a printer that is off line is tried. */
const LIST_DELAY = 200;
const PRINTER_DELAY = 250;

/**
 * A CP/M computer behind a terminal, with a panel for its files.
 *
 * @tag vdt-cpm
 * @fires {CustomEvent} vdt-files - Files have been loaded, or a program has changed some.
 * @csspart panel - The panel.
 * @csspart files - Its list of files.
 * @csspart download - The button that saves a file.
 */
export class VdtCpm extends CompanionElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = { src: {}, command: {}, mhz: {} };

  /**
   * The URLs of zips and single files, with spaces between them. A change starts the computer again.
   * @attr
   */
  src = '';

  /**
   * What is typed at the first prompt. `!` separates several commands. A change starts the computer again.
   * @attr
   */
  command = '';

  /**
   * The processor's speed in MHz, or `max`.
   * @attr
   */
  mhz: number | 'max' = 4;

  readonly #words = new Words(this);
  readonly #loader = new DiskLoader({
    changed: () => (this.#listing ??= setTimeout(() => this.#relist(), LIST_DELAY)),
    loaded: (problems) => {
      this.#loading = false;
      this.#report(problems);
      this.#relist();
    },
  });
  #session: Session | undefined;
  #speed = DEFAULT_MHZ;
  #commands: string[] = [];
  #listing: ReturnType<typeof setTimeout> | undefined;
  #listed: CpmFile[] = [];
  #chosen = '';
  #problems: string[] = [];
  #loading = true;
  #over = false;

  constructor() {
    super();
    this.onTerminal('vdt-idle-reset', () => this.#inExhibit || this.#startAfresh());
    this.addEventListener('dragover', (event) => this.#drag(event, true));
    this.addEventListener('dragleave', (event) => this.#drag(event, false));
    this.addEventListener('drop', (event) => this.#drop(event));
  }

  /** Settles once the files of `src` are on the disks, or have failed to load. */
  get loaded(): Promise<void> {
    return this.updateComplete.then(() => this.#loader.settled());
  }

  get #inExhibit(): boolean {
    return this.closest('vdt-exhibit') !== null;
  }

  /** A file dialog would let a visitor out of a kiosk. */
  get #takesFiles(): boolean {
    return !this.terminal?.locked;
  }

  /** The files on all drives, in the order of their names. */
  list(): CpmFile[] {
    return this.#loader.disks.list();
  }

  /** A copy of a file, if there is one of that name. Without a drive, the name is on A:. */
  read(name: string): Uint8Array<ArrayBuffer> | undefined {
    return this.#loader.disks.read(name);
  }

  /** Saves a file on the visitor's computer. Throws a `RangeError` if there is none of that name. */
  download(name: string): void {
    const data = this.read(name);
    if (!data) throw new RangeError(`There is no file "${name}".`);
    download(name.replace(/^\w+:/, '').toUpperCase(), new Blob([data], { type: 'application/octet-stream' }));
  }

  /** Loads files and zips, as a drop does. They outlast a reset. */
  async add(files: Iterable<File>): Promise<void> {
    const given = [...files];
    if (!given.every((file) => file instanceof File))
      throw new TypeError('add() takes a list of File objects.');
    await this.updateComplete;
    await this.#loader.add(given.map((file) => sourceOfFile(file)));
  }

  /** Puts the disks back as they were loaded, and starts the computer again. */
  reset(): void {
    if (!this.#inExhibit) this.terminal?.reset().catch(() => undefined);
    this.#startAfresh();
  }

  /** A freshly started computer, with the disks as they are. It replaces the one before. */
  createLink(): Link {
    const [speed, terminal] = [() => this.#speed, () => this.terminal];
    this.#session?.close();
    this.#session = new Session({
      disks: this.#loader.disks,
      clock: systemClock,
      get mhz() {
        return speed();
      },
      get characterTime() {
        return receiveTime(terminal() ?? {});
      },
      print: (data, signal) => this.#print(data, signal),
      prepare: () => this.loaded.then(() => ({ notes: this.#loader.notes, commands: this.#commands })),
    });
    return this.#session.link;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#session?.ended) this.#connect();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move in the DOM is a removal too, and must not end the session.
    setTimeout(() => this.isConnected || this.#session?.close());
  }

  protected override attached(): void {
    this.#connect();
    this.requestUpdate();
  }

  protected override willUpdate(changes: PropertyValues): void {
    // An exhibit names the terminal, once it has found that.
    if (this.for || !this.#inExhibit) super.willUpdate(changes);
    // An attribute that is removed leaves null.
    const { src, command, mhz } = this as Partial<Pick<this, 'src' | 'command' | 'mhz'>>;
    if (changes.has('mhz')) this.#attempt(() => (this.#speed = parseMhz(mhz ?? DEFAULT_MHZ)));
    if (changes.has('command')) this.#attempt(() => (this.#commands = parseCommands(command ?? '')));
    if (changes.has('src')) {
      this.#loading = true;
      this.#loader.replace(src ?? '');
    }
    if (changes.has('src') || changes.has('command')) this.#session?.restart();
  }

  protected override render(): TemplateResult | typeof nothing {
    if (this.#inExhibit) return nothing;
    return panelTemplate({
      say: this.#words.say,
      files: this.#listed,
      chosen: this.#listed.find(({ name }) => name === this.#chosen)?.name,
      loading: this.#loading,
      open: this.#takesFiles,
      over: this.#over,
      problems: this.#problems,
      choose: (name) => {
        this.#chosen = name;
        this.requestUpdate();
      },
      download: () => this.#attempt(() => this.download(this.#chosen)),
      add: (files) => void this.add(files),
      reset: () => {
        this.reset();
        this.terminal?.focus();
      },
    });
  }

  #connect(): void {
    if (!this.#inExhibit) this.terminal?.connect(this.createLink());
  }

  #startAfresh(): void {
    this.#chosen = '';
    // The network may have come back.
    if (this.#loader.cameEmpty) this.#loader.replace(this.src);
    this.#loader.disks.restore();
    if (this.#inExhibit || !this.terminal) this.#session?.restart();
    else this.#connect();
  }

  /** `<vdt-printer>` listens to the terminal, and tells it when it is off line. */
  async #print(data: Uint8Array, signal: AbortSignal): Promise<void> {
    const isOffLine = () => (this.terminal as { printer?: string } | undefined)?.printer === 'not-ready';
    while (isOffLine() && !signal.aborted) await new Promise((retry) => setTimeout(retry, PRINTER_DELAY));
    if (this.terminal && !signal.aborted) emit(this.terminal, 'print', { data });
  }

  #drag(event: DragEvent, over: boolean): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Otherwise the browser leaves the page to show the file.
    event.preventDefault();
    if (!this.#takesFiles) event.dataTransfer.dropEffect = 'none';
    this.#over = over && this.#takesFiles;
    this.requestUpdate();
  }

  #drop(event: DragEvent): void {
    this.#drag(event, false);
    if (!event.dataTransfer?.types.includes('Files') || !this.#takesFiles) return;
    sourcesOfDrop(event.dataTransfer).then(
      (sources) => this.#loader.add(sources),
      (error: unknown) => this.#report([`Cannot load what was dropped. ${messageOf(error)}`]),
    );
  }

  #relist(): void {
    clearTimeout(this.#listing);
    this.#listing = undefined;
    this.#listed = this.list();
    this.requestUpdate();
    emit(this, 'files');
  }

  #report(problems: string[]): void {
    this.#problems = problems;
    this.requestUpdate();
    for (const problem of problems) this.fail(problem);
  }

  #attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.fail(messageOf(error));
    }
  }
}
