import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, STATUS_CODES, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import type { WebSocket } from 'ws';
import { checkCommand, defaultCommand } from './command.js';
import { codeOf, messageOf } from './errors.js';
import type { Policy, Refusal } from './guard.js';
import { admit, isLoopback, parseHost, parseOrigin } from './guard.js';
import { DEFAULT_MAX_MESSAGE, DEFAULT_MAX_SESSIONS } from './limits.js';
import { ignoreOutputErrors } from './output.js';
import { loadOpenPty, loadWebSocketServer } from './peers.js';
import {
  DEFAULT_MODEL,
  parseDialect,
  parseEncoding,
  profileOf,
  type Dialect,
  type Encoding,
} from './profiles.js';
import { spawnPty, type Pty } from './pty.js';
import type { Admission } from './query.js';
import { CloseCode, Relay } from './relay.js';
import { connectTo, KEEP_ALIVE_MS, type TcpTarget } from './tcp.js';
import { terminfoFolderFor } from './terminfo.js';
import { checkToken } from './token.js';

export interface BridgeOptions {
  /** Default 0: any free port. */
  port?: number;
  /** The address to listen on. Default 127.0.0.1. */
  listen?: string;
  /** What a client must know. Default: a new random one. */
  token?: string;
  /** The origins of the pages that may connect. Default: any http(s) origin on loopback. */
  origins?: readonly string[];
  /** More names to accept in the Host header. */
  hosts?: readonly string[];
  /** The model of a client that names none. */
  model?: string;
  /** That model's operating mode. Default: the one that it powers on in. */
  mode?: string;
  /** The encoding of a client that names none. Default `8-bit`. */
  encoding?: Encoding;
  /** The dialect of a client that names none. Default `native`. */
  dialect?: Dialect;
  /** The program and its arguments. Default: the user's shell. */
  command?: readonly string[];
  /** The port that each client is joined to, in place of a command. */
  tcp?: TcpTarget;
  /** How many clients may be connected at once. */
  maxSessions?: number;
  /** The most bytes in one message from a client. */
  maxMessage?: number;
  /** Takes one line for each refusal, failure or warning. */
  log?: (line: string) => void;
}

export interface Bridge {
  /** Holds the token: whoever knows it can run the command. */
  url: string;
  /** Stops listening, and settles once every child is gone. */
  close(): Promise<void>;
}

/** How long a client has to answer the close when the bridge stops. */
const FAREWELL_MS = 500;

const LISTEN_FAILURES = new Map<unknown, string>([
  ['EADDRINUSE', 'the port is in use'],
  ['EACCES', 'permission denied'],
  ['EADDRNOTAVAIL', 'this machine has no such address'],
]);

/** Starts a server that gives each WebSocket it admits a pty of its own, running the command, or a TCP connection. */
export async function startBridge(options: BridgeOptions = {}): Promise<Bridge> {
  const { port = 0, listen = '127.0.0.1', log = () => undefined, tcp } = options;
  const { maxSessions = DEFAULT_MAX_SESSIONS, maxMessage = DEFAULT_MAX_MESSAGE } = options;
  if (tcp && options.command) throw new Error('give either --tcp or a command, not both');
  const command = [...(options.command ?? defaultCommand())];
  const policy: Policy = {
    token: options.token === undefined ? randomBytes(24).toString('base64url') : checkToken(options.token),
    keepsToken: options.token !== undefined,
    origins: options.origins?.map(parseOrigin),
    // This also rejects an empty `listen`, which Node would take to mean every address.
    hosts: [listen, ...(options.hosts ?? [])].map(parseHost),
    model: options.model ?? DEFAULT_MODEL,
    mode: options.mode,
    encoding: parseEncoding(options.encoding ?? '8-bit'),
    dialect: parseDialect(options.dialect ?? 'native'),
  };
  // A wrong model or mode, or a missing tic, is better known now than at the first connection.
  const { term } = profileOf(policy.model, policy.mode, { dialect: policy.dialect });
  const WebSocketServer = await loadWebSocketServer();
  if (!tcp) {
    terminfoFolderFor(term);
    checkCommand(command);
    await loadOpenPty();
  }

  // Wherever `log` writes, a refused request must not end the sessions.
  ignoreOutputErrors();
  const server = createServer({ keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE_MS });
  // The relay answers pings, since ws would queue pongs without end for a client that does not read.
  const webSockets = new WebSocketServer({ noServer: true, maxPayload: maxMessage, autoPong: false });
  const sessions = new Map<Relay, Promise<unknown>>();
  /** Counts a session from its handshake until its child is gone. */
  let occupied = 0;
  let closing: Promise<void> | undefined;

  function refuse(socket: Duplex, { status, reason }: Refusal): void {
    log(`refused a connection (${status}): ${reason}`);
    const head = [
      `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}`,
      'Connection: close',
      'Content-Type: text/plain',
      `Content-Length: ${Buffer.byteLength(reason) + 1}`,
    ];
    socket.on('error', () => socket.destroy());
    socket.end(`${head.join('\r\n')}\r\n\r\n${reason}\n`, () => socket.destroy());
  }

  async function serve(socket: WebSocket, { profile, usesAcks, tellsColumns }: Admission): Promise<void> {
    socket.on('error', (error) => log(`dropped a connection: ${error.message}`));
    occupied++;
    // Input waits in the socket until there is a host to take it.
    socket.pause();
    try {
      const host = tcp ? connectTo(tcp) : await spawnPty(command, profile);
      const relay = new Relay(socket, host, usesAcks, tellsColumns && !tcp ? (host as Pty) : undefined);
      const ended = Promise.all([closeOf(host), closeOf(socket)]);
      sessions.set(relay, ended);
      host.on('error', (error) => {
        const failure = tcp ? "the bridge's TCP connection failed" : 'the pty failed';
        log(`${failure}: ${error.message || String(codeOf(error))}`);
        relay.stop(CloseCode.internalError, failure);
      });
      if (closing || socket.readyState !== socket.OPEN) relay.stop(CloseCode.goingAway, 'the bridge stopped');
      await ended;
      sessions.delete(relay);
    } catch (error) {
      log(`could not start the command: ${messageOf(error)}`);
      socket.resume();
      socket.close(CloseCode.internalError, 'the command could not be started');
    } finally {
      occupied--;
    }
  }

  async function close(): Promise<void> {
    const stopped = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    for (const relay of sessions.keys()) relay.stop(CloseCode.goingAway, 'the bridge stopped');
    const timer = setTimeout(() => webSockets.clients.forEach((socket) => socket.terminate()), FAREWELL_MS);
    await stopped;
    clearTimeout(timer);
    await Promise.all(sessions.values());
  }

  server.on('request', ({ socket }) => {
    refuse(socket, { status: 426, reason: 'this is a WebSocket server; give its ws:// URL to a terminal' });
  });
  server.on('upgrade', (request, socket, head) => {
    const admission = admit(request, policy);
    if ('status' in admission) refuse(socket, admission);
    else if (occupied >= maxSessions)
      refuse(socket, { status: 503, reason: `all ${maxSessions} sessions are in use; see --max-sessions` });
    else webSockets.handleUpgrade(request, socket, head, (webSocket) => void serve(webSocket, admission));
  });
  webSockets.on('wsClientError', ({ message }, socket) => refuse(socket, { status: 400, reason: message }));

  const bound = await listenOn(server, listen, port);
  server.on('error', (error) => log(error.message));
  const address = parseHost(bound.address);
  if (!isLoopback(address)) {
    log(`warning: ${listen} is not loopback; the token and all that is typed cross the network unencrypted`);
  }
  const host = address === '0.0.0.0' || address === '[::]' ? '127.0.0.1' : address;
  return {
    url: `ws://${host}:${bound.port}/?token=${policy.token}&flow=ack`,
    close: () => (closing ??= close()),
  };
}

/** Unlike `once`, this is not upset by an error on the way. */
function closeOf(source: Duplex | WebSocket): Promise<unknown> {
  if ('readyState' in source && source.readyState === source.CLOSED) return Promise.resolve();
  return new Promise((resolve) => source.once('close', resolve));
}

async function listenOn(server: Server, host: string, port: number): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    const cause = LISTEN_FAILURES.get(codeOf(error)) ?? messageOf(error);
    throw new Error(`cannot listen on ${host} port ${port}: ${cause}`, { cause: error });
  }
}
