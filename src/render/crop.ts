import { CHARACTER, REVERSE, UNDERLINE } from '../core/screen/cell.js';
import type { Picture } from '../core/screen/picture.js';
import { MAX_COLUMNS } from '../core/screen/row.js';
import type { Geometry } from '../core/spec.js';

const GRAMMAR = /^(?:([1-9]\d*)x)?([1-9]\d*|auto)( status)?$/;

/** No tube has more rows, its status line included. */
export const MAX_ROWS = 25;

/** What a crop may be, in words. */
export const CROP_ALLOWED = `rows up to ${MAX_ROWS} or auto, columns up to ${MAX_COLUMNS} and rows, or off; as in 5, auto, 40x5 or "5 status"`;

/** A crop in the form that `areaOf` takes: `off` for none, and undefined if the text is no crop. */
export function parseCrop(given: string): string | undefined {
  const text = given.trim().toLowerCase().replace(/\s+/, ' ');
  if (/^(|off|false)$/.test(text)) return 'off';
  const match = GRAMMAR.exec(text);
  return !match || Number(match[1]) > MAX_COLUMNS || Number(match[2]) > MAX_ROWS ? undefined : text;
}

/** The part of the screen that is shown, from its top left. */
export interface Area {
  columns: number;
  rows: number;
  /** Whether the status line is shown below those rows. */
  status: boolean;
  /** Its width and height with a margin all round, as shares of the whole tube's. */
  across: number;
  down: number;
  /** Its width over its height. */
  shape: number;
}

/** The margins of a side are together a sixteenth as long as all its cells, however many of those are shown. */
const shareOf = (shown: number, all: number): number => Math.min(1, ((16 * shown) / all + 1) / 17);

/** How many rows there are down to the last one that shows something or has the cursor. */
function rowsInUse({ columns, rows = [], cursor }: Partial<Picture> & { columns: number }): number {
  let used = 1;
  rows.forEach((row, at) => {
    const cells = row.cells.subarray(0, row.width(columns));
    if (
      (cursor?.visible && cursor.row === at) ||
      cells.some((cell) => (cell & CHARACTER) > 0x20 || cell & (REVERSE | UNDERLINE))
    )
      used = at + 1;
  });
  return used;
}

/** What a crop leaves of a picture. Set-up is never cropped. Without its rows, a picture counts as blank. */
export function areaOf(geometry: Geometry, picture: Partial<Picture> & { columns: number }, crop = ''): Area {
  const [, across = MAX_COLUMNS, down = Infinity, keepsStatus] =
    GRAMMAR.exec(picture.setUp ? '' : crop) ?? [];
  const wanted = down === 'auto' ? (picture.graphics ? Infinity : rowsInUse(picture)) : Number(down);
  const columns = Math.min(Number(across), picture.columns);
  const rows = Math.min(wanted, geometry.rows);
  const status = Boolean(geometry.statusLine && (keepsStatus || wanted > rows));
  const shares = {
    across: shareOf(columns, picture.columns),
    down: shareOf(rows + Number(status), geometry.rows),
  };
  return { columns, rows, status, ...shares, shape: ((4 / 3) * shares.across) / shares.down };
}

/** The rows of a picture that an area shows, with its status line if that is among them. */
export const rowsOf = ({ rows, status }: Picture, area: Area): Picture['rows'] =>
  rows.slice(0, area.rows).concat((area.status && status) || []);
