import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIPv4, isIPv6 } from 'node:net';
import { messageOf } from './errors.js';
import { quote } from './profiles.js';
import { readQuery, type Admission, type Defaults } from './query.js';

export interface Policy extends Defaults {
  token: string;
  /** Whether the token is the same at each start. */
  keepsToken: boolean;
  /** From `parseOrigin`. Undefined admits the pages that are served from loopback. */
  origins: readonly string[] | undefined;
  /** From `parseHost`; admitted besides loopback and the address that the client reached. */
  hosts: readonly string[];
}

export interface Refusal {
  status: number;
  reason: string;
}

function parseUrl(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}

/** The name in `name[:port]`, or a bare address, spelt as in a URL. */
function hostnameOf(host: string): string | undefined {
  const unmapped = host.replace(/^::ffff:(?=\d+\.)/i, '');
  const authority = isIPv6(unmapped) ? `[${unmapped}]` : unmapped;
  return /^[\w.:[\]-]+$/.test(authority) ? parseUrl(`http://${authority}`)?.hostname : undefined;
}

export function isLoopback(hostname: string): boolean {
  return (
    hostname === 'localhost' || hostname === '[::1]' || (isIPv4(hostname) && hostname.startsWith('127.'))
  );
}

export function parseHost(text: string): string {
  const hostname = hostnameOf(text);
  if (!hostname) throw new RangeError(`"${text}" is not a host name or address`);
  return hostname;
}

/** The URL, if it is an http(s) origin and no more: a path would seem to narrow what it cannot. */
function webOrigin(text: string): URL | undefined {
  const url = parseUrl(text);
  return url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` ? url : undefined;
}

export function parseOrigin(text: string): string {
  const origin = text === 'null' ? text : webOrigin(text)?.origin;
  if (!origin) throw new RangeError(`"${text}" is not an origin; write it like https://example.com:8443`);
  return origin;
}

/** Stops DNS rebinding, where a stranger's name is pointed at this machine. */
function allowsHost({ headers, socket }: IncomingMessage, { hosts }: Policy): boolean {
  const hostname = hostnameOf(headers.host ?? '');
  if (!hostname) return false;
  return (
    isLoopback(hostname) || hosts.includes(hostname) || hostname === hostnameOf(socket.localAddress ?? '')
  );
}

function allowsOrigin(origin: string, { origins }: Policy): boolean {
  if (origins) return origins.includes(origin);
  return isLoopback(webOrigin(origin)?.hostname ?? '');
}

function isToken(given: string, { token }: Policy): boolean {
  // Digests are of one length, which timingSafeEqual requires.
  const digest = (text: string) => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(token));
}

/** Decides whether a request gets a pty. */
export function admit(request: IncomingMessage, policy: Policy): Admission | Refusal {
  const { host = '', origin } = request.headers;
  if (!allowsHost(request, policy)) {
    return { status: 403, reason: `the host ${quote(host)} is not allowed; see --allow-host` };
  }
  // Browsers always send an Origin. Other clients could send any, so they are not asked for one.
  if (origin !== undefined && !allowsOrigin(origin, policy)) {
    return { status: 403, reason: `the origin ${quote(origin)} is not allowed; see --origin` };
  }

  const query = new URLSearchParams(/\?.*/.exec(request.url ?? '')?.[0]);
  // A query reads the + of a token in base64 as a space.
  if (!isToken(query.get('token')?.replaceAll(' ', '+') ?? '', policy)) {
    const advice = policy.keepsToken
      ? ''
      : '; it changes each time the bridge starts, unless --token-file gives it';
    return { status: 403, reason: `the token is missing or wrong${advice}` };
  }

  try {
    return readQuery(query, policy);
  } catch (error) {
    return { status: 400, reason: messageOf(error) };
  }
}
