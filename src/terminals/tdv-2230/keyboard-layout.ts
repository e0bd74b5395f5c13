import { block, lampRow, series, type Layout, type Setting } from '../../components/vdt-keyboard/layout.js';

/** The caps for the codes that each national version gives to its own letters. */
const VERSIONS: Readonly<Record<string, string | undefined>> = {
  norwegian: '^~ @` å ø æ',
  swedish: 'ü é å ö ä',
  german: '^ß §` ü ö ä',
};

/** TDV 2230 6.2 to 6.6. The characters are paired as their codes are. */
export function layout(setting: Setting): Layout {
  const [caret, at, first, second, third] = (
    VERSIONS[String(setting('keyboardLanguage'))] ?? '^~ @` ]} \\| [{'
  ).split(' ');
  return {
    width: 24.7,
    height: 8.4,
    finish: { case: '#dccfb4', key: '#efe6d0', specialKey: '#c9a57a', lamp: '#ff3b25', capitals: true },
    badge: { x: 20.2, y: 0.4, text: 'TANDBERG' },
    caps: [
      ...block(0.6, 1.3, `${series('P', 1, 8)} *0.5 ${series('F', 1, 7)} *0.5 Mode PrintScreen ShiftOut`),
      ...block(
        0.6,
        2.8,
        `Escape 1! 2" 3# 4$ 5% 6& 7' 8( 9) 0_ -= ${caret} Backspace*1.5 Delete`,
        `CSI*1.5 q w e r t y u i o p ${first} ${at} LineFeed*2`,
        `Ctrl Caps a s d f g h j k l ${second} ${third} :* Return*1.5`,
        'Lock Shift*1.5 z x c v b n m ,< .> /? ;+ Shift*2',
        'HoldScreen*1.5 *1.25 Space*9 *0.75 BackTab TabSet Tab',
      ),
      ...block(
        16.6,
        2.8,
        'InsertLine DeleteLine ErasePage',
        'InsertCharacter DeleteCharacter EraseLine',
        '*1 Up',
        'Left Home Right',
        '*1 Down',
      ),
      ...block(20.1, 1.3, 'Line Break *1 Clear'),
      ...block(
        20.1,
        2.8,
        series('PF', 1, 4),
        `${series('Keypad', 7, 9)} KeypadMinus`,
        `${series('Keypad', 4, 6)} KeypadComma`,
        `${series('Keypad', 1, 3)} Enter*1*2`,
        'Keypad0*2 KeypadPeriod',
      ),
    ],
    lamps: lampRow(0.6, 0.45, 1.2, {
      ...{ l1: 'L1', l2: 'L2', l3: 'L3', l4: 'L4' },
      ...{ wait: 'Wait', line: 'Line', carrier: 'Carrier', error: 'Error', on: 'On' },
    }),
    legends: {
      Return: 'CR',
      LineFeed: 'LF',
      Delete: 'Del',
      HoldScreen: 'No Scroll',
      PrintScreen: 'Print',
      ShiftOut: 'SI\nSO',
      TabSet: 'Tab\n− +',
      Tab: '→|',
      BackTab: '|←',
      ErasePage: 'Er Page',
      EraseLine: 'Er Line',
      InsertLine: 'Ins Line',
      DeleteLine: 'Del Line',
      InsertCharacter: 'Ins Char',
      DeleteCharacter: 'Del Char',
    },
    latches: { Lock: 'lock', Caps: 'caps' },
    withShift: Object.fromEntries(Array.from({ length: 8 }, (_, key) => [`P${key + 1}`, `P${key + 9}`])),
    spares: ['Reset', 'SetUp'],
  };
}
