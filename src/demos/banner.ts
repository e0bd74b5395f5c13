/** Large letters made of small ones, as computers printed them on the first page of a job. */

const CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 -.,!?'/ÆØ";

/** Seven rows of five dots for each of those, a row a digit in base 32. */
const DOTS = `
  ehhvhhh uhhuhhu ehggghe uhhhhhu vgguggv vgguggg ehgnhhe hhhvhhh e44444e 72222ic hikokih ggggggv hrllhhh
  hpljhhh ehhhhhe uhhuggg ehhhlid uhhukih fgge11u v444444 hhhhhhe hhhhha4 hhhllrh hha4ahh hha4444 v1248gv
  ehjlphe 4c4444e eh1248v u11e11u 26aiv22 vgu11he 68guhhe v124888 ehhehhe ehhf12c
  0000000 000e000 00000cc 0000c48 4444404 eh12404 4480000 11248gg fkkvkkn ejlllpe`
  .trim()
  .split(/\s+/);

const BANNER_HEIGHT = 7;

/** So many letters fit in a row of 80 columns. */
export const BANNER_LETTERS = 13;

/** The rows of a text, without its accents. Undefined if it has a character that is not drawn. */
export function banner(text: string): string[] | undefined {
  const bare = text.toUpperCase().normalize('NFD').replace(/\p{M}/gu, '');
  const places = Array.from(bare, (character) => CHARACTERS.indexOf(character));
  if (places.includes(-1) || places.length > BANNER_LETTERS) return undefined;
  return Array.from({ length: BANNER_HEIGHT }, (_, row) =>
    places
      .map((place) => parseInt(DOTS[place][row], 32).toString(2).padStart(5, '0'))
      .join('0')
      .replaceAll('0', ' ')
      .replaceAll('1', '#'),
  );
}

/** A text's words, in lines of at most `width` characters. A longer word is cut. */
export const wrap = (text: string, width: number): string[] =>
  text.match(RegExp(`\\S(.{0,${width - 2}}\\S)?(?= |$)|\\S{${width}}`, 'gu')) ?? [];
