import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { serialize } from 'node:v8';
import { Emulator } from '../../src/core/emulator.js';
import { PALETTE_SIZE } from '../../src/render/phosphor.js';
import { areaOf } from '../../src/render/crop.js';
import { printoutOf } from '../../src/render/printout.js';
import { Raster } from '../../src/render/raster.js';
import { face, model } from '../../src/terminals/dec-vt220/worker.js';

const AMOUNTS = Uint32Array.from({ length: PALETTE_SIZE }, (_, light) => light);

function pictureAfter(bytes) {
  const terminal = new Emulator(model);
  terminal.write(bytes);
  return terminal.picture();
}

describe('a printout', () => {
  it("has the dots that the tube is given, whichever terminal's came before it", () => {
    for (const bytes of [
      '\x1b#8',
      '\x1b#6wide\r\n\x1b#3tall\r\n\x1b#4tall\r\n\x1b[1;4;5;7mmarked',
      '\x1b[?3h\x1b[24;125Hthe end',
      '\x1bP1;1;1{ @~~/NN\x1b\\\x1b( @!',
      '\x1bP1;1;1{ @?~?~\x1b\\\x1b( @!',
      '',
    ]) {
      const picture = pictureAfter(bytes);
      const { columns, shapes, cells } = printoutOf(picture, face, AMOUNTS, areaOf(face.geometry, picture));
      const raster = new Raster(face, picture.columns);
      raster.update(picture, { textLit: true, cursorLit: true });
      const words = raster.words.map((_, at) => {
        const line = Math.floor(at / columns);
        return shapes[cells[Math.floor(line / 10) * columns + (at % columns)]][line % 10];
      });
      assert.deepEqual(words, raster.words);
    }
  });

  it('takes a few kilobytes for a screen full of text', () => {
    const picture = pictureAfter(
      'The quick brown fox jumps over the lazy dog, 1234567890 times.\r\n'.repeat(24),
    );
    assert.ok(serialize(printoutOf(picture, face, AMOUNTS, areaOf(face.geometry, picture))).length < 8000);
  });
});
