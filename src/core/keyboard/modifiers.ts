/** What Shift and Ctrl make of a key. */

const UNSHIFTED = "`1234567890-=[]\\;',./";
const SHIFTED = '~!@#$%^&*()_+{}|:"<>?';

/** The capital of a letter, where it has one of a single character. */
export function capital(character: string): string {
  const upper = character.toUpperCase();
  return upper.length === character.length && character !== 'µ' ? upper : character;
}

/** What a key gives with Shift, on the North American keyboard. */
export function shifted(character: string): string {
  const at = UNSHIFTED.indexOf(character);
  return at < 0 ? capital(character) : SHIFTED[at];
}

const CONTROL_ALIASES: Readonly<Record<string, string | undefined>> = {
  ' ': '\x00',
  2: '\x00',
  3: '\x1b',
  4: '\x1c',
  5: '\x1d',
  6: '\x1e',
  '`': '\x1e',
  7: '\x1f',
  '/': '\x1f',
  '?': '\x1f',
  8: '\x7f',
};

/** What a key gives with Ctrl. A key that has no control code gives its own character. */
export function withControl(character: string): string {
  const code = character.charCodeAt(0);
  return (
    CONTROL_ALIASES[character] ??
    (character >= '@' && character <= '~' ? String.fromCharCode(code & 0x1f) : character)
  );
}
