import { messageOf, type FromEngine, type Notice, type Reply, type ToEngine } from '../messages.js';
import { launch, type Catalogue, type Launched } from './launch.js';

/** A worker that is ended or hangs says nothing. It is given up after this many seconds without an answer. */
const SILENT_SECONDS = 8;

interface Listener {
  receive(message: Notice | Reply): void;
}

/** The page's end of one engine. It starts when a terminal needs it, and again if it has died. */
export class EngineClient {
  /** Terminals that someone is waiting on, and that must therefore stay alive. */
  readonly awaited = new Set<Listener>();
  private launched: Launched | undefined;
  /** The models that the engine has, once that is settled. */
  private models: string[] | undefined;
  private failure: string | undefined;
  private early: [ToEngine, Transferable[]][] = [];
  private lastId = 0;
  private watch: ReturnType<typeof setInterval> | undefined;
  /** How many pings in a row are unanswered, and whether anything else has been sent since the last. */
  private silence = 0;
  private used = false;
  /** Held weakly, so that an element which the page has dropped takes its terminal with it. */
  private readonly terminals = new Map<number, WeakRef<Listener>>();
  private readonly dropped = new FinalizationRegistry((id: number) => {
    this.terminals.delete(id);
    this.send({ id, type: 'destroy' });
  });

  constructor(private readonly catalogue: Catalogue) {}

  canRun(model: string): boolean {
    return this.models?.includes(model) ?? true;
  }

  add(terminal: Listener): number {
    this.terminals.set(++this.lastId, new WeakRef(terminal));
    this.dropped.register(terminal, this.lastId);
    return this.lastId;
  }

  send(message: ToEngine, transfer: Transferable[] = []): void {
    const { id } = message;
    if (this.launched) {
      try {
        this.launched.port.postMessage(message, transfer);
      } catch (error) {
        // What cannot be sent fails alone.
        const cause = messageOf(error);
        this.deliver(
          'call' in message
            ? { id, type: 'reply', call: message.call, error: cause }
            : { id, type: 'error', detail: cause },
        );
      }
      this.used = true;
      if (this.launched.worker) this.watch ??= setInterval(() => this.check(), 1000);
    } else if (this.failure === undefined) {
      if (this.early.push([message, transfer]) === 1) void this.start();
    } else if ('call' in message)
      this.deliver({ id, type: 'reply', call: message.call, error: this.failure });
    else if (message.type === 'create') this.deliver({ id, type: 'error', detail: this.failure });
  }

  private async start(): Promise<void> {
    try {
      const { port, worker } = (this.launched = await launch(
        this.catalogue,
        (names) => (this.models = names),
      ));
      port.onmessage = ({ data }) => {
        this.silence = 0;
        for (const message of data) this.deliver(message);
      };
      if (worker) {
        worker.onerror = (event) => {
          event.preventDefault();
          this.giveUpWorker(event.message);
        };
      }
    } catch (error) {
      this.failure = `The terminal could not start, in a worker or on the main thread: ${messageOf(error)}`;
    }
    for (const [message, transfer] of this.early.splice(0)) this.send(message, transfer);
  }

  /** Counts turns of a timer and not time, so that a page which was asleep does not blame the worker. */
  private check(): void {
    if (!this.used && !this.silence && !this.awaited.size) this.stopWatch();
    else if (this.silence++ < SILENT_SECONDS) this.launched?.port.postMessage({ id: 0, type: 'ping' }, []);
    else this.giveUpWorker('it stopped answering');
    this.used = false;
  }

  private stopWatch(): void {
    clearInterval(this.watch);
    this.watch = undefined;
    this.silence = 0;
  }

  private giveUpWorker(cause: string): void {
    const worker = this.launched?.worker;
    if (!worker) return;
    worker.onmessage = worker.onerror = null;
    worker.terminate();
    this.launched = this.models = undefined;
    this.stopWatch();
    for (const id of [...this.terminals.keys()])
      this.deliver({ id, type: 'failed', detail: `The worker died (${cause}).` });
  }

  private deliver(message: FromEngine): void {
    if (message.type === 'ping' || message.type === 'hello') return;
    const terminal = this.terminals.get(message.id)?.deref();
    const problem = this.launched?.problem;
    if (message.type === 'ready' && problem) terminal?.receive({ type: 'error', detail: problem });
    terminal?.receive(message);
  }
}
