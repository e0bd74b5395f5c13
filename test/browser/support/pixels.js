import { executeServerCommand } from '@web/test-runner-commands';

/** A picture's pixels. */
class Pixels {
  constructor({ data, width, height }) {
    Object.assign(this, { data, width, height });
  }

  colour(x, y) {
    const at = 4 * (Math.floor(y) * this.width + Math.floor(x));
    return [this.data[at], this.data[at + 1], this.data[at + 2]];
  }

  /** From 0 to 255. */
  light(x, y) {
    return Math.max(...this.colour(x, y));
  }

  /** The light of each pixel down a column. */
  column(x) {
    return Array.from({ length: this.height }, (_, y) => this.light(x, y));
  }

  /** The colour of the brightest pixel down the middle. */
  get brightest() {
    const lights = this.column(this.width / 2);
    const inner = lights.slice(10, -10);
    return this.colour(this.width / 2, 10 + inner.indexOf(Math.max(...inner)));
  }

  /** The box that a reversed, empty screen lights. */
  get litBox() {
    const lit = (light) => light > 128;
    const down = this.column(this.width / 2);
    const top = down.findIndex(lit);
    const y = down.indexOf(Math.max(...down));
    const across = Array.from({ length: this.width }, (_, x) => this.light(x, y));
    const left = across.findIndex(lit);
    return {
      left,
      top,
      width: across.findLastIndex(lit) + 1 - left,
      height: down.findLastIndex(lit) + 1 - top,
    };
  }

  /** Whether another picture is the same to the pixel, but for the rim with its round corners. */
  equals(other) {
    if (other.width !== this.width || other.height !== this.height) return false;
    const rim = Math.ceil(this.width / 80);
    const [ours, theirs] = [this, other].map(({ data }) => new Uint32Array(data.buffer));
    for (let y = rim; y < this.height - rim; y++) {
      for (let at = y * this.width + rim; at < (y + 1) * this.width - rim; at++) {
        if (ours[at] !== theirs[at]) return false;
      }
    }
    return true;
  }
}

async function decodeOnce(blob, crop) {
  const bitmap = await createImageBitmap(blob, ...crop);
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return new Pixels(context.getImageData(0, 0, width, height));
}

/** On a busy machine, WebKit now and then reads a sound PNG as wholly transparent. */
async function decode(blob, ...crop) {
  for (let tries = 1; ; tries++) {
    const pixels = await decodeOnce(blob, crop);
    if (tries === 10 || pixels.data.some(Boolean)) return pixels;
  }
}

/** What the terminal's own `screenshot()` gives. */
export const screenshot = async (terminal) => decode(await terminal.screenshot());

/** The device pixels that the browser shows where an element is. A frame must be at the page's corner. */
export async function photograph(element) {
  const png = Uint8Array.from(atob(await executeServerCommand('photograph')), (byte) => byte.charCodeAt(0));
  const { x, y, width, height } = element.getBoundingClientRect();
  return decode(new Blob([png]), ...[x, y, width, height].map((each) => Math.round(each * devicePixelRatio)));
}

/** Whether the page shows just what the terminal's `screenshot()` does. */
export const isPainted = async (terminal) => (await photograph(terminal)).equals(await screenshot(terminal));

export const setScreen = (width, height, deviceScaleFactor = 1) =>
  executeServerCommand('set-screen', { width, height, deviceScaleFactor });

/** Finds the raster of a terminal as it is now, by lighting all of it. Leaves the terminal reset. */
export async function findRaster(terminal, { hideCursor, reverseScreen }) {
  await terminal.write(hideCursor + reverseScreen);
  const { litBox } = await screenshot(terminal);
  await terminal.reset();
  return litBox;
}
