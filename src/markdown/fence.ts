/** Reads and checks the words after a fence's backticks. */
import { OPTIONS, parseOption } from '../components/terminal/settings/options.js';
import {
  noSuchTerminal,
  PLAYER_RULES,
  rulesOf,
  share,
  type Attributes,
  type Shares,
} from '../components/vdt-example/attributes.js';
import { models, type ModelName } from '../terminals/index.js';

export interface Fence {
  tags: ModelName[];
  /** All that goes on the element, but for its terminals. */
  attributes: Attributes;
  shares: Shares;
  /** Where the fence itself says whether it has a picture. */
  picture: boolean | undefined;
}

const WORD = /([^\s="']+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"']*)))?(?!\S)|\S+/g;

/** The attributes that no terminal checks. */
const OWN = ['src', 'picture', 'id', 'class'];

/** For these, a name alone cannot mean `on`. */
const SAMPLE_VALUES: Record<string, string> = { crop: '4', id: 'greeting', class: 'wide' };

const isTag = (word: string): word is ModelName => Object.hasOwn(models, word);

export const isVdtFence = (info: string): boolean => /^\s*vdt(\s|$)/.test(info);

function wordsOf(info: string): [name: string, value: string | undefined][] {
  return Array.from(info.matchAll(WORD), (match) => {
    const [word, name, double, single, plain] = match as (string | undefined)[];
    if (name) return [name.toLowerCase(), double ?? single ?? plain];
    throw new SyntaxError(`${word ?? ''} cannot be read. Write name=value, or name="two words".`);
  });
}

function unknown(name: string, tags: ModelName[], bare: boolean): string {
  const known = new Set(tags.flatMap((tag) => [...rulesOf(models[tag]).keys()]));
  const asTerminal = bare ? ` The terminals are: ${Object.keys(models).join(', ')}.` : '';
  const what = `${bare ? 'terminal, and no ' : ''}attribute or switch of ${tags.join(' or ')}`;
  return `"${name}" is no ${what}.${asTerminal} The attributes are: ${[...known, ...OWN].sort().join(', ')}.`;
}

/** Throws an error that names what is wrong, and what is allowed. */
export function parseFence(info: string): Fence {
  const words = wordsOf(info).slice(1);
  const tags = words.flatMap(([name, value]) => (value === undefined && isTag(name) ? name : []));
  const settings = words.filter(([name, value]) => value !== undefined || !isTag(name));
  const bare = settings.filter(([, value]) => value === undefined).map(([name]) => name);
  if (tags.length === 0 && settings.some(([name]) => name === 'terminal'))
    throw new RangeError(`Name the terminal without terminal=, as in vdt ${Object.keys(models)[0]}.`);
  if (tags.length === 0)
    throw new RangeError(noSuchTerminal(bare[0] === words[0]?.[0] ? bare[0] : '', Object.keys(models)));
  const empty = bare.find((name) => Object.hasOwn(SAMPLE_VALUES, name));
  if (empty) throw new RangeError(`${empty} needs a value, as in ${empty}=${SAMPLE_VALUES[empty]}.`);
  const twice = settings.find(([name], at) => settings.findIndex(([other]) => other === name) < at);
  if (twice) throw new RangeError(`${twice[0]} is given twice.`);

  // A word stands for an attribute without a value, which not every renderer would keep.
  const given = Object.fromEntries(settings.map(([name, value = 'on']) => [name, value]));
  const shares = share(
    given,
    tags.map((tag) => models[tag]),
  );
  const stranger = shares.others.find((name) => !OWN.includes(name));
  if (stranger) throw new RangeError(unknown(stranger, tags, bare.includes(stranger)));
  if (shares.errors.length > 0) throw new RangeError(shares.errors.join(' '));
  if ('src' in given && (!given.src || bare.includes('src')))
    throw new RangeError('src needs a recording, as in src=./demo.cast.');
  const forPlayer = Object.keys(PLAYER_RULES).find((name) => name in given);
  if (forPlayer && !given.src) throw new RangeError(`${forPlayer} is for a recording, and there is no src.`);

  const { picture, ...attributes } = given;
  return {
    tags,
    attributes,
    shares,
    picture: 'picture' in given ? parseOption('picture', OPTIONS.loop, picture) : undefined,
  };
}
