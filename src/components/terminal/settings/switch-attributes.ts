import { presetSwitch, presetValues, type SwitchSet, type Values } from '../../../core/setup/settings.js';
import { parseValue } from '../../../core/setup/switch.js';
import type { RemoteTerminal } from '../../../worker/client/remote-terminal.js';

/** Turns the `preset` attribute, and those of single switches, into requests to the terminal. */
export class SwitchAttributes {
  preset = 'ready';
  /** The switches that the page has given a value, which a preset therefore leaves alone. */
  private readonly given = new Set<string>();

  constructor(
    private readonly declared: SwitchSet,
    private readonly terminal: RemoteTerminal,
  ) {}

  /** Sets a switch; null or undefined returns it to the preset's value. Throws for a wrong value. */
  set(name: string, given: unknown): void {
    const removed = given === null || given === undefined;
    const value = removed ? this.presetValues[name] : parseValue(name, this.declared.switches[name], given);
    if (removed) this.given.delete(name);
    else this.given.add(name);
    this.terminal.configure({ [name]: value });
  }

  /** Changes the switches in which the two presets differ. Throws for a wrong name. */
  usePreset(name: string): void {
    const before = this.presetValues;
    this.preset = parseValue('preset', presetSwitch(this.declared), name);
    const changes = Object.entries(this.presetValues).filter(
      ([each, value]) => value !== before[each] && !this.given.has(each),
    );
    this.terminal.configure(Object.fromEntries(changes));
  }

  private get presetValues(): Values {
    return presetValues(this.declared, this.preset);
  }
}
