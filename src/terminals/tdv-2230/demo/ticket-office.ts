import type { PageHost } from '../../../connect/index.js';
import { at, box, CSI, inputOf, lines, styled } from '../../../demos/screen.js';

const FARES = new Map(Object.entries({ BERGEN: 310, TRONDHEIM: 345, STAVANGER: 360, LILLEHAMMER: 130 }));

/** What the swipe button passes through the reader. */
export const TRAVEL_CARD = '2230 0000 1982';

const deviceString = (text: string) => `\x1bP${text}\x1b\\`;
const hexOf = (text: string) =>
  Array.from(text, (each) => each.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')).join('');
const textOf = (hex: string) =>
  hex.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16))).replace(/[^ -~]/g, '?');

/** A ticket window that loads the TDV 2230's PUSH keys, and is paid through its card reader. */
export async function ticketOffice(host: PageHost): Promise<void> {
  let typed = '';
  let town = '';
  const prompt = (message: string) =>
    host.write(`${at(18, 5)}${CSI}K${message}${at(20, 5)}${CSI}KTo: ${typed}`);
  const ticket = (rows: string[]) =>
    host.write(
      lines(
        9,
        45,
        [0, 1, 2, 3, 4].map((row) => (rows.at(row) ?? '').padEnd(29).slice(0, 29)),
      ),
    );
  const towns = [...FARES];
  await host.write(
    `${CSI}2J${at(2, 1)}\x1b#6  OSLO TICKET OFFICE${at(4, 5)}The host has stored a town in each of four PUSH keys. One press types it.` +
      towns.map(([name], index) => deviceString(`P0${index + 1}${hexOf(`${name}\r`)}`)).join('') +
      deviceString('M1') +
      box(7, 6, 9, 32) +
      box(7, 43, 9, 32) +
      towns
        .map(
          ([name, fare], index) =>
            `${at(8 + 2 * index, 7)}${styled(7, ` P${index + 1} `)} ${name.padEnd(18)}kr ${fare}`,
        )
        .join('') +
      `${at(23, 5)}Alt+1 to Alt+4 are P1 to P4. The Swipe a card button pays.`,
  );
  await prompt('Where to?');
  for await (const input of inputOf(host)) {
    if (input.startsWith('\x1bPM3') && town) {
      const card = textOf(input.slice(4, -2));
      await ticket([
        `OSLO - ${town}`,
        'One way, second class',
        `PAID kr ${FARES.get(town)}`,
        '',
        `Card ${card}`,
      ]);
      town = '';
      await prompt('God tur! Where to next?');
    } else if (input.startsWith('\x1bPM3')) {
      await prompt('Choose a town first, then swipe.');
    } else if (input.startsWith('\x1bPM9')) {
      await prompt('The card could not be read. Swipe it again.');
    } else if (input === '\r') {
      town = FARES.has(typed) ? typed : '';
      typed = '';
      await ticket(town ? [`OSLO - ${town}`, 'One way, second class', `To pay: kr ${FARES.get(town)}`] : []);
      await prompt(town ? 'Now swipe a card.' : 'No train goes there. Try a PUSH key.');
    } else if (/^[ -~]$/.test(input) && typed.length < 20) {
      typed += input.toUpperCase();
      await host.write(input.toUpperCase());
    } else if ((input === '\b' || input === '\x7f') && typed) {
      typed = typed.slice(0, -1);
      await host.write('\b \b');
    }
  }
}
