import { vt100Language, type Language } from '../../../core/xterm/language.js';

/** How the family's ANSI modes are told to draw. */
export const decLanguage: Language = { ...vt100Language, cursor: { hide: '\x1b[?25l', show: '\x1b[?25h' } };
