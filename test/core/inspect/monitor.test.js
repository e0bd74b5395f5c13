import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createTerminal } from '../../../src/headless.js';
import { BURST, LineMonitor } from '../../../src/core/inspect/line-monitor.js';
import { mnemonicOf } from '../../../src/core/inspect/terms.js';
import { parseNotation } from '../../../src/core/inspect/notation.js';
import { models } from '../../../src/terminals/index.js';

const monitorOf = (model, mode) =>
  new LineMonitor(models[model], 'mode' in models[model].switches ? { mode } : {});
const names = (monitor) =>
  monitor
    .flush()
    .map(({ name, ignored }) => (ignored ? '-' : name))
    .join('|');
const meanings = ({ meanings }) => meanings.map(({ text, ignored }) => (ignored ? `-${text}` : text));

for (const [model, mode, data, expected] of [
  ['dec-vt220', 'vt220', 'hi\x1b[2;3H\x9b2J\x1b[2@\x1b[2S\x1b]0;title\x07', 'Text|CUP|ED|ICH|-|-'],
  ['dec-vt220', 'vt100', '\x1b[2@\x1b#6\x1b(0', '-|DECDWL|SCS'],
  ['dec-vt220', 'vt220', '\x1b[?2l\x1b[A\x1b<\x1b[2J', 'DECANM|-|Text|DECANM|ED'],
  ['dec-vt220', 'vt220', '\x1b[61"p\x1b[@\x1bc\x1b[@', 'DECSCL|-|RIS|ICH'],
  ['dec-vt220', 'vt220', '\x1b[1\x1b[K\x1b[2\x18x', '-|EL|-|Text'],
  ['dec-vt220', 'vt220', '\x1bP1;1|17/41\x1b\\x\x1bP1;1|\x1b[K', 'DECUDK|Text|DECUDK|EL'],
  ['tvi-9220', 'tvs9220', '\x1b[2E\x1b5', 'CNL|TVI'],
  ['tvi-9220', 'vt220', '\x1b[2E\x1b5', '-|-'],
  ['ti-924', 'ti924', '\x1b[2S\x1b[2i\x1b[U', 'SU|MC|-'],
  ['ti-924', 'ti931', '\x1bY!!\x1bF\x1b(a\x1b)\tx', '931|931|931|-|Text'],
  ['tdv-2230', 'ansi', '\x1bPP0141\x1b\\\x1b[H', 'DCS|CUP'],
  // TI 924 tables C-2 to C-6.
  ['ti-924', 'ti924', '\x1b7\x1b8\x1b#3\x1b#4\x1b#5\x1b#6\x1bZ', 'SC|RC|DHTR|DHBR|SWR|DWR|ENQID'],
  ['ti-924', 'vt100', '\x1b[?7;25h\x1b[?1l\x1b[1;2r\x1b#8\x1b=', 'AWM, TCEM|CKM|STBM|ALN|KPAM'],
  // TDV 2230 4.4, 9.4 and 9.5.
  [
    'tdv-2230',
    'ansi',
    '\x1b[?6h\x1b=\x0e\x0f\x11\x1b7\x1b#6',
    'OM|PAD|SO|SI|XON|Save cursor|Double-width line',
  ],
  ['tdv-2230', 'vt52', '\x1bZ\x1b<', 'Identify|VT52'],
  ['tvi-9220', 'tvs9220', '\x1b[?22h\x1b[?22l', 'SM|RM'],
  ['tvi-920', undefined, '\x1b=!!\x1a\x1b[x', 'Load Cursor|Clear FG|-|Text'],
]) {
  test(`${model} ${mode}: ${JSON.stringify(data)}, whole and a byte at a time`, () => {
    for (const writes of [[data], [...data]]) {
      const monitor = monitorOf(model, mode);
      for (const each of writes) {
        monitor.receive(each);
        monitor.flush();
      }
      assert.equal(names(monitor), expected);
    }
  });
}

/** An instance of a sequence as the manuals write it. */
function sample({ sequence }) {
  const pieces = sequence.split(' ');
  const filled = pieces.map((piece) => {
    if (/^P[a-z]+$/.test(piece)) return pieces[0] === 'ESC' ? '!' : '1';
    return { '...': '1', Dscs: 'B', '"': '\\"', '\\': '\\\\' }[piece] ?? piece;
  });
  return parseNotation(filled.join(' '));
}

for (const [model, { modes }] of Object.entries(models)) {
  for (const [mode, { controls }] of Object.entries(modes)) {
    test(`${model} ${mode}: every function is named`, () => {
      for (const control of controls) {
        const monitor = monitorOf(model, mode);
        monitor.receive(sample(control) + ('open' in control ? '\x1b\\' : ''));
        assert.equal(monitor.flush()[0].name, mnemonicOf(models[model], control), control.sequence);
      }
    });
  }
}

for (const [model, mode, data, expected] of [
  [
    'dec-vt220',
    'vt220',
    '\x1b[0;1;24;38;5;1m',
    ['all attributes off', 'bold', 'not underlined', '-colour 38;5;1'],
  ],
  ['tvi-9220', 'tvs9220', '\x1b[3;6m', ['blank (invisible)', 'double width']],
  ['tvi-9220', 'tvs9220', '\x1b[?27l\x1b[1;2;22m', ['full intensity', '-half intensity', 'normal intensity']],
  ['tvi-9220', 'tvs9220', '\x1b[?27h\x1b[1;2m', ['-full intensity', 'half intensity']],
  ['tvi-9220', 'vt220', '\x1b[3;27m', ['-rendition 3', 'cancel reverse video']],
  ['ti-924', 'vt100', '\x1b[1;4;22m', ['bold', 'underscored', '-rendition 22']],
  ['tdv-2230', 'ansi', '\x1b[1m', ['high intensity, shown as inverse-low (HIR switch)']],
  ['tdv-2230', 'ansi', '\x1b[56l\x1b[56h\x1b[1m', ['high intensity, shown as inverse (HIR switch)']],
  ['tdv-2230', 'ansi', '\x1b[2L', ['Not a function of the Tandberg TDV 2230 in ansi mode']],
  ['tvi-912', undefined, '\x1b[', ['Not a function of the TeleVideo 912']],
  ['tdv-2230', 'ansi', '\x1b[7;27m', ['inverse video', '-rendition 27']],
  ['dec-vt220', 'vt220', '\x1b[?3;1049h', ['132 columns', '-mode 1049']],
  ['tvi-912', undefined, '\x1b=$)', ['Go to a row and column, each plus 0x1F (row 5, column 10)']],
  ['dec-vt220', 'vt220', '\x1b[5i\x1b[2J', ['Goes to the printer']],
]) {
  test(`${model}: the parameters of ${JSON.stringify(data)}`, () => {
    const monitor = monitorOf(model, mode);
    monitor.receive(data);
    assert.deepEqual(meanings(monitor.flush().at(-1)), expected);
  });
}

for (const model of Object.keys(models)) {
  test(`${model}: a key is named`, () => {
    const terminal = createTerminal(model);
    const monitor = new LineMonitor(models[model], terminal.switches);
    terminal.on('transmit', (detail) => monitor.transmit(detail));
    terminal.press('Up');
    assert.match(meanings(monitor.flush()[0])[0], /\bUp\b/);
  });
}

test('a report is listed once, and a break too', () => {
  const terminal = createTerminal('dec-vt220');
  const monitor = monitorOf('dec-vt220');
  for (const type of ['transmit', 'report', 'break']) terminal.on(type, (detail) => monitor[type](detail));
  terminal.write('\x1b[5;9H\x1b[6n');
  terminal.press('Break');
  assert.equal(names(monitor), 'Report|Break');
  assert.deepEqual(meanings(monitor.entries[0]), ['cursor position', 'row 5', 'column 9']);
});

test('a flood is counted, the list is bounded, and the mode is followed through it', () => {
  const monitor = monitorOf('dec-vt220');
  monitor.receive(`\x1b[?2l${'x'.repeat(100_000)}`);
  assert.deepEqual([monitor.flush()[0].length, monitor.mode], [100_005 - BURST, 'vt52']);
  monitor.receive('\r\n'.repeat(100_000));
  assert.equal(monitor.flush().length, monitor.maxEntries);
});

test('a late announcement does not undo a newer mode, but the operator’s change is taken', () => {
  const monitor = monitorOf('dec-vt220');
  monitor.receive('\x1b[?2l\x1b<');
  monitor.switchChanged('mode', 'vt52');
  monitor.flush();
  assert.equal(monitor.mode, 'vt100');
  monitor.switchChanged('mode', 'vt100');
  monitor.switchChanged('mode', 'vt220');
  monitor.flush();
  assert.equal(monitor.mode, 'vt220');
});

test('steps follow the mode, and keep an unfinished end', () => {
  const steps = ['\x1b[?2l', '\x1bY!!', 'hi', '\x1bY'];
  assert.deepEqual(monitorOf('dec-vt220').steps(steps.join('')), steps);
});

test('every notation gives the same bytes, and a wrong escape is named', () => {
  for (const start of ['\\e[', '\\E[', '^[[', '\\x1b[', '\\033[', '\\u001b[', '<ESC>[', '<CSI>'])
    assert.equal(parseNotation(`${start}7ma b`), '\x1b[7ma b');
  for (const text of ['CSI 7 m "a b"', 'ESC [ 7 m a SP b', 'ESC[7m "a b"'])
    assert.equal(parseNotation(text), '\x1b[7ma b');
  assert.throws(() => parseNotation('\\q'), /\\q is not an escape/);
});

test('a change of mode deep in a flood is found, wherever the writes are cut', () => {
  const drawing = '\x1b[1mtext\x1b[2;3H\r\n'.repeat(600);
  for (const change of ['\x1b[61"p', '\x9b61"p', '\x1b[?2l\x1b<']) {
    for (let cut = 0; cut <= change.length; cut++) {
      const monitor = monitorOf('dec-vt220');
      monitor.receive(drawing + change.slice(0, cut));
      monitor.receive(change.slice(cut) + drawing);
      monitor.flush();
      assert.equal(monitor.mode, 'vt100');
    }
  }
});

test("only DEC's terminal and its copy have names with DEC's prefix", () => {
  for (const model of [models['ti-924'], models['tdv-2230'], models['tvi-920']])
    for (const { controls } of Object.values(model.modes))
      for (const control of controls) assert.doesNotMatch(mnemonicOf(model, control), /^DEC/);
});

test("under the xterm dialect the names are xterm's, whatever the model", () => {
  const monitor = new LineMonitor(models['tdv-2230'], { dialect: 'xterm' });
  monitor.receive('\x1b7\x1b[1m');
  assert.deepEqual([names(monitor), meanings(monitor.entries[1])], ['DECSC|SGR', ['bold']]);
});

test('a 7-bit terminal has no C1 controls to name', () => {
  const monitor = monitorOf('tvi-912');
  monitor.receive('\x84');
  assert.equal(monitor.flush()[0].name, 'EOT');
});
