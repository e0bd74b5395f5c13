import type { Link } from './link.js';
import { Outage, redialling } from './redial.js';
import { renewable } from './renewable.js';
import { openWebSocket, socketUrl } from './websocket.js';

const LONGEST_WAIT_MS = 30_000;
const PREFIX = /^\s*(telnet|ttyd)\+/i;

export interface WebSocketOptions {
  /** With false, the first failure ends the link. */
  reconnect?: boolean;
  /** Subprotocols to ask for. An old websockify needs `binary`. */
  protocols?: string | string[];
  /** The name that telnet gives the host, in place of the terminal's own. */
  terminalType?: string;
}

/**
 * A link to a WebSocket that carries bytes; with `telnet+` before the URL, to a telnet server behind
 * one, and with `ttyd+`, to ttyd. It dials once it is connected to a terminal, and again after anything
 * but a normal close.
 */
export function webSocketLink(
  address: string | URL,
  { reconnect = true, protocols, terminalType }: WebSocketOptions = {},
): Link {
  const text = String(address);
  const protocol = PREFIX.exec(text)?.[1].toLowerCase();
  const url = socketUrl(text.replace(PREFIX, ''));
  if (terminalType !== undefined && !/^[!-~]{1,40}$/.test(terminalType))
    throw new RangeError('terminalType takes 1 to 40 ASCII characters, without spaces.');
  const Failure = reconnect ? Outage : Error;
  const link = redialling(async (signal, terminal) => {
    // An app that is built with a bundler downloads these two protocols only if it uses them.
    if (protocol === 'ttyd') return (await import('./ttyd.js')).openTtyd(url, { signal, Failure }, terminal);
    const telnet = protocol && (await import('./telnet/link.js'));
    signal.throwIfAborted();
    const wire = await openWebSocket(url, { signal, protocols, Failure, terminal });
    return telnet ? telnet.telnetOver(wire, terminalType) : wire;
  }, LONGEST_WAIT_MS);
  return renewable(protocol === 'ttyd' ? { ...link, dialect: 'xterm' } : link, () =>
    webSocketLink(text, { reconnect, protocols, terminalType }),
  );
}
