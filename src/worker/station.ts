import { bytesOf } from '../core/codes.js';
import { Emulator } from '../core/emulator.js';
import { utf8Of } from '../core/line/decoder.js';
import type { Model } from '../core/machine.js';
import { models } from '../core/models/index.js';
import { overridesOf, readStored, writeStored } from '../core/setup/stored.js';
import { attributeOf } from '../core/setup/switch.js';
import { faceOf } from '../render/faces.js';
import type { Frames } from './frames.js';
import { free } from './free.js';
import type { Fuse } from './fuse.js';
import {
  messageOf,
  type Command,
  type Create,
  type Notice,
  type Reply,
  type Request,
  type Results,
} from './messages.js';
import { Monitor } from './monitor.js';
import type { Reader } from './reader.js';
import { TURN_MILLISECONDS, type Turns } from './turns.js';

/** How much of a write is parsed between looks at the clock. */
const PIECE = 1 << 14;

/** A key waits for this much earlier output, and overtakes any more. */
const FLOOD = 1 << 16;

type Call = Request & { call: number };
type Write = Call & { type: 'write'; taken?: number };

/** What all terminals take turns at. */
export interface Shared {
  turns: Turns;
  frames: Frames;
  reader: Reader;
}

/** One terminal in the engine: its emulator, its monitor, and the calls that wait for it. */
export class Station {
  private readonly emulator: Emulator;
  private readonly monitor: Monitor;
  private readonly queue: (Write | Exclude<Call, { type: 'write' }>)[] = [];
  /** How many calls in the queue are not writes. A held screen may have a great many that are. */
  private otherCalls = 0;
  /** The writes that the emulator has taken whole, but holds back from the screen. */
  private readonly unfinished: number[] = [];
  /** The time spent since this terminal's last turn. */
  private spent = 0;
  private working = false;
  private restoring = false;
  private readonly model: Model;

  constructor(
    { model, switches, borrowed, shown, settings, locked }: Create,
    private readonly shared: Shared,
    private readonly fuse: Fuse,
    private readonly post: (message: Notice | Reply) => void,
  ) {
    this.model = models[model];
    try {
      if (settings !== undefined) readStored(this.model, settings);
    } catch (error) {
      post({ type: 'error', detail: messageOf(error), refused: true });
      settings = undefined;
    }
    this.emulator = new Emulator(this.model, {
      switches,
      settings,
      locked,
      clock: fuse,
      watcher: () => this.changed(),
    });
    this.monitor = new Monitor(
      faceOf(model),
      { ...shared, fuse },
      () => this.emulator.picture(),
      (detail) => post({ type: 'text', detail }),
    );
    if (borrowed) this.emulator.lend(borrowed, false);
    for (const [name, value] of Object.entries(this.emulator.switches)) {
      if (value !== shown[name])
        post({ type: 'switch-change', detail: { name, attribute: attributeOf(name), value } });
    }
    this.emulator.events.listen((event) => {
      if (!this.restoring || event.type !== 'save') post(event);
    });
    post({ type: 'ready', detail: this.emulator.indicators });
  }

  obey(command: Command): void {
    const { emulator, monitor, fuse } = this;
    fuse.run(() => {
      if (command.type === 'type' || command.type === 'press') this.catchUp();
      try {
        if (command.type === 'type') emulator.type(command.text);
        else if (command.type === 'press') emulator.press(command.key, command.modifiers);
        else if (command.type === 'set-signals') emulator.setSignals(command.signals);
        else if (command.type === 'canvas') monitor.canvas = command.canvas;
        else if (command.type === 'view') monitor.setView(command.look, command.visible);
        else if (command.type === 'destroy') monitor.setView(undefined, false);
      } catch (error) {
        this.post({ type: 'error', detail: messageOf(error) });
      }
    });
    if (command.type === 'destroy') fuse.blow();
  }

  enqueue(call: Call): void {
    this.queue.push(call);
    if (call.type !== 'write') this.otherCalls++;
    // With a turn on its way the call waits for it, so that a key is not held up by the messages before it.
    if (this.spent === 0) this.fuse.run(() => this.work());
  }

  private changed(): void {
    this.monitor.invalidate();
    if (!this.working && this.queue.length + this.unfinished.length > 0) this.shared.turns.request(this.turn);
  }

  private readonly turn = (): void => {
    this.spent = 0;
    this.fuse.run(() => this.work());
  };

  private work(): void {
    const start = performance.now() - this.spent;
    this.working = true;
    while (this.spent < TURN_MILLISECONDS && this.step()) this.spent = performance.now() - start;
    this.working = false;
    if (this.spent > 0) this.shared.turns.request(this.turn);
  }

  /** Finishes the calls that came before a key. Size decides, as time would make the order a matter of luck. */
  private catchUp(): void {
    let waiting = 0;
    for (const call of this.queue) {
      if (call.type === 'write') waiting += call.data.length - (call.taken ?? 0);
      if (waiting > FLOOD) return;
    }
    while (this.step());
  }

  /** Returns whether it did anything. */
  private step(): boolean {
    const { busy } = this.emulator;
    if (!busy) for (const call of this.unfinished.splice(0)) this.post({ type: 'reply', call });
    const first = this.queue.at(0);
    if (first?.type === 'write' && (!busy || (first.fromLink && !first.taken))) {
      this.feed(first);
      return true;
    }
    if (this.otherCalls === 0) return false;
    // A held screen or a slow line stops writes alone: the page may still look, or release the hold.
    const index = this.queue.findIndex(({ type }) => type !== 'write');
    this.otherCalls--;
    void this.answer(this.queue.splice(index, 1)[0]);
    return true;
  }

  private feed(write: Write): void {
    // A string under UTF-8 is read as a whole, so it must become bytes before it is cut.
    if (!write.taken && typeof write.data === 'string' && this.emulator.switches.encoding === 'utf-8') {
      write.data = bytesOf(utf8Of(write.data));
    }
    const { data, taken = 0 } = write;
    write.taken = taken + PIECE;
    if (write.taken >= data.length) {
      this.queue.shift();
      this.unfinished.push(write.call);
    }
    this.emulator.write(
      typeof data === 'string' ? data.slice(taken, write.taken) : data.subarray(taken, write.taken),
    );
    if (write.taken >= data.length && typeof data !== 'string') free(data);
  }

  private async answer(request: Call): Promise<void> {
    const { call } = request;
    try {
      const result = this.perform(request);
      this.post({ type: 'reply', call, result: result instanceof Promise ? await result : result });
    } catch (error) {
      this.post({ type: 'reply', call, error: messageOf(error) });
    }
  }

  private restore(json: string | undefined): void {
    const { model } = this;
    const stored = json === undefined ? { switches: {}, changed: [], keys: [] } : readStored(model, json);
    this.restoring = true;
    this.emulator.importSettings(writeStored(model.name, { ...stored, switches: overridesOf(stored) }));
    this.restoring = false;
  }

  private perform(request: Request): Results[keyof Results] | Promise<Blob> {
    const { emulator } = this;
    if (request.type === 'snapshot') return emulator.snapshot();
    if (request.type === 'screenshot') return this.monitor.screenshot(request.look);
    if (request.type === 'export-settings') return emulator.exportSettings();
    if (request.type === 'import-settings') emulator.importSettings(request.settings);
    if (request.type === 'restore') this.restore(request.settings);
    if (request.type === 'lock') emulator.locked = request.locked;
    if (request.type === 'configure') emulator.configure(request.switches);
    if (request.type === 'borrow') emulator.lend(request.switches, false);
    if (request.type === 'give-back') emulator.lend(request.switches, true);
    if (request.type === 'from-printer') emulator.writeFromPrinter(request.data);
    if (request.type === 'method') emulator.methods[request.name](request.argument);
    if (request.type === 'line-error') emulator.lineError(request.kind);
    if (request.type === 'reset') emulator.reset();
    if (request.type === 'connected') emulator.connected();
    return undefined;
  }
}
