import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { at, configure, CSI, ESC, press, type, wait, XOFF, XON } from '../../support/transcript.js';
import { check, fromPrinter, HANDSHAKE, start, statusOf, VT52 } from './tdv.js';

const COPY = `${CSI}i`;
const LINE = `${CSI}?1i`;
const PAGE = `a${'\r\n'.repeat(24)}`;
const PRINT = press('PrintScreen', { shift: true });
const ABORT = press('PrintScreen', { ctrl: true });

describe('7.4.1 hard copy', () => {
  it('it comes between XOFF and XON, whatever the handshake', () => {
    const { events } = start()
      .play(`a  ${COPY}`)
      .expect({ printed: PAGE, sent: XOFF + XON });
    assert.deepEqual(
      events.map(({ name }) => name),
      ['transmit', 'print', 'transmit'],
    );
  });
  check('SPLIT prints the region', `a\r\nb\r\nc${CSI}2;3r${COPY}`, { printed: 'b\r\nc\r\n' });
  check('SCREEN prints it all', `a${CSI}2;3r${COPY}`, { printed: PAGE }, { printExtent: 'screen' });
  for (const [printerFormFeed, printed] of Object.entries({
    before: `\f${PAGE}`,
    after: `${PAGE}\f`,
    both: `\f${PAGE}\f`,
  }))
    check(`form feed ${printerFormFeed}`, `a${COPY}`, { printed }, { printerFormFeed });
  check('graphics become spaces, and renditions go', `a${ESC}(0q}${ESC}(B${CSI}7mb ${LINE}`, {
    printed: 'a  b\r\n',
    sent: '',
  });
  check('a wide line is spaced out', `${ESC}#6ab${LINE}`, { printed: 'a b\r\n' });
  check('a national letter is its code', `[${LINE}`, { printed: '[\r\n' }, { keyboardLanguage: 'german' });
  check('ESC V and ESC ] print in VT52 mode', `a${ESC}V${ESC}]`, { printed: `a\r\n${PAGE}` }, VT52);
  check('it is not made in log mode', `a${COPY}`, { printed: '', sent: '' }, { printMode: 'auto' });
  it("the XON waits for the printer's speed, unless the print buffer is fitted", () => {
    const steps = [`${ESC}#8${COPY}`, wait(1000)];
    start({ timing: 'authentic' })
      .play(steps)
      .expect({ sent: XOFF })
      .play(wait(17_000))
      .expect({ sent: XOFF + XON });
    start({ timing: 'authentic', printBuffer: 'on' })
      .play(steps)
      .expect({ sent: XOFF + XON });
  });
  it('and for a printer that is not ready', () => {
    const session = start({ printer: 'not-ready' }).play(`a${COPY}`).expect({ sent: XOFF, printed: '' });
    session.play(configure({ printer: 'ready' })).expect({ sent: XOFF + XON, printed: PAGE });
  });
  it("4.3.11 and for the printer's own XON", () => {
    const session = start({ printerHandshake: 'xon-xoff' }).play(fromPrinter(XOFF), `a${COPY}`);
    session
      .expect({ sent: XOFF, printed: '' })
      .play(fromPrinter(XON))
      .expect({ sent: XOFF + XON, printed: PAGE });
    start().play(fromPrinter(XOFF), `a${COPY}`).expect({ printed: PAGE });
  });
  const NOT_READY = { printer: 'not-ready' };
  for (const [cause, steps, sent] of [
    ['the host', COPY, XOFF + XON],
    ['the PRINT key', PRINT, ''],
  ]) {
    it(`one that ${cause} starts blocks the screen until it is printed`, () => {
      const session = start(NOT_READY).play('a', steps, 'b').expect({ screen: 'a' });
      session.play(configure({ printer: 'ready' })).expect({ screen: 'ab', printed: PAGE, sent });
    });
    check(
      'or aborted',
      ['a', steps, 'b', ABORT, configure({ printer: 'ready' })],
      { screen: 'ab', printed: '', sent },
      NOT_READY,
    );
  }
  check(
    'the print buffer takes a page for a printer that is not ready',
    `a${COPY}b`,
    { screen: 'ab', sent: XOFF + XON },
    { ...NOT_READY, printBuffer: 'on' },
  );
  check(
    'its XON does not wait for a NO SCROLL that has no handshake',
    [COPY, press('HoldScreen'), configure({ printer: 'ready' })],
    { sent: XOFF + XON },
    NOT_READY,
  );
});

describe('9.3.2 printer status', () => {
  const STATUS = `${CSI}?15n`;
  check(
    'a printer that has sent XOFF is busy',
    [fromPrinter(XOFF), STATUS, fromPrinter(XON), STATUS],
    { sent: `${CSI}?11n${CSI}?10n` },
    { printerHandshake: 'xon-xoff' },
  );
  check(
    'one that has come and gone is disconnected after power-up, until a reset',
    [STATUS, configure({ printer: 'ready' }), configure({ printer: 'none' }), STATUS, press('Clear'), STATUS],
    { sent: `${CSI}?13n${CSI}?11n${CSI}?13n` },
    { printer: 'none' },
  );
});

describe('6.3.5 the PRINT key', () => {
  check('it needs Shift', ['a', press('PrintScreen')], { printed: '' });
  check('LOCAL/REM prints', ['a', PRINT], { printed: PAGE, sent: '' });
  check('and stops a host that has the handshake', ['a', PRINT], { sent: XOFF + XON }, HANDSHAKE);
  check(
    'REMOTE sends MC instead',
    [PRINT, ABORT],
    { printed: '', sent: `${CSI}i${CSI}4i` },
    { printMode: 'remote' },
  );
  check('Ctrl aborts the relay', [`${CSI}5ia`, ABORT, 'b'], { printed: 'a', screen: 'b' });
});

describe('7.4.2 relay', () => {
  const DATA = `b\0${CSI}5i${CSI}4m${ESC}c${ESC}`;
  check('all but MC 4 goes to the printer', `a${CSI}5i${DATA}${CSI}4ic`, { printed: DATA, screen: 'ac' });
  check('keys still reach the host', [`${CSI}5i`, type('k')], { sent: 'k', printed: '' });
  check('the eighth bit is zero', `${CSI}5i\xe1`, { printed: 'a' }, { printerFormat: '8-none' });
  check('ESC W and ESC X enclose it in VT52 mode', `${ESC}Wa${ESC}Xb`, { printed: 'a', screen: 'b' }, VT52);
  check('without a printer the screen is used', [`${CSI}5ia`, configure({ printer: 'none' }), `b${CSI}5ic`], {
    printed: 'a',
    screen: 'bc',
  });
});

describe('7.4.3 log', () => {
  const LOG = `${CSI}?5i`;
  check('a line is printed as the cursor leaves it in any way', `${LOG}a\r\nb${ESC}Ec${at(9, 1)}d${CSI}Ae`, {
    printed: 'a\r\nb\r\nc\r\nd\r\n',
  });
  check('motion within the line prints nothing', `${LOG}a\r${CSI}C`, { printed: '' });
  check('a roll prints it', `${LOG}a${ESC}M${CSI}2;2r${CSI}?6hb\n`, { printed: 'a\r\n\r\nb\r\n' });
  check('a wrap has no CR LF', `${LOG}${'x'.repeat(81)}\n`, { printed: `${'x'.repeat(81)}\r\n` });
  check('there is never a form feed', `${LOG}a\f`, { printed: 'a\r\n' }, { printerFormFeed: 'both' });
  check(
    '?4 ends it, with LOCAL/REM',
    `${LOG}${CSI}?4ia\n`,
    { printed: '', switches: { printMode: 'normal' } },
    { printMode: 'remote' },
  );
  check('?04 does not', `${CSI}?05i${CSI}?04i`, { switches: { printMode: 'auto' } });
  check('ESC ^ and ESC _ enclose it in VT52 mode', `${ESC}^a\n${ESC}_b\n`, { printed: 'a\r\n' }, VT52);
});

describe('3.4 and 8.1 Printer Off', () => {
  const halted = (switches) => start({ printer: 'none', ...switches }).play(`a${COPY}b`, type('k'));
  it('it lights ERROR and halts the terminal until CLEAR', () => {
    const session = halted({ warningBell: 'off' });
    session.expect({ screen: 'a', sent: '', bells: ['warning'], lamps: ['line', 'error', 'on'] });
    assert.equal(statusOf(session), 'Printer Off');
    session.play(press('Clear'), 'c').expect({ screen: 'c', lamps: ['line', 'on'] });
  });
  it('with the status line off, the first CLEAR shows the message', () => {
    const session = halted({ statusLine: 'off' });
    assert.equal(statusOf(session), undefined);
    assert.equal(statusOf(session.play(press('Clear'))), 'Printer Off');
    assert.equal(statusOf(session.play(press('Clear'))), undefined);
  });
  it('typing ESC c or CSI 2;1 y clears it too', () => {
    halted()
      .play(press('Escape'), type('c'))
      .expect({ lamps: ['line', 'on'] });
    halted()
      .play(press('CSI'), type('2;1y'))
      .expect({ lamps: ['line', 'on'] });
  });
});
