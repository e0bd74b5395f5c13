import { block, lampRow, series, type Layout, type Setting } from '../../components/vdt-keyboard/layout.js';
import { banksOf } from './dip-switches.js';

/** 912/920 7.1.1: B pairs its characters as a teletype does, and C as a typewriter. */
const B = [
  `Escape 1! 2" 3# 4$ 5% 6& 7' 8( 9) 0_ :* -= ^~ ClearSpace*1.5 Break`,
  'Tab*1.5 q w e r t y u i o p @` [{ LineFeed Return*2',
  'Ctrl Lock a s d f g h j k l ;+ \\| ]} Delete NewLine*1.5',
  'BackTab Shift*1.5 z x c v b n m ,< .> /? Shift*1.5 TabSet ProtMode*1.5',
  'PrintScreen Funct*1.5 Space*9 Home Down Up Left Right',
];
const C = [
  'Escape 1! 2@ 3# 4$ 5% 6^ 7& 8* 9( 0) -_ =+ `~ \\| Backspace*1.5',
  'Tab*1.5 q w e r t y u i o p [] LineFeed*2 ClearSpace*2',
  `Ctrl Lock a s d f g h j k l ;: '" Return*2.5 Break`,
  'BackTab Shift*1.5 z x c v b n m ,< .> /? Shift*2 {} Delete',
  'BlockConv Funct*1.5 Space*9 Home Down Up Left Right',
];

/** The keys that the 912 and 920 both have, from `top` down. `text` starts the badge. */
export function mainKeyboard(setting: Setting, top: number, text: string): Layout {
  const typewriter = setting('keyboard') === 'c';
  return {
    width: 22.2,
    height: top + 5.6,
    finish: {
      case: '#d8ccb2',
      key: '#4d443d',
      specialKey: '#2e2926',
      legend: '#f5f0e4',
      keyDown: '#8a5610',
      lamp: '#ff3b25',
      capitals: true,
    },
    badge: { x: 0.7, y: 0.4, text: text + (typewriter ? 'C' : 'B') },
    caps: [
      ...block(0.6, top, ...(typewriter ? C : B)),
      ...block(
        17.6,
        top + 1,
        `${series('Keypad', 7, 9)} KeypadMinus`,
        `${series('Keypad', 4, 6)} KeypadComma`,
        `${series('Keypad', 1, 3)} Enter*1*2`,
        'Keypad0*2 KeypadPeriod',
      ),
    ],
    lamps: lampRow(20.5, 0.45, 1, { wait: 'Wait' }),
    legends: {
      Lock: 'Alpha Lock',
      Delete: typewriter ? 'Del' : 'Rub Out',
      NewLine: 'Page New Line',
      PrintScreen: 'Print',
    },
    latches: { Lock: 'lock', Funct: 'funct' },
    spares: ['SelfTest'],
    switchBanks: (unread) => banksOf(setting, unread),
  };
}
