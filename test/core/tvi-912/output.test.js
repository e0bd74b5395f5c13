import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { configure, ESC, powerCycle, transcripts, type, utf8, wait } from '../../support/transcript.js';
import { at, EOT, esc, FORM, FS, label, NULLS, PROTECT, TWO_FIELDS, US, WALL } from './support.js';

const { check, start } = transcripts('tvi-912');

describe('sends (7.7)', () => {
  const PAGE = `${FORM}${at(2, 1)}${label('D:')}six!${at(2, 5)}`;
  const FIRST_ROW = `${label('A:')}one ${label('B:')}two ${label('C:')}`;
  for (const [name, command, sent] of [
    ['Send Line Unprotected', '4', `${FS}six`],
    ['Send Line All', '6', `${label('D:')}six`],
    ['Send Page Unprotected', '5', `${FS}one ${FS}two ${FS}${US}${FS}six`],
    ['Send Page All', '7', `${FIRST_ROW}${US}${label('D:')}six`],
  ]) {
    check(`${name} ends with the cursor's cell and CR`, PAGE + esc(command), {
      sent: `${sent}\r`,
      cursor: [2, 5],
    });
    check(
      `${name} ends with EOT under W32`,
      PAGE + esc(command),
      { sent: sent + EOT },
      { sendTerminator: 'eot' },
    );
  }
  check('spaces are sent, and nulls are not', `${NULLS}a b\f\fc${esc('4')}`, { sent: 'a bc\r' });
  check('outside protect mode dim cells are sent as any other', `${NULLS}${label('a')}b${esc('4567')}`, {
    sent: 'ab\r'.repeat(4),
  });
  check('a field of several rows has one FS, and each row its US', TWO_FIELDS + at(4, 13) + esc('5'), {
    sent: `${FS}${US}abc${FS}${US}${US}def\r`,
  });
  check('a page that is sent to column 80 ends in US, and a line does not', NULLS + at(2, 80) + esc('54'), {
    sent: `${US}${US}\r\r`,
  });
  check('a fully protected page is sent as far as home', WALL + PROTECT + esc('57'), {
    sent: `${FS}\r${label(' ')}\r`,
  });
  it('a send is one transmission, from the source block', () => {
    const sources = start()
      .play(PAGE + esc('7'))
      .heard('transmit')
      .map(({ source }) => source);
    assert.deepEqual(sources, ['block']);
  });
});

describe('printing (10.3)', () => {
  const END = '\r\n\0';
  check('a page is printed up to the cursor, with nulls as spaces', `${NULLS}a\r\nbcd\b\b${esc('P')}`, {
    printed: `${END}${'a'.padEnd(80)}${END}bc${END}`,
    cursor: [2, 2],
    sent: '',
  });
  check('in protect mode labels print as spaces', FORM + at(1, 11) + esc('P'), {
    printed: `${END}  one   two${END}`,
  });
  check('outside it they print', `${label('ab')}${esc('P')}`, { printed: `${END}ab ${END}` });
  check(
    'extension print copies all but ESC A, and the screen goes on',
    `a${esc('@')}b\r\n${at(3, 34)}A${esc('A')}d`,
    {
      printed: `b\r\n${ESC}="AA`,
      screen: ['ab', '', `${' '.repeat(33)}Ad`],
      switches: { printMode: 'normal' },
    },
  );
  check('a page print interrupts extension print', `${esc('@')}a${esc('P')}b`, {
    printed: `a${ESC}P${END}a ${END}b`,
  });
  it('that page goes at the speed of S3, and the host waits for it', () => {
    // ESC P and a page of one character make 9 characters, at 30 a second.
    start({ timing: 'authentic', printerBaud: 300, printMode: 'copy' })
      .play(`${esc('P')}${'b'.repeat(50)}`, wait(280))
      .expect({ screen: '' })
      .play(wait(100))
      .expect({ screen: 'b'.repeat(50), printed: `${ESC}P${END} ${END}${'b'.repeat(50)}` });
  });
  check(
    '7.4: switching off ends a print and a send',
    [at(24, 79), configure({ timing: 'authentic' }), type(esc('P7')), powerCycle, 'a', wait(5000)],
    { printed: '', sent: '', screen: 'a' },
    { line: 'block' },
  );
  check('extension print passes the eighth bit on', `${esc('@')}\xe1`, { printed: '\xe1', screen: 'a' });
  check('extension print copies nothing that is typed', [esc('B@'), type('a')], { printed: '', screen: 'a' });
  check('extension print keeps UTF-8', esc('@') + utf8('é─'), { printed: utf8('é─') }, { encoding: 'utf-8' });
  check(
    'a printer that is not ready is waited for',
    [esc('P'), (session) => session.expect({ printed: '' }), configure({ printer: 'ready' })],
    {
      printed: `${END} ${END}`,
    },
    { printer: 'not-ready' },
  );
  it('without W34 the terminal starts in extension print', () => {
    start({}, { preset: 'factory' }).play('ab').expect({ printed: 'ab', screen: 'ab' });
  });
});

describe('the second page (11)', () => {
  const ONE_PAGE = { secondPage: 'off' };
  check('it starts blank, and the cursor stays', `abc${esc('K')}`, { screen: {}, cursor: [1, 4] });
  check('each page keeps its text', `a${esc('K')}b${esc('K')}`, { screen: 'a' });
  check('the cursor leaves a protected cell', `${label('ab')}\r${esc('K&K')}`, { cursor: [1, 3] });
  check('on a fully protected page it goes home', WALL + at(5, 5) + esc('K&K'), { cursor: [1, 1] });
  check('only the page on the screen is sent', `${NULLS}a${esc('K*')}b${esc('7')}`, { sent: 'b\r' });
  check('without the option ESC K does nothing', `a${esc('K')}`, { screen: 'a' }, ONE_PAGE);
  check('taking the option out brings back the first page', [`a${esc('K')}`, configure(ONE_PAGE)], {
    screen: 'a',
  });
  check('ESC - and ESC / address a page', `a${ESC}-1!"${ESC}/`, {
    screen: {},
    sent: '1!"\r',
    reports: [{ kind: 'cursor-position', row: 1, column: 2, page: 1 }],
  });
  check('ESC - goes back to page 0', `a${esc('K')}${ESC}-0  ${ESC}/`, { screen: 'a', sent: '0  \r' });

  const BOTH = `old${esc('K')}\rtop${esc('v')}`;
  for (const [name, code] of [
    ['LF', `${at(24, 9)}\n`],
    ['New Line', at(24, 9) + US],
    ['a character in the last cell', `${at(24, 80)} `],
  ]) {
    check(`auto flip: ${name} brings up the other page, cleared`, BOTH + code, {
      screen: {},
      cursor: [1, 1],
    });
    check(`auto flip: ${name} does not scroll the page it leaves`, BOTH + code + esc('K'), { screen: 'top' });
  }
  check(
    'auto flip acts on the last row that has a field',
    `${FORM}${esc("'K")}${TWO_FIELDS}${esc('v')}${at(4, 11)}\n`,
    {
      screen: 'A:    B:    C:',
      cursor: [1, 3],
    },
  );
  check(
    'auto flip without the option clears this page',
    `a${esc('v')}${at(24, 1)}z\n`,
    { screen: {}, cursor: [1, 1] },
    ONE_PAGE,
  );
  check('ESC w brings back scrolling', `${esc('vw')}${at(24, 1)}z\n`, { screen: { 23: 'z' } });
});
