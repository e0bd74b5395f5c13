import { withXtermKeys, type KeyMap } from './key-map.js';
import { isCode } from './pc-keys.js';

/** The terminal's key, or `none`, for the `code` of each key that the page has changed. */
export type Remapping = Readonly<Record<string, string | undefined>>;

/** The names of all the keys of a terminal, some of them twice. */
export function namesOf({ plain, chords, keypad, others = [] }: KeyMap): string[] {
  const targets = [plain, chords, keypad].flatMap((table) => Object.values(table));
  const reached = targets.flatMap((target) => (typeof target === 'object' ? target.key : (target ?? [])));
  return [...reached, ...others, 'Space'];
}

/** Reads a `key-map`. Throws a `RangeError` that names what is wrong with it. */
export function parseRemapping(text: string, map: KeyMap): Remapping {
  const names = [...new Set(namesOf(map)), 'none'];
  const remapping: Record<string, string> = {};
  for (const entry of text.match(/\S+/g) ?? []) {
    const [, code, key] = /^(\w+):(.+)$/.exec(entry) ?? [];
    const refuse = (cause: string) => {
      throw new RangeError(`key-map cannot have "${entry}": ${cause}.`);
    };
    if (!key) refuse('write pairs such as F5:none, with spaces between them');
    if (!isCode(code))
      refuse(`"${code}" is not a KeyboardEvent.code, such as KeyA or NumLock, or it is a modifier`);
    if (remapping[code]) refuse(`${code} is given twice`);
    if (key.length > 1 && ![...names, ...namesOf(withXtermKeys(map))].includes(key))
      refuse(`the terminal has no key "${key}". Give one character, or one of: ${names.join(', ')}`);
    remapping[code] = key;
  }
  return remapping;
}
