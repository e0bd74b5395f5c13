/** Opaque pixels, row by row, with red in the lowest byte. */
export interface Bitmap {
  width: number;
  height: number;
  pixels: Uint32Array;
}

/** Red, green and blue. */
export const partsOf = (pixel: number): number[] => [pixel & 0xff, (pixel >> 8) & 0xff, (pixel >> 16) & 0xff];

/** Makes a bitmap smaller by a whole factor. Each pixel is the mean of those that it stands for. */
export function shrink(bitmap: Bitmap, factor: number): Bitmap {
  if (factor === 1) return bitmap;
  const [width, height] = [bitmap.width, bitmap.height].map((size) => Math.floor(size / factor));
  const pixels = new Uint32Array(width * height).map((_, at) => {
    const first = (Math.floor(at / width) * bitmap.width + (at % width)) * factor;
    let mean = 0xff000000;
    for (let shift = 0; shift < 24; shift += 8) {
      let sum = 0;
      for (let y = 0; y < factor; y++)
        for (let x = 0; x < factor; x++) sum += (bitmap.pixels[first + y * bitmap.width + x] >> shift) & 0xff;
      mean |= Math.round(sum / factor ** 2) << shift;
    }
    return mean;
  });
  return { width, height, pixels };
}
