import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  at,
  CAN,
  configure,
  CSI,
  ESC,
  press,
  presses,
  transcripts,
  type,
  XOFF,
  XON,
} from '../../support/transcript.js';

const { check, start } = transcripts('dec-vt220');

const ctrl = { ctrl: true };
const shift = { shift: true };
const each = (before, endings, after = '') =>
  Array.from(endings, (ending) => before + ending + after).join('');

describe('character keys', () => {
  check(
    'they send their codes and show nothing',
    [type('az AZ~é'), presses('Space Return Tab Delete Escape Backspace LineFeed')],
    { sent: 'az AZ~\xe9 \r\t\x7f\x1b\b\n', screen: '' },
  );
  check('Shift gives capitals and upper symbols', presses('a 1 / é', shift), { sent: 'A!?\xc9' });
  check('Ctrl gives the C0 controls', presses('a Z [ \\ ] ~ ? Space', ctrl), {
    sent: '\x01\x1a\x1b\x1c\x1d\x1e\x1f\0',
  });
  check('Ctrl with 2 to 8 gives NUL, ESC to US, and DEL', presses('2 3 4 5 6 7 8', ctrl), {
    sent: '\0\x1b\x1c\x1d\x1e\x1f\x7f',
  });
  check('UG 2: Shift-Delete sends CAN', press('Delete', shift), { sent: CAN });
  check('so does Ctrl-Delete', press('Delete', ctrl), { sent: CAN });
  check(
    'UG table 4-9: Shift ends a shift lock',
    [press('Lock'), press('a', shift), type('1')],
    { sent: 'A1', lamps: [] },
    { lockKey: 'shift' },
  );
  check('but not a caps lock', [press('Lock'), press('a', shift), type('b')], { sent: 'AB' });
  check('RM 3: Lock is dead on a locked keyboard', [`${CSI}2h`, press('Lock')], { lamps: ['wait'] });
  it('RM 3: set-up unlocks the keyboard for as long as it is open', () => {
    const session = start()
      .play(`${CSI}2h`, presses('SetUp Lock'))
      .expect({ lamps: ['lock'] });
    session.play(press('SetUp')).expect({ lamps: ['lock', 'wait'] });
  });
  check('caps lock shifts letters only', [press('Lock'), type('a1éß')], {
    sent: 'A1\xc9\xdf',
    lamps: ['lock'],
  });
  check(
    'shift lock shifts every key',
    [press('Lock'), type('a1'), press('Lock'), type('a1')],
    { sent: 'A!a1', lamps: [] },
    { lockKey: 'shift' },
  );
  check(
    'Lock leaves a letter small if the national set lacks its capital',
    [press('Lock'), type('aé')],
    { sent: 'A{' },
    { characterSet: 'national', keyboardLanguage: 'french-belgian' },
  );
  check('the UK set sends £ as 0x23', type('£'), { sent: '#' }, { mode: 'vt100', vt100Charset: 'uk' });
  check('typographic marks become their ASCII look-alikes', type('‘a’—'), { sent: "'a'-" });
  it('text with a character that the keyboard lacks is refused whole', () => {
    for (const [switches, text] of [
      [{}, 'a€'],
      [{ mode: 'vt100' }, 'aé'],
      [{ dataBits: 7 }, 'aé'],
      [{ characterSet: 'national' }, 'aé'],
    ]) {
      const session = start(switches);
      assert.throws(() => session.play(type(text)), {
        name: 'RangeError',
        message: new RegExp(`no "${text[1]}"`),
      });
      session.expect({ sent: '' });
    }
  });
  it('the margin bell rings eight columns before the margin', () => {
    const session = start({ marginBell: 'on', localEcho: 'on' });
    session.play(at(1, 71), type('a')).expect({ bells: [] });
    session.play(type('b'), type('c')).expect({ bells: ['margin'] });
  });
});

describe('cursor keys and keypad (9220 appendix G)', () => {
  const ARROWS = presses('Up Down Right Left');
  const PF = presses('PF1 PF2 PF3 PF4');
  const KEYPAD = presses(`${each('Keypad', '0123456789', ' ')}KeypadMinus KeypadComma KeypadPeriod Enter`);
  const vt52 = { mode: 'vt52' };
  check('cursor keys send CSI', ARROWS, { sent: each(CSI, 'ABCD') });
  check('or SS3 in application mode', [`${CSI}?1h`, ARROWS], { sent: each(`${ESC}O`, 'ABCD') });
  check('or ESC alone in VT52 mode', [`${CSI}?1h${CSI}?2l`, ARROWS], { sent: each(ESC, 'ABCD') });
  check('PF keys send SS3 in both keypad modes', [PF, `${ESC}=`, PF], { sent: each(`${ESC}O`, 'PQRSPQRS') });
  check('or ESC alone in VT52 mode', PF, { sent: each(ESC, 'PQRS') }, vt52);
  check('the numeric keypad sends its legends', [`${ESC}=${ESC}>`, KEYPAD], { sent: '0123456789-,.\r' });
  check('the application keypad sends SS3', [`${ESC}=`, KEYPAD], { sent: each(`${ESC}O`, 'pqrstuvwxymlnM') });
  check('or ESC ? in VT52 mode', [`${ESC}=`, KEYPAD], { sent: each(`${ESC}?`, 'pqrstuvwxymlnM') }, vt52);
});

describe('editing and function keys (9220 table G-5)', () => {
  const EDITING = presses('Find InsertHere Remove Select PrevScreen NextScreen');
  const TOP_ROW = presses('F6 F7 F8 F9 F10 F11 F12 F13 F14 Help Do F17 F18 F19 F20');
  check('editing keys send 1 to 6', EDITING, { sent: each(CSI, '123456', '~') });
  check('F6 to F20 send 17 to 34, with gaps', TOP_ROW, {
    sent: each(CSI, [17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34], '~'),
  });
  check('F15 and F16 are Help and Do', presses('F15 F16'), { sent: each(CSI, [28, 29], '~') });
  for (const mode of ['vt100', 'vt52']) {
    check(
      `in ${mode} mode only F11, F12 and F13 send: ESC, BS and LF`,
      [EDITING, TOP_ROW],
      { sent: '\x1b\b\n' },
      { mode },
    );
  }
});

describe('compose (UG table 3-1)', () => {
  const compose = (pair) => [press('Compose'), type(pair)];
  const composes = (entries) => {
    for (const [character, ...pairs] of entries) {
      for (const pair of pairs)
        start({ localEcho: 'on' }).play(compose(pair)).expect({ screen: character, bells: [] });
    }
  };
  const entries = (text) =>
    text.split(' ').map(([character, ...rest]) => [character, ...rest.join('').match(/../g)]);
  it('makes the ASCII that a national keyboard may lack', () => {
    composes(entries('#++ @aaAA [(( \\///< ])) {(- |/^ })-'));
    composes([...'"\'^`~'].map((mark) => [mark, `${mark} `]));
  });
  it('makes the symbols', () => {
    composes(
      entries('¡!! ¢c/C/c|C| £l-L-l=L= ¥y-Y-y=Y= §soSOs!S!s0S0 ¤xoXOx0X0 ©coCOc0C0 ªa_A_a-A- «<< °0^ ±+-'),
    );
    composes([...entries('²2^ ³3^ µ/u/U ¶p!P! ¹1^ ºo_O_o-O- ·.^ »>> ¼14 ½12 ¿??'), ['°', ' *']]);
  });
  it('makes the letters in both cases', () => {
    const letters =
      'àa` áa\' âa^ ãa~ äa" åa* æae çc, èe` ée\' êe^ ëe" ìi` íi\' îi^ ïi" ñn~ ' +
      'òo` óo\' ôo^ õo~ öo" œoe øo/ ùu` úu\' ûu^ üu" ÿy"';
    composes(entries(`${letters} ${letters.toUpperCase()} ßss`));
  });
  check('an accent may come first, and later keys are plain', compose("'ee'"), { sent: "\xe9e'" });
  it('the lamp is lit until the second character', () => {
    start()
      .play(compose('e'))
      .expect({ lamps: ['compose'], sent: '' })
      .play(press('^'))
      .expect({ lamps: [], sent: '\xea' });
  });
  check('an invalid pair rings and sends nothing', compose('qq'), {
    sent: '',
    bells: ['warning'],
    lamps: [],
  });
  check(
    'so does a character that the mode cannot send',
    compose("e'"),
    { sent: '', bells: ['warning'] },
    { mode: 'vt100' },
  );
  check(
    'so does a control, or a digit of the keypad',
    [press('Compose'), press('c', ctrl), compose('\r'), compose('e'), press('Keypad1')],
    { sent: '', bells: ['warning', 'warning', 'warning'], lamps: [] },
  );
  check('Delete aborts quietly', [compose('e'), press('Delete'), compose('\x7f'), type('a')], {
    sent: 'a',
    bells: [],
  });
  for (const key of ['F6', 'PF1', 'Up', 'Find', 'Return', 'Tab', 'Break', 'PrintScreen'])
    check(`UG 3: ${key} aborts quietly`, [compose('e'), press(key), type("'")], {
      sent: "'",
      bells: [],
      lamps: [],
    });
  check('UG 3: so does Set-Up', [compose('e'), press('SetUp')], { lamps: [] });
  for (const pair of ['u/', 'U/', '41', '21', 'EA', 'ea', 'EO', 'eo'])
    check(`${pair} fails, as its pair is order sensitive`, compose(pair), { sent: '', bells: ['warning'] });
  it('UG table 3-2: each national keyboard has its sequences', () => {
    const [pound, section] = ['£l-L-l=L=', '§!s!SosoSOsOS0s0S'];
    for (const [keyboardLanguage, table] of Object.entries({
      british: `${pound} \\/<`,
      flemish: `${pound} ${section} ù\`u è\`e`,
      'french-canadian': 'à`a â^a ç,c ê^e è`e î^i ô^o ù`u û^u',
      danish: '#++ Ä¨A Å*A ØO/ Ü¨U ä¨a å*a øo/ ü¨u',
      finnish: '#++ @aaAAaA Å*A Ü"U é\'e å*a ü"u',
      german: 'Ä¨A Ü¨U ä¨a ü¨u',
      dutch: '£-L-l=L=l ¾34 ĳij ƒf-',
      italian: `${pound} ${section} à\`a ç,c é'e`,
      'swiss-french': 'ä¨a ç,c ê^e î^i ô^o ö¨o û^u ü¨u ù`u',
      'swiss-german': "à`a ç,c ê^e é'e è`e î^i ô^o û^u ù`u",
      swedish: '#++ Å*A É\'E Ü"U å*a é\'e ü"u',
      norwegian: '#++ Å*A Ä¨A ÆAE Ü¨U ä¨a æae å*a ü¨u',
      'french-belgian': `${pound} ${section} è\`e ù\`u`,
      spanish: `${pound} ${section} ¡!! ¿?? °^O^0`,
    })) {
      for (const [character, ...pairs] of entries(table)) {
        for (const pair of pairs) {
          const session = start({ localEcho: 'on', characterSet: 'national', keyboardLanguage });
          assert.match(session.play(compose(pair)).expect({ screen: character, bells: [] }).sent, /^[!-~]$/);
        }
      }
    }
  });
  for (const pair of ['43', 'ji', '-f', '((', "e'"])
    check(
      `the Dutch national set has nothing for ${pair}`,
      compose(pair),
      { sent: '', bells: ['warning'] },
      { characterSet: 'national', keyboardLanguage: 'dutch' },
    );
  check(
    'multinational mode has no Dutch pairs',
    compose('ij'),
    { sent: '', bells: ['warning'] },
    { encoding: 'utf-8' },
  );
  check('Compose starts again', [compose('e'), compose('ss')], { sent: '\xdf' });
  check(
    'national mode sends the 7-bit code',
    compose('a"'),
    { sent: '{' },
    { characterSet: 'national', keyboardLanguage: 'german' },
  );
});

describe('two-stroke sequences (UG 3)', () => {
  const { check } = transcripts('dec-vt220', { keyboardLanguage: 'danish', localEcho: 'on' });
  for (const [key, screen] of Object.entries({
    Grave: 'àÀ`',
    Acute: "áÁ'",
    Circumflex: 'âÂ^',
    Tilde: 'ãÃ~',
    Umlaut: 'äÄ"',
    Ring: 'åÅ°',
  }))
    check(
      `${key} goes on a letter or a space`,
      [...'aA '].map((second) => [press(`Dead${key}`), type(second)]),
      { screen, bells: [] },
    );
  check('the mark lights the lamp', press('DeadGrave'), { lamps: ['compose'], sent: '' });
  check('a three-stroke pair is not valid', presses('DeadCircumflex 2'), { sent: '', bells: ['warning'] });
  check(
    'after Compose a mark is its character',
    presses('Compose 2 DeadCircumflex Compose DeadCircumflex 3'),
    { screen: '²³' },
  );
  check('Compose starts a three-stroke sequence', presses('DeadGrave Compose s s'), { screen: 'ß' });
  check('Delete aborts', presses('DeadGrave Delete e'), { sent: 'e', bells: [] });
  check(
    'table 3-2: national mode sends 7 bits',
    presses('DeadUmlaut u'),
    { sent: '~' },
    { characterSet: 'national' },
  );
  check(
    'the North American keyboard has none',
    presses('DeadGrave e'),
    { sent: 'e' },
    { keyboardLanguage: 'north-american' },
  );
});

describe('Break', () => {
  check('holds the line for 250 ms', press('Break'), { breaks: [250], sent: '' });
  check('with Shift, hangs up', press('Break', shift), { breaks: [], hangups: 1 }, { port: 'modem' });
  check(
    'with Ctrl, sends the answerback',
    press('Break', ctrl),
    { breaks: [], sent: 'id' },
    { answerback: 'id' },
  );
});

describe('Hold Screen', () => {
  const hold = press('HoldScreen');
  it("keeps the host's data off the screen until pressed again", () => {
    const session = start()
      .play('a', hold, `b${CSI}6n`)
      .expect({ screen: 'a', sent: '', lamps: ['holdScreen'] });
    session.play(hold).expect({ screen: 'ab', sent: `${CSI}1;3R`, lamps: [] });
  });
  check('keys are still sent', [hold, type('a')], { sent: 'a' });
  check('it works on a locked keyboard', [`${CSI}2h`, hold, 'a'], { screen: '' });
  check('XON and XOFF act in order as they arrive', [hold, XOFF, type('a'), XON + XOFF, type('b')], {
    sent: 'a',
  });
});

describe('local mode', () => {
  const local = { line: 'local' };
  check(
    'keys go to the screen and not the host',
    [type(`ab${CSI}6n`), presses('Left Break'), type('c')],
    { screen: 'ac', sent: '', breaks: [] },
    local,
  );
  it("the host's data waits until the terminal is on line", () => {
    start(local)
      .play('b', type('a'))
      .expect({ screen: 'a' })
      .play(configure({ line: 'online' }))
      .expect({ screen: 'ab' });
  });
  check(
    'an echoed Ctrl-S does not stop the keyboard',
    [press('s', ctrl), type('a')],
    { sent: `${XOFF}a` },
    { localEcho: 'on' },
  );
});
