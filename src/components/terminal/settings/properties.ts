import { attributeOf } from '../../../core/setup/switch.js';
import type { Description } from '../description.js';
import { OPTIONS } from './options.js';

/** The properties that have an attribute. */
export const settable = ({ switches }: Description): string[] => [
  'preset',
  'phosphor',
  'host',
  'src',
  'content',
  'persist',
  ...Object.keys(OPTIONS),
  ...Object.keys(switches),
];

/** Defines a property for each name in a table. */
export function defineProperties<E extends object, N extends string>(
  prototype: E,
  table: Record<N, unknown>,
  get: (self: E, name: N) => unknown,
  set: (self: E, name: N, value: string) => void,
): void {
  for (const name of Object.keys(table) as N[]) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: E) {
        return get(this, name);
      },
      set(this: E, value: string) {
        set(this, name, value);
      },
    });
  }
}

export function applyAttribute(
  element: Element,
  description: Description,
  attribute: string,
  old: string | null,
  value: string | null,
): void {
  const name = settable(description).find((each) => attributeOf(each) === attribute);
  // Writing a switch's attribute again, as a framework may, must not undo what the operator has saved.
  if (!name || (old === value && name in description.switches)) return;
  // This goes past a property that was set before the element was defined, which is applied later.
  Reflect.set(Object.getPrototypeOf(element) as object, name, value, element);
}

/** A property that was set before the element was defined hides the accessor of that name. */
export function applyEarlyProperties(element: Element, description: Description): void {
  for (const name of settable(description).filter((each) => Object.hasOwn(element, each))) {
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
