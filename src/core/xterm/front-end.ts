import { utf8BytesOf } from '../../bytes.js';
import type { Firmware } from '../firmware.js';
import type { Machine, Modifiers, Receiver, ResetPart } from '../machine.js';
import type { Model } from '../model.js';
import type { CommonSwitches } from '../setup/common-switches.js';
import type { Values } from '../setup/settings.js';
import { XtermDialect } from './dialect.js';
import { XTERM_KEYS } from './keys.js';

/** Sends the host's data and the keys to a terminal's firmware, or to the xterm dialect while that applies. */
export class FrontEnd {
  /** Made when it is first needed. */
  private dialect: XtermDialect | undefined;

  constructor(
    private readonly model: Model,
    private readonly machine: Machine<CommonSwitches & Values>,
    private readonly firmware: Firmware,
  ) {}

  /** The names of the keys that may be pressed. */
  get keys(): readonly string[] {
    return this.isXterm ? [...new Set([...this.model.keys, ...XTERM_KEYS])] : this.model.keys;
  }

  get setUp(): Firmware['setUp'] {
    return this.firmware.setUp;
  }

  receiver(): Receiver {
    const own = this.firmware.receiver();
    const text = this.translates ? this.started() : own;
    return this.firmware.graphics?.receiver(text) ?? text;
  }

  line(): ReturnType<Firmware['line']> {
    return this.firmware.line();
  }

  flow(code: number): void {
    if (!this.isXterm) this.firmware.flow(code);
  }

  stalled(): boolean {
    return this.firmware.stalled?.() ?? false;
  }

  press(key: string, modifiers: Modifiers): void {
    if (this.forKeys()?.press(key, modifiers)) return;
    const { keys, pcKeys = {} } = this.model;
    const isOwn = keys.includes(key) || !XTERM_KEYS.includes(key);
    const own = isOwn ? key : Object.keys(pcKeys).find((each) => pcKeys[each] === key);
    if (own) this.firmware.press(own, modifiers);
  }

  type(text: string): void {
    (this.forKeys() ?? this.firmware).type(text);
  }

  /** Whether the host wants to be told where a paste begins and ends. */
  get bracketsPaste(): boolean {
    return this.forKeys()?.bracketsPaste ?? false;
  }

  /** Takes a piece of a paste. An xterm's does not go through the keyboard. */
  paste(text: string): void {
    if (this.forKeys()) this.firmware.sendKeys(utf8BytesOf(text));
    else this.firmware.type(text);
  }

  switchChanged(name: string): void {
    if (name === 'dialect') this.reset();
    this.dialect?.switchChanged(name);
  }

  /** Lets the dialect draw what the host has written, or what set-up or a switch has spoilt. */
  catchUp(): void {
    const { dialect } = this;
    if (!dialect) return;
    if (this.setUp?.menu) dialect.stale = true;
    else if (this.translates) dialect.catchUp();
  }

  reset(part: ResetPart = 'all'): void {
    if (part === 'all') this.dialect = undefined;
    else if (part === 'screen') this.dialect?.copyTerminal();
    else if (part === 'modes') this.dialect?.resetModes();
    else this.dialect?.forgetSequences();
  }

  private get isXterm(): boolean {
    return this.machine.switches.dialect === 'xterm';
  }

  /** Off line the terminal is itself. So it is while it shows the host's codes, or passes them to its printer. */
  private get translates(): boolean {
    const { dialect, line, displayControls, printMode } = this.machine.switches;
    if (dialect !== 'xterm' || line === 'local' || displayControls === 'on') return false;
    return printMode !== 'controller' && printMode !== 'bidirectional';
  }

  private forKeys(): XtermDialect | undefined {
    const toHost = this.isXterm && this.machine.switches.line === 'online' && !this.setUp?.menu;
    if (!toHost || this.firmware.graphics?.takesKeys) return undefined;
    // This takes the self-test's message away, before the dialect starts with what is shown.
    if (!this.dialect) this.firmware.receiver();
    return this.started();
  }

  private started(): XtermDialect {
    return (this.dialect ??= new XtermDialect(this.model, this.machine, this.firmware));
  }
}
