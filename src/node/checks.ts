/** The checks that pictures and programs share. */
import type { Model } from '../core/model.js';
import { models, type ModelName } from '../terminals/index.js';

export function modelNamed(name: unknown): Model {
  if (typeof name === 'string' && Object.hasOwn(models, name)) return models[name as ModelName];
  throw new RangeError(`There is no model "${String(name)}". Allowed: ${Object.keys(models).join(', ')}.`);
}

/** Throws for an option that would otherwise be passed over in silence. */
export function checkNames(options: unknown, known: readonly string[], model: Model): void {
  if (
    typeof options !== 'object' ||
    options === null ||
    Array.isArray(options) ||
    ArrayBuffer.isView(options)
  )
    throw new TypeError(`Options are given as an object, with any of: ${known.join(', ')}.`);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    const hint = Object.hasOwn(model.switches, name)
      ? 'It belongs in switches'
      : `Allowed: ${known.join(', ')}`;
    throw new RangeError(`There is no option "${name}" here. ${hint}.`);
  }
}
