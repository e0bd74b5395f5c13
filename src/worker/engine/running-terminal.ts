import { Emulator } from '../../core/emulator.js';
import { isAnswer } from '../../core/events.js';
import type { Model } from '../../core/model.js';
import { overridesOf, readStored, writeStored } from '../../core/setup/stored.js';
import type { Face } from '../../render/face.js';
import {
  messageOf,
  type Command,
  type Create,
  type Notice,
  type Reply,
  type Request,
  type Result,
  type SwitchReport,
} from '../messages.js';
import { CallQueue, type Call } from './call-queue.js';
import { Checkpoints } from './checkpoints.js';
import type { FaultBoundary } from './fault-boundary.js';
import type { FrameScheduler } from './frame-scheduler.js';
import { OutputWindow } from './output-window.js';
import { Painter } from './painter.js';
import type { TextScheduler } from './text-scheduler.js';
import type { TurnScheduler } from './turn-scheduler.js';

/** What the engine needs of one kind of terminal. Each terminal's `worker.ts` exports this. */
export interface Hardware {
  model: Model;
  face: Face;
}

/** What all terminals of an engine share. */
interface Schedulers {
  turns: TurnScheduler;
  frames: FrameScheduler;
  texts: TextScheduler;
}

const SWITCH_REQUESTS = new Set<Request['type']>([
  'configure',
  'lend',
  'end-loans',
  'import-settings',
  'restore',
]);

/** One terminal in the engine. It carries out the page's messages, and owns the state of the switches. */
export class RunningTerminal {
  private readonly model: Model;
  private readonly emulator: Emulator;
  private readonly painter: Painter;
  private readonly calls: CallQueue;
  private readonly output = new OutputWindow(() => this.post({ type: 'drain' }));
  /** Whether the non-volatile memory holds anything but the installer's values. */
  private remembers: boolean;
  private restoring = false;
  /** What the page was last told. */
  private pasteLeft = 0;
  /** The last command of each kind that says where the picture goes. */
  private readonly shownBy: Record<string, Exclude<Command, Create>> = {};
  private readonly checkpoints = new Checkpoints();

  constructor(
    { model, face }: Hardware,
    { switches, lent, settings, locked }: Create,
    { turns, frames, texts }: Schedulers,
    private readonly boundary: FaultBoundary,
    private readonly post: (message: Notice | Reply) => void,
  ) {
    this.model = model;
    try {
      if (settings !== undefined) readStored(model, settings);
    } catch (error) {
      post({ type: 'error', detail: messageOf(error), refused: true });
      settings = undefined;
    }
    this.remembers = settings !== undefined;
    const watcher = () => {
      const { left } = this.emulator.pastes;
      if (left !== this.pasteLeft) post({ type: 'paste', detail: { left: (this.pasteLeft = left) } });
      this.painter.invalidate();
      this.calls.wake();
    };
    const emulator = (this.emulator = new Emulator(model, {
      switches,
      settings,
      locked,
      clock: boundary,
      watcher,
      mustYield: () => this.output.state !== 'open' || performance.now() >= this.calls.deadline,
    }));
    this.painter = new Painter(
      face,
      { frames, texts, boundary },
      () => emulator.picture(),
      (detail) => post({ type: 'text', detail }),
    );
    this.calls = new CallQueue(
      emulator,
      this.output,
      turns,
      boundary,
      (call) => post({ type: 'reply', call }),
      (request) => void this.answer(request),
    );
    emulator.pastes.passedOn = 0;
    emulator.lend(lent);
    emulator.events.listen((event) => {
      if (event.type === 'save') this.remembers = true;
      const unheard = event.type === 'save' ? this.restoring : event.origin === 'seek' && isAnswer(event);
      if (unheard) return;
      post(event);
      this.output.count(event);
    });
    post({ type: 'ready', detail: { indicators: emulator.indicators, switches: this.switchReport } });
  }

  command(command: Exclude<Command, Create>): void {
    this.boundary.run(this.reporting(() => this.carryOut(command)));
    if (command.type === 'destroy') this.boundary.stop();
  }

  /** Ends this terminal. Gives the commands with which another takes over its canvas. */
  handOver(): Exclude<Command, Create>[] {
    this.boundary.run(() => this.calls.end());
    this.boundary.stop();
    return Object.values(this.shownBy);
  }

  call(call: Call): void {
    if (call.type === 'write' && (call.origin === 'host' || call.origin === 'script'))
      this.emulator.pastes.hear(call.data);
    this.calls.add(call);
  }

  private get switchReport(): SwitchReport {
    const { emulator } = this;
    return { ...emulator.switchState, saved: this.remembers ? emulator.exportSettings() : undefined };
  }

  /** A command that throws, such as a key that the terminal lacks, is an error of the page's, and no failure. */
  private reporting(action: () => unknown, pasting = false): () => unknown {
    return () => {
      try {
        return action();
      } catch (error) {
        const detail = messageOf(error);
        this.post({ type: 'error', detail });
        if (pasting) this.post({ type: 'paste', detail: { left: this.pasteLeft, refusal: detail } });
        return false;
      }
    };
  }

  private carryOut(command: Exclude<Command, Create>): void {
    const { emulator, painter } = this;
    if (command.type === 'canvas' || command.type === 'view') this.shownBy[command.type] = command;
    switch (command.type) {
      case 'type':
        this.calls.addKey(this.reporting(emulator.typist(command.text)));
        break;
      case 'paste':
        this.calls.waitsForPaste = !command.linked;
        this.calls.addKey(this.reporting(() => emulator.paste(command.text, command), true));
        break;
      case 'passed-on':
        emulator.pastes.passedOn = command.left;
        emulator.resume();
        break;
      case 'cancel-paste':
        emulator.pastes.cancel(command.hostGone);
        emulator.resume();
        break;
      case 'press':
        this.calls.addKey(this.reporting(() => emulator.press(command.key, command.modifiers)));
        break;
      case 'set-signals':
        emulator.setSignals(command.signals);
        break;
      case 'drained':
        this.output.answer(command.byHost);
        this.calls.wake();
        break;
      case 'canvas':
        painter.canvas = command.canvas;
        break;
      case 'view':
        painter.setView(command.look, command.visible);
        break;
      case 'destroy':
        painter.setView(undefined, false);
        break;
    }
  }

  private async answer(request: Exclude<Call, { type: 'write' }>): Promise<void> {
    const { call } = request;
    try {
      const result = this.perform(request);
      this.post({ type: 'reply', call, result: result instanceof Promise ? await result : result });
    } catch (error) {
      this.post({ type: 'reply', call, error: messageOf(error) });
    }
    if (SWITCH_REQUESTS.has(request.type)) this.post({ type: 'switches', detail: this.switchReport });
  }

  private perform(request: Exclude<Request, { type: 'write' }>): Result | Promise<Blob> {
    const { emulator } = this;
    switch (request.type) {
      case 'characters':
        return emulator.characters(request.asked);
      case 'snapshot':
        return emulator.snapshot();
      case 'locate':
        return this.painter.display?.locate(emulator.picture(), request.point);
      case 'checkpoint':
        return this.checkpoints.serve(emulator, request);
      case 'screenshot':
        return this.painter.screenshot(request.look);
      case 'export-settings':
        return emulator.exportSettings();
      case 'import-settings':
        emulator.importSettings(request.settings);
        this.remembers = true;
        break;
      case 'restore':
        this.restore(request.settings);
        break;
      case 'lock':
        emulator.locked = request.locked;
        break;
      case 'configure':
        emulator.configure(request.switches);
        break;
      case 'lend':
        emulator.lend(request.switches);
        break;
      case 'end-loans':
        emulator.endLoans(request.names);
        break;
      case 'from-printer':
        emulator.writeFromPrinter(request.data);
        break;
      case 'method':
        emulator.methods[request.name](request.argument);
        break;
      case 'line-error':
        emulator.lineError(request.kind);
        break;
      case 'reset':
        emulator.reset();
        break;
      case 'connected':
        emulator.connected();
        break;
      case 'sync':
        break;
    }
    return undefined;
  }

  private restore(json: string | undefined): void {
    const { model } = this;
    const stored = json === undefined ? { switches: {}, changed: [], keys: [] } : readStored(model, json);
    this.restoring = true;
    this.emulator.importSettings(writeStored(model.name, { ...stored, switches: overridesOf(stored) }));
    this.restoring = false;
    this.remembers = json !== undefined;
  }
}
