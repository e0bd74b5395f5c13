import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import { pageLink } from '../../src/connect/index.js';
import { createTerminal } from '../../src/headless.js';
import { TRAVEL_CARD } from '../../src/terminals/tdv-2230/demo/ticket-office.js';

/** The host runs on promises alone, so one turn of the event loop lets it finish its answer. */
async function start(t, model) {
  const { demo } = await import(`../../src/terminals/${model}/demo/index.js`);
  const terminal = createTerminal(model, { switches: demo.switches });
  const link = pageLink(demo.program);
  const [reader, writer] = [link.readable.getReader(), link.writable.getWriter()];
  terminal.on('transmit', ({ data }) => void writer.write(data));
  void (async () => {
    for (let data; (data = (await reader.read()).value);) terminal.write(data);
  })();
  t.after(() => reader.cancel());
  await turn();
  async function press(...keys) {
    for (const key of keys) terminal.press(key);
    await turn();
    return terminal
      .snapshot()
      .lines.map(({ text }) => text)
      .join('\n');
  }
  return { terminal, press };
}

test('VT220: a dot is loaded as its sixel', async (t) => {
  const { press } = await start(t, 'dec-vt220');
  const screen = await press('c', 'Up', 'Left', ' ');
  assert.ok(screen.includes('??G?????/????????'));
  assert.ok(screen.includes('\ue021 \ue021'));
});

test('920: the whole form is priced, wherever the cursor is', async (t) => {
  const { press } = await start(t, 'tvi-920');
  assert.match(await press('SendPage'), /146 pieces, \$22\.08/);
  assert.match(await press('LineErase', ...'cog', 'SendPage'), /Line 1: we have no "cog"/);
  assert.match(await press(...'nut', 'Tab', '9', 'SendPage'), /153 pieces, \$17\.73/);
});

test('912: typed commands edit and send the telegram', async (t) => {
  const { press } = await start(t, 'tvi-912');
  const screen = await press('Tab', 'Escape', 'T', ...'All well.', 'Escape', '5');
  assert.match(screen, /SUNNYVALE: 3 words, \$0\.45\.\s+ALL WELL STOP/);
});

test('9220: an order lights lamps, and its receipt is printed', async (t) => {
  const { terminal, press } = await start(t, 'tvi-9220');
  let paper = '';
  terminal.configure({ printer: 'ready' });
  terminal.on('print', ({ data }) => (paper += String.fromCharCode(...data)));
  await press(...'113');
  assert.deepEqual([terminal.indicators.l1, terminal.indicators.l2], [true, false]);
  assert.match(terminal.snapshot().statusLine.text, / 1 3 /);
  assert.doesNotMatch(await press('Return'), /Thank you/);
  assert.match(paper, /2 x Coffee +1\.20.*TOTAL +2\.45/s);
});

test('9220: the till claims no receipt until the printer is ready, and keeps the order', async (t) => {
  const { terminal, press } = await start(t, 'tvi-9220');
  let paper = '';
  terminal.configure({ printer: 'none' });
  terminal.on('print', ({ data }) => (paper += String.fromCharCode(...data)));
  assert.match(await press('1', 'Return'), /1 x Coffee.*There is no printer/s);
  terminal.configure({ printer: 'not-ready' });
  assert.match(await press('Return'), /1 x Coffee.*The printer is off line/s);
  terminal.configure({ printer: 'ready' });
  assert.equal(paper, '');
  assert.match(await press('Return', '2'), /1 x Doughnut.*Receipt 1 is on the printer/s);
  assert.match(paper, /Receipt 1\s+1 x Coffee +0\.60\s+-+\s+TOTAL +0\.60/);
});

test('TI 924: the host reflects what it reads, even what it never wrote', async (t) => {
  const { terminal, press } = await start(t, 'ti-924');
  await press(...'(ab');
  terminal.write('!');
  assert.match(await press('Return'), /\(ab! .* !da\)/);
});

test('TDV 2230: a PUSH key chooses, and a card pays', async (t) => {
  const { terminal, press } = await start(t, 'tdv-2230');
  assert.match(await press('P4'), /OSLO - LILLEHAMMER/);
  terminal.swipeCard({ error: 'too-fast' });
  assert.match(await press(), /could not be read/);
  terminal.swipeCard(TRAVEL_CARD);
  assert.match(await press(), /PAID kr 130.*Card 2230 0000 1982/s);
});
