import { control, controlString, type Control, type StringSink } from '../ansi/control.js';
import { deviceAttributes, secondaryAttributes, statusControls } from '../ansi/controls/reports.js';
import { report } from '../machine.js';
import type { HiddenTerminal } from './hidden-terminal.js';
import { modeIsSet } from './modes.js';

const ST = '\x1b\\';
const LONGEST_REQUEST = 8;

/** `text` is what follows ESC. */
const tell = (hidden: HiddenTerminal, text: string) => report(hidden, { kind: 'xterm' }, `\x1b${text}`);

/** Takes a string that may be a request. `replyTo` gets its start, and gives what follows ESC in the reply. */
function request(hidden: HiddenTerminal, replyTo: (text: string) => string | undefined): StringSink {
  let text = '';
  return {
    put(code) {
      if (text.length < LONGEST_REQUEST) text += String.fromCharCode(code);
      return true;
    },
    end(complete) {
      const reply = complete && replyTo(text);
      if (reply) tell(hidden, reply + ST);
    },
  };
}

/** The text, the background and the cursor are white, black and white, so that programs choose their dark theme. */
function colourReply(text: string): string | undefined {
  const level = text === '11;?' ? '0000' : 'ffff';
  return /^1[012];\?$/.test(text) ? `]${text.slice(0, 3)}rgb:${level}/${level}/${level}` : undefined;
}

const modeRequest = (marker: '' | '? '): Control<HiddenTerminal> =>
  control('DECRQM', `CSI ${marker}Ps $ p`, 'Report a mode', (hidden, p) => {
    const set = modeIsSet(hidden, `${marker}${p.at(0)}`);
    tell(hidden, `[${marker.trim()}${p.at(0)};${set === undefined ? 0 : set ? 1 : 2}$y`);
  });

export const xtermReportControls: Control<HiddenTerminal>[] = [
  ...deviceAttributes(() => [1, 2]),
  ...secondaryAttributes(0, 276),
  ...statusControls,
  control('DECXCPR', 'CSI ? 6 n', 'Report the cursor position', (hidden) =>
    tell(hidden, `[?${hidden.screen.row + 1};${hidden.screen.column + 1}R`),
  ),
  modeRequest(''),
  modeRequest('? '),
  control('XTVERSION', 'CSI > 0 q', 'Report the name', (hidden) => tell(hidden, `P>|vdt-elements${ST}`)),
  control('XTWINOPS', 'CSI 18 t', 'Report the size', (hidden) =>
    tell(hidden, `[8;${hidden.screen.rows.length};${hidden.screen.columns}t`),
  ),
  controlString('OSC', 'ESC ]', 'Report a colour; titles, links and the rest are skipped', (hidden) =>
    request(hidden, colourReply),
  ),
  controlString('DECRQSS', 'DCS $ q', 'Report the margins; other settings are unknown', (hidden) =>
    request(hidden, (text) =>
      text === 'r' ? `P1$r${hidden.screen.top + 1};${hidden.screen.bottom + 1}r` : 'P0$r',
    ),
  ),
];
