/** The stories that every terminal has. */
import { useArgs, useRef } from 'storybook/preview-api';
import { demoFor, programs } from '../../demo/hosts/index.js';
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

/** What makes a terminal without a host show what is typed: local echo, or an id for `echoing` if it has none. */
export function typable(model: ModelName): Attributes {
  const { switches } = models[model];
  return {
    ...('localEcho' in switches ? { 'local-echo': 'on' } : { id: 'terminal' }),
    ...('newLine' in switches && { 'new-line': 'on' }),
  };
}

/** A scene of `typable` terminals, with a host that echoes for the one that needs it. */
export function echoing(scene: Scene): Scene {
  const [opening = ''] = /<[\w-]+\s[^>]*id="terminal"[^>]*>/.exec(scene.markup.join()) ?? [];
  return opening && !opening.includes('local-echo') ? { host: programs.echo, ...scene } : scene;
}

/** A terminal that shows `bytes` and then what is typed. */
const alone = (model: ModelName, attributes: Attributes, bytes: string, more?: Partial<Scene>): Scene =>
  echoing({ markup: [terminal(model, { ...typable(model), ...attributes }, bytes)], ...more });

const switchesIn = (model: ModelName, preset?: unknown): Attributes =>
  Object.fromEntries(
    Object.entries(presetValues(models[model], preset)).map(([name, value]) => [attributeOf(name), value]),
  );

/**
 * A terminal with a control for each attribute. Choosing a preset moves the controls to that preset's values.
 * `sample` may depend on the controls, so that it is right in every mode.
 */
export function playground(
  model: ModelName,
  sample: string | ((args: Attributes) => string),
  own: Attributes,
  host?: Scene['host'],
): Story {
  const defaults = {
    ...defaultsOf(model),
    preset: 'ready',
    phosphor: document.createElement(model).phosphor,
  };
  return {
    ...story(
      (args) => {
        const attributes = changed(args, { ...defaults, ...switchesIn(model, args.preset) });
        const bytes = typeof sample === 'string' ? sample : sample(args);
        return { markup: [terminal(model, attributes, bytes)], host };
      },
      { ...defaults, ...own },
      '#terminal',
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
  story(alone(model, attributes, bytes));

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
  withKeyboard(model, { ...typable(model), ...attributes }, bytes, {
    host: alone(model, {}, '').host,
    calls: [['press', 'SetUp']],
  });

/** A terminal that is set by the switches under its keyboard. */
export const dipSwitches = (
  model: ModelName,
  attributes: Attributes,
  tour: (note: string) => string,
): Story =>
  withKeyboard(
    model,
    { ...typable(model), ...attributes },
    tour('Half duplex shows what you type. Put S2-3 up for full duplex.'),
    {
      layout: 'switches',
    },
  );

/** A terminal in its cabinet, for the page about the machine. */
export const portrait = (model: ModelName, bytes: string, attributes: Attributes = {}): Story =>
  story(alone(model, { cabinet: true, ...attributes }, bytes, { layout: 'portrait' }));

/** A scene with a control for each attribute of one companion. `sceneOf` is given those that are not at their defaults. */
export function companionPlayground(
  name: string,
  own: Attributes,
  sceneOf: (attributes: Attributes) => Scene,
): Story {
  const defaults = defaultsOf(`vdt-${name}`);
  return story(
    (args) => sceneOf(changed(args, defaults)),
    { ...defaults, for: 'terminal', ...own },
    `vdt-${name}`,
  );
}
