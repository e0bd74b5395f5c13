import type { Model } from '../model.js';
import { replicaOf } from './replica.js';

/** The named keys by what they send, found by pressing each on a terminal with these switches. */
export function keyNames(model: Model, switches: object): Map<string, string> {
  const names = new Map<string, string>();
  for (const shift of [false, true]) {
    for (const key of model.keys) {
      const replica = replicaOf(model, switches);
      let sent = '';
      replica.on('transmit', ({ data, source }) => {
        if (source === 'keyboard') sent += String.fromCharCode(...data);
      });
      replica.press(key, { shift });
      if (!/^[ -~]*$/.test(sent)) {
        const name = shift ? `Shift+${key}` : key;
        const known = names.get(sent);
        if (!known || !shift) names.set(sent, known ? `${known} or ${name}` : name);
      }
    }
  }
  return names;
}
