/** The four rows of character keys, of 13, 12, 12 and 11 caps. */
type Rows = readonly [string, string, string, string];

const [TOP, HOME, BOTTOM] = ['q w e r t y u i o p', 'a s d f g h j k l', 'z x c v b n m'];
const [QWERTZ, YXCV] = ['q w e r t z u i o p', '<> y x c v b n m ,; .: -_'];
const [DIGITS, LAST] = ['1! 2" 3§ 4$ 5% 6& 7/ 8( 9) 0=', `<> ${BOTTOM} ,; .: -_`];

const AMERICAN: Rows = [
  '`~ 1! 2@ 3# 4$ 5% 6^ 7& 8* 9( 0) -_ =+',
  `${TOP} [{ ]}`,
  `${HOME} ;: '" \\|`,
  `<> ${BOTTOM} ,, .. /?`,
];
const BRITISH: Rows = [AMERICAN[0].replace('#', '£'), AMERICAN[1], AMERICAN[2], AMERICAN[3]];
const AZERTY: Rows = [
  `$£ &1 é2 "3 '4 (5 §6 è7 !8 ç9 à0 )° -_`,
  'a z e r t y u i o p ^¨ `~',
  'q s d f g h j k l m ù% #*',
  '<> w x c v b n ,? ;. :/ =+',
];

const nordic = (letters: string): Rows => [
  `~^ ${DIGITS} +? ´\``,
  `${TOP} å ü`,
  `${HOME} ${letters} '*`,
  LAST,
];

const swiss = (first: string, others: string): Rows => [
  `§° 1+ 2" 3* 4ç 5% 6& 7/ 8( 9) 0= '? ^\``,
  `${QWERTZ} ${first} ¨!`,
  `${HOME} ${others} $£`,
  YXCV,
];

/** The manuals' figures are lost, so these follow each country's typewriters. */
const NATIONAL: Readonly<Record<string, Rows | undefined>> = {
  british: BRITISH,
  'british-vt100': BRITISH,
  flemish: AZERTY,
  'french-belgian': AZERTY,
  'french-canadian': [
    '~° 1! 2" 3/ 4$ 5% 6? 7& 8* 9( 0) -_ =+',
    `${TOP} ç #@`,
    `${HOME} ;: \`^ \\|`,
    `<> ${BOTTOM} ,' .¨ é`,
  ],
  danish: nordic('æ ø'),
  norwegian: nordic('ø æ'),
  finnish: nordic('ö ä'),
  swedish: nordic('ö ä'),
  german: [`~^ ${DIGITS} ß? ´\``, `${QWERTZ} ü +*`, `${HOME} ö ä #'`, YXCV],
  dutch: [
    `@§ 1! 2" 3# 4$ 5% 6& 7_ 8( 9) 0' /? ½¼`,
    `${TOP} ¨^ *|`,
    `${HOME} +± ´\` £~`,
    `<> ${BOTTOM} ,; .: -=`,
  ],
  italian: [
    `\`~ £1 é2 "3 '4 (5 _6 è7 ^8 ç9 à0 )° -+`,
    'q z e r t y u i o p ì= $&',
    `${HOME} m ù% *§`,
    '<> w x c v b n ,? ;. :/ ò!',
  ],
  'swiss-french': swiss('èü', 'éö àä'),
  'swiss-german': swiss('üè', 'öé äà'),
  spanish: [`ºª ${DIGITS} '? ¡¿`, `${TOP} \`^ +*`, `${HOME} ñ ´¨ ç~`, LAST],
};

/** The character keys for a keyboard language. */
export const rowsFor = (language: unknown): Rows => NATIONAL[String(language)] ?? AMERICAN;

/** The accents that wait for a letter in a keyboard language, with the 9220's names for them. */
export const deadKeysFor = (language: unknown): Record<string, string> =>
  [AMERICAN, BRITISH].includes(rowsFor(language))
    ? {}
    : {
        '`': 'DeadGrave',
        '´': 'DeadAcute',
        '^': 'DeadCircumflex',
        '~': 'DeadTilde',
        '¨': 'DeadUmlaut',
        '°': 'DeadRing',
      };

/** The same accents, for a model that has no such keys but composes. */
export const composedAccentsFor = (language: unknown): Record<string, string> =>
  Object.fromEntries(Object.keys(deadKeysFor(language)).map((accent) => [accent, 'Compose']));
