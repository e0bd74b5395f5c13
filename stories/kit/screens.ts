/** Pieces of the screens that the stories show. */
import { styled } from '../../src/demos/screen.js';
import type { Attributes } from './markup.js';

const graphics = (text: string): string => `\x1b(0${text}\x1b(B`;

export const codes = (first: number, length: number): string =>
  String.fromCharCode(...Array.from({ length }, (_, at) => first + at));

/** Two lines, with the title in the middle at double height. */
export const banner = (title: string): string[] =>
  ['3', '4'].map((half) => `\x1b#${half}${title.padStart(20 + title.length / 2)}`);

export const RENDITIONS = `${styled(4, 'underline')}  ${styled(5, 'blink')}  ${styled(7, ' reverse ')}`;
export const LETTERS = [
  'Sphinx of black quartz, judge my vow. 0123456789',
  'THE FIVE BOXING WIZARDS JUMP QUICKLY? {[(@#$%&*)]}',
];
export const MULTINATIONAL = 'Grüße  déjà vu  mañana  smørrebrød  cœur  ½ £ ¥ § ¿';
export const GRAPHICS = graphics('` aaa f g y z { | opqrsrqpo lqk tnu mqj b c d e h');

/** A ruled table of samples, for an ANSI terminal. A sample may have several lines. */
export function sampler(samples: Record<string, string | string[]>): string[] {
  const bar = graphics('x');
  const rule = ([left, middle, right]: string) =>
    `  ${graphics(left + 'q'.repeat(16) + middle + 'q'.repeat(56) + right)}`;
  const rows = Object.entries(samples).flatMap(([name, lines], row) => [
    rule(row === 0 ? 'lwk' : 'tnu'),
    ...[lines]
      .flat()
      .map((line, at) => `  ${bar} ${(at ? '' : name).padEnd(15)}${bar} ${line}\r\x1b[76C${bar}`),
  ]);
  return [...rows, rule('mvj')];
}

/** Lines, then notes for the reader, then the cursor. */
export const page = (lines: string[], ...notes: string[]): string =>
  [...lines, '', ...notes.map((note) => `  ${note}`), '', '  '].join('\r\n');

/** What a terminal can be sent, with these controls. */
export function abilitiesOf(args: Attributes) {
  const xterm = args.dialect === 'xterm';
  const mode = String(args.mode);
  const level2 = !xterm && !['vt100', 'vt52', 'ti931'].includes(mode);
  const eightBit = args['data-bits'] !== 7;
  return {
    ansi: xterm || !['vt52', 'ti931'].includes(mode),
    /** The sequences that a VT100 and an xterm lack. */
    level2,
    /** Accented letters in UTF-8. */
    unicode: xterm || (args.encoding === 'utf-8' && eightBit),
    /** Codes from 0xA0 on. */
    upperHalf: level2 && eightBit && args['character-set'] !== 'national',
  };
}

/** Those samples that the controls allow. */
export const possible = (
  samples: Record<string, false | string | string[]>,
): Record<string, string | string[]> =>
  Object.fromEntries(Object.entries(samples).flatMap(([name, sample]) => (sample ? [[name, sample]] : [])));

/** A sample for a mode that knows no ANSI. A VT52 has graphics, but no renditions. */
export const plainTour = (title: string, { mode }: Attributes): string[] => [
  '',
  `  ${title}, in ${mode === 'vt52' ? 'VT52' : '931'} mode`,
  '',
  ...LETTERS.map((line) => `  ${line}`),
  '',
  mode === 'vt52'
    ? '  \x1bF` aaa f g y z { | opqrsrqpo\x1bG'
    : '  \x1b4Abright\x1b4@  \x1b4Dunderline\x1b4@  \x1b4Pblink\x1b4@  \x1b4B reverse \x1b4@',
];

export const ECHO = { 'local-echo': 'on', 'new-line': 'on' };
export const ECHO_NOTE = 'Local echo is on. Click the screen and type, escape sequences too.';

const dim = (text: string) => `\x1b)${text}\x1b(`;
const row = (name: string, sample: string) => `   ${dim(name.padEnd(14))}${sample}\r\n`;

/** What a TeleVideo 912 or 920 makes of the xterm dialect. */
export const translatedTour = (title: string, ...notes: string[]): string =>
  page(
    [
      '',
      `  ${styled(7, ` ${title}, under the xterm dialect `)}`,
      '',
      ...sampler({ Renditions: RENDITIONS, Letters: LETTERS }),
    ],
    ...notes,
  );

/** What a TeleVideo 912 or 920 can show. */
export const televideoTour = (title: string, ...notes: string[]): string =>
  page(
    [
      '',
      `  \x1bj  ${title.padEnd(66)}1979  \x1bk`,
      '',
      row('Attributes', '\x1bj reverse \x1bk \x1blunderline\x1bm \x1b^blink\x1bq \x1bj\b\x1bl stacked \x1bk'),
      row('', ' Each takes a cell, and holds until the next one.'),
      row('Write protect', ` ${dim('Half intensity takes none.')}`),
      row('Characters', ` ${codes(0x21, 47)}`),
      row('', ` ${codes(0x50, 47)}`),
      row('Second page', ' Shift+Alt+N turns to it.'),
      row('Self-test', ' Alt+G shows the pattern.').trimEnd(),
    ],
    ...notes.map((note) => ` ${note}`),
  );
