import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GifReader } from 'omggif';
import { PNG } from 'pngjs';

/** A temporary folder with some files, which lasts as long as the test `t`. */
export function folderWith(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'vdt-node-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** An asciicast of `[seconds, output]` pairs. */
export const cast = (events, header) =>
  [{ version: 2, width: 80, height: 24, ...header }, ...events.map(([time, text]) => [time, 'o', text])]
    .map((line) => `${JSON.stringify(line)}\n`)
    .join('');

/** `width`, `height` and `data`, with four bytes a pixel, as another decoder reads them. */
export const readPng = (bytes) => PNG.sync.read(Buffer.from(bytes));

/** A GIF as another decoder reads it. `at` gives what it shows at a time, in the form of `readPng`. */
export function readGif(bytes) {
  const reader = new GifReader(bytes);
  const { width, height } = reader;
  let length = 0;
  const frames = Array.from({ length: reader.numFrames() }, (_, at) => {
    const frame = reader.frameInfo(at);
    return { ...frame, start: (length += frame.delay * 10) - frame.delay * 10 };
  });
  function at(milliseconds) {
    const data = Buffer.alloc(4 * width * height);
    frames.forEach(({ start }, index) => start <= milliseconds && reader.decodeAndBlitFrameRGBA(index, data));
    return { width, height, data };
  }
  return { width, height, frames, length, loops: reader.loopCount() === 0, at };
}

/** The most by which two pictures differ in any part of a pixel. */
export function difference(one, other) {
  if (one.width !== other.width || one.height !== other.height) return Infinity;
  let most = 0;
  for (let at = 0; at < one.data.length; at++) most = Math.max(most, Math.abs(one.data[at] - other.data[at]));
  return most;
}

/** The text that an SVG says it shows. */
export const textOf = (svg) =>
  /<desc>(.*)<\/desc>/.exec(svg)[1].replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
