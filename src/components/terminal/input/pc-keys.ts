/** What a browser tells of the keys of a PC or a Mac. */

export const isApple = (): boolean => /Mac|iPhone|iPad/.test(navigator.userAgent);

/** The name of the keys that start a chord here. */
export const chordName = (): string => (isApple() ? 'Control+Option' : 'Alt');

/** WebKit on Linux has no name for Tab under Shift. */
export const keyOf = ({ key, code }: KeyboardEvent): string =>
  key === 'Unidentified' && code === 'Tab' ? code : key;

/** The signs on the keys of an American keyboard, by their `code`. */
const SIGNS: Readonly<Record<string, string | undefined>> = {
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Backquote: '`',
  Comma: ',',
  Period: '.',
  Slash: '/',
  Space: ' ',
};

/** The Latin letter of a key, whatever the modifiers make of it, or else what an American keyboard has in its place. */
export function legendOf(event: KeyboardEvent): string {
  const { key, code } = event;
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else has the letter under a Mac's Option
  const letter = key > '\x7f' ? String.fromCharCode(event.keyCode).replace(/[^A-Z]/, '') : key;
  const isLetter = /^[a-z]$/i.test(letter) && !code.startsWith('Digit');
  return (isLetter ? letter : (/^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? SIGNS[code] ?? '')).toLowerCase();
}

const CODES =
  /^(Key[A-Z]|Digit\d|F\d\d?|Numpad(\d|Add|Subtract|Multiply|Divide|Decimal|Comma|Equal|Enter)|Arrow(Up|Down|Left|Right)|Page(Up|Down)|(Num|Scroll)Lock|Intl(Backslash|Ro|Yen)|Enter|Tab|Backspace|Escape|Insert|Delete|Home|End|Pause|PrintScreen|ContextMenu|Help)$/;

/** Whether this is the `code` of a key that is no modifier. */
export const isCode = (code: string): boolean => CODES.test(code) || Object.hasOwn(SIGNS, code);
