/** Cuts an example into steps. An app that is built with a bundler downloads this at a reader's first step. */
import type { Entry } from '../../core/inspect/entry.js';
import { SequenceSplitter } from '../../core/inspect/sequence-splitter.js';
import type { Model } from '../../core/model.js';
import { speaksUtf8 } from '../../core/setup/common-switches.js';
import { parseSetting, presetValues } from '../../core/setup/settings.js';
import { switchesIn, type Attributes } from './attributes.js';

export type Name = Pick<Entry, 'name' | 'meanings' | 'ignored'>;

export interface Step {
  /** Its place in the data. */
  start: number;
  end: number;
  /** For each terminal, what it makes of those bytes. */
  names: Name[][];
}

type Piece = Name & { start: number; end: number };

/** A terminal with another syntax may find any number of functions in one step. */
const MOST_NAMES = 4;

const UNFINISHED = {
  name: 'Unfinished',
  meanings: [{ text: 'The terminal waits for the rest' }],
  ignored: false,
};

function piecesOf(data: string, model: Model, attributes: Attributes): Piece[] {
  const given = Object.entries(switchesIn(attributes, model)).map((pair) => parseSetting(model, ...pair));
  const switches = { ...presetValues(model, attributes.preset), ...Object.fromEntries(given) };
  // The bytes of a UTF-8 character must not be taken for C1 controls.
  const text = speaksUtf8(switches)
    ? data.replace(/[\xc2-\xf4][\x80-\xbf]+/g, ({ length }) => '?'.repeat(length))
    : data;
  const pieces: Piece[] = [];
  let at = 0;
  for (const entry of new SequenceSplitter(model, switches).write(text)) {
    const last = pieces.at(-1);
    const start = at;
    at += entry.length;
    // The splitter cuts long text, perhaps within a character.
    if (last?.name === entry.name && entry.kind === 'text') last.end = at;
    else pieces.push({ ...entry, start, end: at });
  }
  return at < data.length ? [...pieces, { ...UNFINISHED, start: at, end: data.length }] : pieces;
}

/** The first terminal decides where the steps end. A line break is one step, as it is one key in the source. */
export function stepsOf(data: string, terminals: { model: Model; attributes: Attributes }[]): Step[] {
  const all = terminals.map(({ model, attributes }) => piecesOf(data, model, attributes));
  const ends = all[0].map(({ end }) => end).filter((end) => data.slice(end - 1, end + 1) !== '\r\n');
  const reached = all.map(() => 0);
  return ends.map((end, index) => {
    const start = index > 0 ? ends[index - 1] : 0;
    const names = all.map((pieces, at) => {
      while (pieces[reached[at]].end <= start) reached[at]++;
      return pieces.slice(reached[at], reached[at] + MOST_NAMES).filter((piece) => piece.start < end);
    });
    return { start, end, names };
  });
}
