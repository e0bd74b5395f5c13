import { version } from 'virtual:engine';
import { XOFF, XON } from '../../core/codes.js';
import type { TerminalEvent } from '../../core/events.js';
import { checkedSignals, type InputSignals } from '../../core/line/signals.js';
import { presetValues, type SwitchSet, type Values } from '../../core/setup/settings.js';
import { attributeOf } from '../../core/setup/switch.js';
import type {
  Command,
  Notice,
  PasteNews,
  Reply,
  Request,
  Result,
  ScreenRows,
  SwitchRequest,
} from '../messages.js';
import type { EngineClient } from './engine-client.js';
import { enginePool } from './engine-pool.js';
import { SwitchMirror } from './switch-mirror.js';

/** A terminal is restarted this many times in a row. A run of so many milliseconds ends the row. */
const RESTARTS = { most: 3, forgivenAfter: 60_000 };

/** What a terminal tells the parts of its element, and what it gives their listeners. */
interface Topics {
  /** It is about to be powered on, for the first time or again. */
  starting: undefined;
  ready: undefined;
  /** It has failed and been powered on again, with no canvas and an empty screen. */
  restarted: undefined;
  /** The page has set switches. */
  configured: undefined;
  event: TerminalEvent;
  text: ScreenRows;
  paste: PasteNews;
  error: string;
  /** It has started without its stored settings, for this reason. */
  refused: string;
}

/** A terminal in the engine, as the page sees it. It is powered on when it is first used. Calls keep their order. */
export class RemoteTerminal {
  readonly switches: SwitchMirror;
  indicators: Readonly<Record<string, boolean>> = {};
  /** Gives a promise while the host has much left to read, which settles once it has read that. */
  unreadByHost?: () => Promise<unknown> | undefined;
  private readonly model: string;
  private readonly listeners: { [T in keyof Topics]?: ((detail: Topics[T]) => void)[] } = {};
  private engine: { client: EngineClient; id: number } | undefined;
  private readonly calls = new Map<number, { answered?: (reply: Reply) => void; fromHost: boolean }>();
  private lastCall = 0;
  private failures = 0;
  private lastFailure = 0;
  /** Why the terminal is off, while it is. */
  private halted: string | undefined;
  /** What a restart must carry over besides the switches: the lock, the modem lines, and an XOFF to the host. */
  private locked = false;
  private signals: InputSignals = {};
  private stoppedHost = false;
  /** DTR or RTS is off, which a listener must be told that it no longer is. */
  private droppedLine = false;
  /** The calls that have fitted hardware, by method. */
  readonly fitted: Record<string, Request> = {};
  /** How many power-ons the engine has yet to answer. Until it has, events are those of a terminal that is gone. */
  private starting = 0;
  /** The page has been told that the terminal is ready, and it has not failed since. */
  private announced = false;
  /** The switches as the page showed them at power-on. */
  private shown: Values = {};
  /** What the results of requests wait for. */
  private delay: Promise<unknown> | undefined;

  constructor(switches: SwitchSet) {
    this.model = switches.name;
    this.switches = new SwitchMirror(presetValues(switches));
  }

  get started(): boolean {
    return this.engine !== undefined;
  }

  /** Listeners are called in the order in which they were added. */
  on<T extends keyof Topics>(topic: T, listener: (detail: Topics[T]) => void): void {
    ((this.listeners[topic] ??= []) as (typeof listener)[]).push(listener);
  }

  /** Powers the terminal on, unless that has been done. */
  start(): void {
    this.connect();
  }

  command(command: Command, transfer?: Transferable[]): void {
    const { client, id } = this.connect();
    if (!this.halted) client.send({ id, ...command }, transfer);
  }

  /** `answered` runs in order with the terminal's notices, which a promise's callback does not. */
  call(request: Request, answered?: (reply: Reply) => void, transfer?: Transferable[]): void {
    const { client, id } = this.connect();
    const call = ++this.lastCall;
    client.awaited.add(this);
    this.calls.set(call, { answered, fromHost: request.type === 'write' && request.origin === 'host' });
    if (this.halted) this.receive({ type: 'reply', call, error: this.halted });
    else client.send({ id, call, ...request }, transfer);
  }

  request<R extends Request>(request: R, transfer?: Transferable[]): Promise<Result<R>> {
    return new Promise((resolve, reject) => {
      const settle = ({ result, error }: Reply) =>
        error === undefined ? resolve(result as Result<R>) : reject(new Error(error));
      this.call(
        request,
        (reply) => (this.delay ? void this.delay.then(() => settle(reply)) : settle(reply)),
        transfer,
      );
    });
  }

  /** Keeps the promises of `request` from settling until `work` has. They keep their order. */
  delayResults(work: Promise<unknown>): void {
    const delay = (this.delay = Promise.allSettled([this.delay, work]));
    void delay.then(() => {
      if (this.delay === delay) this.delay = undefined;
    });
  }

  /** Sets switches as the installer, whose values outlive a reset. */
  configure(switches: Values): void {
    this.changeSwitches({ type: 'configure', switches });
  }

  /** Sets switches for a recording, and gives a function that sets them back. Their saved values stay. */
  lend(wanted: Values): () => void {
    const differing = Object.entries(wanted).filter(([name, value]) => value !== this.switches.values[name]);
    if (differing.length === 0) return () => undefined;
    const switches = Object.fromEntries(differing);
    this.changeSwitches({ type: 'lend', switches });
    return () => this.changeSwitches({ type: 'end-loans', names: Object.keys(switches) });
  }

  lock(locked: boolean): void {
    this.locked = locked;
    if (this.started) this.call({ type: 'lock', locked });
  }

  /** Throws, and sets none, if a level is wrong. */
  setSignals({ cts, dsr, dcd }: InputSignals): void {
    this.signals = { ...this.signals, ...checkedSignals({ cts, dsr, dcd }) };
    this.command({ type: 'set-signals', signals: this.signals });
  }

  /** Switches the terminal off and on. One that has failed too often gets a new row of tries. */
  reset(): Promise<void> {
    if (this.halted) {
      this.failures = 0;
      this.restart();
    }
    return this.request({ type: 'reset' });
  }

  /** Puts a new terminal in this one's place. Unlike a reset, that leaves nothing that was waiting or half done. */
  powerCycle(): void {
    if (this.started && !this.halted) {
      const changes = this.announced ? this.switches.expectPowerOn() : [];
      this.powerOnAgain();
      for (const name of changes) this.tellSwitch(name, this.switches.values[name]);
    }
    // Borrowed switches take full effect at a reset.
    this.reset().catch(() => undefined);
  }

  /** Stops waiting for a host's writes, which a held screen would leave open, and so keep us alive. */
  forgetHost(): void {
    for (const [call, { fromHost }] of this.calls) if (fromHost) this.receive({ type: 'reply', call });
  }

  /** Takes a message from the engine. */
  receive(message: Notice | Reply): void {
    if (message.type === 'ready' && this.starting > 0) this.starting--;
    if (this.starting > 0 && !['reply', 'error', 'failed'].includes(message.type)) return;
    switch (message.type) {
      case 'reply': {
        const { answered } = this.calls.get(message.call) ?? {};
        this.calls.delete(message.call);
        if (this.calls.size === 0) this.engine?.client.awaited.delete(this);
        answered?.(message);
        break;
      }
      case 'ready':
        for (const [name, value] of Object.entries(message.detail.switches.current)) {
          if (value !== this.shown[name]) this.tellSwitch(name, value);
        }
        this.switches.takeReport(message.detail.switches);
        this.takeReady(message.detail.indicators);
        break;
      case 'switches':
        this.switches.takeReport(message.detail);
        break;
      case 'drain': {
        const unread = this.unreadByHost?.();
        this.command({ type: 'drained', byHost: !unread });
        void unread?.then(() => this.command({ type: 'drained', byHost: true }));
        break;
      }
      case 'text':
      case 'paste':
        this.publish(message.type, message.detail);
        break;
      case 'error':
        this.publish(message.refused ? 'refused' : 'error', message.detail);
        break;
      case 'failed':
        if (!this.halted) this.fail(message.detail);
        break;
      default:
        this.takeEvent(message);
    }
  }

  private takeReady(lamps: RemoteTerminal['indicators']): void {
    const { announced, indicators } = this;
    this.announced = true;
    this.indicators = lamps;
    if (!announced) this.publish('ready', undefined);
    else if (JSON.stringify(lamps) !== JSON.stringify(indicators))
      this.takeEvent({ type: 'indicators', detail: lamps });
  }

  private tellSwitch(name: string, value: Values[string]): void {
    this.takeEvent({ type: 'switch-change', detail: { name, attribute: attributeOf(name), value } });
  }

  private takeEvent(event: TerminalEvent): void {
    const { type, detail } = event;
    if (type === 'transmit' && detail.source === 'flow') this.stoppedHost = detail.data.at(-1) === XOFF;
    else if (type === 'signals') this.droppedLine = !(detail.dtr && detail.rts);
    else if (type === 'indicators') this.indicators = detail;
    else if (type === 'switch-change') this.switches.takeChange(detail.name, detail.value);
    else if (type === 'save') this.switches.saved = detail.settings;
    this.publish('event', event);
  }

  private publish<T extends keyof Topics>(topic: T, detail: Topics[T]): void {
    for (const listener of this.listeners[topic] ?? []) listener(detail);
  }

  private changeSwitches(request: SwitchRequest): void {
    const answered = this.switches.expect(request);
    if (this.started) this.call(request, answered);
    else answered();
    this.publish('configured', undefined);
  }

  private connect(): { client: EngineClient; id: number } {
    if (!this.engine) {
      const client = enginePool.clientFor(this.model);
      this.engine = { client, id: client.add(this) };
      this.powerOn();
    }
    return this.engine;
  }

  private powerOn(): void {
    const { model, switches, locked } = this;
    this.publish('starting', undefined);
    this.starting++;
    this.shown = { ...switches.values };
    this.command({ type: 'create', version, model, locked, ...switches.powerOn });
  }

  private fail(cause: string): void {
    const now = performance.now();
    this.failures = now - this.lastFailure < RESTARTS.forgivenAfter ? this.failures + 1 : 1;
    this.lastFailure = now;
    const again = this.failures <= RESTARTS.most;
    const error = (this.halted = again
      ? `${cause} The terminal starts again with its saved settings and an empty screen.`
      : `${cause} The terminal keeps failing, so it stays off until reset() is called.`);
    // A write that fails would end its link.
    this.forgetHost();
    for (const call of this.calls.keys()) this.receive({ type: 'reply', call, error });
    if (again) this.restart();
    this.publish('error', error);
  }

  private restart(): void {
    this.halted = undefined;
    this.starting = 0;
    this.announced = false;
    this.powerOnAgain();
    this.publish('restarted', undefined);
  }

  private powerOnAgain(): void {
    this.powerOn();
    this.setSignals({});
    for (const request of Object.values(this.fitted)) this.call(request);
    if (this.droppedLine) this.takeEvent({ type: 'signals', detail: { dtr: true, rts: true } });
    if (this.stoppedHost)
      this.takeEvent({ type: 'transmit', detail: { data: Uint8Array.of(XON), source: 'flow' } });
  }
}
