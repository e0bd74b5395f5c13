/** What a terminal's line can carry. */
import type { LinkCharacters, LinkSettings } from '../link.js';

/** Under the xterm dialect, the word length is not that of the host's line. */
export const carriesUtf8 = ({ dialect, encoding, dataBits }: LinkSettings): boolean =>
  encoding === 'utf-8' && (dialect === 'xterm' || dataBits >= 8);

/** The characters of the codes from 0x80 on, if the mode and the line have such codes. */
export const upperHalfOf = (
  { dataBits }: LinkSettings,
  { upper }: LinkCharacters,
): Uint16Array | undefined => (dataBits === 8 ? upper : undefined);
