import { LitElement, type PropertyValues, type TemplateResult } from 'lit';
import type { Link } from '../../connect/link.js';
import type { Stage } from './playback.js';
import type { InputSignals, LineFault } from '../../core/line/signals.js';
import type { Modifiers } from '../../core/machine.js';
import type { Snapshot } from '../../core/screen/snapshot.js';
import { parseSetting, presetSwitch } from '../../core/setup/settings.js';
import { attributeOf, choice, parseValue } from '../../core/setup/switch.js';
import type { SwitchInput } from '../../core/terminal.js';
import type { RemoteTerminal } from '../../worker/client.js';
import { messageOf } from '../../worker/messages.js';
import { Announcer } from './announcer.js';
import { Content } from './content.js';
import { PHOSPHORS, type Description, type Phosphor } from './description.js';
import { copyOf, Feed } from './feed.js';
import { Glass } from './glass.js';
import { HostLine } from './host-line.js';
import { Memory } from './memory.js';
import { initialOptions, OPTIONS, parseOption, volumeOf, type Options } from './options.js';
import { Power, type Parts } from './power.js';
import { applyAttribute, applyEarlyProperties, defineProperties, settable } from './properties.js';
import { clickKey } from './sound.js';
import { stageOf } from './stage.js';
import { SwitchPanel } from './switch-panel.js';
import { TextInput } from './text-input.js';
import { Visit } from './visit.js';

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
    const prototype = this.prototype as TerminalElement<unknown>;
    defineProperties(
      prototype,
      description.switches,
      (self, name) => self.#panel.current[name],
      (self, name, value) => self.#announcer.attempt(() => self.#panel.install(name, value)),
    );
    defineProperties(
      prototype,
      OPTIONS,
      (self, name) => self.#options[name],
      (self, name, value) => self.#announcer.attempt(() => self.#setOption(name, value)),
    );
  }

  readonly #description = (this.constructor as typeof TerminalElement).description;
  readonly #panel: SwitchPanel = new SwitchPanel(this.#description, (request, done) => {
    if (this.#power.running) this.#terminal.call(request, done);
    else done();
    this.#memory.installed();
    this.#line.hear('switch-change');
    // A keyboard that belongs to this terminal redraws with it.
    this.requestUpdate();
  });
  readonly #options = initialOptions();
  readonly #announcer: Announcer = new Announcer(this, () => this.#terminal);
  readonly #fail = (message: string): void => this.#announcer.fail(message);
  readonly #memory: Memory = new Memory(() => this.#power.running, this.#fail);
  readonly #feed: Feed = new Feed(() => this.#terminal, this.#announcer);
  readonly #glass: Glass = new Glass(this, this.#description, this.#options, () => this.#terminal);

  readonly #line: HostLine = new HostLine(this, this.#description, this.#panel.current, {
    write: (data) => this.#feed.write(data, true),
    connected: () => {
      this.#terminal.request({ type: 'connected' }).catch(() => undefined);
      this.#announcer.emit('connect');
    },
    disconnected: () => {
      this.#power.running?.forgetLink();
      this.#announcer.emit('disconnect');
    },
    failed: (error) => this.#fail(messageOf(error)),
  });

  readonly #input = new TextInput(this.#description.keys, {
    type: (text) => this.type(text),
    press: ({ key, ...modifiers }) => this.press(key, modifiers),
    click: () => clickKey(this.#panel.current.keyClick, this.indicators, volumeOf(this.#options)),
    repeats: () => this.#panel.current.autoRepeat !== 'off',
    keypadTypes: () => this.#panel.current.keypad !== 'application',
    selectedText: () => this.selectedText,
    clearSelection: () => this.#glass.text.clear(),
    toggleFullScreen: () => this.#glass.toggleFullScreen(this.#fail),
    cursorPoint: () => this.#glass.cursorPoint(),
  });

  /** @internal What a recording is played on, by this element or by a player. */
  readonly stage: Stage = stageOf(this, this.#panel, this.#line, this.#feed);

  readonly #content: Content = new Content(this, this.stage, this.#fail);
  readonly #parts: Parts = {
    description: this.#description,
    options: this.#options,
    panel: this.#panel,
    memory: this.#memory,
    announcer: this.#announcer,
    feed: this.#feed,
    glass: this.#glass,
    line: this.#line,
    content: this.#content,
  };
  readonly #power: Power = new Power(this.#parts);
  readonly #visit = new Visit(this, this.#parts);
  #preset = 'ready';
  #phosphor = this.#description.phosphor;
  #host = '';
  #src = '';

  /**
   * The settings to start from: `ready` suits a present-day host, `factory` is the manual's.
   * @attr
   */
  get preset(): string {
    return this.#preset;
  }

  set preset(value: string | null | undefined) {
    this.#announcer.attempt(() => {
      this.#preset = parseValue('preset', presetSwitch(this.#description), value ?? 'ready');
      this.#panel.usePreset(this.#preset);
    });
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
    this.#announcer.attempt(
      () => (this.#phosphor = parseValue('phosphor', choice('', PHOSPHORS, phosphor), value ?? phosphor)),
    );
    this.requestUpdate();
  }

  /**
   * The URL of a WebSocket that carries the host's bytes; `telnet+ws://` speaks telnet over it. It is open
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
    return this.#src;
  }

  set src(value: string | null | undefined) {
    this.#src = value?.trim() ?? '';
    queueMicrotask(this.#content.update);
  }

  /**
   * The key in `localStorage` under which the terminal keeps what is saved.
   * @attr
   */
  get persist(): string {
    return this.#memory.wanted;
  }

  set persist(value: string | null | undefined) {
    this.#memory.use(value?.trim() ?? '');
  }

  /** The state of every lamp. */
  get indicators(): Readonly<Record<string, boolean>> {
    return this.#power.indicators;
  }

  /** The text that is selected on the screen. */
  get selectedText(): string {
    return this.#glass.text.selected;
  }

  /** Takes data from the host. In a string, code points up to 0xFF are bytes. Settles once they are processed. */
  write(data: Uint8Array | string): Promise<void> {
    return this.#feed.write(data, false);
  }

  /** Takes bytes from the device on the printer port. A model that does not read that port ignores them. */
  async writeFromPrinter(data: Uint8Array | string): Promise<void> {
    await this.#terminal.request({ type: 'from-printer', data: copyOf(data) });
  }

  /** Sets the modem lines that the terminal reads. A link does this itself. */
  setSignals(signals: InputSignals): void {
    this.#terminal.setSignals(signals);
  }

  /** Receives a damaged character, after all earlier writes. */
  lineError(kind: LineFault): void {
    this.#terminal.call({ type: 'line-error', kind }, ({ error }) => error && this.#fail(error));
  }

  /** Types characters on the keyboard. */
  type(text: string): void {
    if (typeof text !== 'string') throw new TypeError('type() takes a string.');
    this.#visit.hearKey(text);
    this.#terminal.command({ type: 'type', text });
  }

  /** Presses a key, by its name or its character. */
  press(key: string, { shift, ctrl, alt }: Modifiers = {}): void {
    if (typeof key !== 'string') throw new TypeError("press() takes a key's name or its character.");
    this.#visit.hearKey();
    this.#terminal.command({
      type: 'press',
      key,
      modifiers: { shift: Boolean(shift), ctrl: Boolean(ctrl), alt: Boolean(alt) },
    });
  }

  /** Sets several switches, as their properties do. */
  configure(switches: SwitchInput<V>): void {
    for (const [name, value] of Object.entries(switches)) {
      if (value !== undefined)
        this.#announcer.attempt(() => this.#panel.install(...parseSetting(this.#description, name, value)));
    }
  }

  /** Switches the terminal off and on again. */
  reset(): Promise<void> {
    this.#terminal.resume();
    return this.#terminal.request({ type: 'reset' });
  }

  /** The saved settings as JSON. */
  exportSettings(): Promise<string> {
    return this.#terminal.request({ type: 'export-settings' });
  }

  /** Replaces the saved settings with exported ones. Rejects, and changes nothing, if they do not suit. */
  importSettings(json: string): Promise<void> {
    return this.#memory.import(this.#terminal, json);
  }

  /** The screen as plain data, after all earlier writes but those that the terminal is holding back. */
  snapshot(): Promise<Snapshot> {
    return this.#terminal.request({ type: 'snapshot' });
  }

  /** The screen as a PNG, at its size in device pixels. */
  screenshot(): Promise<Blob> {
    // Waiting for the update would let later writes into the picture.
    if (this.isConnected) this.performUpdate();
    return this.#glass.screenshot();
  }

  /** Joins the terminal to a host, in place of any other. */
  connect(link: Link): void {
    this.#line.connect(link);
  }

  /** Ends the connection, and closes the link's streams. */
  disconnect(): void {
    this.#line.disconnect();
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
    this.#glass.adoptStyles();
    applyEarlyProperties(this, this.#description);
    this.#glass.viewport?.observe();
    this.#content.update();
    this.#line.dialOnce(this.#host);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move in the DOM is a removal too, and must not end the session.
    setTimeout(() => {
      if (this.isConnected) return;
      this.#glass.stop();
      this.#line.release();
      this.#content.suspend();
      this.#visit.forget();
    });
  }

  /** @internal Calls a method that only this model has. Rejects if the model finds the argument wrong. */
  protected async callModel(name: string, argument?: unknown): Promise<void> {
    // Cloning here lets what cannot be sent fail this call alone.
    await this.#terminal.request({ type: 'method', name, argument: structuredClone(argument) });
  }

  protected override render(): TemplateResult {
    return this.#glass.render(
      this.#input.render(
        `${this.#description.title} terminal`,
        this.#options.readonly,
        this.#glass.text.layer,
      ),
    );
  }

  protected override firstUpdated(changes: PropertyValues): void {
    super.firstUpdated(changes);
    this.#glass.start();
  }

  protected override updated(): void {
    this.#glass.adoptStyles();
    this.#glass.viewport?.report();
  }

  #setOption(name: keyof Options, value: string): void {
    Object.assign(this.#options, { [name]: parseOption<unknown>(attributeOf(name), OPTIONS[name], value) });
    if (name === 'loop') queueMicrotask(this.#content.update);
    if (name === 'locked') this.#power.running?.call({ type: 'lock', locked: this.#options.locked });
    if (name === 'idleReset') this.#visit.forget();
    this.requestUpdate();
  }

  get #terminal(): RemoteTerminal {
    return this.#power.terminal;
  }
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must agree in their type parameters
export interface TerminalElement<V> extends Options {}
