import type { Picture } from '../core/screen/picture.js';
import type { Area } from './crop.js';
import type { Face } from './face.js';
import { LIGHT } from './levels.js';
import { FULL } from './phosphor.js';
import { Raster } from './raster.js';

/** A picture's dots in a few kilobytes, from which the page can draw it without the worker. */
export interface Printout {
  columns: number;
  cellWidth: number;
  /** The dark dots at each side, and the dark lines above and below. */
  margins: [number, number];
  /** The raster's words, from top to bottom, for each way that a cell looks. */
  shapes: number[][];
  /** Which of those each cell has, row by row. */
  cells: Uint16Array;
  /** The pixel for each level of the beam. */
  colours: number[];
  /** As `isInk` says of those. */
  ink?: boolean;
}

/** Terminals of one kind share a raster for this, as one each would soon make megabytes of garbage. */
const rasters = new Map<Face, Raster>();

export function printoutOf(picture: Picture, face: Face, palette: Uint32Array, area: Area): Printout {
  let raster = rasters.get(face);
  if (!raster?.suits(picture.columns, area))
    rasters.set(face, (raster = new Raster(face, picture.columns, area)));
  const { words, columns, cellWidth, cellHeight } = raster;
  const known: Record<string, number> = {};
  const shapes: number[][] = [];
  raster.update({ ...picture, roll: undefined }, { textLit: true, cursorLit: true });
  const cells = new Uint16Array(words.length / cellHeight).map((_, at) => {
    const column = at % columns;
    const shape: number[] = [];
    for (let y = 0; y < cellHeight; y++) shape.push(words[(at - column) * cellHeight + y * columns + column]);
    return (known[String(shape)] ??= shapes.push(shape) - 1);
  });
  // The raster has about the margin that it has on the tube.
  const margins: Printout['margins'] = [(picture.columns * cellWidth) >> 5, raster.screenLines >> 5];
  return {
    columns,
    cellWidth,
    margins,
    shapes,
    cells,
    colours: LIGHT.map((light) => palette[(light * FULL) | 0]),
  };
}
