/** The parts that the models' key maps share. */

/** An entry for each number from `first` to `last`. */
export const numbered = (
  first: number,
  last: number,
  entry: (number: number) => [string, string],
): Record<string, string> =>
  Object.fromEntries(Array.from({ length: last - first + 1 }, (_, at) => entry(first + at)));

/** The function keys that stand for those of the same name. */
export const functionKeys = (first: number, last: number): Record<string, string> =>
  numbered(first, last, (number) => [`F${number}`, `F${number}`]);

export const PF_KEYS = numbered(1, 4, (number) => [`F${number}`, `PF${number}`]);

export const COMMON_KEYS = {
  Enter: 'Return',
  Tab: 'Tab',
  Escape: 'Escape',
  ArrowUp: 'Up',
  ArrowDown: 'Down',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
};

export const KEYPAD = {
  ...numbered(0, 9, (digit) => [String(digit), `Keypad${digit}`]),
  '-': 'KeypadMinus',
  ',': 'KeypadComma',
  '.': 'KeypadPeriod',
  Enter: 'Enter',
};
