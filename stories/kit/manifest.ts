/** Controls and reference tables, made from custom-elements.json. */
import type { ArgTypes } from '@storybook/web-components-vite';
import manifest from '../../custom-elements.json' with { type: 'json' };
import { PHOSPHORS } from '../../src/components/terminal/description.js';
import { models, type ModelName } from '../../src/terminals/index.js';
import { presetSwitch } from '../../src/core/setup/settings.js';
import type { Attributes } from './markup.js';

interface Entry {
  name?: string;
  description?: string;
  type?: { text: string };
  default?: string;
  kind?: string;
  fieldName?: string;
  parameters?: { name: string }[];
}
type Section = 'attributes' | 'members' | 'events' | 'cssProperties' | 'cssParts';
type Declaration = { tagName: string } & Partial<Record<Section, Entry[]>>;

const declarations = manifest.modules.flatMap((module): Declaration[] => module.declarations);

const entriesOf = (tag: string, section: Section) =>
  (declarations.find(({ tagName }) => tagName === tag)?.[section] ?? []).flatMap(({ name, ...entry }) =>
    name ? [{ name, ...entry }] : [],
  );

export const EVENTS = new Set(
  declarations.flatMap(({ tagName }) => entriesOf(tagName, 'events').map(({ name }) => name)),
);

/** A terminal's attribute goes in the first group that matches it. */
const GROUPS = Object.entries({
  Look: /^(phosphor|brightness|contrast|crt|crop|cabinet)$/,
  General:
    /^(preset|mode|line|character-set.*|control-bits|new-line|terminal-id.*|vt100-charset|setup-language)$/,
  Display:
    /^(cursor(-style|-blink)?|columns|auto-wrap|auto-line-feed)$|display|scroll|screen|intensity|dot-|tab-|status|refresh|page|alternate/,
  Printer: /print/,
  Sound: /muted|volume|bell|click/,
  'Locks and exhibits': /lock(ed)?$|readonly|idle-reset|persist/,
  'PUSH keys': /^push/,
  Communication:
    /baud|handshake|bits|parity|echo|port|modem|transmit|answerback|disconnect|interface|-ready|carrier|terminator/,
  Keyboard: /key|repeat|caps|card/,
  'Host and content': /^(host|src|content|loop|encoding|timing)$/,
  Other: /./,
});

const range = (max: number, step: number) => ({ control: { type: 'range', min: 0, max, step } }) as const;
const oneOf = (options: readonly unknown[]) =>
  ({ options, control: { type: options.length > 3 ? 'select' : 'inline-radio' } }) as const;

/** Where the manifest's type says too little. */
const CONTROLS: Partial<ArgTypes> = {
  phosphor: oneOf(PHOSPHORS),
  crt: oneOf([
    'off',
    'on',
    'glow',
    'persistence',
    'curvature',
    'glow persistence',
    'glow curvature',
    'persistence curvature',
  ]),
  volume: range(1, 0.05),
  brightness: range(100, 1),
  contrast: range(100, 1),
};

const valueOf = (literal: string) =>
  JSON.parse(literal.replace(/^'(.*)'$/, '"$1"')) as Attributes[string] | null;

function controlOf(tag: string, name: string, type = 'string'): ArgTypes[string] {
  if (name === 'preset') return oneOf(presetSwitch(models[tag as ModelName]).values ?? []);
  if (/^['\d]/.test(type)) return oneOf(type.split(' | ').map(valueOf));
  const plain = type === 'boolean' ? type : type.startsWith('number') ? 'number' : 'text';
  return CONTROLS[name] ?? { control: { type: plain } };
}

/** A control for each attribute, in groups. */
export function controlsOf(tag: string): ArgTypes {
  const rows = entriesOf(tag, 'attributes').map(({ name, description, type, default: summary }) => {
    const group = tag in models ? GROUPS.findIndex(([, pattern]) => pattern.test(name)) : -1;
    const table = { category: GROUPS[group]?.[0] ?? 'Attributes', defaultValue: { summary } };
    return { name, group, row: { name, description, table, ...controlOf(tag, name, type?.text) } };
  });
  return Object.fromEntries(rows.sort((a, b) => a.group - b.group).map(({ name, row }) => [name, row]));
}

/** The value of each attribute while it is absent. Storybook lists controls in the order of these. */
export const defaultsOf = (tag: string): Attributes =>
  Object.fromEntries(
    Object.entries(controlsOf(tag)).map(([name, { table }]) => [
      name,
      valueOf(table?.defaultValue?.summary ?? "''") ?? undefined,
    ]),
  );

/** The controls, then the rest of an element's public face. */
export function argTypesOf(tag: string): ArgTypes {
  const reflected = entriesOf(tag, 'attributes').map(({ fieldName }) => fieldName);
  const members = entriesOf(tag, 'members').filter(({ name }) => !reflected.includes(name));
  const sections = {
    Properties: members.filter(({ kind }) => kind === 'field'),
    Methods: members
      .filter(({ kind }) => kind === 'method')
      .map((each) => ({
        ...each,
        name: `${each.name}(${(each.parameters ?? []).map(({ name }) => name.replace(/\s+/g, ' ')).join(', ')})`,
      })),
    Events: entriesOf(tag, 'events'),
    'CSS properties': entriesOf(tag, 'cssProperties'),
    'CSS parts': entriesOf(tag, 'cssParts'),
  };
  const rows = Object.entries(sections).flatMap(([category, entries]) =>
    entries.map(({ name, description }): [string, ArgTypes[string]] => [
      `${category} ${name}`,
      { name, description, control: false, table: { category } },
    ]),
  );
  return { ...controlsOf(tag), ...Object.fromEntries(rows) };
}
