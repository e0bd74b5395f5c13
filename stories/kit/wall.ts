import { models, type ModelName } from '../../src/terminals/index.js';
import { tag } from './markup.js';
import type { Scene } from './scene.js';

const MODELS = Object.keys(models) as ModelName[];

/** Several terminals, each over its caption. */
export const wall = (items: [caption: string, markup: string][]): Scene => ({
  markup: items.map(([caption, markup]) => tag('figure', {}, markup, `<figcaption>${caption}</figcaption>`)),
  layout: 'wall',
});

/** Every terminal, each over its tag. */
export const allTerminals = (markupOf: (model: ModelName) => string): Scene =>
  wall(MODELS.map((model) => [`&lt;${model}&gt;`, markupOf(model)]));
