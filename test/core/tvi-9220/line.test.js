import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  at,
  configure,
  CSI,
  ESC,
  fromPrinter,
  press,
  signals,
  stroke,
  transcripts,
  type,
  wait,
  XOFF,
  XON,
} from '../../support/transcript.js';

const { check, start } = transcripts('tvi-9220', { mode: 'tvs9220' });
const MINUTE = 60_000;

describe('9220 table 5-7, communication modes', () => {
  const block = { line: 'block' };
  check('conversational', type('a'), { sent: 'a', screen: '' });
  check('with local echo', type('a'), { sent: 'a', screen: 'a' }, { localEcho: 'on' });
  check('local', [type('a'), 'b'], { sent: '', screen: 'a' }, { line: 'local' });
  check(
    'block mode edits, and still receives',
    [type('ab\tcd'), press('ClearEntry'), press('BackTab'), 'x'],
    { sent: '', screen: 'xb' },
    block,
  );
  check(
    'Send goes through the cursor',
    [type('abc'), press('Left'), press('Left'), press('Send')],
    { sent: `${ESC}#5${ESC}(Bab` },
    block,
  );
  check(
    'each line and each set is announced',
    `${ESC}#6a\r\n${ESC}(0q${ESC}(B\xe9z\b${ESC}5`,
    { sent: `${ESC}#6${ESC}(B${'a'.padEnd(40)}${ESC}#5${ESC}(0q${ESC}(<i${ESC}(Bz` },
    block,
  );
  check('XOFF refuses a send', `a${XOFF}${ESC}5${XON}`, { sent: '' }, block);
  check(
    'without transmit control XOFF is ignored',
    [XOFF, type('a')],
    { sent: 'a' },
    { transmitControl: 'off' },
  );
  for (const [handshake, count] of [
    ['xoff-64', 192],
    ['xoff-128', 128],
  ]) {
    check(`${handshake} waits`, [press('HoldScreen'), 'a'.repeat(count - 1)], { sent: '' }, { handshake });
    check(
      `${handshake} is sent at ${count}`,
      [press('HoldScreen'), 'a'.repeat(count), press('HoldScreen')],
      { sent: XOFF + XON },
      { handshake },
    );
  }
  check('table 2-5 has one XOFF, and no second', [press('HoldScreen'), 'a'.repeat(300)], { sent: XOFF });
  check('and no XON after a reset', [`${ESC}c${CSI}4;1y`, stroke('Ctrl-Reset')], { sent: '' });
  check('DTR sends no XOFF', [press('HoldScreen'), 'a'.repeat(300)], { sent: '' }, { handshake: 'dtr' });
});

describe('9220 table 5-8, print modes', () => {
  check('buffered copy', `${CSI}?7ia${CSI}1mb${CSI}4ic`, {
    printed: `a${CSI}1mb`,
    screen: 'abc',
    spans: { 1: '2-3 bold' },
    switches: { printMode: 'normal' },
  });
  check('copy takes the keys too', [`${CSI}?7i`, type('k')], { printed: 'k', sent: 'k', screen: '' });
  check(
    'and shows them under local echo',
    [`${CSI}?7i`, type('k')],
    { printed: 'k', screen: 'k' },
    { localEcho: 'on' },
  );
  check('copy leaves a status request to the printer', `${CSI}?7i${CSI}5n`, {
    printed: `${CSI}5n`,
    sent: '',
  });
  check('transparent takes no keys', [`${CSI}5i`, type('k')], { printed: '', sent: 'k' });
  check('but under local echo', [`${CSI}5i`, type('k')], { printed: 'k', screen: '' }, { localEcho: 'on' });
  check('bidirectional transparent', ['\x12a', fromPrinter('p'), '\x14b', fromPrinter('q')], {
    printed: 'a',
    sent: 'p',
    screen: 'b',
  });
  check('bidirectional copy', [`${CSI}?26l\x12a`, fromPrinter('p'), '\x14b'], {
    printed: 'a',
    sent: 'p',
    screen: 'ab',
  });
  check('the printer’s XOFF holds its data', [fromPrinter(XOFF), `a${CSI}?1i`], { printed: '' });
  check('until XON', [fromPrinter(XOFF), `a${CSI}?1i`, fromPrinter(XON)], { printed: 'a\r\n', sent: '' });
  const BUSY = [fromPrinter(XOFF), `${CSI}5i${'a'.repeat(256 + 191)}`];
  check('a busy printer lets both buffers fill', BUSY, { sent: '', printed: '' });
  check('and then the host is stopped', [BUSY, 'a'], { sent: XOFF });
  check('until they have emptied', [BUSY, `a${CSI}4ib`, fromPrinter(XON)], {
    sent: XOFF + XON,
    printed: 'a'.repeat(448),
    screen: 'b',
  });
  check('Print Screen', ['a', press('PrintScreen')], { printed: `a${'\r\n'.repeat(24)}` });
  check('not in buffered mode', [`${CSI}5i`, press('PrintScreen')], { printed: '' });
  check('Ctrl-Print Screen', [stroke('Ctrl-PrintScreen'), 'a\n', stroke('Ctrl-PrintScreen'), 'b\n'], {
    printed: 'a\r\n',
  });
  check('double height prints twice', `${ESC}#3a${CSI}?1i`, { printed: 'a\r\na\r\n' });
  for (const [printedCharacters, text] of Object.entries({
    national: '-e',
    'line-drawing': `${ESC})0\x0eq\x0fe`,
    all: `${ESC})0\x0eq${ESC})<\x0ei\x0f`,
  })) {
    check(
      `printed characters: ${printedCharacters}`,
      `${ESC}(0q\xe9${CSI}?1i`,
      { printed: `${text}\r\n` },
      { printedCharacters },
    );
  }
});

describe('9220 table 3-5, the status line', () => {
  const shows = (name, steps, status, switches) =>
    check(name, steps, { status }, { statusLine: 'on', ...switches });
  check('is hidden at first', '', { status: undefined });
  check('is shown by the host', `${CSI}0;1z`, { status: 'RC=01001 PRDY REPL' });
  shows('and hidden', `${CSI}0;0z`, undefined);
  shows('the cursor', `${CSI}?3h${at(24, 132)}`, 'RC=24132 PRDY REPL');
  shows('HBSY', XOFF, 'RC=01001 HBSY PRDY REPL');
  shows('the modem lines while low', '', 'RC=01001 CTS DSR DCD PRDY REPL', { port: 'modem' });
  shows('and not once connected', signals({ cts: true, dsr: true, dcd: true }), 'RC=01001 PRDY REPL', {
    port: 'modem',
  });
  shows('TBSY and HOLD', [press('HoldScreen'), 'a'.repeat(256)], 'RC=01001 TBSY PRDY REPL HOLD');
  shows('NOPR', '', 'RC=01001 NOPR REPL', { printer: 'none' });
  shows('PBSY', '', 'RC=01001 PBSY REPL', { printer: 'not-ready' });
  shows('SEND', press('Send'), 'RC=01001 PRDY SEND REPL', { line: 'block', timing: 'authentic' });
  shows('the indicators', `${CSI}1;2;4q`, 'RC=01001 PRDY 12 4 REPL');
  shows('NSRT and KLOK', `${CSI}4;2h`, 'RC=01001 PRDY NSRT KLOK');
  shows('COMP', press('Compose'), 'RC=01001 PRDY REPL COMP');
  shows('WAIT', [XOFF, type('a'.repeat(1 << 16))], 'RC=01001 HBSY PRDY REPL WAIT');
});

describe('9220 screen saver', () => {
  it('blanks an idle screen, and a key or data brings it back', () => {
    start({}, { watched: true })
      .play(`${CSI}2;1za`, wait(4 * MINUTE), 'b', wait(5 * MINUTE - 1))
      .expect({ screen: 'ab' })
      .play(wait(1))
      .expect({ screen: '' })
      .play(type('k'))
      .expect({ screen: 'ab', sent: 'k' })
      .play(wait(5 * MINUTE), 'c')
      .expect({ screen: 'abc' });
  });

  it('keeps a timer only for a display, and only while it is on', () => {
    assert.equal(
      start({}, { preset: 'factory' })
        .play('a', wait(60 * MINUTE))
        .expect({ screen: 'a' }).clock.pending,
      0,
    );
    assert.equal(start({ timing: 'authentic' }, { preset: 'factory' }).play(wait(1000)).clock.pending, 0);
    const watched = start({}, { preset: 'factory', watched: true });
    assert.equal(watched.clock.pending, 1);
    assert.equal(watched.play(configure({ screenSaver: 'off' })).clock.pending, 0);
  });
});
