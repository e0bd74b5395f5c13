import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createTerminal } from '../../src/headless.js';
import { configure, CSI, ESC, press, transcripts, type } from '../support/transcript.js';

const { check, start } = transcripts('dec-vt220');

const create = (options) => createTerminal('dec-vt220', options);
const firstRow = (terminal) => terminal.snapshot().lines[0].text.trimEnd();
const text = (data) => String.fromCharCode(...data);

describe('createTerminal', () => {
  it('gives a blank screen as plain data', () => {
    assert.deepEqual(create().snapshot(), {
      columns: 80,
      cursor: { row: 0, column: 0, visible: true },
      lines: Array(24).fill({ text: ' '.repeat(80), size: 'single', spans: [] }),
    });
  });
  it('puts switches on top of the preset', () => {
    const { switches } = create({ preset: 'factory', switches: { autoWrap: 'on' } });
    assert.deepEqual([switches.autoWrap, switches.scrolling], ['on', 'smooth']);
  });
  it('takes "true" and "false" for a two-state switch, and for no other', () => {
    const { switches } = create({ switches: { newLine: 'true', cursor: ' False ', answerback: 'true' } });
    assert.deepEqual([switches.newLine, switches.cursor, switches.answerback], ['on', 'off', 'true']);
    assert.throws(() => create({ switches: { keypad: 'true' } }), /keypad cannot be "true"/);
    assert.throws(() => create({ switches: { cursor: 'untrue' } }), /Allowed: on, off/);
  });
  it('names what is allowed for a wrong model, preset, switch or value', () => {
    const refuses = (make, message) => assert.throws(make, { name: 'RangeError', message });
    refuses(() => createTerminal('vt999'), /"vt999".*dec-vt220/);
    refuses(() => createTerminal('constructor'), /no model/);
    refuses(() => create({ preset: 'best' }), /"best".*ready, factory/);
    refuses(() => create({ switches: { colour: 'on' } }), /no switch "colour".*columns/);
    refuses(() => create({ switches: { columns: 100 } }), /"100".*80, 132/);
  });
  it('makes terminals that share nothing', () => {
    const [one, other] = [create(), create()];
    one.write(`${CSI}?3h${ESC}(0${CSI}1`);
    other.write('q');
    assert.deepEqual([firstRow(other), other.switches.columns], ['q', 80]);
  });
});

describe('write and snapshot', () => {
  it('takes strings, byte arrays, views and buffers', () => {
    const bytes = Uint8Array.of(0x61, 0x62, 0x63);
    start()
      .play('x', bytes.subarray(1), new DataView(bytes.buffer, 0, 1), bytes.buffer, '')
      .expect({ screen: 'xbcaabc' });
  });
  it('does not keep the array that it is given', () => {
    const bytes = Uint8Array.of(0x61);
    start()
      .play(press('HoldScreen'), bytes, () => bytes.fill(0x62), press('HoldScreen'))
      .expect({ screen: 'a' });
  });
  it('spans count from 0 and end before `end`', () => {
    const { terminal } = start().play(`a${CSI}1;4mbc`);
    assert.deepEqual(terminal.snapshot().lines[0].spans, [{ start: 1, end: 3, bold: true, underline: true }]);
  });
  it('a snapshot and the switches are copies', () => {
    const terminal = create();
    const before = terminal.snapshot();
    terminal.switches.columns = 132;
    terminal.write('a');
    assert.deepEqual([before, terminal.switches.columns], [create().snapshot(), 80]);
  });
});

describe('configure', () => {
  check(
    'takes attribute names, any case, space, booleans and numbers as text',
    configure({ 'auto-wrap': false, mode: ' VT100 ', baud: '9600', newLine: '', cursor: undefined }),
    { switches: { autoWrap: 'off', mode: 'vt100', baud: 9600, newLine: 'on', cursor: 'on' } },
  );
  check('saves, so that a hard reset keeps the value', [configure({ columns: 132 }), `${CSI}?3l${ESC}c`], {
    columns: 132,
  });
  it('sets nothing if one value is wrong', () => {
    const terminal = create();
    for (const wrong of [
      { baud: 1 },
      { mode: null },
      { tabStops: '0' },
      { tabStops: '9 x' },
      { answerback: 'x'.repeat(31) },
      { answerback: '€' },
    ]) {
      assert.throws(() => terminal.configure({ columns: 132, ...wrong }), {
        name: 'RangeError',
        message: /Allowed/,
      });
    }
    assert.deepEqual(terminal.switches, create().switches);
  });
});

describe('bad arguments', () => {
  const CALLS = {
    'write(5)': [(terminal) => terminal.write(5), TypeError, /Uint8Array or a string/],
    'write(null)': [(terminal) => terminal.write(null), TypeError, /not null/],
    'type(5)': [(terminal) => terminal.type(5), TypeError, /takes a string/],
    'press(5)': [(terminal) => terminal.press(5), TypeError, /takes a key/],
    "press('a', null)": [(terminal) => terminal.press('a', null), TypeError, /modifiers/],
    "press('F99')": [(terminal) => terminal.press('F99'), RangeError, /no key "F99".*PF1/],
    'configure(null)': [(terminal) => terminal.configure(null), TypeError, /as an object/],
    "on('data')": [(terminal) => terminal.on('data', () => {}), RangeError, /no event "data".*transmit/],
    "on('bell') without a function": [(terminal) => terminal.on('bell'), TypeError, /a function/],
  };
  for (const [call, [make, { name }, message]] of Object.entries(CALLS)) {
    it(`${call} says what is wrong, and the terminal goes on`, () => {
      const session = start();
      assert.throws(() => make(session.terminal), { name, message });
      session.play('a\x07').expect({ screen: 'a' });
    });
  }
});

describe('events', () => {
  it('transmit names its source, and a report carries its bytes', () => {
    const session = start().play(type('a'), `${CSI}5n`);
    assert.deepEqual(
      session.heard('transmit').map(({ data, source }) => [text(data), source]),
      [
        ['a', 'keyboard'],
        [`${CSI}0n`, 'report'],
      ],
    );
    assert.equal(text(session.heard('report')[0].data), `${CSI}0n`);
  });
  it("switch-change tells of the host's changes, and not of the installer's", () => {
    const session = start().play(configure({ baud: 300 }), `${CSI}?7l${CSI}?7l`);
    assert.deepEqual(session.heard('switch-change'), [
      { name: 'autoWrap', attribute: 'auto-wrap', value: 'off' },
    ]);
  });
  it('indicators tells of each change, even within one write', () => {
    const session = start().play(`${CSI}2h${CSI}2h${CSI}2l`);
    assert.deepEqual(
      session.heard('indicators').map((lamps) => lamps.wait),
      [true, false],
    );
  });
});

describe('listeners', () => {
  it('one that is removed hears no more, even of the event under way', () => {
    const terminal = create();
    terminal.on('bell', () => stop());
    const stop = terminal.on('bell', () => assert.fail('heard'));
    terminal.write('\x07\x07');
  });
  it('one that is added during an event hears only later ones', () => {
    const terminal = create();
    let heard = 0;
    const once = () => {
      const stop = terminal.on('bell', () => {
        stop();
        if (++heard < 10) once();
      });
    };
    once();
    terminal.write('\x07\x07');
    assert.equal(heard, 2);
  });
  it('a host may echo from inside transmit', () => {
    const session = start();
    session.terminal.on('transmit', ({ data }) => session.terminal.write(data));
    session.play(type('ab'), press('Left'), type('c')).expect({ screen: 'ac' });
  });
  it("a listener's write follows the whole of the write under way", () => {
    const session = start();
    session.terminal.on('bell', () => session.terminal.write('c'));
    session.play(`a\x07${'\0'.repeat(50_000)}b`).expect({ screen: 'abc' });
  });
  it('all listeners hear events in one order, though one causes more', () => {
    const terminal = create();
    let sent = '';
    terminal.on('transmit', ({ data }) => text(data) === 'a' && terminal.type('b'));
    terminal.on('transmit', ({ data }) => (sent += text(data)));
    terminal.type('a');
    assert.equal(sent, 'ab');
  });
  it('one that types at each of many events does not exhaust the stack', () => {
    const session = start();
    session.terminal.on('bell', () => session.terminal.type('a'));
    session.play('\x07'.repeat(10_000)).expect({ sent: 'a'.repeat(10_000) });
  });
  it('one may reset or configure the terminal', () => {
    const session = start();
    session.terminal.on('bell', () =>
      session.play(({ terminal }) => terminal.reset(), configure({ mode: 'vt52' })),
    );
    session.play('a\x07', `b${ESC}Z`).expect({ screen: 'b', sent: `${ESC}/Z` });
  });
  it('one that throws stops nothing, and the caller gets the first error', () => {
    const session = start();
    let [failures, heard] = [0, 0];
    session.terminal.on('transmit', () => assert.fail(`failure ${++failures}`));
    session.terminal.on('transmit', () => heard++);
    assert.throws(() => session.play(`${CSI}5n${CSI}5na`), /failure 1/);
    assert.throws(() => session.play(type('x')), /failure 3/);
    session.play('b').expect({ screen: 'ab' });
    assert.equal(heard, 3);
  });
});
