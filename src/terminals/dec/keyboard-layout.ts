/** The parts of the LK201 that its copies have too. */
import { block, lampRow, series } from '../../components/vdt-keyboard/layout.js';

export const FUNCTION_KEYS = `HoldScreen PrintScreen SetUp DataTalk Break *0.75 ${series('F', 6, 10)} *0.75 ${series('F', 11, 14)}`;

/** All that is right of the main keys, but for the foot of the keypad. */
export const pads = (x: number) => [
  ...block(x, 1.3, `Help Do*2 *0.5 ${series('F', 17, 20)}`),
  ...block(x, 2.8, 'Find InsertHere Remove', 'Select PrevScreen NextScreen', '*1 Up', 'Left Down Right'),
  ...block(
    x + 3.5,
    2.8,
    series('PF', 1, 4),
    `${series('Keypad', 7, 9)} KeypadMinus`,
    `${series('Keypad', 4, 6)} KeypadComma`,
  ),
];

export const lamps = (x: number) =>
  lampRow(x, 0.45, 1.05, { holdScreen: 'Hold Screen', lock: 'Lock', compose: 'Compose', wait: 'Wait' });

export const shared = {
  height: 8.4,
  latches: { Lock: 'lock' },
  aliases: { F15: 'Help', F16: 'Do' },
  // It works a modem that is not there.
  idleKeys: ['DataTalk'],
};
