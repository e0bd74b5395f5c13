import type { PageHost } from '../../../connect/index.js';
import { blockForm, type Field } from '../../televideo-900/demo/block-form.js';
import { money } from '../../../demos/screen.js';

const PRICES = new Map(Object.entries({ bolt: 12, nut: 5, washer: 2, spring: 35, gear: 240 }));

const item = (row: number, part = '', quantity = ''): Field[] => [
  [row, 6, 'Part', 30, part],
  [row, 52, 'Quantity', 6, quantity],
];

function answer(values: string[]): string[] {
  let [total, pieces] = [0, 0];
  for (let line = 1; line <= 3; line++) {
    const [part = '', quantity = ''] = values.slice(2 * line - 2);
    if (!part && !quantity) continue;
    const price = PRICES.get(part.toLowerCase().replace(/s$/, ''));
    if (!price) return [`Line ${line}: we have no "${part}". Choose a part from the list.`];
    if (!/^\d+$/.test(quantity)) return [`Line ${line}: the quantity must be a number.`];
    total += price * Number(quantity);
    pieces += Number(quantity);
  }
  if (pieces === 0) return ['The form is empty.'];
  return [
    `ORDER TAKEN: ${pieces} pieces, $${money(total)}.`,
    'Change the form and send it again, if you like.',
  ];
}

/** An order form that the TeleVideo 920 edits by itself, and sends with one key. */
export const orderDesk = (host: PageHost): Promise<void> =>
  blockForm(host, {
    title: `${'PARTS ORDER'.padEnd(60)}BLOCK MODE`,
    fields: [...item(8, 'gear', '2'), ...item(10, 'bolt', '144'), ...item(12)],
    notes: [
      [4, 'The terminal edits this form by itself. The host hears nothing yet.'],
      [6, `In stock:  ${Array.from(PRICES, ([part, price]) => `${part} ${money(price)}`).join('  ')}`],
      [22, 'Tab goes to the next field. End is LINE ERASE, which empties it.'],
      [23, 'Page Down is SEND PAGE, which places the order.'],
    ],
    answer,
  });
