/** What has been chosen in the page's lists. It is kept in the address for a reload, and in storage for the next visit. */
import { PHOSPHORS } from '../src/components/terminal/description.js';
import { presetValues } from '../src/core/setup/settings.js';
import { modeOf, type Spec } from '../src/core/spec.js';
import { models, type ModelName } from '../src/terminals/index.js';
import { readItem, writeItem } from './storage.js';

export const LISTS = ['model', 'host', 'mode', 'dialect', 'encoding', 'phosphor', 'alt'] as const;
export type List = (typeof LISTS)[number];

const address = new URLSearchParams(location.hash.slice(1));
const port = Number(address.get('bridge'));

/** Undefined if the page was opened without the whole address that `npm start` printed. */
export const bridge = port ? { port, token: address.get('token') ?? '' } : undefined;

/** These stand in for storage where there is none, and keep another tab's choices out. */
const values = new Map<string, string | null>();

const specOf = (): Spec => models[chosen('model') as ModelName];

/** Each terminal has its own mode and phosphor. */
const keyOf = (list: List): string =>
  list === 'mode' || list === 'phosphor' ? `${chosen('model')}:${list}` : list;

export function optionsOf(list: List): readonly string[] {
  switch (list) {
    case 'model':
      return Object.keys(models);
    case 'host':
      return bridge ? ['shell', 'demo'] : ['demo'];
    case 'mode':
      return 'mode' in specOf().switches ? Object.keys(specOf().profiles) : [];
    case 'dialect':
      return ['native', 'xterm'];
    case 'encoding':
      return ['utf-8', '8-bit'];
    case 'phosphor':
      return PHOSPHORS;
    case 'alt':
      return ['chords', 'meta'];
  }
}

/** The mode that the chosen terminal powers on in. Empty if it has only one. */
export const usualMode = (): string =>
  'mode' in specOf().switches ? modeOf(specOf(), presetValues(specOf())) : '';

/** Without a choice, the phosphor is empty, and is left to the terminal. */
export function chosen(list: List): string {
  const key = keyOf(list);
  if (!values.has(key)) values.set(key, readItem(key));
  const value = values.get(key);
  if (value && optionsOf(list).includes(value)) return value;
  if (list === 'phosphor') return '';
  return list === 'mode' ? usualMode() : optionsOf(list)[0];
}

export function choose(list: List, value: string): void {
  values.set(keyOf(list), value);
  writeItem(keyOf(list), value);
  for (const each of LISTS) {
    if (chosen(each)) address.set(each, chosen(each));
    else address.delete(each);
  }
  history.replaceState(null, '', `#${address.toString()}`);
}

for (const list of LISTS) if (address.has(list)) values.set(keyOf(list), address.get(list));
