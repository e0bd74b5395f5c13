import type { PageHost } from '../../../connect/index.js';
import { at, box, CSI, heading, inputOf, lines, money, styled } from '../../../demos/screen.js';

const MENU = Object.entries({ Coffee: 60, Doughnut: 45, 'Cherry pie': 125, Milkshake: 150 });
const WIDTH = 30;
const MOST = 99;
const STATUS_LINE_ON = `${CSI}0;1z`;

/** 9220 chapter 5, Printer Status Report: the request, and what each answer but "ready" means. */
const ASK_PRINTER = `${CSI}?15n`;
const PRINTER_READY = `${CSI}?10n`;
const PRINTER_FAULTS = new Map([
  [`${CSI}?11n`, 'The printer is off line. Put it on line, and press Return again. '],
  [`${CSI}?13n`, 'There is no printer. Attach one, and press Return again. '],
]);

const priced = (name: string, cents: number) => name + money(cents).padStart(WIDTH - name.length);

function bill(counts: number[]): string[] {
  const total = MENU.reduce((sum, [, price], index) => sum + price * counts[index], 0);
  const items = MENU.flatMap(([name, price], index) =>
    counts[index] ? priced(`${counts[index]} x ${name}`, price * counts[index]) : [],
  );
  return [...items, '-'.repeat(WIDTH), priced('TOTAL', total)];
}

const receipt = (number: number, counts: number[]): string =>
  [
    '  THE CARRIAGE RETURN DINER',
    `Receipt ${number}`,
    '',
    ...bill(counts),
    '',
    '    Thank you. Call again!',
    '',
    '',
  ].join('\r\n');

/** A till for the TeleVideo 9220, which lights its status indicators and prints each receipt. */
export async function till(host: PageHost): Promise<void> {
  const counts = MENU.map(() => 0);
  /** The orders for which the printer's status has been asked. Keys may come before the answer. */
  const closed: number[][] = [];
  let sales = 0;
  const add = (index: number, count: number) => (counts[index] = Math.min(MOST, counts[index] + count));
  function show(message: string): Promise<void> {
    const rows = bill(counts);
    const lamps = counts.flatMap((count, index) => (count ? index + 1 : []));
    const slip = Array.from({ length: 7 }, (_, row) => (rows.at(row) ?? '').padEnd(WIDTH));
    return host.write(`${lines(8, 44, slip)}${CSI}${[0, ...lamps].join(';')}q${at(18, 5)}${CSI}K${message}`);
  }
  await host.write(
    `${STATUS_LINE_ON}${heading('The Carriage Return Diner')}${at(4, 5)}Ring up an order. The receipt goes through the terminal to its printer.` +
      box(7, 6, 9, 32) +
      box(7, 43, 9, 32) +
      MENU.map(
        ([name, price], index) =>
          `${at(8 + 2 * index, 7)}${styled(7, ` ${index + 1} `)} ${name.padEnd(21)}${money(price)}`,
      ).join('') +
      lines(21, 5, [
        `${styled(7, ' 1 ')} to ${styled(7, ' 4 ')} add    ${styled(7, ' Return ')} prints    ${styled(7, ' C ')} cancels`,
        '',
        'Each dish on the order lights an indicator in the status line.',
      ]),
  );
  await show('What will it be? ');
  for await (const key of inputOf(host)) {
    if (/^[1-4]$/.test(key)) {
      add(+key - 1, 1);
      await show('Anything else? ');
    } else if (key === '\r' && counts.some(Boolean)) {
      closed.push([...counts]);
      counts.fill(0);
      await host.write(ASK_PRINTER);
    } else if (key === PRINTER_READY || PRINTER_FAULTS.has(key)) {
      const order = closed.shift();
      if (!order) continue;
      const fault = PRINTER_FAULTS.get(key);
      if (fault) order.forEach((count, index) => add(index, count));
      else await host.write(`${CSI}5i${receipt(++sales, order)}${CSI}4i`);
      await show(fault ?? `Receipt ${sales} is on the printer. Next, please! `);
    } else if (/^c$/i.test(key)) {
      counts.fill(0);
      await show('What will it be? ');
    }
  }
}
