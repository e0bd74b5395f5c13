import { expect, fixtureSync } from '@open-wc/testing';
import '../../dist/lib/vdt-printer.js';
import '../../node_modules/axe-core/axe.min.js';
import { itExceptInWebKit } from './support/browsers.js';
import { firstLine, start, until } from './support/element.js';
import { fakeTimers } from './support/fake-timers.js';
import { CHORD, drag, press, readClipboard, setClipboard, startFocused } from './support/input.js';
import { screenshot } from './support/pixels.js';
import { describeEach } from './support/terminals.js';

const tag = 'dec-vt220';
const find = (terminal, selector) => terminal.shadowRoot.querySelector(selector);
const rowsOf = (terminal) => [...find(terminal, '.text').children].map((row) => row.textContent.trimEnd());
const spoken = (terminal) => find(terminal, '[aria-live]').textContent;

/** Writes, and waits until `text` is in the DOM. */
async function show(terminal, bytes, text = bytes) {
  await terminal.write(bytes);
  await until(() => rowsOf(terminal).some((row) => row.includes(text)));
}

const violations = async (element) =>
  (await window.axe.run(element)).violations.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary}`);

/** Where the text of some cells lies in the terminal. */
function boxOf(terminal, row, from, to) {
  const node = find(terminal, '.text').children[row].firstChild;
  const range = new Range();
  range.setStart(node, from);
  range.setEnd(node, to);
  const { left, right, top, bottom } = range.getBoundingClientRect();
  const { x, y } = terminal.getBoundingClientRect();
  return { left: left - x, right: right - x, middle: (top + bottom) / 2 - y };
}

describeEach('text in the DOM', ({ tag }) => {
  itExceptInWebKit('is found by the browser', async () => {
    const terminal = await start(tag);
    await show(terminal, 'a needle\r\n\n  here', 'here');
    expect(rowsOf(terminal).slice(0, 3)).to.eql(['a needle', '', '  here']);
    expect(window.find('needle', false, false, true)).to.equal(true);
    expect(terminal.selectedText).to.equal('needle');
  });

  it('passes axe, in use and as a read-only exhibit', async () => {
    const { terminal } = await startFocused(tag);
    await show(terminal, 'Some text');
    expect(await violations(terminal)).to.eql([]);
    Object.assign(terminal, { cabinet: true, crt: true, readonly: true });
    await terminal.updateComplete;
    expect(await violations(terminal)).to.eql([]);
  });
});

for (const [tag, attributes, hide, reveal] of [
  ['tvi-9220', 'mode="tvs9220"', '\x1b[3m', '\x1b[23m'],
  ['ti-924', 'mode="ti931"', '\x1b4H', '\x1b4@'],
  ['tvi-920', '', '\x1b_', '\x1bq'],
]) {
  it(`<${tag}> keeps an invisible field from the DOM, selection, clipboard and announcements`, async () => {
    const { terminal } = await startFocused(tag, attributes);
    await setClipboard('');
    await show(terminal, `PIN ${hide}4711${reveal} end`, 'end');
    await until(() => /PIN end/.test(spoken(terminal)));
    expect(await firstLine(terminal)).to.contain('4711');
    expect(terminal.shadowRoot.textContent).not.to.contain('4711');
    const { left, middle } = boxOf(terminal, 0, 0, 1);
    await drag([{ x: left + 2, y: middle }], { clickCount: 3 });
    expect(terminal.selectedText).to.match(/^PIN +end$/);
    await press('Control+c');
    await until(async () => /^PIN +end$/.test(await readClipboard()));
  });
}

describe('the text', () => {
  for (const [where, attributes, size, row, column] of [
    ['at 80 columns', '', '', 22, 70],
    ['at 132 columns', 'columns="132"', '', 1, 120],
    ['in a double-width row', '', '\x1b#6', 10, 30],
    ['in a corner of curved glass', 'crt="curvature"', '', 0, 74],
  ]) {
    it(`lies on its picture ${where}, whatever the page's font`, async () => {
      const style =
        'width: 780px; font: italic 30px serif; word-spacing: 9px; text-align: right; direction: rtl';
      const terminal = await start(tag, `cursor="off" style="${style}" ${attributes}`);
      await show(terminal, `\x1b[${row + 1}H${size}\x1b[${column}C\x1b[7m.....`, '.....');
      const { left, right, middle } = boxOf(terminal, row, column, column + 5);
      const pixels = await screenshot(terminal);
      const lit = (light) => light > 100;
      const down = pixels.column((left + right) / 2);
      const y = down.indexOf(Math.max(...down));
      const across = Array.from({ length: pixels.width }, (_, x) => pixels.light(x, y));
      expect(left).to.be.closeTo(across.findIndex(lit), 3);
      expect(right).to.be.closeTo(across.findLastIndex(lit) + 1, 3);
      expect(middle).to.be.closeTo((down.findIndex(lit) + down.findLastIndex(lit)) / 2, 4);
    });
  }

  it('is touched only in the rows that change', async () => {
    const terminal = await start(tag);
    await show(terminal, 'one\r\ntwo', 'two');
    const touched = [];
    new MutationObserver((changes) =>
      touched.push(...changes.map(({ target }) => target.textContent)),
    ).observe(find(terminal, '.text'), {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    await show(terminal, ' more');
    expect(touched).to.eql(['two more\n']);
  });

  it('has a double-height line once', async () => {
    const terminal = await start(tag);
    await show(terminal, '\x1b#3Tall\r\n\x1b#4Tall\r\nend', 'end');
    expect(rowsOf(terminal).slice(0, 3)).to.eql(['Tall', '', 'end']);
  });

  itExceptInWebKit('is there for a terminal that is off screen', async () => {
    const terminal = await start(tag, 'style="margin-top: 5000px"');
    await show(terminal, 'far below');
    expect(window.find('far below', false, false, true)).to.equal(true);
    scrollTo(0, 0);
  });
});

describe('announcements', () => {
  let timers;
  beforeEach(() => (timers = fakeTimers()));
  afterEach(() => timers.uninstall());

  it('come only from the terminal that is in use', async () => {
    const terminal = await start(tag);
    await show(terminal, 'unheard\r\n', 'unheard');
    expect(spoken(terminal)).to.equal('');
    terminal.press('Return');
    await show(terminal, 'heard too');
    expect(spoken(terminal)).to.equal('heard too');
  });

  it('wait for the last to be heard, and leave out what has only scrolled', async () => {
    const { terminal } = await startFocused(tag);
    await show(terminal, '\x1b[23Hfirst\r\nsecond', 'second');
    await show(terminal, '\r\n\x1b(0qq\x1b(B third\r\nsecond', 'third');
    expect(spoken(terminal)).to.equal('first\nsecond');
    timers.tick(1500);
    expect(spoken(terminal)).to.equal('third\nsecond');
    timers.tick(1500);
    expect(spoken(terminal)).to.equal('');
  });

  it('leave out the echo of keys, and give only the end of a flood', async () => {
    const { terminal } = await startFocused(tag);
    terminal.type('ls');
    await show(terminal, 'ls');
    expect(spoken(terminal)).to.equal('');
    await show(terminal, `${'flood '.repeat(5000)}done`, 'done');
    expect(spoken(terminal)).to.match(/^Much output, ending: [flod\s]{380,400}done$/);
  });
});

describe('the highlight in set-up', () => {
  /** Each key, and what is then heard. The fields are those of each manual's first screens. */
  const WALKS = {
    'dec-vt220': [
      ['SetUp', /Set-Up Directory[^]*\nDisplay$/],
      ['Right', /^General$/],
      ['Right', /^Comm$/],
    ],
    'tvi-9220': [
      ['SetUp', /\nDisplay$/],
      ['Right', /^General$/],
    ],
    'ti-924': [
      ['SetUp', /\nDisplay$/],
      ['Right', /^General$/],
    ],
    'tdv-2230': [
      ['SetUp', /\nConvenience Switches$/],
      ['Enter', /\nCursor Type +\w+ *$/],
      ['Down', /^Roll Type +\w+ *$/],
      ['Enter', /^Roll Type:\n/],
      ['Right', /^Smooth$/],
    ],
  };

  for (const [model, walk] of Object.entries(WALKS)) {
    it(`is announced on <${model}> as soon as it moves`, async () => {
      const { terminal } = await startFocused(model);
      // No pause between announcements ever ends.
      const timers = fakeTimers();
      try {
        for (const [key, words] of walk) {
          const before = spoken(terminal);
          terminal.press(key);
          await until(() => spoken(terminal) !== before);
          expect(spoken(terminal), key).to.match(words);
        }
      } finally {
        timers.uninstall();
      }
    });
  }
});

describe('the focus', () => {
  it('has a ring, and shows the way out to someone who came by Tab', async () => {
    const before = fixtureSync('<button>Before</button>');
    const terminal = await start(tag);
    const after = fixtureSync('<button>After</button>');
    const hint = () => getComputedStyle(find(terminal, '.hint'), '::after').content;
    before.focus();
    await press('Tab');
    expect(getComputedStyle(terminal)).to.include({ outlineStyle: 'solid', outlineWidth: '2px' });
    // Firefox leaves `attr()` in the computed value.
    expect(hint().replace('attr(data-text)', find(terminal, '.hint').dataset.text)).to.contain(
      '+Q and then Tab',
    );
    await press('Tab');
    expect(hint()).to.equal('none');
    await press(`${CHORD}+q`, 'Tab');
    expect(document.activeElement === after).to.equal(true);
  });
});

describe('<vdt-printer>', () => {
  it('passes axe with print on its paper', async () => {
    const terminal = await start(tag, 'id="printing"');
    const printer = fixtureSync('<vdt-printer for="printing"></vdt-printer>');
    await terminal.write('\x1b[5iAn _\bi_\bn_\bvoice\r\n\x1b[4i');
    await until(() => printer.shadowRoot.textContent.includes('oice'));
    expect(await violations(printer)).to.eql([]);
  });
});
