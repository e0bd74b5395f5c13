import { spawnSync } from 'node:child_process';
import type { Encoding, Profile } from './profiles.js';
import { TOKEN_VARIABLE } from './token.js';
import { inputrcFor, terminfoFolderFor, type Scratch } from './terminfo.js';

/** Variables that describe the terminal in which the bridge was started. */
const OUTER_TERMINAL = new Set([
  'CLICOLOR_FORCE',
  'COLORFGBG',
  'COLORTERM',
  'COLUMNS',
  'FORCE_COLOR',
  'GPG_TTY',
  'INSIDE_EMACS',
  'LINES',
  'NCURSES_NO_UTF8_ACS',
  'SSH_TTY',
  'STY',
  'TERMCAP',
  'TMUX',
  'TMUX_PANE',
  'VTE_VERSION',
  'WINDOW',
  'WINDOWID',
]);
const OUTER_TERMINAL_PREFIX =
  /^(ALACRITTY_|GHOSTTY_|GNOME_TERMINAL_|ITERM_|KITTY_|KONSOLE_|LC_TERMINAL|TERM_|TERMINAL_|WEZTERM_|WT_|XTERM_|ZELLIJ)/;

/** Asks the system, because a locale that is named but not installed silently acts as C. */
function characterSet(env: NodeJS.ProcessEnv): string {
  const { error, stdout } = spawnSync('locale', ['charmap'], { env, encoding: 'utf8' });
  return error ? '' : stdout.trim();
}

/** The bridge's own environment, corrected to describe the emulated terminal. */
export function childEnvironment(
  { term, controlBits, dialect }: Pick<Profile, 'term' | 'controlBits' | 'dialect'>,
  encoding: Encoding,
  parent = process.env,
  scratch?: Scratch,
): NodeJS.ProcessEnv {
  const env = Object.fromEntries(
    Object.entries(parent).filter(
      ([name]) => name !== TOKEN_VARIABLE && !OUTER_TERMINAL.has(name) && !OUTER_TERMINAL_PREFIX.test(name),
    ),
  );
  env.TERM = term;
  const controls = controlBits === 8 ? encoding : '7-bit';
  const folder = terminfoFolderFor(term, controls, scratch);
  // An empty item stands for the system's own folders.
  if (folder) env.TERMINFO_DIRS = `${folder}:${parent.TERMINFO_DIRS ?? ''}`;
  // Left to itself, readline takes every terminal for an xterm.
  if (dialect === 'native') env.INPUTRC ??= inputrcFor(controls, scratch);

  // LC_ALL, because it outranks a LANG that the shell's start-up files may set.
  if (encoding === 'utf-8') {
    if (characterSet(env) !== 'UTF-8') env.LC_ALL = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8';
    // Lines then arrive as Unicode, whether or not the model has an alternate character set.
    env.NCURSES_NO_UTF8_ACS = '1';
  } else if (!/^ISO-?8859/.test(characterSet(env))) {
    env.LC_ALL = 'C';
  }
  return env;
}
