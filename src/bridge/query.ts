import {
  CONTROL_BITS,
  DIALECTS,
  ENCODINGS,
  parseChoice,
  profileOf,
  quote,
  WIDTHS,
  type Dialect,
  type Encoding,
} from './profiles.js';
import type { PtyProfile } from './pty.js';

/** For a client that does not say. */
export interface Defaults {
  model: string;
  mode: string | undefined;
  encoding: Encoding;
  dialect: Dialect;
}

/** All that a client has a say in. */
export interface Admission {
  profile: PtyProfile;
  usesAcks: boolean;
  /** The client has given its width, and has text frames in which to give another. */
  tellsColumns: boolean;
}

/** Reads what a client says of itself in its URL. Throws for a value that is not in our tables. */
export function readQuery(query: URLSearchParams, defaults: Defaults): Admission {
  function choice<Value extends string | number>(name: string, values: readonly Value[]): Value | undefined {
    const given = query.get(name);
    return given === null ? undefined : parseChoice(name, values, given);
  }

  const flow = query.get('flow');
  if (flow !== null && flow !== 'ack')
    throw new RangeError(`unknown flow ${quote(flow)}; use flow=ack or leave it out`);
  const usesAcks = flow === 'ack';
  const model = query.get('model');
  const mode = query.get('mode') ?? (model === null ? defaults.mode : undefined);
  const encoding = choice('encoding', ENCODINGS) ?? defaults.encoding;
  const dialect = choice('dialect', DIALECTS) ?? defaults.dialect;
  const columns = choice('columns', WIDTHS);
  const controlBits = choice('control-bits', CONTROL_BITS);
  const profile = profileOf(model ?? defaults.model, mode, { dialect, controlBits, columns });
  return {
    profile: { ...profile, encoding: dialect === 'xterm' ? 'utf-8' : encoding },
    usesAcks,
    tellsColumns: usesAcks && columns !== undefined,
  };
}
