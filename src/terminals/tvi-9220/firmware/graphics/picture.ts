import type { Picture } from '../../../../core/screen/picture.js';
import { Row } from '../../../../core/screen/row.js';
import { snapshotOf } from '../../../../core/screen/snapshot.js';
import type { GraphicsBoard } from './board.js';
import { FIELD, type Plane } from './plane.js';
import type { Tektronix } from './tektronix.js';

const BLANK = new Row();

/** The plane with the crosshair on it, or the alpha cursor. Neither is stored. */
function withCursor({ plot, aiming, crosshair }: Tektronix, cursorOn: boolean): Plane {
  if (!aiming && !(cursorOn && plot.mode === 'alpha')) return plot.plane;
  const plane = plot.plane.clone();
  if (aiming) {
    const { x, y } = crosshair;
    plane.vector({ x, y: 0 }, { x, y: FIELD.height });
    plane.vector({ x: 0, y }, { x: FIELD.width, y });
  } else {
    const { x, y } = plot.cursor;
    plane.vector({ x, y }, { x: x + 0.8 * plot.size.width, y });
  }
  return plane;
}

/** The plot in place of the terminal's own picture, while it shows. Of the text, only what has followed it is seen. */
export function pictureOf({ terminal, active, lastPlot }: GraphicsBoard, own: Picture): Picture {
  if (!terminal || !(active || lastPlot) || own.setUp || own.dark) return own;
  const { plane, labels } = terminal.plot;
  const { cursor, columns } = own;
  return {
    ...own,
    rows: own.rows.map((row, at) => (lastPlot?.showsRow(at, cursor.row) ? row : BLANK)),
    status: undefined,
    cursor: { ...cursor, visible: cursor.visible && !active },
    graphics: {
      words: (active ? withCursor(terminal, cursor.visible) : plane).signal(own.dotStretch),
      labels: () => labels.rows(columns),
      snapshot: () => ({ ...snapshotOf(own), graphics: plane.snapshot() }),
    },
  };
}
