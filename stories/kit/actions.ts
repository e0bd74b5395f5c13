/** Events as the Actions panel shows them. */
import { action } from 'storybook/actions';
import { byteString, withLatin1 } from '../../src/bytes.js';
import { nameOf } from '../../src/core/inspect/notation.js';

/** Bytes become text, and a control code its name, as in `<ESC>[A`. The inspector's field reads that too. */
function legible(value: unknown): unknown {
  if (value instanceof Uint8Array) return legible(byteString(value));
  if (typeof value === 'string')
    return withLatin1(value).replace(/\p{Cc}/gu, (control) => {
      const name = nameOf(control.charCodeAt(0)) ?? '';
      return name.startsWith('\\') ? name : `<${name}>`;
    });
  if (Array.isArray(value)) return value.map(legible);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, legible(each)]));
}

export function log(event: Event): void {
  action(event.type)(legible((event as CustomEvent).detail));
}
