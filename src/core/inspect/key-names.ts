import type { Model } from '../model.js';
import { XTERM_KEYS } from '../xterm/keys.js';
import { replicaOf } from './replica.js';

/** An xterm's modes are not switches, so its keys are tried in both states. */
const XTERM_STATES = ['', '\x1b[?1h\x1b='];

/** The named keys by what they send, found by pressing each on a terminal with these switches. */
export function keyNames(model: Model, switches: object): Map<string, string> {
  const xterm = Reflect.get(switches, 'dialect') === 'xterm';
  const names = new Map<string, string>();
  for (const shift of [false, true]) {
    for (const key of xterm ? XTERM_KEYS : model.keys) {
      const replica = replicaOf(model, switches);
      let sent = '';
      replica.on('transmit', ({ data, source }) => {
        if (source === 'keyboard') sent += String.fromCharCode(...data);
      });
      const codes = (xterm ? XTERM_STATES : ['']).map((state) => {
        replica.write(state);
        sent = '';
        replica.press(key, { shift });
        return sent;
      });
      for (const code of new Set(codes)) {
        if (/^[ -~]*$/.test(code)) continue;
        const name = shift ? `Shift+${key}` : key;
        const known = names.get(code);
        if (!known || !shift) names.set(code, known ? `${known} or ${name}` : name);
      }
    }
  }
  return names;
}
