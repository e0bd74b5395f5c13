import { LitElement, type PropertyValues, type TemplateResult } from 'lit';
import type { Link } from '../../connect/link.js';
import type { TerminalEvent } from '../../core/events.js';
import type { InputSignals, LineFault } from '../../core/line/signals.js';
import type { Modifiers } from '../../core/machine.js';
import type { Snapshot } from '../../core/screen/snapshot.js';
import { parseSetting } from '../../core/setup/settings.js';
import { attributeOf, choice, parseValue } from '../../core/setup/switch.js';
import type { SwitchInput } from '../../core/terminal.js';
import { enginePool } from '../../worker/client/engine-pool.js';
import type { Hardware } from '../../worker/engine/running-terminal.js';
import { messageOf, type Point } from '../../worker/messages.js';
import { PHOSPHORS, type Description, type Phosphor } from './description.js';
import { EventDispatcher } from './event-dispatcher.js';
import { HostLine, reachesHost } from './host/host-line.js';
import { followPastes } from './host/pasting.js';
import { copyOf, Writer } from './host/writer.js';
import { IdleReset } from './idle-reset.js';
import { textInputOf } from './input/wiring.js';
import { Content } from './playback/content.js';
import { TappedTerminal } from './playback/tapped-terminal.js';
import type { PlaybackTarget } from './playback/target.js';
import { initialOptions, OPTIONS, parseOption, volumeOf, type Options } from './settings/options.js';
import { Persistence } from './settings/persistence.js';
import { applyAttribute, applyEarlyProperties, defineProperties, settable } from './settings/properties.js';
import { SwitchAttributes } from './settings/switch-attributes.js';
import { play } from './view/sound.js';
import { TerminalView } from './view/terminal-view.js';

/**
 * What all terminal elements share.
 *
 * @fires vdt-receive - The host has written: `data`, as it was given. Copy an array to keep it.
 * @fires vdt-transmit - Bytes for the host: `data`, and `source` (keyboard, report, block, flow or printer).
 * @fires vdt-print - Bytes for the printer port: `data`.
 * @fires vdt-report - The terminal answers the host: `kind`, the decoded values, and `data`.
 * @fires vdt-bell - The bell rings: `kind` (warning or margin). Cancel it for silence.
 * @fires vdt-break - The Break key holds the line at space: `duration` in milliseconds.
 * @fires vdt-hangup - With `port="modem"`, the terminal drops DTR, and so ends its connection.
 * @fires vdt-signals - The terminal has changed a modem line: `dtr`, `rts`.
 * @fires vdt-indicators - A lamp has changed. The detail has every lamp.
 * @fires vdt-switch-change - The host or the operator has changed a switch: `name`, `attribute`, `value`.
 * @fires vdt-save - The non-volatile memory was written: `settings`, as `exportSettings()` gives them.
 * @fires vdt-ready - The terminal has started, or started again after a failure.
 * @fires vdt-connect - A host is connected.
 * @fires vdt-disconnect - The connection has ended.
 * @fires vdt-idle-reset - The time of `idle-reset` has passed, and the terminal starts afresh.
 * @fires vdt-error - Something failed: `message` says what, and how to mend it. Cancel it to keep it off the console.
 * @cssprop --vdt-phosphor - The colour of the text, in place of the `phosphor` attribute's.
 * @cssprop --vdt-background - The colour of the unlit glass.
 * @cssprop --vdt-cabinet - The colour of the cabinet.
 * @cssprop --vdt-bezel - The colour of the bezel around the tube.
 * @csspart screen - The glass.
 * @csspart case - The cabinet's front.
 * @csspart bezel - The frame around the glass.
 * @csspart badge - The name on the cabinet.
 * @csspart grille - The cabinet's grooved panel.
 * @csspart neck - The upright of the stand.
 * @csspart foot - The base of the stand.
 * @cssprop --vdt-focus-ring - The colour of the outline while the terminal has the focus.
 */
export abstract class TerminalElement<V> extends LitElement {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  /** @internal */
  static description: Description;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...settable(this.description).map(attributeOf)];
  }

  /** @internal Gives a subclass its model, and a property for each switch and option. */
  static describe(description: Description): void {
    this.description = description;
    enginePool.register(description.name, description.code);
    const prototype = this.prototype as TerminalElement<unknown>;
    defineProperties(
      prototype,
      description.switches,
      (self, name) => self.#switches[name],
      (self, name, value) => self.#events.attempt(() => self.#setSwitch(name, value)),
    );
    defineProperties(
      prototype,
      OPTIONS,
      (self, name) => self.#options[name],
      (self, name, value) => self.#events.attempt(() => self.#setOption(name, value)),
    );
  }

  // Each part is given the parts before it, and learns of the terminal by listening to it.
  readonly #description = (this.constructor as typeof TerminalElement).description;
  readonly #options = initialOptions();
  readonly #terminal = new TappedTerminal(this.#description);
  readonly #switches = this.#terminal.switches.values;
  readonly #events = new EventDispatcher(this, this.#terminal);
  readonly #attributes = new SwitchAttributes(this.#description, this.#terminal);
  readonly #persistence = new Persistence(this.#terminal, this.#events);
  readonly #writer = new Writer(this.#terminal, this.#events);
  readonly #line = new HostLine(this, this.#description, this.#terminal, this.#writer, this.#events);
  readonly #pasteNotice = followPastes(this, this.#terminal, this.#line);
  readonly #view = new TerminalView(this, this.#description, this.#options, this.#terminal);
  /** @internal An on-screen keyboard follows the real one through this. */
  readonly input = textInputOf(this, this.#description.keys, this.#switches, this.#view, this.#events);

  /** @internal What a recording is played on, by this element or by a player. */
  readonly playbackTarget: PlaybackTarget = {
    spec: this.#description,
    switches: this.#switches,
    taps: this.#terminal.taps,
    write: (data, origin) => this.#writer.write(data, origin),
    borrow: (switches) => this.#terminal.lend(switches),
    reset: () => this.reset(),
    request: (request) => this.#terminal.request(request),
  };

  readonly #content = new Content(this, this.playbackTarget, this.#events);
  readonly #idleReset = new IdleReset(
    this,
    this.#terminal,
    this.#view,
    this.#line,
    this.#content,
    this.#events,
  );
  /** @internal For an exhibit, and for a companion that a visitor uses without pressing a key. */
  readonly visit: Pick<IdleReset, 'noteKey' | 'wait' | 'wipe' | 'startAfresh' | 'stopPlayer'> =
    this.#idleReset;
  #phosphor = this.#description.phosphor;
  #host = '';

  constructor() {
    super();
    this.#terminal.on('event', (event) => this.#dispatch(event));
    this.#terminal.on('restarted', () => this.#content.recover());
    // A keyboard that belongs to this terminal redraws with it.
    this.#terminal.on('configured', () => this.requestUpdate());
  }

  /**
   * The settings to start from: `ready` suits a present-day host, `factory` is the manual's.
   * @attr
   */
  get preset(): string {
    return this.#attributes.preset;
  }

  set preset(value: string | null | undefined) {
    this.#events.attempt(() => this.#attributes.usePreset(value ?? 'ready'));
  }

  /**
   * The colour of the tube: `white`, `green` or `amber`.
   * @attr
   */
  get phosphor(): Phosphor {
    return this.#phosphor;
  }

  set phosphor(value: Phosphor | null | undefined) {
    const { phosphor } = this.#description;
    this.#events.attempt(
      () => (this.#phosphor = parseValue('phosphor', choice('', PHOSPHORS, phosphor), value ?? phosphor)),
    );
    this.requestUpdate();
  }

  /**
   * The URL of a WebSocket that carries the host's bytes; `telnet+ws://` speaks telnet over it, and
   * `ttyd+ws://` ttyd's protocol. It is open
   * while the element is in the page, and reconnects if it is lost. Setting it again redials after a normal close.
   * @attr
   */
  get host(): string {
    return this.#host;
  }

  set host(value: string | null | undefined) {
    this.#host = value?.trim() ?? '';
    if (this.isConnected) this.#line.dial(this.#host);
  }

  /**
   * The URL of a recording to play: raw bytes, asciicast or ttyrec.
   * @attr
   */
  get src(): string {
    return this.#content.given.src;
  }

  set src(value: string | null | undefined) {
    this.#content.set('src', value?.trim() ?? '');
  }

  /**
   * Text to show, with the backslash escapes of inline content, as in `\e[1mBold`.
   * @attr
   */
  get content(): string {
    return this.#content.given.content;
  }

  set content(value: string | number | null | undefined) {
    this.#content.set('content', String(value ?? ''));
  }

  /**
   * The key in `localStorage` under which the terminal keeps what is saved.
   * @attr
   */
  get persist(): string {
    return this.#persistence.wanted;
  }

  set persist(value: string | null | undefined) {
    this.#persistence.use(value?.trim() ?? '');
  }

  /** The state of every lamp. */
  get indicators(): Readonly<Record<string, boolean>> {
    return this.#terminal.indicators;
  }

  /** The text that is selected on the screen. */
  get selectedText(): string {
    return this.#view.text.selected;
  }

  /** @internal What `record()` listens to. */
  get tapped(): object {
    return this.#terminal;
  }

  /** Takes data from the host. In a string, code points up to 0xFF are bytes. Settles once they are processed. */
  write(data: Uint8Array | string): Promise<void> {
    return this.#writer.write(data, 'script');
  }

  /** Takes bytes from the device on the printer port. A model that does not read that port ignores them. */
  async writeFromPrinter(data: Uint8Array | string): Promise<void> {
    await this.#terminal.request({ type: 'from-printer', data: copyOf(data) });
  }

  /** Sets the modem lines that the terminal reads. A link does this itself. */
  setSignals(signals: InputSignals): void {
    this.#events.attempt(() => this.#terminal.setSignals(signals));
  }

  /** Receives a damaged character, after all earlier writes. */
  lineError(kind: LineFault): void {
    this.#terminal.call({ type: 'line-error', kind }, ({ error }) => error && this.#events.fail(error));
  }

  /** Types characters on the keyboard. */
  type(text: string): void {
    if (typeof text !== 'string') throw new TypeError('type() takes a string.');
    this.#idleReset.send({ type: 'type', text });
  }

  /** Types pasted text, unchanged or not at all, at the host's pace. Later keys wait for it. */
  paste(text: string): void {
    if (typeof text !== 'string') throw new TypeError('paste() takes a string.');
    const { pasteDelay } = this.#options;
    const pace =
      pasteDelay === 'none' ? { atLineSpeed: false } : { delays: pasteDelay.split(' ').map(Number) };
    this.#idleReset.send({ type: 'paste', text, ...this.#line.forPaste, ...pace });
  }

  /** Presses a key, by its name or its character. */
  press(key: string, { shift, ctrl, alt }: Modifiers = {}): void {
    if (typeof key !== 'string') throw new TypeError("press() takes a key's name or its character.");
    this.#idleReset.send({
      type: 'press',
      key,
      modifiers: { shift: Boolean(shift), ctrl: Boolean(ctrl), alt: Boolean(alt) },
    });
  }

  /** Sets several switches, as their properties do. */
  configure(switches: SwitchInput<V>): void {
    for (const [name, value] of Object.entries(switches)) {
      if (value !== undefined)
        this.#events.attempt(() => this.#setSwitch(...parseSetting(this.#description, name, value)));
    }
  }

  /** Switches the terminal off and on again. */
  reset(): Promise<void> {
    return this.#terminal.reset();
  }

  /** The saved settings as JSON. */
  exportSettings(): Promise<string> {
    return this.#terminal.request({ type: 'export-settings' });
  }

  /** Replaces the saved settings with exported ones. Rejects, and changes nothing, if they do not suit. */
  async importSettings(json: string): Promise<void> {
    if (typeof json !== 'string') throw new TypeError('importSettings() takes a string of JSON.');
    await this.#terminal.request({ type: 'import-settings', settings: json }).catch((error: unknown) => {
      this.#events.fail(messageOf(error));
      throw error;
    });
  }

  /** The screen as plain data, after all earlier writes but those that the terminal is holding back. */
  snapshot(): Promise<Snapshot> {
    return this.#terminal.request({ type: 'snapshot' });
  }

  /** The picture as a PNG, without any cabinet, at its size on the page in device pixels. */
  screenshot(): Promise<Blob> {
    // Waiting for the update would let later writes into the picture.
    if (this.isConnected) this.performUpdate();
    return this.#view.screenshot();
  }

  /** Joins the terminal to a host, in place of any other. */
  connect(link: Link): void {
    this.#line.connect(link);
  }

  /** Ends the connection, and closes the link's streams. */
  disconnect(): void {
    this.#line.disconnect();
  }

  /**
   * @internal This terminal's model on the main thread, for an inspector. Where that must be downloaded first, the
   * terminal's promises wait for it, so that a script which awaits a write finds it in the inspector's list.
   */
  loadHardware(): Hardware | Promise<Hardware> {
    const loaded = this.#description.code.load();
    if (loaded instanceof Promise) this.#terminal.delayResults(loaded);
    return loaded;
  }

  /** @internal The field that takes the focus may not have been rendered yet. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    super.focus(options);
  }

  /** @internal */
  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    applyAttribute(this, this.#description, attribute, old, value);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#view.adoptStyles();
    applyEarlyProperties(this, this.#description);
    this.#view.viewport?.observe();
    this.#content.update();
    this.#line.dialOnce(this.#host);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move in the DOM is a removal too, and must not end the session.
    setTimeout(() => {
      if (this.isConnected) return;
      this.#view.stop();
      this.#line.release();
      this.#content.suspend();
      this.#idleReset.cancel();
    });
  }

  /** @internal Calls a method that only this model has. Rejects if the model finds the argument wrong. What `fits` hardware is done again after a restart. */
  protected async callModel(name: string, argument?: unknown, fits = false): Promise<void> {
    // Cloning here lets what cannot be sent fail this call alone.
    const request = { type: 'method', name, argument: structuredClone(argument) } as const;
    await this.#terminal.request(request);
    if (fits) this.#terminal.fitted[name] = request;
  }

  /** @internal Where on the raster a point of the canvas is. Both are in shares, across and down. */
  protected locate(point: Point): Promise<Point | undefined> {
    return this.#terminal.request({ type: 'locate', point });
  }

  protected override render(): TemplateResult {
    return this.#view.render(
      this.input.render(`${this.#description.title} terminal`, this.#options.readonly, this.#view.text.layer),
      this.#pasteNotice,
    );
  }

  protected override firstUpdated(changes: PropertyValues): void {
    super.firstUpdated(changes);
    this.#view.start();
  }

  protected override updated(): void {
    this.#view.adoptStyles();
    this.#view.viewport?.report();
  }

  #setSwitch(name: string, value: unknown): void {
    this.#attributes.set(name, value);
    if (name === 'dialect') this.playbackTarget.keepsDialect = value !== null && value !== undefined;
  }

  #setOption(name: keyof Options, value: string | number | null | undefined): void {
    // The names in a key map keep their case.
    const parsed =
      name === 'keyMap' ? String(value ?? '') : parseOption<unknown>(attributeOf(name), OPTIONS[name], value);
    if (name === 'keyMap') this.input.remap(parsed as string);
    Object.assign(this.#options, { [name]: parsed });
    if (name === 'loop') queueMicrotask(this.#content.update);
    if (name === 'locked') this.#terminal.lock(this.#options.locked);
    if (name === 'idleReset') this.#idleReset.cancel();
    this.requestUpdate();
  }

  #dispatch(event: TerminalEvent): void {
    const { type, detail } = event;
    if (this.#events.emit(type, detail) && type === 'bell')
      play('bell', volumeOf(this.#options), this.#description.bellHertz);
    if (type === 'hangup' && reachesHost(event)) this.#line.hangUp();
  }
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must agree in their type parameters
export interface TerminalElement<V> extends Options {}
