import { HOST_TAP, type HostTap } from '../../../connect/host-tap.js';
import type { Link } from '../../../connect/link.js';
import { webSocketLink } from '../../../connect/websocket-link.js';
import { isAnswer, type TerminalEvent } from '../../../core/events.js';
import type { Spec } from '../../../core/spec.js';
import type { RemoteTerminal } from '../../../worker/client/remote-terminal.js';
import { messageOf } from '../../../worker/messages.js';
import type { EventDispatcher } from '../event-dispatcher.js';
import { Connection } from './connection.js';
import { Greeting } from './greeting.js';
import { LinkPort, type LinkedElement } from './link-port.js';
import { copyOf, type Writer } from './writer.js';

/** A host did not ask for what the terminal says to a recording. */
export const reachesHost = (event: TerminalEvent): boolean =>
  event.origin !== 'recording' || !isAnswer(event);

/** A terminal's one host: a link that a script gave it, or the WebSocket of its `host` attribute. */
export class HostLine implements HostTap {
  readonly port: LinkPort;
  readonly greeting = new Greeting();
  /** Whether an attract recording has the screen, so that the host's data is kept for later. */
  isCovered: (() => boolean) | undefined;
  /** Whether the present host has written to the screen. */
  hasShown = false;
  private connection: Connection | undefined;
  /** What was last joined, until the page disconnects it. */
  private last: { link: Link; calling: boolean } | undefined;
  /** Whether the connection is that of the `host` attribute. */
  private calling = false;
  /** The URL that was last dialled, while that call or its end still stands. */
  private dialled = '';
  /** Ends the loan of a host's dialect. */
  private giveBack: (() => void) | undefined;

  constructor(
    private readonly element: LinkedElement & { readonly playbackTarget: { keepsDialect?: boolean } },
    spec: Spec,
    private readonly terminal: RemoteTerminal,
    private readonly writer: Writer,
    private readonly events: EventDispatcher,
  ) {
    this.port = new LinkPort(element, spec, terminal.switches.values, terminal.switches.loans, (asked) =>
      terminal.request({ type: 'characters', asked }),
    );
    Object.defineProperty(element, HOST_TAP, { value: this });
    terminal.unreadByHost = () => this.connection?.unread;
    terminal.on('configured', () => this.port.notify('switch-change'));
    terminal.on('event', (event) => reachesHost(event) && this.passOn(event));
  }

  get hasHost(): boolean {
    return this.last !== undefined || this.greeting.kept;
  }

  /** The session is over, and not because the page has disconnected it. */
  get ended(): boolean {
    return this.last !== undefined && !this.connection;
  }

  /** Settles once the link has taken all that was sent. */
  get written(): Promise<void> | undefined {
    return this.connection?.lastWrite;
  }

  /** What a paste must know of the host. */
  get forPaste(): { linked: boolean; atLineSpeed: boolean } {
    const linked = !!this.connection;
    return { linked, atLineSpeed: linked && !this.port.keepsInput };
  }

  get renews(): boolean {
    return Boolean(this.last?.link.createLink);
  }

  /** Starts a new session with the last host, if its link can give one. */
  renew(): void {
    const { link: old, calling = false } = this.last ?? {};
    const link = old?.createLink?.();
    if (!link) return;
    Connection.check(link);
    this.join(link, calling);
  }

  connect(link: Link): void {
    Connection.check(link);
    this.join(link, false);
  }

  /** Calls a WebSocket, unless that call still stands. An empty URL ends a call, and leaves a link alone. */
  dial(url: string): void {
    const settled = this.calling ? url === this.dialled : !url;
    this.dialled = url;
    if (settled) return;
    try {
      if (url) this.join(webSocketLink(url), true);
      else this.disconnect();
    } catch (error) {
      this.disconnect();
      this.events.fail(messageOf(error));
    }
  }

  /** Dials, unless this URL's call has been made since the last release, whatever came of it. */
  dialOnce(url: string): void {
    if (url !== this.dialled) this.dial(url);
  }

  disconnect(): void {
    this.last = undefined;
    this.greeting.drop();
    this.hangUp();
  }

  /** Ends the session, as the host might have. */
  hangUp(): void {
    this.port.unplug();
    this.connection?.close();
  }

  /** Disconnects, and lets the same URL be dialled again. */
  release(): void {
    this.dialled = '';
    this.disconnect();
  }

  useDialect(dialect: Link['dialect']): void {
    const { element, terminal } = this;
    this.port.hostDialect = dialect;
    if (!dialect) {
      this.giveBack?.();
      this.giveBack = undefined;
    } else if (terminal.switches.values.dialect !== dialect && !element.playbackTarget.keepsDialect) {
      this.giveBack = terminal.lend({ dialect });
    }
  }

  receive(data: Uint8Array | string, dialect: Link['dialect']): Promise<void> {
    if (this.isCovered?.() || this.greeting.kept) {
      const copy = copyOf(data);
      return this.greeting.keep(() => this.show(copy, dialect), copy.length);
    }
    return this.show(data, dialect);
  }

  private show(data: Uint8Array | string, dialect: Link['dialect']): Promise<void> {
    this.hasShown = true;
    // Each time, because a recording that ends gives back the switches that it shared.
    if (dialect) this.useDialect(dialect);
    return this.writer.write(data, 'host');
  }

  /** Gives the link those of the terminal's events that concern a host. */
  private passOn({ type, detail }: TerminalEvent): void {
    const notify = () => this.port.notify(type, detail);
    if (type === 'transmit') this.connection?.send(detail);
    else if (type === 'break') this.connection?.inTurn(notify);
    if (type === 'transmit' || type === 'switch-change' || type === 'signals') notify();
  }

  private join(link: Link, calling: boolean): void {
    const { terminal, events, port } = this;
    const earlier = this.connection;
    const connection = new Connection(link, port, {
      write: (data) => this.receive(data, link.dialect),
      changed: (up) => {
        // The rest of a paste would reach a new host, and begin in the middle of a command.
        terminal.command({ type: 'cancel-paste', hostGone: true });
        if (link.dialect) this.useDialect(up ? link.dialect : undefined);
        if (up) {
          this.greeting.drop();
          port.setCall(true);
          terminal.call({ type: 'connected' });
          events.emit('connect');
        } else {
          port.endCall();
          terminal.forgetHost();
          events.emit('disconnect');
        }
      },
      failed: (error) => events.fail(messageOf(error)),
      ended: () => {
        if (this.connection === connection) [this.connection, this.calling] = [undefined, false];
      },
    });
    [this.connection, this.calling] = [connection, calling];
    this.last = { link, calling };
    this.hasShown = port.keepsInput = false;
    this.greeting.drop();
    // A listener that hears of the last host's end may connect yet another, which closes this one.
    earlier?.close();
    void connection.run();
  }
}
