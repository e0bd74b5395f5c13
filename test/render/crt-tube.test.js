import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Emulator } from '../../src/core/emulator.js';
import { models } from '../../src/terminals/index.js';
import { CrtTube } from '../../src/render/crt-tube.js';
import { face } from '../../src/terminals/dec-vt220/font.js';
import { PALETTE_SIZE } from '../../src/render/phosphor.js';
import { Raster } from '../../src/render/raster.js';
import '../support/fake-canvas.js';

const EFFECTS = ['glow', 'persistence', 'curvature'];

/** A tube whose pixels are their amounts of light. `show` paints a frame, and says what it did. */
function bench(effects, [WIDTH, HEIGHT] = [480, 360]) {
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
  return { show, pixels, tube };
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

  it('asks for no more frames after one that only adds light', () => {
    const { show } = bench(EFFECTS);
    assert.deepEqual([show('HELLO', 0).fading, show(' THERE', 16).fading], [false, false]);
  });

  for (const [width, height] of [
    [1001, 751],
    [2880, 2160],
  ]) {
    it(`bends a lit block to where it says that its dots are, at ${width} pixels`, () => {
      const { show, pixels, tube } = bench(['curvature'], [width, height]);
      // The cells are 10 dots by 10 lines, so this lights the dots from 600 and the first 10 lines.
      show(`\x1b[1;61H\x1b[7m${' '.repeat(20)}`, 0);
      let lit = 0;
      for (let y = 0; y < height / 8; y++)
        for (let x = 0; x < width; x++) {
          const { dot, line } = tube.locate({ x: (x + 0.5) / width, y: (y + 0.5) / height });
          const inside = Math.min(dot - 600, 800 - dot, line, 10 - line);
          const light = pixels[y * width + x];
          if (inside < -1) assert.equal(light, 0, `at ${x}, ${y}`);
          if (inside < 1) continue;
          const fromBeam = Math.abs((line % 1) - 0.5);
          if (fromBeam < 0.08) assert.ok(light > 650 && ++lit, `${light} on the beam at ${x}, ${y}`);
          if (fromBeam > 0.45) assert.ok(light < 250, `${light} between lines at ${x}, ${y}`);
        }
      assert.ok(lit > width / 8);
    });
  }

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
