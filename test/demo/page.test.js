// The lists, buttons, messages and demos on the page of `npm start`.
import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { needing } from '../support/needing.js';
import { useStartPage } from './visitor.js';

const it = needing(['bash', 'tic']);
const open = useStartPage();
const times = (count, key) => Array(count).fill(key);

/** Each demo's title, keys that work it, and what it answers. */
const DEMOS = {
  'dec-vt220': [/Glyph studio/, ['c'], /\?{8}\/\?{8}/],
  'tvi-9220': [/Diner/, ['1'], /1 x Coffee/],
  'ti-924': [/looking glass/, ['Enter'], /The terminal answered/],
  'tdv-2230': [/TICKET OFFICE/, ['Alt+1'], /OSLO - BERGEN/],
  'tvi-912': [/TELEGRAM/, ['Escape', '5'], /WIRED TO SUNNYVALE/],
  'tvi-920': [/PARTS ORDER/, ['PageDown'], /ORDER TAKEN/],
};

describe('a demo', () => {
  for (const [model, [title, keys, answer]] of Object.entries(DEMOS)) {
    it(`on the ${model} starts afresh after Reset`, async (t) => {
      const visitor = await open(t, { model, host: 'demo' });
      await visitor.shows(title);
      await visitor.press(...keys);
      await visitor.shows(answer);
      await visitor.page.click('#reset');
      await visitor.shows(new RegExp(`^(?!.*${answer.source}).*${title.source}`, 's'));
      await visitor.press(...keys);
      await visitor.shows(answer);
    });
  }

  for (const [model, how, erasing] of [
    [
      'dec-vt220',
      'Recall in set-up',
      ['Alt+Backspace', 'ArrowDown', ...times(4, 'ArrowRight'), 'Enter', 'Alt+Backspace'],
    ],
    ['tvi-9220', 'its Reset key', ['Alt+r']],
    ['tdv-2230', 'set-up', ['Alt+Backspace', 'Alt+Backspace']],
  ]) {
    it(`on the ${model} comes back after ${how} has erased it`, async (t) => {
      const [title, keys, answer] = DEMOS[model];
      const visitor = await open(t, { model, host: 'demo' });
      await visitor.shows(title);
      await visitor.press(...keys);
      await visitor.shows(answer);
      await visitor.press(...erasing);
      await visitor.shows(new RegExp(`^(?!.*${answer.source}).*${title.source}`, 's'));
      await visitor.press(...keys);
      await visitor.shows(answer);
    });
  }

  it('rubs out with Backspace in the form of the 912, and no further than the start of the field', async (t) => {
    const visitor = await open(t, { model: 'tvi-912', host: 'demo' });
    await visitor.shows(/TELEGRAM/);
    await visitor.press(
      'Tab',
      'Escape',
      'T',
      ...'oops',
      ...times(30, 'Backspace'),
      ...'Hellp',
      'Backspace',
      'o',
    );
    await visitor.press('Escape', '5');
    await visitor.shows(/WIRED TO SUNNYVALE: 1 words.*\n +HELLO$/m);
  });

  it('rubs out with Backspace in the form of the 920, also the last character of a full field', async (t) => {
    const visitor = await open(t, { model: 'tvi-920', host: 'demo' });
    await visitor.shows(/PARTS ORDER/);
    await visitor.press('Tab', ...'100000', ...times(4, 'Backspace'), 'PageDown');
    await visitor.shows(/ORDER TAKEN: 154 pieces/);
  });

  for (const [width, height] of [
    [1366, 768],
    [1920, 1000],
    [768, 1024],
    [1024, 768],
  ]) {
    it(`shows the whole receipt and the screen together at ${width} by ${height}`, async (t) => {
      const visitor = await open(t, { model: 'tvi-9220', host: 'demo' });
      const { page } = visitor;
      await page.setViewport({ width, height });
      await visitor.shows(/What will it be/);
      await visitor.type('1234\n');
      await page.waitForFunction(
        "document.querySelector('vdt-printer').shadowRoot.textContent.includes('Call again')",
      );
      const paper = await page.$('vdt-printer >>> pre');
      assert.ok(await paper.isIntersectingViewport({ threshold: 1 }));
      assert.ok(await (await page.$('tvi-9220')).isIntersectingViewport({ threshold: 1 }));
    });
  }
});

describe('the lists', () => {
  for (const [list, other] of Object.entries({
    model: 'tvi-9220',
    host: 'demo',
    mode: 'vt100',
    dialect: 'xterm',
    encoding: '8-bit',
  })) {
    it(`an arrow key on the ${list} list keeps the focus there, and the shell running`, async (t) => {
      const visitor = await open(t);
      await visitor.prompt();
      await visitor.type('word=kept; echo $word\n');
      await visitor.shows(/^kept$/m);
      await visitor.page.focus(`#${list}`);
      await visitor.press('ArrowDown');
      await visitor.shows(list === 'host' ? /Glyph studio/ : /^\$$/);
      assert.deepEqual([await visitor.valueOf(`#${list}`), await visitor.focused()], [other, 'select']);
      await visitor.press('ArrowUp');
      await visitor.clickScreen();
      await visitor.type('echo still $word\n');
      await visitor.shows(/^still kept$/m);
    });
  }

  it('a choice with the mouse gives the terminal the focus', async (t) => {
    const visitor = await open(t);
    await visitor.page.click('#model');
    await visitor.page.select('#model', 'ti-924');
    assert.equal(await visitor.focused(), 'ti-924');
  });

  it('keep their choices through Start again, a reload, and a new visit', async (t) => {
    const choices = { model: 'tvi-9220', mode: 'vt100', encoding: '8-bit', phosphor: 'green' };
    const visitor = await open(t);
    const { page } = visitor;
    for (const [list, value] of Object.entries(choices)) await page.select(`#${list}`, value);
    const visitAnew = () => page.goto('about:blank').then(() => page.goto(visitor.url));
    for (const again of [() => page.click('#restart'), () => page.reload(), visitAnew]) {
      await again();
      await visitor.prompt();
      for (const [list, value] of Object.entries(choices)) {
        assert.equal(await visitor.valueOf(`#${list}`), value);
        assert.equal(await visitor.switchOf(list === 'model' ? 'localName' : list), value);
      }
    }
  });
});

describe('set-up', () => {
  const save = ['ArrowDown', ...times(5, 'ArrowRight'), 'Enter'];

  /** What is changed and saved must outlast Start again and a reload, until it is forgotten. */
  function keeps(model, name, help, change) {
    it(`of the ${model} is explained, and keeps a saved ${name} until it is forgotten`, async (t) => {
      const visitor = await open(t, { model });
      const { page } = visitor;
      await visitor.prompt();
      assert.match(await visitor.textOf('#set-up'), help);
      const usual = await visitor.switchOf(name);
      await change(visitor);
      await page.waitForFunction(() =>
        Object.keys(globalThis.localStorage).some((key) => key.endsWith('set-up')),
      );
      const changed = await visitor.switchOf(name);
      assert.notEqual(changed, usual);
      for (const again of [() => page.click('#restart'), () => page.reload()]) {
        await again();
        await visitor.prompt();
        assert.equal(await visitor.switchOf(name), changed);
      }
      await page.click('#forget');
      await visitor.prompt();
      assert.equal(await visitor.switchOf(name), usual);
    });
  }

  /** Has the host change a switch, and saves that in set-up. */
  const saveAfter = (sequence) => async (visitor) => {
    await visitor.type(`printf 'done\\n${sequence}'\n`);
    await visitor.shows(/^done$/m);
    await visitor.press('Alt+Backspace', ...save);
  };

  for (const model of ['dec-vt220', 'tvi-9220', 'ti-924'])
    keeps(model, 'reverseScreen', /arrows move, and Enter changes/, saveAfter('\\e[?5h'));
  keeps('dec-vt220', 'mode', /Save/, saveAfter('\\e[61"p'));
  keeps('tdv-2230', 'cursorStyle', /Esc goes back/, (visitor) =>
    visitor.press(
      'Alt+Backspace',
      'Enter',
      'Enter',
      'ArrowRight',
      'Enter',
      'Escape',
      'Escape',
      'Enter',
      'Escape',
    ),
  );
  for (const model of ['tvi-912', 'tvi-920'])
    keeps(model, 'sendTerminator', /DIP switches/, ({ page }) =>
      page.click('vdt-keyboard >>> [aria-label*="W32"]'),
    );
});

describe('an error', () => {
  it('is an alert apart from the help, which goes at the next Enter or when it is dismissed', async (t) => {
    const visitor = await open(t, { model: 'tvi-912', encoding: '8-bit' });
    const { page } = visitor;
    await visitor.prompt();
    for (const clear of [() => visitor.press('Enter'), () => page.click('#dismiss')]) {
      await visitor.type('Ж');
      await visitor.says('[role=alert]', 'Error: Nothing was typed');
      assert.match(await visitor.textOf('#status'), /^A shell on this computer/);
      await clear();
      await page.waitForSelector('#error', { hidden: true });
    }
  });
});
