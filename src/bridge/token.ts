/** A token that outlasts the bridge. No message here may show it. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { codeOf, messageOf } from './errors.js';

export const TOKEN_VARIABLE = 'VDT_BRIDGE_TOKEN';

const SHORTEST = 32;
const LONGEST = 1024;
/** Fewer than one in a million random tokens of 32 hex digits has less than either of these. */
const LEAST = { different: 8, surprising: 12 };
const ADVICE = 'make one with: openssl rand -hex 24';

const READ_FAILURES = new Map<unknown, string>([
  ['ENOENT', 'there is no such file'],
  ['EACCES', 'permission denied'],
  ['EISDIR', 'it is a folder'],
]);

/** How many characters neither repeat nor count on from the one before, nor end three that came earlier. */
function surprisesIn(token: string): number {
  const surprising = (_: string, at: number) =>
    at < 2 ||
    (Math.abs(token.charCodeAt(at) - token.charCodeAt(at - 1)) > 1 &&
      token.indexOf(token.slice(at - 2, at + 1)) === at - 2);
  return [...token].filter(surprising).length;
}

function faultOf(token: string): string | undefined {
  if (!token) return 'is empty';
  if (token.length > LONGEST) return `is longer than ${LONGEST} characters`;
  if (/[^\w.~+/=-]/.test(token)) return 'must be one line of letters, digits and _ . ~ + / = -';
  if (token.length < SHORTEST) return `is too weak: it has ${token.length} characters, and needs ${SHORTEST}`;
  if (new Set(token).size < LEAST.different || surprisesIn(token) < LEAST.surprising)
    return 'is too weak: it repeats itself or follows a pattern';
  return undefined;
}

/** The token without the white space around it. Throws if it is weak, or would not survive in a URL. */
export function checkToken(given: string, name = 'the token'): string {
  const token = given.trim();
  const fault = faultOf(token);
  if (fault) throw new RangeError(`${name} ${fault}; ${ADVICE}`);
  return token;
}

/** Reads no more than a token can be, since the path may be a pipe or a device. */
function readTokenFile(path: string, log: (line: string) => void): string {
  const buffer = Buffer.alloc(2 * LONGEST);
  let length = 0;
  let file;
  try {
    file = openSync(path, 'r');
    for (let count; (count = readSync(file, buffer, length, buffer.length - length, null));) length += count;
    const token = checkToken(buffer.toString('utf8', 0, length), `the token in "${path}"`);
    const status = fstatSync(file);
    if (status.isFile() && status.mode & 0o006)
      log(`warning: "${path}" is open to every user of this machine; chmod 600 closes it`);
    return token;
  } catch (error) {
    if (!codeOf(error)) throw error;
    const cause = READ_FAILURES.get(codeOf(error)) ?? messageOf(error);
    throw new Error(`cannot read the file of --token-file: ${cause}`, { cause: error });
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/**
 * The token in a file, or else in the environment, if either is given.
 * The variable is removed either way, so that no program that the bridge starts inherits it.
 */
export function takeToken(path: string | undefined, log: (line: string) => void): string | undefined {
  const inherited = process.env[TOKEN_VARIABLE];
  Reflect.deleteProperty(process.env, TOKEN_VARIABLE);
  if (path !== undefined) return readTokenFile(path, log);
  return inherited === undefined ? undefined : checkToken(inherited, `the token in ${TOKEN_VARIABLE}`);
}
