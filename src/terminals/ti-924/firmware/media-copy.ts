import { utf8Of } from '../../../bytes.js';
import { c1 } from '../../../core/ansi/ansi-machine.js';
import { plainPrintable, printableCells } from '../../../core/ansi/printable.js';
import { bytesOf, CSI, SOS, ST } from '../../../core/codes.js';
import { BLINK, BOLD, CHARACTER, RENDITION, REVERSE, UNDERLINE } from '../../../core/screen/cell.js';
import {
  LATIN_1,
  SOFT,
  SPECIAL_GRAPHICS,
  spellName,
  type CharacterSet,
} from '../../../core/screen/character-sets.js';
import type { Row } from '../../../core/screen/row.js';
import { sourceOf } from '../../dec/firmware/source-of.js';
import { GRAPHICS_931, isBritish } from './character-sets.js';
import type { Ti924 } from './machine.js';

const SI = '\x0f';
const SO = '\x0e';
const POUND = 0xa3;
/** 5.7: every printer has ASCII or the U.K. set, whose pound sign has the code of `#`. */
const UK_POUND = '#';
const SGR = Object.entries({ 1: BOLD, 4: UNDERLINE, 5: BLINK, 7: REVERSE });

/** A set, the locking shift that invokes it, and the designation that puts it there. */
interface Source {
  set: CharacterSet;
  shift: string;
  designation: string;
}

/** Each hard set is in its place of table 7-16. The soft font borrows G1. */
function sourcesOf(machine: Ti924): Source[] {
  const { switches, softFont } = machine;
  return [
    { set: machine.keyboardSets().lower, shift: SI, designation: isBritish(switches) ? '(A' : '(B' },
    { set: LATIN_1, shift: '\x1bn', designation: '.B' },
    { set: SPECIAL_GRAPHICS, shift: SO, designation: ')0' },
    { set: GRAPHICS_931, shift: '\x1bo', designation: '+1' },
    ...(softFont.name ? [{ set: SOFT, shift: SO, designation: `)${spellName(softFont.name)}` }] : []),
  ];
}

const announce = ({ shift, designation }: Source) => `${shift}\x1b${designation}`;

/** A row as bytes for the printer, by the Print Data Type field (5.7) and mode ?51. */
export function printable(machine: Ti924, row: Row): string {
  const { switches, screen } = machine;
  const sources = sourcesOf(machine);
  const [own] = sources;
  const native = switches.mode === 'ti924';
  const extended = native && switches.printedCharacters === 'all' && switches.printerDataBits === 8;
  let current = own;
  let text = '';
  for (const cell of printableCells(row, screen.columns)) {
    const [source, code] = sourceOf(cell, sources);
    if (native && switches.printControls === 'on') {
      if (source !== current) text += announce(source);
      current = source;
    }
    if (source === current) text += String.fromCharCode(code);
    else if (extended && source.set === LATIN_1) text += String.fromCharCode(code + 0x80);
    else text += (cell & CHARACTER) === POUND ? UK_POUND : plainPrintable(cell & CHARACTER);
  }
  return current === own ? text : text + SI;
}

/** 7.6.15: sends rows to the host between SOS and ST, with what modes ?50 and ?52 ask for. */
export function readRows(machine: Ti924, rows: readonly Row[]): void {
  const { screen, switches, transmitter, reading } = machine;
  if (transmitter.full) return;
  const sources = sourcesOf(machine);
  let current: Source | undefined;
  let rendition = 0;

  function spell(cell: number): string {
    const [source, code] = sourceOf(cell, sources);
    let text = reading.controls && source !== current ? announce(source) : '';
    current = source;
    if (reading.attributes && (cell & RENDITION) !== rendition) {
      rendition = cell & RENDITION;
      const parameters = SGR.filter(([, flag]) => cell & flag).map(([parameter]) => parameter);
      text += `${c1(machine, CSI)}${['0', ...parameters].join(';')}m`;
    }
    if (reading.controls || source.set !== LATIN_1) return text + String.fromCharCode(code);
    const upper = String.fromCharCode(code + 0x80);
    return text + (switches.encoding === 'utf-8' && switches.dataBits === 8 ? utf8Of(upper) : upper);
  }

  // The first shift follows SOS at once, even if the first row is empty.
  const cells = rows.map((row) => printableCells(row, screen.columns));
  [current] = sourceOf(cells[0].at(0) ?? 0, sources);
  const opening = c1(machine, SOS) + (reading.controls ? announce(current) : '');
  const lines = cells.map((each) => Array.from(each, spell).join(''));
  transmitter.send(bytesOf(opening + lines.join('\r\n') + c1(machine, ST)), 'block');
}
