import type { PageHost } from '../../../connect/index.js';
import { blockForm } from '../../televideo-900/demo/block-form.js';
import { money } from '../../../demos/screen.js';

const CENTS_A_WORD = 15;

function answer([town, ...message]: string[]): string[] {
  const words = message.join(' ').toUpperCase().replaceAll('.', ' STOP ').split(' ').filter(Boolean);
  if (!town || words.length === 0) return ['A telegram needs a town and a message.'];
  return [
    `WIRED TO ${town.toUpperCase()}: ${words.length} words, $${money(words.length * CENTS_A_WORD)}.`,
    ...(words.join(' ').match(/\S.{0,69}(?= |$)/g) ?? []),
  ];
}

/** A telegram blank for the TeleVideo 912, whose operator types the commands that a 920 has keys for. */
export const telegram = (host: PageHost): Promise<void> =>
  blockForm(host, {
    title: `${'TELEGRAM'.padEnd(55)}${CENTS_A_WORD} CENTS A WORD`,
    fields: [
      [8, 6, 'Town', 24, 'Sunnyvale'],
      [11, 6, 'Message', 56, 'Terminal arrived safely. Send more paper.'],
      [13, 6, '', 56],
    ],
    notes: [
      [4, 'In block mode your typing stays in the terminal until you send it.'],
      [5, 'The 912 has no editing keys, so you type its commands yourself.'],
      [22, 'Tab goes to the next field. Esc, then T, empties it.'],
      [23, 'Esc, then 5, sends the telegram.'],
    ],
    answer,
  });
