import type { Clock } from '../clock.js';
import type { EventQueue } from '../events.js';
import { checkedSignals, type InputSignals, type OutputSignals } from './signals.js';
import type { Transmitter } from './transmitter.js';

/** What a model makes of its switches and the modem's lines. */
export interface Wiring extends OutputSignals {
  /** There is no call, so what is sent is lost. */
  mute?: boolean;
  /** What is sent waits. */
  waits?: boolean;
  /** What is received is ignored. */
  deaf?: boolean;
}

/** The control lines of the host port. */
export class Modem {
  readonly inputs: Required<InputSignals> = { cts: null, dsr: null, dcd: null };
  outputs: OutputSignals = { dtr: true, rts: true };
  /** The model's logic. Call `update` when something that it reads has changed. */
  wiring = (): Wiring => ({ dtr: true, rts: true });
  state = this.wiring();
  private dropped: { outputs: Partial<OutputSignals>; cancel: () => void } | undefined;

  constructor(
    private readonly transmitter: Transmitter,
    private readonly events: EventQueue,
    private readonly clock: Clock,
  ) {}

  /** Sets all of the lines given, or throws and sets none. */
  set(signals: InputSignals): void {
    Object.assign(this.inputs, checkedSignals(signals));
    this.update();
  }

  /** Holds lines off for `duration` milliseconds. */
  drop(outputs: Partial<OutputSignals>, duration: number): void {
    this.dropped?.cancel();
    const cancel = this.clock.after(duration, () => {
      this.dropped = undefined;
      this.update();
    });
    this.dropped = { outputs, cancel };
    this.transmitter.holdFor(duration);
    this.update();
  }

  update(): void {
    const { dtr, rts, mute = false, waits = false } = (this.state = this.wiring());
    const outputs = { dtr, rts, ...this.dropped?.outputs };
    if (outputs.dtr !== this.outputs.dtr || outputs.rts !== this.outputs.rts)
      this.events.emit('signals', { ...(this.outputs = outputs) });
    this.transmitter.gate(mute, waits);
  }
}
