import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Emulator } from '../../src/core/emulator.js';
import { models } from '../../src/terminals/index.js';
import { CrtTube } from '../../src/render/crt-tube.js';
import { face } from '../../src/terminals/dec-vt220/font.js';
import { PALETTE_SIZE } from '../../src/render/phosphor.js';
import { Raster } from '../../src/render/raster.js';
import '../support/fake-canvas.js';

const [WIDTH, HEIGHT] = [480, 360];
const EFFECTS = ['glow', 'persistence', 'curvature'];

/** A tube whose pixels are their amounts of light. `show` paints a frame, and says what it did. */
function bench(effects) {
  const terminal = new Emulator(models['dec-vt220'], { switches: { cursor: 'off' } });
  const palette = Uint32Array.from({ length: PALETTE_SIZE }, (_, light) => light);
  const tube = new CrtTube(effects, new Raster(face, 80), WIDTH, HEIGHT, palette);
  const pixels = new Uint32Array(WIDTH * HEIGHT);
  function show(bytes, now) {
    let rows = 0;
    const putImageData = (band, _x, y, _left, _top, width, height) => {
      for (let row = 0; row < height; row++)
        pixels.set(new Uint32Array(band.data.buffer, 4 * row * band.width, width), (y + row) * width);
      rows += height;
    };
    terminal.write(bytes);
    tube.raster.update(terminal.picture(), { textLit: true, cursorLit: true });
    const fading = tube.paint({ putImageData }, now);
    return { fading, rows, light: pixels.reduce((sum, light) => sum + light) };
  }
  return { show, pixels };
}

describe('a tube with effects', () => {
  it('lets erased text fade, and then asks for no more frames', () => {
    const { show } = bench(['persistence']);
    const frames = [show('HELLO', 0), show('', 1000), show('\x1b[2J', 2000), show('', 2050), show('', 3000)];
    const [, lit, erased, later, last] = frames.map(({ light }) => light);
    assert.ok(lit > erased && erased > later && later > last);
    assert.equal(last, 0);
    assert.deepEqual(
      frames.map(({ fading }) => fading),
      [false, false, true, true, false],
    );
  });

  it('paints nothing while nothing changes', () => {
    const { show } = bench(EFFECTS);
    show('HELLO', 0);
    show('', 1000);
    const { fading, rows } = show('', 2000);
    assert.deepEqual({ fading, rows }, { fading: false, rows: 0 });
  });

  it('ends with the same pixels whether it paints a screen at once or piece by piece', () => {
    const pieces = [
      '\x1b[7mtop left',
      '\x1b[1;73Htop',
      '\x1b[12;36Hmiddle',
      '\x1b[24;1Hbottom',
      '\x1b[12;1H\x1b[K',
    ];
    const [whole, pieced] = [bench(EFFECTS), bench(EFFECTS)];
    whole.show(pieces.join(''), 0);
    pieces.forEach((piece, at) => pieced.show(piece, 16 * at));
    pieced.show('', 1000);
    assert.deepEqual(pieced.pixels, whole.pixels);
  });
});
