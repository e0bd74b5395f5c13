import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { face } from '../../../src/terminals/dec-vt220/font.js';
import {
  at,
  CAN,
  configure,
  CSI,
  DCS,
  ESC,
  from,
  ST,
  SUB,
  transcripts,
  type,
  XOFF,
} from '../../support/transcript.js';

const { check } = transcripts('dec-vt220');

describe('4.2 control characters', () => {
  check('BS moves left and stops at the margin', 'ab\b\b\bc', { screen: 'cb' });
  check('CR returns to the first column', 'abc\rx', { screen: 'xbc' });
  check('LF, VT and FF all move down', 'a\nb\vc\fd', { screen: ['a', ' b', '  c', '   d'] });
  check('BEL rings', '\x07', { bells: ['warning'], screen: '' });
  check(
    'ENQ sends the answerback',
    '\x05',
    { sent: 'id\r', reports: [{ kind: 'answerback', text: 'id\r' }] },
    { answerback: 'id\r' },
  );
  check('an empty answerback sends nothing', '\x05', { sent: '', reports: [] });
  check(
    'other C0 controls and DEL do nothing',
    'a\0\x01\x02\x03\x04\x06\x10\x12\x14\x15\x16\x17\x18\x19\x1c\x1d\x1e\x1f\x7fb',
    { screen: 'ab', sent: '' },
  );
  check('IND, NEL, RI and CSI work as single bytes', 'a\x84b\x85c\x8dd\x9b2Ce', {
    screen: ['a', ' d  e', 'c'],
  });
  check(
    'other C1 controls do nothing',
    'a\x80\x81\x82\x83\x86\x87\x89\x8a\x8b\x8c\x91\x92\x93\x94\x95\x96\x97\x98\x99\x9a\x9cb',
    { screen: 'ab', sent: '' },
  );
  check('with 7 data bits the eighth is masked', '\xc1\xe2', { screen: 'Ab' }, { dataBits: 7 });
});

describe('sequences', () => {
  check('a control inside a sequence acts at once', `abc${CSI}\r2\nCx`, { screen: ['abc', '  x'] });
  check('NUL and DEL inside a sequence are fill', `${ESC}\0[\x7f1\0\x7f0Cx`, { screen: from(11, 'x') });
  check('CAN cancels a sequence', `${CSI}5${CAN}Cx`, { screen: 'Cx' });
  check('SUB cancels a sequence and shows the error character', `${CSI}5${SUB}Cx`, { screen: '⸮Cx' });
  check('ESC abandons a sequence for the next', `${CSI}5${CSI}2Cx`, { screen: '  x' });
  check('a C1 control abandons a sequence', `${CSI}5\x84C`, { screen: { 2: 'C' } });
  check('leading zeros do not count', `${CSI}00000000003;000000004H`, { cursor: [3, 4] });
  for (const sequence of [
    '[5z',
    '[?5C',
    '[5 C',
    '[5:1C',
    '[5?C',
    '[ 5C',
    '[5!!!!!C',
    '[>4;2m',
    '[?1049h',
    '%G',
    '#9',
    'q',
  ]) {
    check(`ESC ${sequence} is ignored whole`, `a${ESC}${sequence}b`, { screen: 'ab', spans: {}, sent: '' });
  }
});

describe('limits', () => {
  check('the sixteenth parameter counts', `${CSI}${'0;'.repeat(15)}1mx`, { spans: { 1: '1-1 bold' } });
  check('later parameters are ignored', `${CSI}4;${'4;'.repeat(15)}1;7mx`, { spans: { 1: '1-1 underline' } });
  check('a huge value does not wrap round', `${CSI}65537;4294967297H`, { cursor: [24, 80] });
  check('a huge count ends at the edge', `abc${at(1, 2)}${CSI}${'9'.repeat(40)}@`, { screen: 'a' });
});

describe('control strings', () => {
  for (const [name, opener] of Object.entries({
    DCS: `${DCS}1$q`,
    OSC: `${ESC}]`,
    PM: `${ESC}^`,
    APC: `${ESC}_`,
  })) {
    check(`an unknown ${name} is skipped up to ST`, `a${opener}text\r\n${ST}b`, { screen: 'ab' });
  }
  check('DCS and ST work as single bytes', 'a\x90qtext\x9cb', { screen: 'ab' });
  check('BEL ends an OSC without ringing', `${ESC}]0;title\x07a`, { screen: 'a', bells: [] });
  check('BEL does not end a DCS', `${DCS}q\x07a${ST}b`, { screen: 'b', bells: [] });
  check('CAN ends a string', `${DCS}qtext${CAN}a`, { screen: 'a' });
  check('SUB ends a string and shows the error character', `${DCS}qtext${SUB}a`, { screen: '⸮a' });
  check('a sequence ends a string and is obeyed', `${DCS}qtext${CSI}2Ca`, { screen: '  a' });
  check('XOFF is obeyed inside a string, which goes on', [`${DCS}q${XOFF}text${ST}`, type('a')], {
    screen: '',
    sent: '',
  });
});

describe('display controls', () => {
  const on = { displayControls: 'on' };
  check(
    'sequences are shown and not obeyed',
    `${CSI}6n\x07\b\r\x7f`,
    { screen: '␛[6n␇␈␍␡', sent: '', bells: [] },
    on,
  );
  check('LF, VT and FF are shown and start a line', 'a\nb\vc\fd', { screen: ['a␊', 'b␋', 'c␌', 'd'] }, on);
  check(
    'C1 controls, 0xA0 and 0xFF have pictures',
    '\x80\x9b\xa0\xff\xe9',
    { screen: '\ue180\ue19b\ue1a0\ue1ffé' },
    on,
  );
  it('RM table 2-6: the picture of 0xFF is an empty box', () => {
    const [top, ...rest] = face.font.glyph(0xe1ff).filter(Boolean);
    assert.deepEqual([top, rest.pop(), new Set(rest)], [0b1111111, 0b1111111, new Set([0b1000001])]);
  });
  check(
    'lines wrap even with auto wrap off',
    'x'.repeat(81),
    { screen: ['x'.repeat(80), 'x'] },
    { ...on, autoWrap: 'off' },
  );
  check('XOFF is shown and obeyed', [XOFF, type('a')], { screen: '␓', sent: '' }, on);
  check(
    'turning it off obeys controls again',
    ['\r', configure({ displayControls: 'off' }), '\rx'],
    { screen: 'x' },
    on,
  );
});
