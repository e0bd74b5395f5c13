import { parseArgs } from 'node:util';
import { codeOf, messageOf } from './errors.js';
import { DEFAULT_MAX_MESSAGE, DEFAULT_MAX_SESSIONS, LEAST_MAX_MESSAGE } from './limits.js';
import {
  DEFAULT_MODEL,
  DIALECTS,
  ENCODINGS,
  MODELS,
  parseDialect,
  parseEncoding,
  type Dialect,
  type Encoding,
} from './profiles.js';
import type { BridgeOptions } from './server.js';
import { parseTarget } from './tcp.js';
import { TOKEN_VARIABLE } from './token.js';

export const USAGE = `Usage: vdt-bridge [flags] [-- command [argument ...]]
       vdt-bridge [flags] --tcp [host:]port

Runs the command (default: your shell) in a pty for each terminal that connects,
or joins each terminal to one TCP port.

  --tcp <[host:]port>  the port to reach, in place of a command (default host: 127.0.0.1)
  --port <number>      the port to listen on (default: any free one)
  --listen <address>   the address to listen on (default: 127.0.0.1)
  --token-file <path>  take the token from this file, so that it outlasts a restart
                       (default: $${TOKEN_VARIABLE}, or else a new one at each start)
  --origin <origin>    admit pages from this origin; repeatable
                       (default: pages served from loopback)
  --allow-host <name>  also accept this name in the Host header; repeatable
  --model <name>       ${MODELS.join(', ')} (default: ${DEFAULT_MODEL})
  --mode <name>        that model's mode (default: the one it powers on in)
  --encoding <name>    ${ENCODINGS.join(' or ')} (default: 8-bit)
  --dialect <name>     ${DIALECTS.join(' or ')} (default: native)
                       (a terminal on a page tells the bridge these two itself)
  --max-sessions <n>   how many terminals may be connected (default: ${DEFAULT_MAX_SESSIONS})
  --max-message <n>    the most bytes in a client's message (default: ${DEFAULT_MAX_MESSAGE})
  --help               print this text`;

const FLAGS = {
  port: { type: 'string', default: '0' },
  listen: { type: 'string' },
  'token-file': { type: 'string' },
  origin: { type: 'string', multiple: true },
  'allow-host': { type: 'string', multiple: true },
  model: { type: 'string', default: DEFAULT_MODEL },
  mode: { type: 'string' },
  encoding: { type: 'string', default: '8-bit' },
  dialect: { type: 'string', default: 'native' },
  tcp: { type: 'string' },
  'max-sessions': { type: 'string', default: String(DEFAULT_MAX_SESSIONS) },
  'max-message': { type: 'string', default: String(DEFAULT_MAX_MESSAGE) },
  help: { type: 'boolean', default: false },
} as const;

export interface Flags extends BridgeOptions {
  help: boolean;
  tokenFile?: string;
  model: string;
  encoding: Encoding;
  dialect: Dialect;
}

function readFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS }).values;
  } catch (error) {
    // Node's advice runs to several sentences; the first names the cause.
    const cause = messageOf(error).replace(/\.\s.*/s, '');
    const stray = codeOf(error) === 'ERR_PARSE_ARGS_UNEXPECTED_POSITIONAL';
    throw new Error(`${cause}; ${stray ? 'put the command after --' : 'see --help'}`, { cause: error });
  }
}

function parseNumber(flag: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new RangeError(`--${flag} takes a number from ${least} to ${most}, not "${text}"`);
}

export function parseFlags(args: string[]): Flags {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const flags = readFlags(args.slice(0, end));
  return {
    help: flags.help,
    port: parseNumber('port', flags.port, 0, 65535),
    tcp: flags.tcp === undefined ? undefined : parseTarget(flags.tcp),
    maxSessions: parseNumber('max-sessions', flags['max-sessions'], 1, 65535),
    maxMessage: parseNumber('max-message', flags['max-message'], LEAST_MAX_MESSAGE, 2 ** 30),
    listen: flags.listen,
    tokenFile: flags['token-file'],
    origins: flags.origin,
    hosts: flags['allow-host'],
    model: flags.model,
    mode: flags.mode,
    encoding: parseEncoding(flags.encoding),
    dialect: parseDialect(flags.dialect),
    // A bare `--` is an empty command, not the shell: a script's unset variable must not hand one out.
    command: end < args.length ? args.slice(end + 1) : undefined,
  };
}
