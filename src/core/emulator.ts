import { utf8Of } from '../bytes.js';
import { checkpointOf } from './checkpoint.js';
import { systemClock, type Clock } from './clock.js';
import { bytesOf, isFlowCode, viewOf } from './codes.js';
import { EVENT_NAMES, EventQueue, type EventName, type TerminalEvents } from './events.js';
import type { Firmware } from './firmware.js';
import type { Characters } from './keyboard/characters.js';
import type { PastePace } from './keyboard/paste-pacer.js';
import { PasteQueue } from './keyboard/paste.js';
import { typeInSteps } from './keyboard/typist.js';
import { ReceiveBuffer } from './line/receive-buffer.js';
import { Reception, SLICE } from './line/reception.js';
import { LINE_FAULTS, type InputSignals, type LineFault, type OutputSignals } from './line/signals.js';
import { createMachine, type Machine, type Modifiers } from './machine.js';
import type { Model } from './model.js';
import type { Origin } from './origin.js';
import type { Picture } from './screen/picture.js';
import { snapshotOf, type Snapshot } from './screen/snapshot.js';
import { readsUtf8, type CommonSwitches } from './setup/common-switches.js';
import { NonVolatileMemory } from './setup/memory.js';
import { parseSetting, presetValues, Settings, type SwitchState, type Values } from './setup/settings.js';
import { overridesOf, readStored } from './setup/stored.js';
import { attributeOf } from './setup/switch.js';
import type { Terminal } from './terminal.js';
import { FrontEnd } from './xterm/front-end.js';
import { standInsFor } from './xterm/stand-ins.js';
import { within16Bits } from './xterm/widths.js';

type Switches = CommonSwitches & Values;

interface Write {
  data: Uint8Array | string;
  origin: Origin;
}

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

function hasAllOf(lamps: Emulator['indicators'], others: Emulator['indicators']): boolean {
  for (const name in others) if (lamps[name] !== others[name]) return false;
  return true;
}

interface EmulatorOptions {
  preset?: string;
  switches?: object;
  settings?: string;
  locked?: boolean;
  clock?: Clock;
  /** Given by a display: called whenever the picture or the backlog may have changed. */
  watcher?: () => void;
  /** Given where terminals share a thread. While it says so, the host's data waits for `resume()`. */
  mustYield?: () => boolean;
}

/** Runs a model. What it has beyond `Terminal` is for the worker. */
export class Emulator implements Terminal {
  readonly events = new EventQueue();
  indicators: Readonly<Record<string, boolean>>;
  /** The methods that this model alone has. */
  readonly methods: Record<string, (argument?: unknown) => void> = {};
  /** For `record()`: told of each write before it is read, and of each reset and change of a switch. */
  readonly taps = new Set<(input: Record<string, unknown>) => void>();
  readonly pastes: PasteQueue;
  private readonly machine: Machine<Switches>;
  readonly firmware: Firmware;
  private readonly frontEnd: FrontEnd;
  private readonly reception: Reception;
  private readonly memory: NonVolatileMemory;
  private readonly typed: ReceiveBuffer;
  private readonly watcher: (() => void) | undefined;
  private readonly mustYield: (() => boolean) | undefined;
  /** The write under way, and those that listeners have made since it began. */
  private readonly writes: Write[] = [];

  constructor(
    readonly model: Model,
    {
      preset,
      switches = {},
      settings,
      locked = false,
      clock = systemClock,
      watcher,
      mustYield,
    }: EmulatorOptions = {},
  ) {
    const installed = {
      ...presetValues(model, preset),
      ...Object.fromEntries(this.parse(switches)),
    } as Switches;
    const stored = settings === undefined ? undefined : readStored(model, settings);
    const overrides = stored ? overridesOf(stored) : {};
    this.watcher = watcher;
    this.mustYield = mustYield;
    this.machine = createMachine({
      settings: new Settings<Switches>(installed, overrides, (name, value, byInstaller) => {
        this.firmware.switchChanged(name, byInstaller);
        this.frontEnd.switchChanged(name);
        for (const tap of this.taps) tap({ type: 'switch', name, value, byHost: !!this.events.origin });
        if (!byInstaller) this.events.emit('switch-change', { name, attribute: attributeOf(name), value });
      }),
      events: this.events,
      clock: {
        now: () => clock.now(),
        after: (delay, callback) => {
          const { origin } = this.events;
          return clock.after(delay, () => this.run(() => this.events.actFor(origin, callback)));
        },
      },
      geometry: model.geometry,
      repertoire: model.repertoire,
      watched: watcher !== undefined,
      echo: (bytes) => this.echo(bytes),
      discardReceived: () => this.reception.discard(),
      resetDialect: (part) => this.frontEnd.reset(part),
      updateIndicators: () => this.updateIndicators(),
    });
    this.firmware = model.boot(this.machine);
    this.frontEnd = new FrontEnd(model, this.machine, this.firmware);
    this.machine.settings.locked = locked;
    this.memory = new NonVolatileMemory(model, this.machine, this.firmware, stored?.keys);
    this.reception = new Reception(this.machine, this.frontEnd, mustYield);
    this.pastes = new PasteQueue(this.machine, this.firmware, this.frontEnd, this);
    this.typed = new ReceiveBuffer(this.machine.switches, model.repertoire);
    this.indicators = this.firmware.indicators();
    for (const [name, method] of Object.entries(this.firmware.methods ?? {})) {
      this.methods[name] = (argument) => this.run(() => method(argument));
    }
    // A listener takes both lines to be on until it is told otherwise, and none is listening yet.
    if (!this.signals.dtr || !this.signals.rts)
      this.machine.clock.after(0, () => this.events.emit('signals', this.signals));
  }

  get switches(): Values {
    return { ...this.machine.switches };
  }

  /** What a restart needs to come back to the same switches, but for the saved settings. */
  get switchState(): SwitchState {
    return this.machine.settings.state;
  }

  /** What a reset would make of the switches. */
  get savedSwitches(): Values {
    return this.machine.settings.saved;
  }

  get signals(): OutputSignals {
    return { ...this.machine.modem.outputs };
  }

  get locked(): boolean {
    return this.machine.settings.locked;
  }

  set locked(locked: boolean) {
    if (typeof locked !== 'boolean') throw new TypeError('locked is true or false.');
    this.run(() => {
      this.machine.settings.locked = locked;
      if (locked) this.firmware.setUp?.close();
    });
  }

  /** Whether something that was written is not yet on the screen. */
  get busy(): boolean {
    return this.reception.backlog > 0 || this.machine.smoothScroll.waiting;
  }

  /** How many of the host's characters wait. */
  get backlog(): number {
    return this.reception.backlog;
  }

  /** Whether some of them, or some of a paste, wait only for `resume()`. */
  get ready(): boolean {
    return this.reception.ready || this.pastes.ready;
  }

  resume(): void {
    this.run(() => undefined);
  }

  write(data: Uint8Array | string): void {
    this.writeFrom('script', data);
  }

  writeFrom(origin: Origin, data: Uint8Array | string): void {
    const input = typeof data === 'string' ? data : viewOf(data);
    if (this.machine.modem.state.deaf) return;
    // Where terminals share a thread, the data was heard before it began to wait.
    if (!this.mustYield) this.pastes.hear(input);
    // A listener's write takes its turn after the one under way, and the caller may reuse the array.
    if (this.writes.length > 0) {
      this.writes.push({ data: typeof input === 'string' ? input : new Uint8Array(input), origin });
      return;
    }
    const failures: unknown[] = [];
    try {
      for (this.writes.push({ data: input, origin }); this.writes.length > 0; this.writes.shift()) {
        this.receive(this.writes[0], failures);
      }
    } finally {
      this.writes.length = 0;
    }
    if (failures.length > 0) throw failures[0];
  }

  writeFromPrinter(data: Uint8Array | string): void {
    if (typeof data === 'string' && /[^\0-\xff]/.test(data)) {
      throw new RangeError('writeFromPrinter() takes bytes, so a string may have nothing above U+00FF.');
    }
    const bytes = typeof data === 'string' ? bytesOf(data) : new Uint8Array(viewOf(data));
    this.run(() => this.firmware.fromPrinter?.(bytes));
  }

  type(text: string): void {
    if (typeof text !== 'string') throw new TypeError('type() takes a string.');
    this.run(() => this.pastes.inTurn(text, () => this.frontEnd.type(text)));
  }

  paste(text: string, pace?: PastePace): void {
    if (typeof text !== 'string') throw new TypeError('paste() takes a string.');
    this.run(() => this.pastes.add(text, pace));
  }

  /** As `type()`, in steps. Each call of the result takes one, and says whether there are more. */
  typist(text: string): () => boolean {
    return typeInSteps(this, this.machine, this.firmware, text);
  }

  press(key: string, modifiers: Modifiers = {}): void {
    const { name } = this.model;
    const { keys } = this.frontEnd;
    if (typeof key !== 'string' || !isObject(modifiers)) {
      throw new TypeError("press() takes a key and its modifiers, as in press('F6', { shift: true }).");
    }
    if (!keys.includes(key) && !/^.$/su.test(key)) {
      throw new RangeError(`${name} has no key "${key}". Give one character, or one of: ${keys.join(', ')}.`);
    }
    const press = () => this.frontEnd.press(key, modifiers);
    // A paste may be waiting for just what these keys undo.
    this.run(key === 'HoldScreen' || key === 'SetUp' ? press : () => this.pastes.inTurn(key, press));
  }

  configure(switches: object): void {
    const parsed = this.parse(switches);
    this.run(() => {
      for (const [name, value] of parsed) this.machine.settings.install(name, value);
    });
  }

  /** Sets switches for the length of a recording. */
  lend(switches: Values): void {
    this.run(() => {
      for (const [name, value] of Object.entries(switches)) this.machine.settings.lend(name, value);
    });
  }

  /** Sets lent switches back, unless they have been configured since. */
  endLoans(names: readonly string[]): void {
    this.run(() => {
      for (const name of names) this.machine.settings.endLoan(name);
    });
  }

  reset(): void {
    this.run(() => {
      this.pastes.cancel();
      this.reception.forgetRecording();
      this.reception.forgetCharacter();
      this.typed.utf8.reset();
      this.frontEnd.reset();
      this.firmware.setUp?.close();
      this.firmware.reset();
      if (this.locked) this.memory.recallKeys();
      for (const tap of this.taps) tap({ type: 'reset' });
    });
  }

  /**
   * Gives a function that takes the terminal from a reset back to what it is now, for a player's seeks. That
   * function refuses, and returns false, once a reset no longer gives what it gave before.
   */
  checkpoint(): (() => boolean) | undefined {
    const goBack = this.busy
      ? undefined
      : checkpointOf(this.model, this.machine, this.firmware, this.frontEnd);
    return goBack && (() => this.run(goBack));
  }

  exportSettings(): string {
    return this.memory.export();
  }

  importSettings(json: string): void {
    this.run(() => this.memory.import(json));
  }

  setSignals(signals: InputSignals): void {
    if (!isObject(signals)) throw new TypeError('setSignals() takes an object, such as { dcd: true }.');
    this.run(() => {
      this.machine.modem.set(signals);
      this.firmware.signalsChanged?.();
    });
  }

  lineError(kind: LineFault): void {
    if (!LINE_FAULTS.includes(kind))
      throw new RangeError(`There is no line error "${kind}". Allowed: ${LINE_FAULTS.join(', ')}.`);
    if (!this.machine.modem.state.deaf) this.run(() => this.firmware.lineError?.(kind, this.reception));
  }

  /** Tells the terminal that a host has come on the line. */
  connected(): void {
    this.run(() => this.firmware.connected());
  }

  characters(asked: readonly number[]): Characters {
    const shown = asked.map(within16Bits).map(standInsFor(this.model.repertoire));
    return { ...this.firmware.keyboardSets(), shown };
  }

  picture(): Picture {
    return this.machine.smoothScroll.apply(this.firmware.picture());
  }

  snapshot(): Snapshot {
    return snapshotOf(this.picture());
  }

  on<N extends EventName>(type: N, listener: (detail: TerminalEvents[N]) => void): () => void {
    if (!EVENT_NAMES.includes(type)) {
      throw new RangeError(`There is no event "${type}". Allowed: ${EVENT_NAMES.join(', ')}.`);
    }
    if (typeof listener !== 'function')
      throw new TypeError('on() takes the name of an event and a function.');
    return this.events.listen((event) => {
      if (event.type === type) listener(event.detail as TerminalEvents[N]);
    });
  }

  private parse(switches: object) {
    if (!isObject(switches)) throw new TypeError('Switches are given as an object, such as { baud: 9600 }.');
    const given = Object.entries(switches).filter(([, value]) => value !== undefined);
    return given.map(([name, value]) => parseSetting(this.model, name, value));
  }

  private receive({ data: input, origin }: Write, failures: unknown[]): void {
    for (const tap of this.taps) tap({ type: 'write', data: input, origin });
    const data = typeof input === 'string' && readsUtf8(this.machine.switches) ? utf8Of(input) : input;
    for (let at = 0; at < data.length; at += SLICE) {
      this.reception.add(
        typeof data === 'string' ? data.slice(at, at + SLICE) : data.subarray(at, at + SLICE),
        origin,
      );
      this.settle(failures);
    }
  }

  private echo(bytes: Uint8Array): void {
    const { typed, machine } = this;
    // XON and XOFF from the keyboard are meant for the host, and must not stop our own transmitter.
    typed.add(bytes.filter((byte) => !isFlowCode(byte)));
    while (typed.length > 0) {
      machine.interrupted = false;
      typed.advanceTo(this.frontEnd.receiver().receive(typed.codes, typed.start, typed.end));
    }
  }

  private run<T>(action: () => T): T {
    const failures: unknown[] = [];
    let result;
    try {
      result = action();
    } finally {
      this.settle(failures);
    }
    if (failures.length > 0) throw failures[0];
    return result;
  }

  /** Lets both lines catch up, then tells the listeners. */
  private settle(failures: unknown[]): void {
    do {
      this.frontEnd.catchUp();
      this.reception.pump();
      this.machine.transmitter.pump();
      if (!this.events.delivering && this.pastes.ready) this.pastes.step();
      this.machine.printer.flush();
      this.memory.flush();
      this.updateIndicators();
      this.events.flush(failures);
    } while (this.ready && !this.events.delivering && !this.mustYield?.());
    this.watcher?.();
  }

  private updateIndicators(): void {
    const lamps = this.firmware.indicators();
    // An option brings lamps of its own, and takes them away again.
    if (hasAllOf(lamps, this.indicators) && hasAllOf(this.indicators, lamps)) return;
    this.indicators = lamps;
    this.events.emit('indicators', lamps);
  }
}
