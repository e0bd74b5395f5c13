/* global document */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe } from 'node:test';
import { needing } from '../support/needing.js';
import { TERMINALS } from '../support/terminals.js';
import { useBrowser } from './browser.js';

const it = needing('pdftoppm');

/** The shares of each sheet that are red, as the phosphor is, and blue, as the glass is. */
async function print(page) {
  const pdf = await page.pdf({ width: '400px', height: '500px' });
  const pictures = execFileSync('pdftoppm', ['-r', '48', '-'], { input: pdf, maxBuffer: 1e8 });
  const [header, width, height] = /^P6\n(\d+) (\d+)\n255\n/.exec(pictures.toString('latin1', 0, 30));
  const size = header.length + 3 * width * height;
  return Array.from({ length: pictures.length / size }, (_, sheet) => {
    const shares = { lit: 0, glass: 0 };
    for (let at = sheet * size + header.length; at < (sheet + 1) * size; at += 3) {
      const [red, green, blue] = pictures.subarray(at, at + 3);
      if (green < 100) shares[red > blue ? 'lit' : 'glass'] += 1 / (width * height);
    }
    return shares;
  });
}

/** A screen covers three fifths of its sheet, or in a cabinet a third, and its raster most of that. */
const kindOf = ({ lit, glass }) => (lit > 0.2 ? 'reverse' : lit > 0 && glass > 0.25 ? 'text' : 'blank');

/** An off-screen terminal's picture reaches the page a moment after a write, so this prints until it has. */
async function expectSheets(page, expected) {
  const deadline = Date.now() + 30_000;
  let kinds;
  do kinds = (await print(page)).map(kindOf);
  while (String(kinds) !== String(expected) && Date.now() < deadline);
  assert.deepEqual(kinds, expected);
}

describe('a printed page', () => {
  const open = useBrowser();
  const stack = [{ ...TERMINALS[0], more: 'crt' }, ...TERMINALS, { ...TERMINALS[0], more: 'crt cabinet' }];
  const all = (kind) => stack.map(() => kind);
  const write = (page, texts) =>
    page.evaluate(
      (texts) => Promise.all(texts.map((text, at) => document.body.children[at].write(text))),
      texts,
    );

  async function openStack(t) {
    const opened = await open(t, 'test/browser/server/from-file.html');
    await opened.page.evaluate((stack) => {
      document.body.style.cssText = 'margin: 0; width: 400px; --vdt-phosphor: #f00; --vdt-background: #004';
      document.body.innerHTML = stack.map(({ tag, more = '' }) => `<${tag} ${more}></${tag}>`).join('');
    }, stack);
    return opened;
  }

  it('has each terminal whole on a sheet, whether it has been in view or not', async (t) => {
    const { page, problems } = await openStack(t);
    await write(page, all(`${'M'.repeat(70)}\r\n`.repeat(5)));
    await expectSheets(page, all('text'));
    // No character changes.
    await write(
      page,
      stack.map(({ reverseScreen }) => reverseScreen),
    );
    await expectSheets(page, all('reverse'));
    assert.deepEqual(problems, []);
  });

  it('has what a terminal shows now, and not what it showed when it left the view', async (t) => {
    const { page } = await openStack(t);
    await write(page, all(`${'M'.repeat(70)}\r\n`.repeat(5)));
    await expectSheets(page, all('text'));
    await page.evaluate(() => document.body.lastChild.scrollIntoView());
    await write(
      page,
      stack.map(({ reverseScreen }) => reverseScreen),
    );
    await expectSheets(page, all('reverse'));
    assert.equal(
      (await page.$$('body >>> canvas')).length,
      stack.length,
      'Nothing is left over the screens.',
    );
  });
});
