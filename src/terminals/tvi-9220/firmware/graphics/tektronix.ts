import { ringBell } from '../../../../core/ansi/controls/basic.js';
import type { ReportValues } from '../../../../core/events.js';
import { report } from '../../../../core/machine.js';
import type { Dec } from '../../../dec/firmware/machine.js';
import type { Tvi9220Switches } from '../../switches.js';
import { reported, spelled } from './address.js';
import { FIELD, type Point } from './plane.js';
import { Plot } from './plot.js';

declare module '../../../../core/events.js' {
  interface Reports {
    'graphics-status': { x: number; y: number; mode: 'alpha' | 'graph'; margin: 1 | 2 };
    crosshair: { x: number; y: number; key?: string };
  }
}

/** The bits of the status byte. Those that are always set say that there is no hard copy unit or other device. */
const [STATUS, GRAPH_MODE, ALPHA_MODE, SECOND_MARGIN] = [0x31, 8, 4, 2];

/** On a 4014, a strap chooses among these. */
const TERMINATORS = { none: '', cr: '\r', 'cr-eot': '\r\x04' };

const within = (value: number, size: number) => Math.max(0, Math.min(size - 1, Math.round(value)));

/** The Tektronix terminal that the board plays: its plot, its crosshair and its reports. */
export class Tektronix {
  readonly plot: Plot;
  readonly crosshair: Point = { x: FIELD.width / 2, y: FIELD.height / 2 };
  /** Whether the crosshair shows, and waits for a key. */
  aiming = false;
  /** Text is ignored until the next control that moves the beam or selects a mode. */
  bypass = false;
  /** What is still to come of a host's echo of the last report. A 4014 ignores any text then, and this only the echo. */
  private echo = '';

  constructor(private readonly machine: Dec<Tvi9220Switches>) {
    this.plot = new Plot(machine.screen.columns);
  }

  /** In graph mode, BEL also has the first vector drawn. */
  ring(): void {
    if (this.plot.mode === 'graph') this.plot.penDown = true;
    ringBell(this.machine);
  }

  showCrosshair(): void {
    this.plot.select('alpha');
    this.aiming = this.bypass = true;
  }

  moveCrosshair({ x, y }: Point): void {
    this.crosshair.x = within(x, FIELD.width);
    this.crosshair.y = within(y, FIELD.height);
  }

  /** Sends the key that the operator has struck, if any, and the crosshair's address. */
  reportCrosshair(key?: string): void {
    const point = reported(this.crosshair);
    this.aiming = this.bypass = false;
    this.plot.place(this.crosshair);
    const values = { kind: 'crosshair', ...point, ...(key && { key }) } as const;
    this.send(values, (key ?? '') + spelled(point));
  }

  reportStatus(): void {
    const { beam, mode, margin } = this.plot;
    const point = reported(beam);
    const alpha = mode === 'alpha';
    const status = STATUS | (alpha ? ALPHA_MODE : GRAPH_MODE) | (margin ? SECOND_MARGIN : 0);
    this.send(
      { kind: 'graphics-status', ...point, mode: alpha ? 'alpha' : 'graph', margin: margin ? 2 : 1 },
      String.fromCharCode(status) + spelled(point),
    );
  }

  /** Whether a code from the host is the next of an echo. Any other ends the wait for one. */
  isEcho(code: number): boolean {
    const matches = this.echo.charCodeAt(0) === code;
    this.echo = matches ? this.echo.slice(1) : '';
    return matches;
  }

  private send(values: ReportValues, bytes: string): void {
    this.echo = bytes;
    report(this.machine, values, bytes + TERMINATORS[this.machine.switches.graphicsTerminator]);
  }
}
