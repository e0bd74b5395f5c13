import type { Clock } from './clock.js';
import { bytesOf, type Codes } from './codes.js';
import type { EventQueue, ReportValues } from './events.js';
import { Modem } from './line/modem.js';
import { PrinterPort } from './line/printer-port.js';
import { Transmitter } from './line/transmitter.js';
import { Screen } from './screen/screen.js';
import { SmoothScroll } from './screen/smooth-scroll.js';
import type { CommonSwitches } from './setup/common-switches.js';
import type { Settings } from './setup/settings.js';
import type { Geometry } from './spec.js';

/** Interprets received data in one syntax. */
export interface Receiver {
  /**
   * Takes codes from `at` until `end`, or until the machine is interrupted, and returns the index
   * of the first that it left.
   */
  receive(codes: Codes, at: number, end: number): number;
}

export interface Modifiers {
  shift?: boolean;
  ctrl?: boolean;
  /** Only a model with an Alt key reads this. */
  alt?: boolean;
}

/** What a local function has reset. After `screen`, the dialect goes on from what the terminal shows. */
export type ResetPart = 'screen' | 'modes' | 'sequences' | 'all';

/** What a machine is given by the emulator that runs it. */
interface MachineServices<V> {
  settings: Settings<V>;
  events: EventQueue;
  /** The emulator catches up with the line after each of this clock's callbacks. */
  clock: Clock;
  geometry: Geometry;
  repertoire: ReadonlySet<number>;
  /** Whether someone is watching, so that smooth scroll takes its time under any timing. */
  watched: boolean;
  /** Interprets bytes from the keyboard as if the host had sent them. */
  echo: (bytes: Uint8Array) => void;
  /** Empties the receive buffer. */
  discardReceived: () => void;
  /** Has the xterm dialect follow a reset or a clear, which it would otherwise undo. */
  resetDialect: (part: ResetPart) => void;
  /** Reports the lamps, if they have changed. */
  updateIndicators: () => void;
}

/** The parts that every terminal has. Control functions act on these, and on what a model adds. */
export interface Machine<V extends CommonSwitches = CommonSwitches> extends MachineServices<V> {
  readonly switches: Readonly<V>;
  readonly screen: Screen;
  readonly smoothScroll: SmoothScroll;
  readonly transmitter: Transmitter;
  readonly modem: Modem;
  readonly printer: PrinterPort;
  /** Tells the running receiver to return: the mode has changed, or the data must wait. */
  interrupted: boolean;
  holdScreen: boolean;
  /** The receive buffer has filled, and its XOFF stands. */
  hostPaused: boolean;
  /** How many characters wait in the receive buffer. */
  buffered: number;
  /** How many bytes have been made for the host and the printer since listeners last heard of any. */
  produced: number;
}

export function createMachine<V extends CommonSwitches>(services: MachineServices<V>): Machine<V> {
  const { settings, events, clock } = services;
  const screen = new Screen(services.geometry);
  // To read the screen out is slow, and gives far more than came in, so the reception must get a look at it.
  const produced = (bytes: number) => {
    machine.produced += bytes;
    if (bytes > 1) machine.interrupted = true;
  };
  const transmitter = new Transmitter(settings.values, events, clock, produced);
  const machine: Machine<V> = {
    ...services,
    switches: settings.values,
    screen,
    smoothScroll: new SmoothScroll(screen, clock),
    transmitter,
    modem: new Modem(transmitter, events, clock),
    printer: new PrinterPort(settings.values, events, clock, produced),
    interrupted: false,
    holdScreen: false,
    hostPaused: false,
    buffered: 0,
    produced: 0,
  };
  return machine;
}

/** Answers the host with a string of bytes. */
export function report(machine: Machine, values: ReportValues, bytes: string): void {
  const data = bytesOf(bytes);
  if (machine.transmitter.send(data, 'report')) machine.events.emit('report', { ...values, data });
  if (machine.transmitter.full) machine.updateIndicators();
}

/** Makes each scroll take `duration` milliseconds, if time is being kept. 0 is jump scroll. */
export function paceScrolling(machine: Machine, duration: number): void {
  const paced = duration > 0 && (machine.watched || machine.switches.timing === 'authentic');
  machine.screen.beforeScroll = paced
    ? (direction) => {
        if (machine.events.origin === 'seek') return;
        machine.smoothScroll.add(direction, duration);
        machine.interrupted = true;
      }
    : undefined;
}

/** Adds a model's parts. `Object.assign` would do, but with so many V8 makes the machine a slow dictionary. */
export const fit = <M extends object, P extends object>(machine: M, parts: P): M & P =>
  Object.defineProperties(machine, Object.getOwnPropertyDescriptors(parts)) as M & P;
