import type { TerminalElement } from '../src/components/terminal/terminal-element.js';
import { pageLink } from '../src/connect/index.js';
import type { ModelName } from '../src/terminals/index.js';
import { bridge } from './choices.js';
import { echo } from './hosts/echo.js';
import { demoFor } from './hosts/index.js';
import { storageKey, writeItem } from './storage.js';

/** What a station is started with. None of it can change under a running host. */
export interface Plan {
  model: ModelName;
  host: string;
  /** Empty for a terminal that has only one. */
  mode: string;
  dialect: string;
  encoding: string;
}

const ERROR_MS = 15_000;
const LINK_ERROR = /^(Could not connect|The connection)/;
const NO_SHELL = 'There is no shell at this address. Run npm start, and open the address that it prints.';
const CR = 0x0d;

/** One terminal with its host, and what the page has to say about them. */
export class Station {
  readonly terminal: TerminalElement<unknown>;
  error = '';
  #state: 'starting' | 'running' | 'reset' | 'ended' | 'unreachable' = 'starting';
  #errorTimer: ReturnType<typeof setTimeout> | undefined;
  /** The `control-bits` that the shell was told. */
  #controlBits: unknown;
  readonly #changed: () => void;
  /** The demos have a memory of their own, since they need certain settings and store keys in it. */
  readonly #memory: string;

  constructor(
    readonly plan: Plan,
    { changed, startAgain }: { changed: () => void; startAgain: () => void },
  ) {
    const { model, host, mode, dialect, encoding } = plan;
    const terminal = (this.terminal = document.createElement(model) as TerminalElement<unknown>);
    this.#changed = changed;
    this.#memory = `${model}:${host}:set-up`;
    Object.assign(terminal, { dialect, encoding, persist: storageKey(this.#memory) }, mode && { mode });
    terminal.confirmLeave = host === 'shell';
    if (host === 'demo') demoFor(model).prepare?.(terminal);
    else if ('graphicsBoard' in terminal) terminal.graphicsBoard = 'on';

    terminal.addEventListener('vdt-ready', () => this.#start(), { once: true });
    terminal.addEventListener('vdt-connect', () => {
      if (this.#state === 'unreachable') this.showError('');
      this.#controlBits = Reflect.get(terminal, 'controlBits');
      this.#enter('running');
    });
    terminal.addEventListener('vdt-disconnect', () => this.#enter('ended'));
    terminal.addEventListener('vdt-error', ({ detail: { message } }) => {
      const lost = LINK_ERROR.test(message);
      if (lost) this.#state = 'unreachable';
      this.showError(lost ? NO_SHELL : message);
    });
    terminal.addEventListener('vdt-transmit', ({ detail: { data, source } }) => {
      if (source !== 'keyboard') return;
      if (this.#state === 'reset') this.#enter('running');
      if (!data.includes(CR)) return;
      if (this.#state === 'ended') startAgain();
      else if (this.error) this.showError('');
    });
    for (const type of ['vdt-ready', 'vdt-indicators', 'vdt-switch-change'])
      terminal.addEventListener(type, changed);
  }

  /** `attention` is set when the user has to do something. */
  get status(): { text: string; attention: boolean } {
    const advice = this.#advice();
    return { text: advice ?? this.#about(), attention: advice !== undefined };
  }

  /** Shows an error for a while, or until Return is pressed. An empty one clears it. */
  showError(message: string): void {
    this.error = message;
    clearTimeout(this.#errorTimer);
    if (message) this.#errorTimer = setTimeout(() => this.showError(''), ERROR_MS);
    this.#changed();
  }

  async reset(): Promise<void> {
    this.showError('');
    await this.terminal.reset();
    if (this.plan.host === 'demo') this.#startDemo();
    else if (this.#state === 'running') this.#enter('reset');
  }

  /** A demo draws its screen only once, and set-up and some keys erase it. A self-test may leave one line. */
  async restartErasedDemo(): Promise<void> {
    if (this.plan.host !== 'demo' || this.#state !== 'running' || demoFor(this.plan.model).program === echo)
      return;
    const { lines } = await this.terminal.snapshot();
    if (lines.filter(({ text }) => text.trim()).length < 2) this.#startDemo();
  }

  /** Stores the switches of a terminal that has no set-up, and so never saves. */
  async keepSwitches(): Promise<void> {
    const settings = JSON.parse(await this.terminal.exportSettings()) as { switches: object };
    writeItem(this.#memory, JSON.stringify({ ...settings, changed: Object.keys(settings.switches) }));
  }

  forgetSetUp(): void {
    writeItem(this.#memory, null);
  }

  #enter(state: 'running' | 'reset' | 'ended'): void {
    this.#state = state;
    this.#changed();
  }

  /** This waits until the terminal has read its saved set-up, which the shell is to be told. */
  #start(): void {
    const { terminal, plan } = this;
    const { model, mode } = plan;
    // A saved mode outranks the one that was set before power-on.
    if (mode && Reflect.get(terminal, 'mode') !== mode) Object.assign(terminal, { mode });
    if (plan.host === 'demo' || !bridge) {
      this.#startDemo();
      return;
    }
    const query = new URLSearchParams({ token: bridge.token, flow: 'ack', model, ...(mode && { mode }) });
    terminal.host = `ws://127.0.0.1:${bridge.port}/?${query.toString()}`;
  }

  #startDemo(): void {
    this.terminal.connect(pageLink(demoFor(this.plan.model).program));
  }

  #about(): string {
    if (this.plan.host === 'shell')
      return this.#state === 'starting'
        ? 'Starting a shell…'
        : `A shell on this computer. Try vim, less or vttest${'graphicsBoard' in this.terminal ? ', or gnuplot with set term xterm' : ''}.`;
    const { about } = demoFor(this.plan.model);
    return bridge ? about : `${about} For a shell, open the whole address that npm start printed.`;
  }

  #advice(): string | undefined {
    switch (this.#state) {
      case 'starting':
        return undefined;
      case 'running':
        return this.terminal.indicators.graphics ? this.#wayBackToText() : this.#mismatch();
      case 'reset':
        return 'The terminal is reset, and the shell is still running. Press Enter for a prompt.';
      case 'ended':
        return `The ${this.plan.host} has ended. Press Enter, or Start again, for a new one.`;
      case 'unreachable':
        return NO_SHELL;
    }
  }

  #wayBackToText(): string {
    const chord = this.terminal.altKey === 'meta' ? 'Ctrl+Comma, E' : 'Alt+E';
    return `The terminal is in graphics mode. For text again, press ${chord} and then Ctrl+C.`;
  }

  /** A host keeps to what it was told of the terminal. In the xterm dialect, that does not depend on set-up. */
  #mismatch(): string | undefined {
    const { terminal, plan } = this;
    if (plan.dialect === 'xterm') return undefined;
    const remedy =
      plan.host === 'shell'
        ? 'Press Reset, or save the change in set-up and Start again.'
        : 'Press Start again.';
    if (plan.mode && Reflect.get(terminal, 'mode') !== plan.mode)
      return `The terminal has left ${plan.mode} mode, which the ${plan.host} expects. ${remedy}`;
    if (plan.host === 'shell' && Reflect.get(terminal, 'controlBits') !== this.#controlBits)
      return `The shell expects ${String(this.#controlBits)}-bit controls. ${remedy}`;
    return undefined;
  }
}
