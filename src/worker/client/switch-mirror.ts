import type { Values } from '../../core/setup/settings.js';
import type { SwitchValue } from '../../core/setup/switch.js';
import type { Create, SwitchReport, SwitchRequest } from '../messages.js';

/**
 * The page's copy of the engine's account of the switches. It lets a property be read without waiting, and a
 * restart lose nothing. What the page has asked for shows at once, until the engine has had its say.
 */
export class SwitchMirror {
  private readonly state: SwitchReport;
  /** For each switch, how many requests the engine has yet to answer. */
  private readonly unanswered: Partial<Record<string, number>> = {};

  constructor(installed: Values) {
    this.state = { current: { ...installed }, installed: { ...installed }, loans: {} };
  }

  /** Always the same object. */
  get values(): Readonly<Values> {
    return this.state.current;
  }

  /** What a recording has borrowed. Always the same object. */
  get loans(): SwitchReport['loans'] {
    return this.state.loans;
  }

  /** The non-volatile memory as JSON, once anything has been put there. */
  get saved(): string | undefined {
    return this.state.saved;
  }

  set saved(json: string | undefined) {
    this.state.saved = json;
  }

  /** What brings an engine's terminal to this state. */
  get powerOn(): Pick<Create, 'switches' | 'lent' | 'settings'> {
    const { installed, loans, saved } = this.state;
    const lent = Object.entries(loans).flatMap(([name, loan]) => (loan ? [[name, loan.value] as const] : []));
    return { switches: { ...installed }, lent: Object.fromEntries(lent), settings: saved };
  }

  /** Shows what a power-on will do, given the engine's own JSON in `saved`. Returns the switches that change. */
  expectPowerOn(): string[] {
    const { current, installed, loans, saved = '{}' } = this.state;
    const { switches = {}, changed } = JSON.parse(saved) as { switches?: Values; changed?: string[] };
    return Object.keys(current).filter((name) => {
      const [was, loan] = [current[name], loans[name]];
      current[name] = (changed?.includes(name) ? switches : installed)[name];
      if (loan) [loan.before, current[name]] = [current[name], loan.value];
      return was !== current[name];
    });
  }

  /** Shows what a request will do. Gives a function to call when it has been answered. */
  expect(request: SwitchRequest): () => void {
    const { current, installed, loans } = this.state;
    const names = request.type === 'end-loans' ? request.names : Object.keys(request.switches);
    for (const name of names) {
      const before = loans[name]?.before ?? current[name];
      current[name] = request.type === 'end-loans' ? before : request.switches[name];
      loans[name] = request.type === 'lend' ? { value: current[name], before } : undefined;
      if (request.type === 'configure') installed[name] = current[name];
    }
    const count = (step: number) => {
      for (const name of names) this.unanswered[name] = (this.unanswered[name] ?? 0) + step;
    };
    count(1);
    return () => count(-1);
  }

  /** Takes a change by the host or the operator, unless a request is about to replace it. */
  takeChange(name: string, value: SwitchValue): void {
    if (!this.unanswered[name]) this.state.current[name] = value;
  }

  /** Takes the engine's account, but for the switches that a request is about to change. */
  takeReport(report: SwitchReport): void {
    const { current, installed, loans } = this.state;
    for (const name in report.current) {
      if (this.unanswered[name]) continue;
      current[name] = report.current[name];
      installed[name] = report.installed[name];
      loans[name] = report.loans[name];
    }
    this.saved = report.saved;
  }
}
