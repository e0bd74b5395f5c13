import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createTerminal } from '../../../src/headless.js';
import { toPNG, toSVG } from '../../../src/node/index.js';
import { Display } from '../../../src/render/display.js';
import { face } from '../../../src/terminals/ti-924/worker.js';
import { readPng } from '../../node/support.js';
import { CSI, DCS, ESC, powerCycle, ST, transcripts, XON } from '../../support/transcript.js';
import { field, keys, pick, shows } from '../setup/support.js';

const { check, start } = transcripts('ti-924');

describe('TI 924 section 5, set-up', () => {
  const SET_UP = keys('SetUp');
  check('5.3: the directory has Tab before Keyboard', [SET_UP, shows(/Printer +Tab +Keyboard/)], {});
  check(
    '5.5: VT100 mode has a field for the cursor keys, and none for the keypad',
    [SET_UP, pick('General'), shows(/^(?![^]*Keypad)[^]*Normal Cursor Keys/)],
    {},
    { mode: 'vt100' },
  );
  const DEFINE = `${DCS}1;1|34/41${ST}`;
  for (const action of ['Reset Terminal', 'Recall', 'Default'])
    it(`7.6.17.2: ${action} erases the defined keys`, () => {
      const { sent } = start().play(DEFINE, SET_UP, pick(action), SET_UP, keys('Send'));
      assert.equal(sent.replace(XON, ''), `${CSI}4~`);
    });
  check('table 7-20: the host’s soft reset keeps them', [DEFINE, `${CSI}!p`, keys('Send')], { sent: 'A' });
  check(
    'Default erases the soft font and unlocks the keyboard',
    [`${DCS}0;1{B~${ST}${ESC}(B${CSI}2h`, SET_UP, pick('Default'), SET_UP, '!', keys('k')],
    { screen: '!', sent: 'k' },
  );
  check(
    '5.3: Save keeps the calculator keypad',
    [SET_UP, pick('General', 'Numeric Keypad', 'To Directory', 'Save'), powerCycle],
    { switches: { calculatorKeypad: 'on' } },
  );
});

describe('TI 924 3.2, contrast', () => {
  const contrast = (videoContrast) => ({ switches: { videoContrast } });
  check('Shift-Up raises it in set-up', keys('SetUp Shift-Up Shift-Up'), contrast(7));
  check('Shift-Down lowers it', keys('SetUp Shift-Down'), contrast(4));
  check('it stops at the top', keys(`SetUp${' Shift-Up'.repeat(6)} Shift-Down`), contrast(8));
  check('and at the bottom', keys(`SetUp${' Shift-Down'.repeat(6)} Shift-Up`), contrast(2));
  check('outside set-up the strokes are arrows', keys('Shift-Up'), { ...contrast(5), sent: `${CSI}A` });
  check('it is lost without Save', [keys('SetUp Shift-Up'), powerCycle], contrast(5));
  check('and kept with it', [keys('SetUp Shift-Up'), pick('Save'), powerCycle], contrast(6));
  it('the field cursor stays where it is', () => {
    assert.equal(field(start().play(keys('SetUp Shift-Down'))), 'Display');
  });

  it('two steps look like 20 on the contrast knob, in a PNG and an SVG', async () => {
    const [turned, plain] = [3, 5].map((videoContrast) => {
      const terminal = createTerminal('ti-924', { switches: { videoContrast } });
      terminal.write(`plain ${CSI}1mbold`);
      return terminal;
    });
    const png = async (terminal, contrast) => readPng(await toPNG(terminal, { crop: 1, contrast })).data;
    assert.ok((await png(turned)).equals(await png(plain, 30)));
    assert.ok(!(await png(turned)).equals(await png(plain)));
    assert.equal(await toSVG(turned), await toSVG(plain, { contrast: 30 }));
  });

  it('a display repaints text that has not changed', () => {
    let brightest = 0;
    const putImageData = ({ data }) => {
      for (let green = 1; green < data.length; green += 4) brightest = Math.max(brightest, data[green]);
    };
    const look = { width: 400, height: 300, phosphor: [0, 255, 0], glass: [0, 0, 0], effects: [] };
    const knobs = { brightness: 50, contrast: 50 };
    const display = new Display({ getContext: () => ({ putImageData }) }, face, { ...look, ...knobs });
    const session = start().play(keys('SetUp'));
    const [before, after] = [[], keys('Shift-Down Shift-Down')].map((steps) => {
      brightest = 0;
      display.draw(session.play(steps).terminal.picture(), { textLit: true, cursorLit: true });
      return brightest;
    });
    assert.ok(after > 0 && after < before, `${before}, then ${after}`);
  });
});
