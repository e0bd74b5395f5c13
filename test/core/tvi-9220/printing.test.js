import { describe, it } from 'node:test';
import {
  configure,
  CSI,
  ESC,
  fromPrinter,
  powerCycle,
  press,
  stroke,
  transcripts,
  type,
  wait,
  XOFF,
  XON,
} from '../../support/transcript.js';
import { keys, pick } from '../setup/support.js';

const { check, start } = transcripts('tvi-9220', { mode: 'tvs9220' });
const PAGE = `a${'\r\n'.repeat(24)}`;

describe('9220 chapter 5: words have 8 bits in all four emulations', () => {
  const DATA = '\xe9\x80\x91\x93\xff';
  for (const [mode, on, off] of [
    ['vt100', `${CSI}5i`, `${CSI}4i`],
    ['vt52', `${ESC}W`, `${ESC}X`],
  ]) {
    const steps = [`${on}${DATA}${off}b`, type('k')];
    check(`transparent print in ${mode} mode`, steps, { printed: DATA, screen: 'b', sent: 'k' }, { mode });
    check(
      `bidirectional print in ${mode} mode`,
      DATA,
      { printed: DATA },
      { mode, printMode: 'bidirectional' },
    );
    check(
      `copy print in ${mode} mode`,
      '\xe9',
      { printed: '\xe9', screen: 'i' },
      { mode, printMode: 'controller', printCopy: 'on' },
    );
    check(`but not with 7 data bits, in ${mode} mode`, `${on}\xe9`, { printed: 'i' }, { mode, dataBits: 7 });
  }
});

describe('9220 table 5-8: a page print halts the screen', () => {
  const READY = configure({ printer: 'ready' });
  const BUSY = { printer: 'not-ready' };
  for (const [name, step, mode] of [
    ['CSI i', `${CSI}i`, 'tvs9220'],
    ['ESC ]', `${ESC}]`, 'vt52'],
    ['Print Screen', press('PrintScreen'), 'vt100'],
  ]) {
    it(`after ${name}, until the last character has gone`, () => {
      // The page has 49 characters, at 30 a second.
      start({ mode, printerBaud: 300, statusLine: 'on' })
        .play('a', configure({ timing: 'authentic' }), step, 'b', wait(1600))
        .expect({ screen: 'a', status: 'RC=01002 PRDY REPL HOLD' })
        .play(wait(100))
        .expect({ screen: 'ab', printed: PAGE, status: 'RC=01003 PRDY REPL' });
    });
  }
  it('for as long as the printer is busy', () => {
    const session = start().play(fromPrinter(XOFF), `a${CSI}ib`).expect({ screen: 'a' });
    session.play(fromPrinter(XON)).expect({ screen: 'ab', printed: PAGE });
  });
  it('for the keyboard too, and no key is lost', () => {
    start({ ...BUSY, line: 'block' })
      .play(type('a'), press('PrintScreen'), type('b'), press('LocalEscape'), type('[Cc'), keys('Left Send'))
      .expect({ screen: 'a', sent: '' })
      .play(READY)
      .expect({ screen: 'ab c', printed: PAGE, sent: `${ESC}#5${ESC}(Bab c` });
  });
  check(
    'keys still reach the host',
    [`${CSI}i`, type('k')],
    { sent: 'k', screen: '' },
    { ...BUSY, localEcho: 'on' },
  );
  check('a ready printer is not waited for under instant timing', `a${CSI}i${'\r'.repeat(300)}b`, {
    screen: 'b',
    sent: '',
    printed: PAGE,
  });
  check('a line print does not halt it', `a${CSI}?1ib`, { screen: 'ab' }, BUSY);
  check(
    'nor after an earlier page',
    [`a${CSI}i`, READY, fromPrinter(XOFF), `${CSI}?1ib`],
    { screen: 'ab' },
    BUSY,
  );
  check(
    'taking the printer away ends the halt',
    [`a${CSI}i`, type('b'), 'c', configure({ printer: 'none' })],
    { screen: 'abc' },
    { ...BUSY, localEcho: 'on' },
  );
  check(
    'table 2-2: so does Clear Comm',
    [`a${CSI}i`, press('SetUp'), pick('Clear Comm', 'Exit'), 'b', READY],
    { screen: 'ab', printed: '' },
    BUSY,
  );
  check(
    'chapter 3: so does Ctrl-Reset',
    [`a${CSI}i`, stroke('Ctrl-Reset'), 'b', READY],
    { screen: 'b', printed: '' },
    BUSY,
  );
});

describe('9220 table 2-6: the U.K. pound', () => {
  for (const printedCharacters of ['national', 'line-drawing', 'all'])
    check(
      `goes as # to a printer of ${printedCharacters}`,
      `#${ESC}(A#${CSI}?1i`,
      { screen: '#£', printed: '##\r\n' },
      { mode: 'vt100', printedCharacters },
    );
  check(
    'so it does as the default set',
    `#${CSI}?1i`,
    { printed: '#\r\n' },
    { mode: 'vt100', vt100Charset: 'uk' },
  );
  check('and from the supplemental set, to a printer that has no other', `\xa3${CSI}?1i`, {
    printed: '#\r\n',
  });
});

describe('9220 chapter 5, Printer Port Status Report', () => {
  const ASK = `${CSI}?15n`;
  check('a printer that has sent XOFF is not ready', [fromPrinter(XOFF), ASK, fromPrinter(XON), ASK], {
    sent: `${CSI}?11n${CSI}?10n`,
  });
  check('one that is taken away is none', [ASK, configure({ printer: 'none' }), ASK], {
    sent: `${CSI}?10n${CSI}?13n`,
  });
});

describe('9220 chapter 3, Resetting the Terminal', () => {
  check(
    'a power cycle ends a send',
    [`${CSI}24;80H`, configure({ timing: 'authentic' }), press('Send'), powerCycle, wait(20_000)],
    { sent: '' },
    { line: 'block' },
  );
  check('the host’s reset loses nothing that it has printed', `a${CSI}i${ESC}c`, { printed: PAGE });
});
