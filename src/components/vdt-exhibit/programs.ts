/** What an exhibit itself shows on its terminal, in xterm's language. */
import type { PageHost } from '../../connect/index.js';
import { pause } from '../../connect/redial.js';
import { banner, BANNER_LETTERS, wrap } from '../../demos/banner.js';
import { titled } from '../../demos/portable.js';
import { at, CSI, inputOf, lines, styled } from '../../demos/screen.js';
import type { Say } from '../companion/words.js';

export const MENU_KEYS = '123456789abcdefghi';

const [ROWS, COLUMNS] = [24, 80];
/** In milliseconds: how long the attract screen takes over a row, and how long it then stays. */
const [ROW_TIME, STAY] = [120, 12_000];

/** Shows a title in large letters until a visitor comes, each time at another height to spare the display. */
export async function attract({ write, signal }: PageHost, title: string, invitation: string): Promise<void> {
  // A cell is twice as high as wide, so a short title looks best with each dot doubled.
  const dot = 2 * title.length <= BANNER_LETTERS ? '$&$&' : '$&';
  const large = wrap(title, BANNER_LETTERS).map((line) => banner(line)?.map((row) => row.replace(/./g, dot)));
  const heading =
    large.length <= 2 && large.every(Boolean)
      ? large.flatMap((rows = []) => [...rows, ''])
      : [...wrap(title, COLUMNS - 8).slice(0, 8), ''];
  const block = [...heading, '', ...wrap(invitation, COLUMNS - 8).slice(0, 2)];
  const room = ROWS - block.length;
  const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
  for (let top = room >> 1; ; top = (top + 3) % room) {
    await write(`${CSI}?25l${CSI}2J`);
    for (const [row, text] of block.entries()) {
      await write(at(1 + top + row, 1 + ((COLUMNS - text.length) >> 1)) + text);
      if (!still) await pause(ROW_TIME, signal);
    }
    do await pause(STAY, signal);
    while (still && !signal.aborted);
  }
}

/** Lists the entries, and tells `choose` the place of the one whose key is pressed. */
export async function menu(
  host: PageHost,
  names: string[],
  say: Say,
  choose: (at: number) => void,
): Promise<void> {
  const gap = 2 * names.length <= MENU_KEYS.length ? [''] : [];
  const rows = names.flatMap((name, place) => [
    `${styled(7, ` ${MENU_KEYS[place].toUpperCase()} `)}  ${name.slice(0, COLUMNS - 12)}`,
    ...gap,
  ]);
  const prompt = say('Press a number, or touch a button.').slice(0, COLUMNS - 8);
  await host.write(titled(say('Things to try')) + lines(5, 4, [...rows, `${prompt} `]));
  for await (const key of inputOf(host)) {
    const place = key.length === 1 ? MENU_KEYS.indexOf(key.toLowerCase()) : -1;
    if (place >= 0 && place < names.length) choose(place);
  }
}
