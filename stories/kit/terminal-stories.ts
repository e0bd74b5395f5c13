/** The stories that every terminal has. */
import { useArgs, useRef } from 'storybook/preview-api';
import { demoFor } from '../../demo/hosts/index.js';
import { models, type ModelName } from '../../src/terminals/index.js';
import { presetValues } from '../../src/core/setup/settings.js';
import { attributeOf } from '../../src/core/setup/switch.js';
import { defaultsOf } from './manifest.js';
import { inline, tag, type Attributes } from './markup.js';
import type { Scene } from './scene.js';
import { LETTERS, page } from './screens.js';
import { changed, story, type Story } from './story.js';

/** For a story that is not about one terminal: that which suits it best, or the first if the kit lacks it. */
export const prefer = (model: string): ModelName =>
  (model in models ? model : Object.keys(models)[0]) as ModelName;

/** The scene's terminal, which starts by showing `bytes`. */
export const terminal = (model: ModelName, attributes: Attributes = {}, bytes = ''): string =>
  tag(model, { id: 'terminal', ...attributes }, inline(bytes));

export const companion = (name: string, attributes: Attributes = {}, content = ''): string =>
  tag(`vdt-${name}`, { for: 'terminal', ...attributes }, content);

const switchesIn = (model: ModelName, preset?: unknown): Attributes =>
  Object.fromEntries(
    Object.entries(presetValues(models[model], preset)).map(([name, value]) => [attributeOf(name), value]),
  );

/** A terminal with a control for each attribute. Choosing a preset moves the controls to that preset's values. */
export function playground(model: ModelName, bytes: string, own: Attributes, host?: Scene['host']): Story {
  const defaults = {
    ...defaultsOf(model),
    preset: 'ready',
    phosphor: document.createElement(model).phosphor,
  };
  return {
    ...story(
      (args) => {
        const attributes = changed(args, { ...defaults, ...switchesIn(model, args.preset) });
        return { markup: [terminal(model, attributes, bytes)], host };
      },
      { ...defaults, ...own },
    ),
    decorators: (render) => {
      const [{ preset }, update] = useArgs<Attributes>();
      const last = useRef(preset);
      if (last.current !== preset) update({ ...switchesIn(model, preset), ...own });
      last.current = preset;
      return render();
    },
  };
}

/** A terminal that shows `bytes`. */
export const screen = (model: ModelName, attributes: Attributes, bytes: string): Story =>
  story({ markup: [terminal(model, attributes, bytes)] });

/** A terminal on the line to its demo host. */
export function demoScene(model: ModelName, ...companions: string[]): Scene {
  const { program, switches } = demoFor(model);
  return {
    markup: [terminal(model, switches), ...companions],
    layout: companions.length > 0 ? 'beside' : undefined,
    host: program,
  };
}

/** A terminal above its keyboard. */
const withKeyboard = (
  model: ModelName,
  attributes: Attributes,
  bytes: string,
  more?: Partial<Scene>,
): Story =>
  story({ markup: [terminal(model, attributes, bytes), companion('keyboard')], layout: 'under', ...more });

/** A terminal above its keyboard, for trying the keys. */
export const keyboard = (model: ModelName, attributes: Attributes, more?: Partial<Scene>): Story =>
  withKeyboard(
    model,
    attributes,
    page(['', `  ${LETTERS[0]}`], 'Click the keys, or type and watch them light up.'),
    more,
  );

/** A terminal in set-up, with `bytes` on the page behind. */
export const setUp = (model: ModelName, attributes: Attributes, bytes: string): Story =>
  withKeyboard(model, attributes, bytes, { calls: [['press', 'SetUp']] });

/** A terminal that is set by the switches under its keyboard. */
export const dipSwitches = (
  model: ModelName,
  attributes: Attributes,
  tour: (note: string) => string,
): Story =>
  withKeyboard(model, attributes, tour('Put S2-3 down for half duplex, and what you type is shown.'), {
    layout: 'switches',
  });

/** A terminal in its cabinet, for the page about the machine. */
export const portrait = (model: ModelName, bytes: string, attributes: Attributes = {}): Story =>
  story({ markup: [terminal(model, { cabinet: true, ...attributes }, bytes)], layout: 'portrait' });

/** A scene with a control for each attribute of one companion. `sceneOf` is given those that are not at their defaults. */
export function companionPlayground(
  name: string,
  own: Attributes,
  sceneOf: (attributes: Attributes) => Scene,
): Story {
  const defaults = defaultsOf(`vdt-${name}`);
  return story((args) => sceneOf(changed(args, defaults)), { ...defaults, for: 'terminal', ...own });
}
