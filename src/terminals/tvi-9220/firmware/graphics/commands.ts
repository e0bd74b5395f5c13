import { C0_NAMES } from '../../../../core/codes.js';
import type { GraphicsCommand } from '../../../../core/graphics-option.js';
import { SIZES } from './letters.js';
import type { Mode, Plot } from './plot.js';
import type { Tektronix } from './tektronix.js';

export interface Command extends GraphicsCommand {
  run?: (terminal: Tektronix) => void;
}

/** The code after ESC has this added, in the key of its command. */
export const ESCAPED = 0x80;

/** Solid, dotted, dot-dashed, short-dashed and long-dashed, with `#` where the beam is on. */
const STYLES = Object.entries({
  solid: '#',
  dotted: '#..',
  'dot-dashed': '#####..#..',
  'short-dashed': '###..',
  'long-dashed': '########..',
});

/** A raster has one kind of dot, so the defocused beam and the one that does not store draw as the normal one does. */
const BEAMS = Object.entries({ '`': '', h: ', defocused', p: ', write-through' });

function keyOf(sequence: string): number {
  const name = sequence.replace('ESC ', '');
  return (name.length > 1 ? C0_NAMES.indexOf(name) : name.charCodeAt(0)) + (name === sequence ? 0 : ESCAPED);
}

const command = (name: string, text: string, run?: Command['run']): [number, Command] => [
  keyOf(name),
  { name, text, run },
];

/** A command that also takes the crosshair away and ends the bypass. */
const acting = (name: string, text: string, act: (plot: Plot, terminal: Tektronix) => void) =>
  command(name, text, (terminal) => {
    terminal.aiming = terminal.bypass = false;
    act(terminal.plot, terminal);
  });

const selecting = (name: string, text: string, mode: Mode) => acting(name, text, (plot) => plot.select(mode));

/** Outside alpha mode it does nothing, so a plot may be cut into lines. */
const moving = (name: string, text: string, move: (plot: Plot) => void) =>
  acting(name, text, (plot) => {
    if (plot.mode === 'alpha') move(plot);
  });

/** The commands of a 4014 with its Enhanced Graphics Module. Each is named by its codes. */
export const COMMANDS = new Map([
  command('BEL', 'Ring the bell', (terminal) => {
    terminal.bypass = terminal.aiming;
    terminal.ring();
  }),
  moving('BS', 'Cursor left', (plot) => plot.back()),
  moving('HT', 'Cursor right', (plot) => plot.forward()),
  moving('LF', 'Cursor down', (plot) => plot.feed(1)),
  moving('VT', 'Cursor up', (plot) => plot.feed(-1)),
  acting('CR', 'Alpha mode, at the margin', (plot) => plot.carriageReturn()),
  selecting('FS', 'Point plot mode', 'point'),
  selecting('GS', 'Graph mode', 'graph'),
  selecting('RS', 'Incremental plot mode', 'incremental'),
  selecting('US', 'Alpha mode', 'alpha'),
  selecting('ESC FS', 'Special point plot mode', 'special-point'),
  acting('ESC FF', 'Erase the page', (plot) => plot.erase()),
  command('ESC SUB', 'Show the crosshair', (terminal) => terminal.showCrosshair()),
  command('ESC ENQ', 'Report the status, or the crosshair if it shows', (terminal) => {
    if (terminal.aiming) terminal.reportCrosshair();
    else terminal.reportStatus();
  }),
  command('ESC CAN', 'Ignore text up to the next control', (terminal) => (terminal.bypass = true)),
  acting('ESC ETB', 'Make a hard copy, for which there is no unit', () => undefined),
  ...SIZES.map((size, at) =>
    command(`ESC ${'89:;'[at]}`, `${size.columns} characters a line`, ({ plot }) => (plot.size = size)),
  ),
  ...BEAMS.flatMap(([first, beam]) =>
    STYLES.map(([style, pattern], at) =>
      command(
        `ESC ${String.fromCharCode(first.charCodeAt(0) + at)}`,
        `Line style: ${style}${beam}`,
        ({ plot }) => (plot.pattern = pattern),
      ),
    ),
  ),
]);

export const ENTER: Command = { name: 'DECTEK', text: 'Enter graphics mode' };
export const LEAVE: Command = { name: 'Leave', text: 'Leave graphics mode' };
export const FLOW: Command = { name: 'Flow', text: 'XON or XOFF' };
export const IGNORED: Command = { name: 'Unknown', text: 'Not a function of graphics mode', ignored: true };
export const BYPASSED: Command = { name: 'Bypass', text: 'Ignored up to the next control', ignored: true };
export const ECHO: Command = { name: 'Echo', text: 'Taken for the echo of a report', ignored: true };

/** What printable codes complete. */
export const DRAWN = {
  text: { name: 'Text', text: '' },
  step: { name: 'Steps', text: '' },
  move: { name: 'Move', text: 'Move to' },
  vector: { name: 'Vector', text: 'Draw to' },
  point: { name: 'Point', text: 'Plot a point at' },
} satisfies Record<string, Command>;
