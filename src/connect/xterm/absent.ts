import { IDLE, MISSING } from './types.js';

/** All that the fit add-on reads of the insides of xterm.js. Cells without a size make it leave the terminal alone. */
const INSIDES = { _renderService: { dimensions: { css: { cell: { width: 0, height: 0 } } } } };

function refuse(name: string): never {
  throw new Error(`asXterm() has no ${name}, so the code or add-on that needs it works only with xterm.js.`);
}

/** The members of xterm.js that do nothing here, or throw. None is enumerable, so the object can be logged or copied. */
export function absentMembers(): PropertyDescriptorMap {
  const members: PropertyDescriptorMap = {
    _core: {
      writable: true,
      value: new Proxy(INSIDES, {
        get: (known, name) =>
          typeof name === 'symbol' || name in known || name.startsWith('__')
            ? (Reflect.get(known, name) as unknown)
            : refuse(`_core.${name}`),
      }),
    },
  };
  for (const name of MISSING) members[name] = { get: () => refuse(name) };
  for (const name of IDLE) members[name] = { writable: true, value: () => undefined };
  return members;
}
