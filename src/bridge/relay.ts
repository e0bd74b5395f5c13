import type { Duplex } from 'node:stream';
import type { WebSocket } from 'ws';
import { WIDTHS } from './profiles.js';
import type { Pty } from './pty.js';

/** Output that may be on its way to the client: unacknowledged, or still in the socket's buffer. */
const OUTPUT_WINDOW = 32 * 1024;
/** Input that may wait for the child. Roomy, because a close frame cannot overtake unread input. */
const INPUT_LIMIT = 1024 * 1024;
/** The same, while the bridge has to read on to reach an acknowledgement. */
const INPUT_CEILING = 16 * 1024 * 1024;
/** What a waiting message costs besides its bytes. Without it, small ones would far exceed the limits. */
const MESSAGE_COST = 256;
const PROBE_MS = 250;

export const CloseCode = { normal: 1000, goingAway: 1001, policyViolation: 1008, internalError: 1011 };

/** Carries bytes between a socket and a host (a pty or a TCP connection), each at the pace of the other, until either ends. */
export class Relay {
  readonly #socket: WebSocket;
  readonly #host: Duplex;
  readonly #usesAcks: boolean;
  readonly #pty?: Pty;
  #unacknowledged = 0;
  #unsent = 0;
  #waitingMessages = 0;
  #ponging = false;
  #latestPing?: Buffer;
  #probe?: NodeJS.Timeout;

  /** With `pty`, the client is invited to tell of a new width and of Break. */
  constructor(socket: WebSocket, host: Duplex, usesAcks: boolean, pty?: Pty) {
    this.#socket = socket;
    this.#host = host;
    this.#usesAcks = usesAcks;
    this.#pty = pty;
    // The invitation is empty, so that a client which takes all frames for data shows nothing.
    if (pty) socket.send('');

    socket.on('message', (data: Buffer, isBinary) => {
      if (usesAcks && !isBinary) this.#obey(data.toString());
      else if (host.writable) this.#write(data);
      this.#regulate();
    });
    socket.on('ping', (data) => this.#pong(data));
    socket.on('error', () => host.destroy());
    socket.on('close', () => {
      clearInterval(this.#probe);
      host.destroy();
    });
    host.on('data', (bytes: Buffer) => this.#send(bytes));
    host.on('end', () => this.#regulate());
    this.#regulate();
  }

  /** Ends the child now, without waiting for the client to answer the close. */
  stop(code: number, reason: string): void {
    this.#socket.close(code, reason);
    this.#host.destroy();
    this.#regulate();
  }

  #write(bytes: Buffer): void {
    this.#waitingMessages++;
    // A copy, because a small message is a view that keeps all of a large read alive.
    this.#host.write(Buffer.from(bytes), () => {
      this.#waitingMessages--;
      this.#regulate();
    });
  }

  /** Pongs do not pile up for a client that is not reading: only the latest ping waits (RFC 6455 5.5.3). */
  #pong(data: Buffer): void {
    this.#latestPing = data;
    if (this.#ponging) return;
    this.#ponging = true;
    this.#socket.pong(data, false, () => {
      this.#ponging = false;
      if (this.#latestPing && this.#latestPing !== data) this.#pong(this.#latestPing);
    });
  }

  #send(bytes: Buffer): void {
    if (this.#usesAcks) this.#unacknowledged += bytes.length;
    this.#unsent += bytes.length;
    this.#socket.send(bytes, () => {
      this.#unsent -= bytes.length;
      this.#regulate();
    });
    this.#regulate();
  }

  /** Takes a text frame: an acknowledgement, a new width or a Break. */
  #obey(text: string): void {
    const width = WIDTHS.find((each) => text === `columns=${each}`);
    if (width && this.#pty) {
      this.#pty.setColumns(width);
    } else if (text === 'break' && this.#pty) {
      this.#pty.sendBreak();
    } else if (/^\d+$/.test(text) && Number(text) <= this.#unacknowledged) {
      this.#unacknowledged -= Number(text);
    } else {
      const others = this.#pty ? `, break, or columns=${WIDTHS.join(' or ')}` : '';
      this.stop(
        CloseCode.policyViolation,
        `with flow=ack, a text frame must be a count of new bytes consumed${others}`,
      );
    }
  }

  /** Decides, from the present state alone, which directions may flow. */
  #regulate(): void {
    const socket = this.#socket;
    const host = this.#host;
    // Not sooner: ws gives up on a close after 30 seconds, and drops what it has not sent.
    if (host.readableEnded && this.#unsent === 0) socket.close(CloseCode.normal);
    if (socket.readyState !== socket.OPEN) {
      this.#holdInput(false);
      return;
    }

    // Acknowledgements queue behind input. If both directions waited, a child that echoes would
    // wait too, for ever. So input is read on while one is needed; and at the ceiling, where that
    // has to stop, output goes without.
    const backlog = host.writableLength + this.#waitingMessages * MESSAGE_COST;
    const needsAck = this.#unacknowledged >= OUTPUT_WINDOW;
    this.#holdInput(backlog >= (needsAck ? INPUT_CEILING : INPUT_LIMIT));
    if (this.#unsent >= OUTPUT_WINDOW || (needsAck && backlog < INPUT_CEILING)) host.pause();
    else host.resume();
  }

  #holdInput(hold: boolean): void {
    const socket = this.#socket;
    if (hold === socket.isPaused) return;
    clearInterval(this.#probe);
    if (!hold) {
      socket.resume();
      return;
    }
    socket.pause();
    // A socket that is not read never sees its end, but writing to it fails once the client is gone.
    this.#probe = setInterval(() => {
      if (socket.bufferedAmount === 0) socket.ping();
    }, PROBE_MS);
  }
}
