import { presetValues, type Switchboard, type Values } from '../../core/setup/settings.js';
import { parseValue, type SwitchValue } from '../../core/setup/switch.js';
import type { SwitchRequest } from '../../worker/messages.js';

/** The page's copy of a terminal's switches, which lets a property be read without waiting. */
export class SwitchPanel {
  readonly current: Values;
  private preset: Values;
  /** What attributes and properties have set. */
  private readonly installed = new Map<string, SwitchValue>();
  /** What a recording has set, and the page has not set since. */
  private readonly loans = new Map<string, SwitchValue>();
  /** For each switch, how many changes are on their way to the terminal. */
  private readonly inFlight: Partial<Record<string, number>> = {};

  /** `configure` passes changes on, and calls `done` once no earlier change can be heard of. */
  constructor(
    private readonly board: Switchboard,
    private readonly configure: (request: SwitchRequest, done: () => void) => void,
  ) {
    this.preset = presetValues(board);
    this.current = { ...this.preset };
  }

  /** The preset's values, and over them the page's. */
  get installersValues(): Values {
    return { ...this.preset, ...Object.fromEntries(this.installed) };
  }

  get borrowed(): Values {
    return Object.fromEntries(this.loans);
  }

  /** Sets a switch; null or undefined returns it to the preset's value. Throws for a wrong value. */
  install(name: string, given: unknown): void {
    if (given === null || given === undefined) this.installed.delete(name);
    else this.installed.set(name, parseValue(name, this.board.switches[name], given));
    this.send({ [name]: this.installed.get(name) ?? this.preset[name] });
  }

  /** Changes the switches in which the two presets differ, but for those that the page has set. */
  usePreset(name: string): void {
    const before = this.preset;
    this.preset = presetValues(this.board, name);
    const differing = Object.entries(this.preset).filter(([each, value]) => value !== before[each]);
    this.send(Object.fromEntries(differing.filter(([each]) => !this.installed.has(each))));
  }

  /** Sets switches for a recording, and gives a function that sets them back. Their saved values stay. */
  borrow(switches: Values): () => void {
    const before = { ...this.current };
    const names = Object.keys(switches).filter((name) => switches[name] !== before[name]);
    for (const name of names) this.send({ [name]: switches[name] }, 'borrow');
    return () => {
      for (const name of names) if (this.loans.has(name)) this.send({ [name]: before[name] }, 'give-back');
    };
  }

  /** Notes a change by the host or the operator, unless a later one by the page is about to replace it. */
  changed(name: string, value: SwitchValue): void {
    if (!this.inFlight[name]) this.current[name] = value;
  }

  private send(switches: Values, type: SwitchRequest['type'] = 'configure'): void {
    for (const name in switches) {
      if (type === 'borrow') this.loans.set(name, switches[name]);
      else this.loans.delete(name);
    }
    Object.assign(this.current, switches);
    const count = (step: number) => {
      for (const name in switches) this.inFlight[name] = (this.inFlight[name] ?? 0) + step;
    };
    count(1);
    this.configure({ type, switches }, () => count(-1));
  }
}
