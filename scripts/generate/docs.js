import { mnemonicOf } from '../../src/core/inspect/terms.js';
import { attributeOf } from '../../src/core/setup/switch.js';

const code = (text) =>
  text === '' ? 'empty' : String(text).includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows]
    .map((row) => `| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

function switchTable({ switches }) {
  const rows = Object.entries(switches).map(
    ([name, { label, values, allowed, factory, ready, hardware }]) => [
      code(attributeOf(name)),
      label + (hardware ? ' †' : ''),
      values?.map(code).join(' ') ?? allowed,
      ready === undefined ? code(factory) : `${code(ready)} (factory: ${code(factory)})`,
    ],
  );
  const note = rows.some(([, label]) => label.endsWith('†'))
    ? '\n\n† Kept, but has no meaning without hardware.'
    : '';
  return table(['attribute', 'sets', 'values', 'default'], rows) + note;
}

function sequenceTable({ modes, terms }) {
  const rows = new Map();
  for (const [mode, { controls }] of Object.entries(modes)) {
    for (const control of controls) {
      const { sequence, title } = control;
      const mnemonic = mnemonicOf({ terms }, control);
      const key = `${sequence} ${title}`;
      rows.set(key, {
        cells: [code(sequence), mnemonic, title],
        modes: [...(rows.get(key)?.modes ?? []), mode],
      });
    }
  }
  const several = Object.keys(modes).length > 1;
  return table(
    ['sequence', 'name', 'does', ...(several ? ['in modes'] : [])],
    [...rows.values()].map((row) => (several ? [...row.cells, row.modes.join(', ')] : row.cells)),
  );
}

const strokeName = (target) =>
  typeof target === 'string'
    ? target
    : `${target.alt ? 'Alt-' : ''}${target.ctrl ? 'Ctrl-' : ''}${target.shift ? 'Shift-' : ''}${target.key}`;

async function keyTable({ name, keys, switches }) {
  const { plain, chords, keypad } = (await import(`../../src/terminals/${name}/key-map.js`)).keyMap;
  const ways = new Map(keys.map((key) => [key, []]));
  const add = (map, describe) => {
    for (const [from, target] of Object.entries(map)) {
      if (target) ways.set(strokeName(target), [...(ways.get(strokeName(target)) ?? []), describe(from)]);
    }
  };
  add(plain, (key) => key);
  add(chords, (key) => `Alt+${key.toUpperCase()}`);
  add(
    keypad,
    (key) => `keypad ${key === ',' && switches.keypad ? '+ in application mode' : key}; Alt+K then ${key}`,
  );
  const rows = [...ways].filter(([, found]) => found.length > 0);
  return table(
    ['key', 'on a PC or Mac'],
    rows.map(([key, found]) => [code(key), found.join('; ')]),
  );
}

/** Control codes, then ESC, CSI and DCS. The last two go by their final character, and numbers by their value. */
function rankOf(sequence) {
  const pieces = sequence.split(' ');
  const kind = ['ESC', 'CSI', 'DCS'].indexOf(pieces[0]) + 1;
  // A mode's set and reset stay together.
  const final = kind > 1 ? pieces.at(-1).replace('l', 'h') : '';
  return `${kind}${final} ${sequence.replace(/\d+/g, (number) => number.padStart(3, '0'))}`;
}

/** A row for each meaning of each sequence, and a column for each model. */
function comparisonTable(models) {
  const rows = new Map();
  for (const { name, modes, terms } of models) {
    for (const [mode, { controls }] of Object.entries(modes)) {
      for (const control of controls) {
        const { sequence, title } = control;
        const mnemonic = mnemonicOf({ terms }, control);
        const key = `${rankOf(sequence)}\n${title}`;
        if (!rows.has(key)) rows.set(key, { sequence, title, mnemonics: new Set(), known: {} });
        const { mnemonics, known } = rows.get(key);
        mnemonics.add(mnemonic);
        (known[name] ??= new Set()).add(mode);
      }
    }
  }
  const cell = (found = new Set(), modes) =>
    found.size === Object.keys(modes).length ? '✓' : [...found].join(' ');
  const body = [...rows.keys()].sort().map((key) => {
    const { sequence, title, mnemonics, known } = rows.get(key);
    const cells = models.map(({ name, modes }) => cell(known[name], modes));
    return [code(sequence), [...mnemonics].join(', '), title, ...cells];
  });
  // With its columns padded, the file would be mostly spaces.
  return `<!-- prettier-ignore -->\n${table(['sequence', 'name', 'does', ...models.map(({ name }) => name)], body)}`;
}

/** A page with each `<!-- generated: name -->` section made afresh. */
const filled = (page, sections) =>
  page.replace(
    /(<!-- generated: (\w+) -->)[^]*?(<!-- end -->)/g,
    (_, start, name, end) => `${start}\n\n${sections[name]}\n\n${end}`,
  );

export const modelPage = async (model, page) =>
  filled(page, {
    switches: switchTable(model),
    sequences: sequenceTable(model),
    keys: await keyTable(model),
  });

export const sequencesPage = (models, page) => filled(page, { models: comparisonTable(models) });
