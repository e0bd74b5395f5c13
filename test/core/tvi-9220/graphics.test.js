// The 9220's manual gives none of the board's commands. These are the 4014's, as xterm and tek2plot read them.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { stepsOf } from '../../../src/core/inspect/sequence-splitter.js';
import { LineMonitor } from '../../../src/core/inspect/line-monitor.js';
import { areaOf } from '../../../src/render/crop.js';
import { Raster } from '../../../src/render/raster.js';
import { face, model } from '../../../src/terminals/tvi-9220/worker.js';
import { readableRows } from '../../../src/worker/engine/text-scheduler.js';
import { address, ENTER, FS, GS, isLit, LEAVE, litPoints, PAGE, path, RS, US } from '../../support/plots.js';
import { CAN, configure, CSI, DCS, ESC, powerCycle, press, presses } from '../../support/transcript.js';
import { ST, stroke, transcripts, type, utf8, wait, XOFF } from '../../support/transcript.js';

const { start, check } = transcripts('tvi-9220', { graphicsBoard: 'on' });

const STATUS = `${ESC}\x05`;
const CROSSHAIR = `${ESC}\x1a`;
const LINE = path([400, 1000], [3600, 1000]);

const graphicsOf = (session) => session.terminal.snapshot().graphics;
const drawn = (...steps) => graphicsOf(start().play(steps));
const countOf = (graphics) => litPoints(graphics).length;
const readOf = ({ terminal }) =>
  readableRows(terminal.picture(), areaOf(face.geometry, terminal.picture())).filter(Boolean);

/** Where the beam is after these steps, in 10 bits, and its margin. */
function beamAfter(...steps) {
  const { x, y, margin } = start().play(ENTER, steps, STATUS).reports.at(-1);
  return [x, y, margin];
}

describe('without the graphics board', () => {
  it('a plot is text, and there are no more lamps', () => {
    const session = start({ graphicsBoard: 'off' }).play(`${ENTER}${GS}abc`).expect({ screen: 'abc' });
    assert.equal('graphics' in session.terminal.snapshot(), false);
    assert.equal('graphics' in session.terminal.indicators, false);
  });

  it('taking it out ends the plot, and takes its lamps away', () => {
    const session = start().play(LINE, configure({ graphicsBoard: 'off' }), 'a');
    session.expect({ screen: 'a' });
    assert.deepEqual([graphicsOf(session), session.terminal.indicators.graphics], [undefined, undefined]);
  });
});

describe('the way in and out', () => {
  const waysIn = { 'CSI ? 38 h': ENTER, 'a list of modes': `${CSI}?7;38;1h`, GS, FS, 'ESC FF': PAGE };
  const waysOut = { 'ESC ETX': LEAVE, 'CSI ? 38 l': `${CSI}?38l`, CAN };
  for (const switches of [...model.switches.mode.values.map((mode) => ({ mode })), { dialect: 'xterm' }]) {
    it(`each works with ${Object.values(switches)}, and leaves the text as it was`, () => {
      for (const [name, wayIn] of Object.entries(waysIn)) {
        if (switches.mode === 'vt52' && wayIn.startsWith(CSI)) continue;
        for (const wayOut of Object.values(waysOut)) {
          const session = start(switches).play(`a${wayIn}${US}x${LINE}`);
          session.expect({ lamps: ['graphics'], screen: 'a' });
          assert.ok(isLit(graphicsOf(session), [2000, 1000]), name);
          session.play(`${wayOut}b`).expect({ lamps: [], screen: 'ab' });
        }
      }
    });
  }

  check('the 8-bit CSI works too', ['\x9b?38hx\x9b?38la'], { screen: 'a' });
  check('other modes do not enter', [`${CSI}38h${CSI}?380h${CSI}?3;8la`], { screen: 'a', lamps: [] });
  check('GS in a device control string is data', [`${DCS}x${GS}${ST}a`], { screen: 'a', lamps: [] });
  check('a plot passes to the printer', [`${CSI}5i${LINE}${CSI}4i`], { printed: LINE, lamps: [] });
  check('display controls shows the codes', [GS], { screen: '␝', lamps: [] }, { displayControls: 'on' });
  check('XOFF holds the keys', [GS, XOFF, type('a')], { sent: '' });
  check('Loc Esc and Ctrl-C leave', [LINE, press('LocalEscape'), stroke('Ctrl-c'), 'a'], {
    screen: 'a',
    sent: '',
  });

  it('ANSI sequences in graphics mode draw nothing', () => {
    const noise = `${ENTER}${CSI}1;31m${CSI}?2004h${CSI}2J${ESC}(B${ESC}]0;title\x07${DCS}1|a\r\n${ST}`;
    const [first, second] = [address(400, 1000), address(3600, 1000)];
    assert.deepEqual(drawn(ENTER, noise, GS, noise, first, noise, second, US, noise), drawn(LINE));
  });

  it('the plot stays behind a prompt, until a key or more output', () => {
    const shown = (...steps) => graphicsOf(start().play('old\r\n', LINE, LEAVE, steps)) !== undefined;
    assert.deepEqual([shown('$ '), shown(`\r\n~\r\n${CSI}J$ `)], [true, true]);
    for (const step of [type('a'), press('Return'), '\n\n\n', `${CSI}H`, `${CSI}2J`])
      assert.equal(shown(step), false);
    assert.deepEqual(readOf(start().play('old\r\n', LINE, LEAVE, '$ ')), ['Plot', '$']);
  });

  it("a live host's next screen goes over a plot that has only just been drawn", () => {
    const fromHost = (text) => (session) => session.terminal.writeFrom('host', text);
    const session = start().play(fromHost(`${LINE}${LEAVE}${CSI}2J${CSI}3Hmenu${CSI}2H`), wait(5000));
    assert.deepEqual(readOf(session), ['Plot', 'menu']);
    assert.equal(graphicsOf(session.play(fromHost(`${CSI}2J`))), undefined);
  });

  it('the plot comes back on the next entry, but not after a reset', () => {
    assert.deepEqual(drawn(LINE, LEAVE, type('a'), ENTER), drawn(LINE));
    for (const reset of [powerCycle, `${LEAVE}${ESC}c`]) {
      assert.equal(drawn(LINE, reset), undefined);
      assert.equal(countOf(drawn(LINE, reset, ENTER)), 0);
    }
  });
});

describe('vectors', () => {
  it('the field covers the raster, at either width', () => {
    const corners = [
      [0, 0],
      [4095, 0],
      [0, 3119],
      [4095, 3119],
    ];
    for (const [columns, width] of [
      [80, 800],
      [132, 1188],
    ]) {
      const graphics = graphicsOf(
        start({ columns }).play(
          FS,
          corners.map(([x, y]) => address(x, y)),
        ),
      );
      const lit = [...graphics.dots.keys()].filter((at) => graphics.dots[at] === 1);
      assert.deepEqual([graphics.width, graphics.height], [width, 250]);
      assert.deepEqual(lit, [0, width - 1, 249 * width, 250 * width - 1]);
    }
  });

  it('the first after GS is dark, unless BEL comes between', () => {
    assert.equal(countOf(drawn(path([400, 400]), path([800, 400]))), 0);
    assert.ok(isLit(drawn(path([400, 400]), GS, '\x07', address(800, 400)), [600, 400]));
  });

  it('what lies above the field is cut off', () => {
    assert.equal(countOf(drawn(path([2000, 0], [2000, 4095]))), 250);
  });

  it('a byte that is left out keeps its value', () => {
    // High Y 5, low Y 6, high X 7 and low X 8.
    const whole = `${GS}%f'H`;
    const after = (bytes) => beamAfter(whole, bytes).slice(0, 2);
    assert.deepEqual(after(''), [7 * 32 + 8, 5 * 32 + 6]);
    assert.deepEqual(after('I'), [7 * 32 + 9, 5 * 32 + 6]);
    assert.deepEqual(after('gH'), [7 * 32 + 8, 5 * 32 + 7]);
    assert.deepEqual(after('&H'), [7 * 32 + 8, 6 * 32 + 6]);
    assert.deepEqual(after('f(H'), [8 * 32 + 8, 5 * 32 + 6]);
    assert.deepEqual(after(`${US}${GS}I`), [7 * 32 + 9, 5 * 32 + 6]);
    for (const lowY of ['\x7f', `${ESC}?`]) assert.deepEqual(after(`${lowY}H`), [7 * 32 + 8, 5 * 32 + 31]);
  });

  it('the extra byte gives two more bits', () => {
    assert.deepEqual(beamAfter(path([403, 801]), RS, 'ADD').slice(0, 2), [101, 200]);
    assert.deepEqual(beamAfter(path([402, 802]), RS, 'ADD').slice(0, 2), [100, 201]);
  });

  it('a parity bit, fill and line feeds change nothing', () => {
    const marked = LINE.replace(
      /[^]/g,
      (each) => `${String.fromCharCode(each.charCodeAt(0) | 0x80)}\0\x16\n`,
    );
    assert.deepEqual(drawn(GS, marked), drawn(LINE));
  });

  it('the five styles have dashes of their own lengths', () => {
    const dashesOf = (style) => {
      const { dots } = drawn(ENTER, ESC, style, LINE);
      return dots
        .join('')
        .match(/1+/g)
        .map(({ length }) => length);
    };
    const [solid, dotted, dotDashed, short, long] = [...'`abcd'].map(dashesOf);
    assert.deepEqual(solid, [626]);
    assert.ok(dotted[1] < short[1] && short[1] < long[1] && long.length > 10);
    assert.ok(dotDashed[2] > 2 * dotDashed[1] && dotDashed[2] > 2 * dotDashed[3]);
    assert.deepEqual([dashesOf('i'), dashesOf('q')], [dotted, dotted]);
  });

  it('a style runs on through short vectors', () => {
    const short = path(...Array.from({ length: 401 }, (_, at) => [400 + 8 * at, 1000]));
    assert.ok(countOf(drawn(ENTER, `${ESC}a`, short)) < 0.6 * countOf(drawn(short)));
  });

  it('point plot draws only the points, and special point plot as many as their brightness', () => {
    assert.equal(countOf(drawn(FS, address(400, 400), address(800, 900))), 2);
    const patch = (intensity) =>
      Array.from(
        { length: 256 },
        (_, at) => intensity + address(12 * (at & 15), 25 * (at >> 4) + 37 * (at & 1)),
      );
    const [bright, half, dark] = [...'wo@'].map((each) => countOf(drawn(`${ESC}${FS}`, patch(each))));
    assert.ok(bright === 256 && half < bright && dark < half / 3, `${[bright, half, dark]}`);
  });

  it('incremental plot steps in eight directions, and draws while the pen is down', () => {
    const steps = {
      D: [0, 1],
      E: [1, 1],
      A: [1, 0],
      I: [1, -1],
      H: [0, -1],
      J: [-1, -1],
      B: [-1, 0],
      F: [-1, 1],
    };
    for (const [letter, [east, north]] of Object.entries(steps)) {
      const graphics = drawn(path([2000, 1600]), RS, ' ', letter.repeat(200), 'P', letter.repeat(200));
      const along = (distance) => isLit(graphics, [2000 + east * distance, 1600 + north * distance]);
      assert.deepEqual([100, 300, 500].map(along), [false, true, false], letter);
    }
  });

  it('ESC FF erases the page, and homes the cursor in alpha mode', () => {
    assert.equal(countOf(drawn(LINE, US, 'a', PAGE)), 0);
    assert.equal(countOf(drawn(LINE, LEAVE, PAGE)), 0);
    assert.deepEqual(beamAfter(LINE, `${ESC}\0\0\f`), [0, 767, 1]);
  });

  it('draws at the speed of the line under authentic timing', () => {
    const session = start({ timing: 'authentic', baud: 300 }).play(LINE, address(3600, 3000), wait(450));
    const lit = () =>
      [
        [2000, 1000],
        [3600, 2000],
      ].map((point) => isLit(graphicsOf(session), point));
    assert.deepEqual(lit(), [true, false]);
    session.play(wait(150));
    assert.deepEqual(lit(), [true, true]);
  });
});

describe('alpha mode', () => {
  for (const [size, columns, lines] of [
    ['8', 74, 35],
    ['9', 81, 38],
    [':', 121, 58],
    [';', 133, 64],
  ]) {
    it(`ESC ${size} gives ${lines} lines of ${columns}, and then the second margin`, () => {
      const after = (text) => beamAfter(ESC, size, text);
      assert.equal(after('x'.repeat(columns - 1))[1], 767);
      assert.deepEqual(after('x'.repeat(columns)), after('\n'));
      assert.deepEqual(after(`${'x'.repeat(columns)}\b`), after('x'.repeat(columns - 1)));
      assert.equal(after('\n'.repeat(lines - 1))[2], 1);
      assert.deepEqual(after(`${'\n'.repeat(lines)}abc\r`), [512, 767, 2]);
      assert.deepEqual(after('\n'.repeat(2 * lines)), [0, 767, 1]);
    });

    it(`ESC ${size} shows the last character of a line, and no two characters alike`, () => {
      const letter = (text) => drawn(ENTER, ESC, size, text);
      assert.equal(countOf(letter('H'.repeat(columns))), columns * countOf(letter('H')));
      const shapes = Array.from({ length: 95 }, (_, at) => letter(String.fromCharCode(0x20 + at)));
      assert.equal(new Set(shapes.map(({ dots }) => dots.subarray(0, 8000).join(''))).size, 95);
    });
  }

  it('BS, HT, LF and VT move by a character, and erase nothing', () => {
    const from = [path([2000, 2000]), US];
    const moves = [...'\b\t\n\v'].map((code) => beamAfter(from, code).slice(0, 2));
    assert.deepEqual(moves, [
      [486, 500],
      [514, 500],
      [500, 478],
      [500, 522],
    ]);
    assert.deepEqual(drawn(from, 'A\b '), drawn(from, 'A'));
  });

  it('a letter stands on the beam, and one from beyond ASCII is its nearest', () => {
    for (const [x, y] of litPoints(drawn(path([2000, 2000]), US, 'E')))
      assert.ok(x > 1995 && x < 2056 && y > 1987 && y < 2088);
    assert.deepEqual(graphicsOf(start({ encoding: 'utf-8' }).play(ENTER, utf8('é'))), drawn(ENTER, 'e'));
  });

  it('a screen reader gets the labels in reading order, and not the hidden text', () => {
    const session = start().play('hidden', path([0, 100]), US, 'time in s', path([2048, 2800]), US, 'Title');
    assert.deepEqual(readOf(session), ['Plot', `${' '.repeat(40)}Title`, 'time in s']);
    assert.deepEqual(readOf(session.play(PAGE)), ['Plot']);
  });
});

describe('reports', () => {
  check('the status in alpha mode', [ENTER, STATUS], { sent: '5  7?' });
  check('a report may end with CR', [ENTER, STATUS], { sent: '5  7?\r' }, { graphicsTerminator: 'cr' });
  check('or with CR and EOT', [ENTER, STATUS], { sent: '5  7?\r\x04' }, { graphicsTerminator: 'cr-eot' });
  check('the status in graph mode', [path([4 * 33, 4 * 66]), STATUS], { sent: '9!!""' });
  check('a key ends the crosshair', [ENTER, CROSSHAIR, type('ab')], {
    sent: 'a0 ,&b',
    lamps: ['graphics'],
  });
  check('a function key does not', [ENTER, CROSSHAIR, press('PF1')], {
    sent: '',
    lamps: ['graphics', 'crosshair'],
  });
  check('the host may read the crosshair itself', [ENTER, CROSSHAIR, STATUS], {
    sent: '0 ,&',
    lamps: ['graphics'],
  });
  check('the host may take it away', [ENTER, CROSSHAIR, US, type('a'), press('Up')], { sent: `a${CSI}A` });

  for (const dialect of ['native', 'xterm']) {
    check(
      `the arrows move the crosshair, further with Shift, in the ${dialect} dialect`,
      [ENTER, CROSSHAIR, presses('Right Right Left Up'), stroke('Shift-Down'), press('x')],
      { reports: [{ kind: 'crosshair', x: 516, y: 362, key: 'x' }] },
      { dialect },
    );
  }

  it('moveCrosshair() keeps it on the field, and refuses what is no point', () => {
    const session = start().play(ENTER, CROSSHAIR);
    session.terminal.methods.moveCrosshair({ x: -5, y: 5000 });
    session.play(type(' ')).expect({ reports: [{ kind: 'crosshair', x: 0, y: 779, key: ' ' }] });
    for (const bad of [undefined, { x: 1 }, { x: '1', y: 2 }, { x: NaN, y: 0 }])
      assert.throws(() => session.terminal.methods.moveCrosshair(bad), /takes a point/);
  });

  it('the echo of a report is not drawn, nor the crosshair stored', () => {
    const session = start().play(ENTER, CROSSHAIR);
    assert.equal(countOf(graphicsOf(session)), 0);
    session.play(type('a')).play(session.sent, STATUS, '50 ,&');
    assert.equal(countOf(graphicsOf(session)), 0);
    assert.ok(countOf(graphicsOf(session.play('a'))) > 0);
  });
});

describe('the rest of the terminal', () => {
  const field = (moves) => presses(`SetUp Down ${moves} Enter SetUp`);

  it('set-up covers a plot, and gives it back', () => {
    assert.equal(drawn(LINE, press('SetUp')), undefined);
    assert.deepEqual(drawn(LINE, presses('SetUp SetUp')), drawn(LINE));
  });

  it('Clear Display erases the plot, Reset Terminal leaves it, and Default keeps the board', () => {
    assert.equal(countOf(drawn(LINE, field('Right'))), 0);
    assert.equal(drawn(LINE, field('Right Right Right')), undefined);
    start({ keyClick: 'off' })
      .play(field('Down Right Right'))
      .expect({ switches: { keyClick: 'on', graphicsBoard: 'on' } });
  });

  it('the raster has the plot and the crosshair, and then only the text again', () => {
    const { terminal } = start({ cursor: 'off', dotStretch: 'off' }).play('hidden', LINE);
    const raster = new Raster(face, 80);
    const litCount = () => {
      raster.update(terminal.picture(), { textLit: true, cursorLit: true });
      return raster.words.reduce(
        (sum, word) => sum + (word & 0xffff).toString(2).replaceAll('0', '').length,
        0,
      );
    };
    assert.equal(litCount(), 626);
    terminal.write(`${PAGE}${CROSSHAIR}`);
    assert.equal(litCount(), 800 + 250 - 1);
    terminal.write(`${LINE}${LEAVE}${CSI}2J`);
    assert.equal(litCount(), 0);
  });

  it('an automatic crop shows the whole plot', () => {
    const picture = start().play(LINE).terminal.picture();
    assert.deepEqual(areaOf(face.geometry, picture, 'auto'), areaOf(face.geometry, picture));
  });
});

describe('the inspector', () => {
  const namesOf = (monitor) =>
    monitor.flush().map(({ name, data, meanings }) => `${name}: ${meanings[0]?.text ?? data}`);

  it('names the commands', () => {
    const monitor = new LineMonitor(model, { graphicsBoard: 'on' });
    monitor.receive(`a${ENTER}${ESC}a${LINE}${US}hi${CSI}m${CAN}b${PAGE}${LEAVE}${CSI}K`);
    assert.deepEqual(namesOf(monitor).slice(0, -1), [
      'Text: a',
      'DECTEK: Enter graphics mode',
      'ESC a: Line style: dotted',
      'GS: Graph mode',
      'Move: Move to 400, 1000',
      'Vector: Draw to 3600, 1000',
      'US: Alpha mode',
      'Text: hi',
      'Unknown: Not a function of graphics mode',
      'Leave: Leave graphics mode',
      'Text: b',
      'ESC FF: Erase the page',
      'Leave: Leave graphics mode',
    ]);
    assert.equal(monitor.entries.at(-1).name, 'EL');
  });

  it('follows a reset, and is not misled by the lamps of plots that it has already read', () => {
    const monitor = new LineMonitor(model, { graphicsBoard: 'on' });
    const lamps = (...states) => states.forEach((graphics) => monitor.indicators({ graphics }));
    monitor.receive(GS + CAN + GS + CAN + GS);
    lamps(true, false, true, false, true);
    monitor.receive('H');
    lamps(false);
    monitor.receive('H');
    assert.deepEqual(namesOf(monitor).slice(-2), ['Move: Move to 32, 0', 'Text: H']);
  });

  it('cuts a plot into steps', () => {
    const steps = [GS, address(1, 2), US, 'text', CAN];
    assert.deepEqual(stepsOf(model, { graphicsBoard: 'on' }, steps.join('')), steps);
  });
});
