/** What the keypad sends where it types characters. */
export const KEYPAD_KEYS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Array.from('0123456789', (digit) => [`Keypad${digit}`, digit])),
  KeypadMinus: '-',
  KeypadComma: ',',
  KeypadPeriod: '.',
  Enter: '\r',
};
