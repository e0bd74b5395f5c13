import { crc32, deflateSync } from 'node:zlib';
import { partsOf, type Bitmap } from './bitmap.js';

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const COLOUR_TYPE = { truecolour: 2, indexed: 3 };
const MOST_INDEXED = 256;

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** Each colour with its index, unless there are too many for a palette. */
function indexesOf(pixels: Uint32Array): Map<number, number> | undefined {
  const indexes = new Map<number, number>();
  for (let at = 0; at < pixels.length && indexes.size <= MOST_INDEXED; at++)
    if (pixels[at] !== pixels[at - 1] && !indexes.has(pixels[at])) indexes.set(pixels[at], indexes.size);
  return indexes.size <= MOST_INDEXED ? indexes : undefined;
}

/** No row is filtered: letters repeat exactly, which deflate finds better without. */
export function encodePng({ width, height, pixels }: Bitmap): Uint8Array<ArrayBuffer> {
  const indexes = indexesOf(pixels);
  const rows = new Uint8Array(height * (1 + width * (indexes ? 1 : 3)));
  for (let at = 0, to = 0; at < pixels.length; at++) {
    if (at % width === 0) to++;
    const pixel = pixels[at];
    if (indexes) rows[to++] = indexes.get(pixel) ?? 0;
    else for (let shift = 0; shift < 24; shift += 8) rows[to++] = pixel >> shift;
  }
  const header = Buffer.from([
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    8,
    COLOUR_TYPE[indexes ? 'indexed' : 'truecolour'],
    0,
    0,
    0,
  ]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const palette = [...(indexes?.keys() ?? [])].flatMap(partsOf);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', header),
    ...(indexes ? [chunk('PLTE', Uint8Array.from(palette))] : []),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', new Uint8Array()),
  ]);
}
