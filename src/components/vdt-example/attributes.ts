/** Shares an example's attributes among its terminals. The Markdown plug-ins check a fence with this too. */
import { presetSwitch, type SwitchSet } from '../../core/setup/settings.js';
import { attributeOf, choice } from '../../core/setup/switch.js';
import { PHOSPHORS } from '../terminal/description.js';
import { OPTIONS, type Option } from '../terminal/settings/options.js';

/** Values by the attribute's name. */
export type Attributes = Record<string, string>;

type Rule = Pick<Option<unknown>, 'allowed' | 'parse'>;

const rule = (allowed: string, accepts: (text: string) => boolean): Rule => ({
  allowed,
  parse: (text) => accepts(text) || undefined,
});

const folded = (option: Rule): Rule => ({
  allowed: option.allowed,
  parse: (text) => option.parse(text.trim().toLowerCase()),
});

/** What goes to the player of a recording. */
export const PLAYER_RULES: Record<string, Rule> = {
  'timing-src': rule('a URL', Boolean),
  poster: rule('seconds, m:ss, end', (text) => /^(end|(\d+:){0,2}\d+(\.\d+)?)$/.test(text)),
  speed: rule('0.1 to 100', (text) => Number(text) >= 0.1 && Number(text) <= 100),
  'idle-limit': rule('a number of seconds', (text) => text !== '' && Number(text) >= 0),
  autoplay: folded({ ...OPTIONS.loop, parse: (text) => text === 'autoplay' || OPTIONS.loop.parse(text) }),
  loop: folded(OPTIONS.loop),
};

/** With these a run would not start afresh, or would show more than its source. */
export const REFUSED = ['host', 'persist', 'content', 'idle-reset'];

/** The attributes that one terminal takes from an example. */
export function rulesOf(terminal: SwitchSet): Map<string, Rule> {
  const named = (table: Record<string, Rule>) =>
    Object.entries(table).map(([name, each]) => [attributeOf(name), each] as const);
  const rules = new Map<string, Rule>([
    ['preset', presetSwitch(terminal)],
    ['phosphor', choice('', PHOSPHORS, 'white')],
    ...named(OPTIONS).map(([name, option]) => [name, folded(option)] as const),
    ...named(terminal.switches),
  ]);
  for (const name of [...REFUSED, ...Object.keys(PLAYER_RULES)]) rules.delete(name);
  return rules;
}

export interface Shares {
  /** For each terminal, in their order. */
  terminals: Attributes[];
  player: Attributes;
  /** The names that mean nothing to any of them. */
  others: string[];
  errors: string[];
}

/** Gives each value to the terminals that take it. It is an error only if none does. */
export function share(given: Attributes, terminals: SwitchSet[]): Shares {
  const shares: Shares = { terminals: terminals.map(() => ({})), player: {}, others: [], errors: [] };
  const takers = [
    ...terminals.map((each, at) => ({ rules: rulesOf(each), taken: shares.terminals[at] })),
    { rules: new Map(Object.entries(PLAYER_RULES)), taken: shares.player },
  ];
  for (const [name, value] of Object.entries(given)) {
    const knowing = takers.filter(({ rules }) => rules.has(name));
    const taking = knowing.filter(({ rules }) => rules.get(name)?.parse(value) !== undefined);
    for (const { taken } of taking) taken[name] = value;
    if (REFUSED.includes(name)) {
      shares.errors.push(`An example takes no ${name}: each run starts afresh, and shows its source alone.`);
    } else if (knowing.length === 0) {
      shares.others.push(name);
    } else if (taking.length === 0) {
      const allowed = new Set(knowing.map(({ rules }) => rules.get(name)?.allowed));
      shares.errors.push(`${name} cannot be "${value}". Allowed: ${[...allowed].join('; or ')}.`);
    }
  }
  return shares;
}

/** The attributes that are switches of this terminal, by the switches' own names. */
export const switchesIn = (attributes: Attributes, { switches }: SwitchSet): Attributes =>
  Object.fromEntries(
    Object.keys(switches)
      .filter((name) => attributeOf(name) in attributes)
      .map((name) => [name, attributes[attributeOf(name)]]),
  );

export const noSuchTerminal = (name: string, known: readonly string[]): string =>
  `${name ? `There is no terminal "${name}"` : 'No terminal is named'}. Allowed: ${known.join(', ')}.`;
