import { DOT_LEVEL_SHIFT, GROUND_LEVEL_SHIFT, LEVEL, smearOf } from '../../../render/levels.js';
import type { Printout } from '../../../worker/messages.js';

/**
 * Covers a canvas with a printout until the page has been printed. The browser takes the page as it is after
 * `beforeprint`, so there is no time to ask the worker for a frame.
 */
export function coverForPrint(
  canvas: HTMLCanvasElement,
  { columns, cellWidth, margins: [left, top], shapes, cells, colours, ink }: Printout,
): void {
  const cover = canvas.cloneNode() as HTMLCanvasElement;
  const cellHeight = shapes[0].length;
  const dots = columns * cellWidth;
  const lines = (cells.length / columns) * cellHeight;
  const image = new ImageData((cover.width = dots + 2 * left), (cover.height = lines + 2 * top));
  const pixels = new Uint32Array(image.data.buffer).fill(colours[0]);
  cells.forEach((shape, at) =>
    shapes[shape].forEach((word, y) => {
      const first =
        (top + ((at / columns) | 0) * cellHeight + y) * image.width + left + (at % columns) * cellWidth;
      for (let x = 0; x < cellWidth; x++) {
        const level = (word >> ((word >> x) & 1 ? DOT_LEVEL_SHIFT : GROUND_LEVEL_SHIFT)) & 0xf;
        pixels[first + x] = colours[ink && (smearOf(word) >> x) & 1 ? LEVEL.dim : level];
      }
    }),
  );
  cover.getContext('2d')?.putImageData(image, 0, 0);
  canvas.after(cover);
  canvas.ownerDocument.defaultView?.addEventListener('afterprint', () => cover.remove(), { once: true });
}
