/** Demos for any terminal. They are written in xterm's language, which each terminal is shown in its own. */
import type { Say } from '../components/companion/words.js';
import type { PageHost } from '../connect/index.js';
import { banner, BANNER_LETTERS, wrap } from './banner.js';
import { at, CSI, lines, styled } from './screen.js';

/** A clear screen, with a title in double width where the terminal has that. */
export const titled = (title: string): string =>
  `${CSI}m${CSI}2J${at(2, 1)}${title.length < 38 ? '\x1b#6 ' : '  '}${styled(1, title)}${at(4, 1)}`;

export async function guessNumber({ readLine, write }: PageHost, say: Say): Promise<void> {
  await write(titled(say('Guess my number')));
  for (;;) {
    const secret = 1 + Math.floor(100 * Math.random());
    await write(`  ${say('I am thinking of a number from 1 to 100.')}\r\n\n`);
    for (let tries = 1, guess = 0; guess !== secret;) {
      const line = (await readLine(`  ${say('Your guess, then Return:')} `))?.trim() ?? '';
      guess = /^\d+$/.test(line) ? Number(line) : NaN;
      if (Number.isNaN(guess)) await write(`  ${say('Digits, please.')}\r\n`);
      else if (guess === secret)
        await write(`\x07  ${say('Right, at try {count}.', { count: tries })}\r\n\n`);
      else await write(`  ${say(guess < secret ? 'Higher.' : 'Lower.')}\r\n`);
      if (!Number.isNaN(guess)) tries++;
    }
  }
}

export async function nameInLights({ readLine, write }: PageHost, say: Say): Promise<void> {
  const title = titled(say('Your name in lights'));
  await write(title);
  for (;;) {
    const name = (await readLine(`${at(21, 3)}${say('Your name, then Return:')} `)) ?? '';
    const rows = wrap(name, BANNER_LETTERS)
      .slice(0, 2)
      .flatMap((part) => [...(banner(part) ?? ['', '', [...part].join('  ')]), '']);
    await write(title + lines(4, 2, rows));
  }
}
