/* global axe, document, innerHeight, innerWidth, terminal */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { terminalTags } from '../../scripts/folders.js';
import { watch } from '../docs/reader.js';
import { useBrowser } from './browser.js';

const open = useBrowser();

const DISPLAYS = ['768x1024', '800x1280', '1024x1280', '1080x1920', '2160x3840'].flatMap((size) => {
  const [width, height] = size.split('x').map(Number);
  return [
    { width, height },
    { width: height, height: width },
  ];
});

/** Runs in the page. What is out of view, covered, cut short or too small to hit. WCAG 2.2 asks for 24 pixels. */
async function faultsOfLayout() {
  for (let frames = 0; frames < 2; frames++) await new Promise(globalThis.requestAnimationFrame);
  const exhibit = document.querySelector('vdt-exhibit');
  const [tube, keyboard] = [exhibit.querySelector('[cabinet]'), exhibit.querySelector('vdt-keyboard')];
  const blocks = [tube, keyboard, ...exhibit.shadowRoot.querySelectorAll('.fitted, .tools')];
  const buttons = [keyboard, exhibit].flatMap(({ shadowRoot }) => [...shadowRoot.querySelectorAll('button')]);
  const boxOf = (element) => element.getBoundingClientRect();
  const nameOf = (element) => element.dataset.key ?? (element.className || element.localName);
  const overlap = (one, other) =>
    Math.min(one.right, other.right) - Math.max(one.left, other.left) > 1 &&
    Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top) > 1;
  const faults = [];
  for (const block of blocks) {
    const box = boxOf(block);
    if (box.left < 0 || box.top < 0 || box.right > innerWidth || box.bottom > innerHeight)
      faults.push(`${nameOf(block)} is out of view`);
    if (blocks.some((other) => other !== block && overlap(box, boxOf(other))))
      faults.push(`${nameOf(block)} overlaps`);
    if (block.matches('.fitted') && block.scrollHeight > block.clientHeight + 1)
      faults.push(`${nameOf(block)} scrolls`);
  }
  for (const button of buttons.filter(({ offsetWidth }) => offsetWidth > 0)) {
    const { x, y, width, height } = boxOf(button);
    const hit = button.getRootNode().elementFromPoint(x + width / 2, y + Math.min(width, height) / 2);
    if (Math.min(width, height) < 24 || !button.contains(hit)) faults.push(`${nameOf(button)} cannot be hit`);
  }
  // Four pixels a column are the least at which 80 columns can be told apart.
  if (tube.shadowRoot.querySelector('canvas').offsetWidth < 320) faults.push('the glass is small');
  if (document.documentElement.scrollHeight > innerHeight) faults.push('the page scrolls');
  return faults;
}

/** For each signature demo: what it opens with, the keys and buttons that its hint names, and what they lead to. */
const SIGNATURES = {
  'dec-vt220': ['Glyph studio', ['c', 'Up', 'Left', 'Space'], '??G?????/????????'],
  'tvi-9220': ['Diner', ['1', 'Return'], 'Receipt 1 is on the printer'],
  'ti-924': ['looking glass', ['b', 'Return'], 'The terminal answered'],
  'tdv-2230': ['Where to?', ['P1', { after: 'Now swipe', button: 'action' }], 'PAID kr 310'],
  'tvi-912': ['Esc, then 5', ['Escape', '5'], 'WIRED TO SUNNYVALE'],
  'tvi-920': ['SEND PAGE', ['SendPage'], '146 pieces, $22.08'],
};

/** A character of each set that the manuals give the terminal beside ASCII. */
const CHARACTERS = { 'dec-vt220': 'Œ┼', 'tvi-9220': 'Œ┼', 'ti-924': '×┼', 'tdv-2230': '┼' };

describe('the ready page, offline from a file,', () => {
  for (const tag of terminalTags) {
    it(`of ${tag} has all in view on every display, and its entries work by touch`, async (t) => {
      const { page, problems } = await open(t, `examples/${tag}.html`);
      const { shows } = watch(page);
      const tap = async (selector) => (await page.waitForSelector(selector, { visible: true })).tap();
      const choose = (place) => tap(`vdt-exhibit >>> [part~=entry]:nth-of-type(${place})`);
      const expectInView = async (displays) => {
        for (const display of displays) {
          await page.setViewport(display);
          assert.deepEqual({ display, faults: await page.evaluate(faultsOfLayout) }, { display, faults: [] });
        }
      };
      // The tube's effects take long to paint at 4K, and change no size.
      await page.$eval(tag, (element) => element.removeAttribute('crt'));
      await shows('Touch the screen');
      await expectInView(DISPLAYS.toReversed());

      const [opening, steps, result] = SIGNATURES[tag];
      await choose(1);
      await shows(opening);
      for (const step of steps) {
        if (step.after) await shows(step.after);
        await tap(
          step.button ? `vdt-exhibit >>> [part~=${step.button}]` : `vdt-keyboard >>> [data-key="${step}"]`,
        );
      }
      await shows(result);
      await expectInView(DISPLAYS.slice(0, 2));

      await tap('vdt-exhibit >>> [part~=home]');
      await choose(5);
      for (const character of `A${CHARACTERS[tag] ?? '~'}`) await shows(` ${character}`);

      await tap('vdt-exhibit >>> [part~=home]');
      await choose(2);
      for (const stop of [1, 2, 3]) {
        await page.waitForSelector(`vdt-exhibit >>> span::-p-text(${stop} of 3)`, { visible: true });
        await page.waitForSelector('vdt-exhibit >>> [part=caption] p', { visible: true });
        await shows('TERMINAL');
        await tap('vdt-exhibit >>> [part~=next]');
      }
      await shows('Things to try');
      assert.deepEqual(problems, []);
    });
  }
});

describe('examples/exhibit.html', () => {
  it('attracts, serves a visitor, and starts afresh', async (t) => {
    const { page, problems } = await open(t, 'examples/exhibit.html');
    const { shows, rows } = watch(page);
    await shows('digital VT220');
    await page.keyboard.press('x');
    await shows('Things to try');
    await page.click('vdt-keyboard >>> [aria-label$=" 3"]');
    await shows('Your guess');
    await page.click('h1');
    await page.keyboard.type('Ada\n');
    await shows('Digits, please');
    await page.evaluate(() => terminal.press('SetUp'));
    assert.doesNotMatch((await rows()).join(), /Set-Up/);

    await page.click('vdt-exhibit >>> [part~=full-screen]');
    await page.waitForFunction(() => document.fullscreenElement);
    await page.$eval('vdt-exhibit', (exhibit) => (exhibit.idleReset = 0.05));
    await shows('digital VT220');
    await page.waitForFunction(() => !document.fullscreenElement);
    assert.doesNotMatch((await rows()).join(), /Ada/);
    assert.deepEqual(problems, []);
  });

  it('with full-screen, fills the display at a touch, and goes back to that from the terminal alone', async (t) => {
    const { page } = await open(t, 'examples/exhibit.html');
    const fills = (tag) =>
      page.waitForFunction((tag) => document.fullscreenElement?.localName === tag, {}, tag);
    await page.$eval('vdt-exhibit', (exhibit) => exhibit.setAttribute('full-screen', ''));
    await page.click('h1');
    await fills('vdt-exhibit');
    await page.keyboard.down('Alt');
    await page.keyboard.press('Enter');
    await fills('dec-vt220');
    await page.$eval('vdt-exhibit', (exhibit) => exhibit.reset());
    await fills('vdt-exhibit');
  });

  it('offers no full screen where there is none, as on an iPhone', async (t) => {
    const { page, problems } = await open(t, 'examples/exhibit.html');
    await page.evaluateOnNewDocument(() => {
      delete globalThis.Document.prototype.fullscreenEnabled;
      delete globalThis.Element.prototype.requestFullscreen;
    });
    await page.reload();
    await watch(page).shows('digital VT220');
    assert.equal(await page.$('vdt-exhibit >>> [part~=full-screen]'), null);
    assert.deepEqual(problems, []);
  });

  it('tells a curator why a recording beside it cannot be read', async (t) => {
    const { page } = await open(t, 'examples/exhibit.html');
    await page.$eval('menu', (menu) =>
      menu.insertAdjacentHTML('beforeend', '<li data-src="a.cast">Film</li>'),
    );
    const box = await page.waitForSelector('vdt-exhibit >>> [part=problems]', { visible: true });
    assert.match(
      await box.evaluate(({ textContent }) => textContent),
      /"Film": A page that is opened from a file cannot read/,
    );
  });

  it('passes axe, at rest and on a tour', async (t) => {
    const { page } = await open(t, 'examples/exhibit.html');
    await page.addScriptTag({
      path: fileURLToPath(new URL('../../node_modules/axe-core/axe.min.js', import.meta.url)),
    });
    const violations = () =>
      page.evaluate(async () => (await axe.run()).violations.map(({ id, nodes }) => [id, nodes[0].html]));
    await watch(page).shows('digital VT220');
    assert.deepEqual(await violations(), []);
    await page.click('vdt-exhibit >>> [part~=entry]:nth-of-type(2)');
    await page.waitForSelector('vdt-exhibit >>> [part=caption] p', { visible: true });
    assert.deepEqual(await violations(), []);
  });

  it('takes a translation of each phrase that the docs list, and they list all that the kit says', async (t) => {
    const [, table] = /\| where +\| the English[^]*?\n([^]*?)\n\n/.exec(
      readFileSync('docs/exhibits.md', 'utf8'),
    );
    const listed = table.match(/(?<=[|,] `)[^`]+/g);
    const known = readFileSync('src/components/vdt-exhibit/phrases.ts', 'utf8').match(
      /(?<=^ {2}').*(?=',$)/gm,
    );
    assert.deepEqual(
      known.filter((phrase) => !listed.includes(phrase)),
      [],
    );
    const { page, problems } = await open(t, 'examples/exhibit.html');
    const list = `<script type="text/vdt-words">${listed.map((phrase) => `${phrase} = Oh`).join('\n')}</script>`;
    await page.$eval('vdt-exhibit', (exhibit, list) => exhibit.insertAdjacentHTML('beforeend', list), list);
    await page.waitForSelector('vdt-exhibit >>> h2::-p-text(Oh)', { visible: true });
    assert.deepEqual(problems, []);
  });
});
