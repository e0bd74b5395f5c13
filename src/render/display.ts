import type { Picture } from '../core/screen/picture.js';
import { contextOf } from './context.js';
import { areaOf, rowsOf, type Area } from './crop.js';
import { CrtTube, type Effect } from './crt-tube.js';
import type { Face } from './face.js';
import { FlatTube } from './flat-tube.js';
import { isInk, paletteOf, parseColour, type Colour, type Knobs } from './phosphor.js';
import { Raster, type Moment } from './raster.js';
import type { Point, Tube } from './tube.js';

/** A size in device pixels, two CSS colours, and how the tube is to behave. */
export interface Look extends Knobs {
  width: number;
  height: number;
  phosphor: string | Colour;
  glass: string | Colour;
  effects: readonly Effect[];
  /** The visitor has asked for reduced motion. */
  still: boolean;
  /** As `parseCrop` gives it. The height that suits it is the width over the `shape` of its area. */
  crop?: string;
}

/** Where a row's first cell is seen: its left, top, width and height, as shares of the canvas. */
export type Place = [number, number, number, number];

/** On curved glass a row is seen as a bow. Here it is halfway between its middle and its ends. */
const MEAN_BEND = 0.17;

/** Frees a canvas's pixels, and those of the display that drew on it. */
export function release(canvas: OffscreenCanvas): void {
  canvas.width = canvas.height = 1;
  canvas.oncontextrestored = null;
}

/** Shows pictures on a canvas. */
export class Display {
  readonly palette: Uint32Array;
  readonly ink: boolean;
  private readonly colours: [phosphor: Colour, glass: Colour];
  private tube: Tube | undefined;
  /** The picture's own contrast when the tube was made. */
  private contrast: number | undefined;

  constructor(
    private readonly canvas: OffscreenCanvas,
    private readonly face: Face,
    readonly look: Look,
    onWiped?: () => void,
  ) {
    this.colours = [parseColour(look.phosphor), parseColour(look.glass)];
    this.palette = paletteOf(...this.colours, look);
    this.ink = isInk(...this.colours);
    // A browser wipes a canvas when it loses its graphics process, or is short of graphics memory.
    canvas.oncontextrestored = () => {
      this.tube = undefined;
      onWiped?.();
    };
  }

  /**
   * Returns whether the picture has blinking text, whether it has light that is yet to fade, and its shape.
   * Without `now`, changes leave no afterglow.
   */
  draw(picture: Picture, moment: Moment, now?: number): { blinks: boolean; fading: boolean; shape: number } {
    const tube = this.tubeFor(picture);
    const { canvas } = this;
    // Resizing clears the canvas, so it waits for the frame that fills it again.
    if (canvas.width !== tube.width) canvas.width = tube.width;
    if (canvas.height !== tube.height) canvas.height = tube.height;
    tube.raster.update(picture, moment);
    return {
      fading: tube.paint(contextOf(canvas), now),
      blinks: tube.raster.blinks,
      shape: tube.raster.area.shape,
    };
  }

  placesOf(picture: Picture): Place[] {
    const { columns } = picture;
    const tube = this.tubeFor(picture);
    const { cellWidth, cellHeight, area } = tube.raster;
    const [top, bottom] = [0, 1].map((y) => tube.locate({ x: MEAN_BEND, y }).line);
    const height = cellHeight / (bottom - top);
    return rowsOf(picture, area).map((row, at) => {
      const y = (at - top / cellHeight) * height;
      const [left, right] = [0, 1].map((x) => tube.locate({ x, y: y + height / 2 }).dot);
      return [left / (left - right), y, (cellWidth * columns) / row.width(columns) / (right - left), height];
    });
  }

  /** What is seen at a point of the canvas, as shares of the whole raster. */
  locate(picture: Picture, point: Point): Point {
    const tube = this.tubeFor(picture);
    const { dot, line } = tube.locate(point);
    return { x: dot / tube.raster.cellWidth / picture.columns, y: line / tube.raster.screenLines };
  }

  areaOf(picture: Picture): Area {
    return areaOf(this.face.geometry, picture, this.look.crop);
  }

  paletteFor({ contrast }: Picture): Uint32Array {
    return paletteOf(...this.colours, this.look, contrast);
  }

  private tubeFor(picture: Picture): Tube {
    const { columns, contrast } = picture;
    const area = this.areaOf(picture);
    if (!this.tube?.raster.suits(columns, area) || contrast !== this.contrast) {
      this.contrast = contrast;
      const { width, height, still } = this.look;
      const effects = this.look.effects.filter((effect) => !(still && effect === 'persistence'));
      const parts = [
        new Raster(this.face, columns, area),
        width,
        height,
        this.paletteFor(picture),
        this.ink,
      ] as const;
      this.tube = effects.length > 0 ? new CrtTube(effects, ...parts) : new FlatTube(...parts);
    }
    return this.tube;
  }
}
