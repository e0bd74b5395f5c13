import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Emulator } from '../../src/core/emulator.js';
import { models } from '../../src/terminals/index.js';
import { face } from '../../src/terminals/dec-vt220/font.js';
import { FlatTube } from '../../src/render/flat-tube.js';
import { PALETTE_SIZE, paletteOf } from '../../src/render/phosphor.js';
import { Raster } from '../../src/render/raster.js';
import { Row } from '../../src/core/screen/row.js';
import '../support/fake-canvas.js';

const LIT = { textLit: true, cursorLit: true };
const AMOUNTS = Uint32Array.from({ length: PALETTE_SIZE }, (_, light) => light);

const newRaster = () => new Raster(face, 80);

function pictureAfter(bytes) {
  const terminal = new Emulator(models['dec-vt220']);
  terminal.write(bytes);
  return terminal.picture();
}

/** Paints pictures on one tube, and gives its pixels as amounts of light. */
function painter(width, height) {
  const tube = new FlatTube(newRaster(), width, height, AMOUNTS);
  const pixels = new Uint32Array(width * height);
  const putImageData = (band, _x, y, _left, _top, _width, rows) => {
    for (let row = 0; row < rows; row++)
      pixels.set(new Uint32Array(band.data.buffer, 4 * row * band.width, width), (y + row) * width);
  };
  return (picture) => {
    tube.raster.update(picture, LIT);
    tube.paint({ putImageData });
    return pixels;
  };
}

describe('a raster that has shown another picture', () => {
  const TEXT = '\x1bP1;1;1{ @~~/NN\x1b\\top\r\n\x1b( @!\x1b(B\r\n\x1b[5mblinking\x1b[m\r\nlast\r';
  const plain = pictureAfter(TEXT);
  const roll = { top: 0, bottom: 23, direction: 1, leaving: new Row(), progress: 0.5 };
  const changes = {
    'a character': [pictureAfter(`${TEXT}L\r`)],
    'an underline': [pictureAfter(`${TEXT}\x1b[4mlast\r`)],
    'the size of a row': [pictureAfter(`${TEXT}\x1b#6`)],
    'a soft glyph': [pictureAfter(`${TEXT}\x1bP1;1;1{ @?~?~\x1b\\`)],
    'the style of the cursor': [{ ...plain, cursor: { ...plain.cursor, style: 'underline' } }],
    'dot stretching': [{ ...plain, dotStretch: !plain.dotStretch }],
    'a smooth scroll': [{ ...plain, roll }],
    'the phase of a blink': [plain, { ...LIT, textLit: false }],
  };
  const wordsAfter = (...frames) => {
    const raster = newRaster();
    for (const [picture, moment = LIT] of frames) raster.update(picture, moment);
    return raster.words;
  };

  for (const [name, changed] of Object.entries(changes)) {
    it(`follows ${name}, there and back`, () => {
      assert.notDeepEqual(wordsAfter(changed), wordsAfter([plain]));
      assert.deepEqual(wordsAfter([plain], changed), wordsAfter(changed));
      assert.deepEqual(wordsAfter(changed, [plain]), wordsAfter([plain]));
    });
  }
});

describe('tubes on one page', () => {
  it('leave no light on each other, whatever their sizes', () => {
    const short = pictureAfter('short');
    const alone = painter(410, 300)(short);
    assert.ok(alone.some(Boolean));
    painter(700, 520)(pictureAfter('\x1b[?5h\x1b#8'));
    assert.deepEqual(painter(410, 300)(short), alone);
  });

  it('share a palette only if their colours and knobs agree', () => {
    const palette = (green, contrast) => paletteOf([0, green, 0], [0, 0, 0], { brightness: 50, contrast });
    assert.equal(palette(255, 50), palette(255, 50));
    assert.notDeepEqual(palette(255, 50), palette(200, 50));
    assert.notDeepEqual(palette(255, 50), palette(255, 60));
  });
});
