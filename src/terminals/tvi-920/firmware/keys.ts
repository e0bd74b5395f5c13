import { command, tvi912Keys, type Key, type Keys } from '../../televideo-900/firmware/keys.js';

/** 912/920 7.2: `@` to `J`, and with Shift the small letters' column. */
const functionKey = (letter: string, at: number): [string, Key] => [
  `F${at + 1}`,
  ({ shift }) => ({ function: String.fromCharCode(letter.charCodeAt(0) + (shift ? 0x20 : 0)) }),
];

/** 912/920 6.1: eleven function keys, six editing keys and two send keys more than the 912 has. */
export const tvi920Keys: Keys = {
  ...tvi912Keys,
  ...Object.fromEntries(Array.from('@ABCDEFGHIJ', functionKey)),
  CharInsert: command('Q'),
  CharDelete: command('W'),
  LineInsert: command('E'),
  LineDelete: command('R'),
  LineErase: command('T', 't'),
  PageErase: command('Y', 'y'),
  SendLine: command('4', '6'),
  SendPage: command('5', '7'),
};
