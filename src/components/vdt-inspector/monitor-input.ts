import { LineMonitor } from '../../core/inspect/line-monitor.js';
import { followed } from '../../core/inspect/replica.js';
import type { Model } from '../../core/model.js';
import { readsUtf8 } from '../../core/setup/common-switches.js';
import type { Values } from '../../core/setup/settings.js';
import { modeOf } from '../../core/spec.js';
import type { AnyTerminal } from '../companion/companion-element.js';
import type { VdtEventMap } from '../terminal/events.js';

/** How much traffic is kept while the model loads: its bytes, and so many more for each event. */
const WAITING = { most: 1 << 20, each: 64 };

type Step = (monitor: LineMonitor) => void;

/** Passes one terminal's traffic to a line monitor, which runs that terminal's own model. */
export class MonitorInput {
  /** Missing until the model has loaded. */
  monitor: LineMonitor | undefined;
  /** Settles once it has, or has failed to. */
  readonly loaded: Promise<void>;
  private model: Model | undefined;
  /** The terminal's switches as last seen. What a page sets is not announced. */
  private seen: Values;
  private waiting: { switches: Values; steps: Step[]; size: number } | undefined;

  constructor(private readonly terminal: AnyTerminal) {
    this.seen = followed(terminal);
    this.waiting = { switches: { ...this.seen }, steps: [], size: 0 };
    const hardware = terminal.loadHardware();
    if (hardware instanceof Promise) {
      this.loaded = hardware.then(({ model }) => this.start(model));
    } else {
      this.start(hardware.model);
      this.loaded = Promise.resolve();
    }
  }

  get title(): string | undefined {
    return this.model?.title;
  }

  /** The mode that the terminal itself is in now, if it has several. The monitor's is that of the last byte listed. */
  get mode(): string | undefined {
    const switches = followed(this.terminal);
    if (this.terminal.indicators.graphics) return 'graphics';
    if (switches.dialect === 'xterm') return 'xterm';
    return this.model && 'mode' in switches ? modeOf(this.model, switches) : undefined;
  }

  /** Has the monitor do something, in line with what the page has set since the last time. */
  pass(step: Step, bytes = 0): void {
    const now = followed(this.terminal);
    const changed = Object.entries(now).filter(([name, value]) => value !== this.seen[name]);
    const utf8 = readsUtf8(this.terminal);
    this.seen = now;
    this.run((monitor) => {
      if (changed.length > 0) monitor.configure(Object.fromEntries(changed));
      monitor.utf8 = utf8;
      step(monitor);
    }, bytes);
  }

  receive(given: Uint8Array | string): void {
    // The writer may reuse its array.
    const data = this.monitor || typeof given === 'string' ? given : new Uint8Array(given);
    this.pass((monitor) => monitor.receive(data), data.length);
  }

  switchChanged({ name, value }: VdtEventMap['vdt-switch-change']['detail']): void {
    this.seen[name] = value;
    this.run((monitor) => monitor.switchChanged(name, value));
  }

  /** Does something now, or in its turn once the model has loaded. */
  run(step: Step, bytes = 0): void {
    const { monitor, waiting } = this;
    if (monitor) step(monitor);
    if (!waiting) return;
    waiting.steps.push(step);
    waiting.size += WAITING.each + bytes;
    if (waiting.size > WAITING.most) this.waiting = { switches: followed(this.terminal), steps: [], size: 0 };
  }

  private start(model: Model): void {
    const { switches = {}, steps = [] } = this.waiting ?? {};
    const monitor = (this.monitor = new LineMonitor(model, switches));
    this.model = model;
    this.waiting = undefined;
    for (const step of steps) step(monitor);
  }
}
