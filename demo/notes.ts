/** What the page says about each terminal. */
import type { Plan } from './station.js';

const DEC_SET_UP =
  'Alt+Backspace opens and closes it. The arrows move, and Enter changes a field or takes an action. ' +
  'Save, on the first screen, keeps your changes for next time.';
const DIP_SWITCHES = 'It has no menus. Click the DIP switches under its keyboard.';

const SET_UP: Partial<Record<string, string>> = {
  'dec-vt220': DEC_SET_UP,
  'tvi-9220': DEC_SET_UP,
  'ti-924': DEC_SET_UP,
  'tdv-2230':
    'Alt+Backspace opens and closes it, and erases the screen. The arrows move, Enter opens a line or takes a setting, and Esc goes back. ' +
    'To keep your changes for next time, leave with Esc, press Enter at Make Switches Permanent, and Esc again.',
  'tvi-912': DIP_SWITCHES,
  'tvi-920': DIP_SWITCHES,
};

export const setUpNote = (model: string): string => SET_UP[model] ?? 'See its page in the docs.';

const TELEVIDEO = [
  'Down is a line feed, which runs the line as Enter does. Alt+N goes forward in the history.',
  'Ctrl+K, Ctrl+L and Ctrl+H are Up, Right and Left. In vim’s insert mode, Left rubs out.',
];

/** The limits of a model, of a mode, and of a model in a mode. */
const LIMITS: Partial<Record<string, string[]>> = {
  vt52: ['vim leaves old text on a VT52’s screen, unless you type :set t_al= t_dl='],
  ti931: ['End sends nothing in this mode.'],
  'tdv-2230': [
    'Page Up starts the terminal’s own line editor, and Enter ends it. Insert, Delete and Page Down work only there.',
  ],
  'tvi-912': [...TELEVIDEO, 'It has no End, Insert, page or function keys.'],
  'tvi-920': [
    ...TELEVIDEO,
    'Insert, Delete and End change only the screen. Page Up and Page Down send what is on it, and the shell runs that.',
  ],
  ...Object.fromEntries(
    ['dec-vt220 vt100', 'dec-vt220 vt52', 'tvi-9220 vt100', 'tvi-9220 vt52'].map((each) => [
      each,
      ['Home, End, Insert, Delete and the page keys send nothing in this mode.'],
    ]),
  ),
};

/** What does not work in a shell as it would on a PC, and the way round it. */
export function shellNotes({ model, mode, dialect, encoding }: Plan): string[] {
  if (dialect === 'xterm') return ['Programs see an xterm, and the keys work as they do on one.'];
  const limits = [model, `${model} ${mode}`, mode].flatMap((key) => LIMITS[key] ?? []);
  return [
    ...limits,
    limits.length > 0
      ? 'For keys that work as on a PC, set Dialect to xterm.'
      : 'If a program garbles the screen or mistakes a key, set Dialect to xterm.',
    ...(encoding === '8-bit' ? ['In 8-bit, UTF-8 files show wrongly, and editing one can damage it.'] : []),
  ];
}
