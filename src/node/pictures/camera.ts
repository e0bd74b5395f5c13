import type { Picture } from '../../core/screen/picture.js';
import { areaOf } from '../../render/crop.js';
import { Display, type Look } from '../../render/display.js';
import type { Face } from '../../render/face.js';
import type { Colour } from '../../render/phosphor.js';
import type { Moment } from '../../render/raster.js';
import { shrink, type Bitmap } from './bitmap.js';

/** How a picture is to look. */
export interface Style extends Pick<Look, 'width' | 'brightness' | 'contrast' | 'effects'> {
  face: Face;
  crop: string;
  phosphor: Colour;
  glass: Colour;
}

/** Whatever blinks is in its bright phase. */
export const LIT: Moment = { textLit: true, cursorLit: true };

/** As in a page, a narrower picture is painted larger and scaled down, since a scan line would be thinner than a pixel. */
const LEAST_WIDTH = 400;
/** A narrow crop is tall, and its pixels must fit the memory. */
const GREATEST_HEIGHT = 8192;

export function heightOf({ face, width, crop }: Style, picture: Picture): number {
  const height = Math.max(1, Math.round(width / areaOf(face.geometry, picture, crop).shape));
  if (height <= GREATEST_HEIGHT) return height;
  throw new RangeError(
    `With crop "${crop}" the picture would be ${height} pixels high, and ${GREATEST_HEIGHT} is the most. Crop to more columns or fewer rows, or make it narrower.`,
  );
}

/** As much of a canvas as a display needs. */
function canvasOn({ width, height, pixels }: Bitmap): OffscreenCanvas {
  const context = {
    putImageData(band: ImageData, _left: 0, top: number, _x: 0, _y: 0, _across: number, rows: number) {
      for (let y = 0; y < rows; y++)
        pixels.set(new Uint32Array(band.data.buffer, 4 * y * band.width, width), (top + y) * width);
    },
  };
  return { width, height, getContext: () => context } as unknown as OffscreenCanvas;
}

/** The page's display, painting into memory. */
export class Camera {
  readonly display: Display;
  private readonly painted: Bitmap;
  private readonly scale: number;

  constructor({ face, ...style }: Style, height: number) {
    const scale = (this.scale = Math.ceil(LEAST_WIDTH / style.width));
    const size = { width: scale * style.width, height: scale * height };
    this.painted = { ...size, pixels: new Uint32Array(size.width * size.height) };
    this.display = new Display(canvasOn(this.painted), face, { ...style, ...size, still: false });
  }

  /** What the display has drawn. It is valid until the next drawing. */
  get bitmap(): Bitmap {
    return shrink(this.painted, this.scale);
  }
}

export function photograph(picture: Picture, style: Style): Bitmap {
  const camera = new Camera(style, heightOf(style, picture));
  camera.display.draw(picture, LIT);
  return camera.bitmap;
}
