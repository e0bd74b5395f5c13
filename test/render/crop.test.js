import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Emulator } from '../../src/core/emulator.js';
import { areaOf, parseCrop } from '../../src/render/crop.js';
import { CrtTube } from '../../src/render/crt-tube.js';
import { FlatTube } from '../../src/render/flat-tube.js';
import { PALETTE_SIZE } from '../../src/render/phosphor.js';
import { Raster } from '../../src/render/raster.js';
import '../support/fake-canvas.js';
import { TERMINALS } from '../support/terminals.js';

const LIT = { textLit: true, cursorLit: true };
/** Every pixel is its amount of light plus one, so that 0 is a pixel without a colour. */
const AMOUNTS = Uint32Array.from({ length: PALETTE_SIZE }, (_, light) => light + 1);

const hardwareOf = (tag) => import(`../../src/terminals/${tag}/worker.js`);

function pictureAfter({ model }, bytes, switches) {
  const terminal = new Emulator(model, { switches });
  terminal.write(bytes);
  return terminal.picture();
}

function rasterOf({ face }, picture, crop) {
  const raster = new Raster(face, picture.columns, areaOf(face.geometry, picture, crop));
  raster.update(picture, LIT);
  return raster;
}

/** The words of so many cells of some rows, by scan line. */
const wordsOf = ({ words, columns, cellHeight }, rows, cells) =>
  rows.flatMap((row) =>
    Array.from({ length: cellHeight }, (_, y) => (row * cellHeight + y) * columns).map((first) => [
      ...words.subarray(first, first + cells),
    ]),
  );

function pixelsOf(tube) {
  const rows = [];
  tube.paint({
    putImageData(band, _x, _y, _left, _top, width, count) {
      for (let row = 0; row < count; row++)
        rows.push([...new Uint32Array(band.data.buffer, 4 * row * band.width, width)]);
    },
  });
  return rows;
}

/** The pixels without the dark ones around them. */
function trimmed(rows) {
  const isLit = (pixel) => pixel > 1;
  const lit = rows.filter((row) => row.some(isLit));
  const left = Math.min(...lit.map((row) => row.findIndex(isLit)));
  const right = Math.max(...lit.map((row) => row.findLastIndex(isLit)));
  return rows
    .slice(rows.indexOf(lit[0]), rows.indexOf(lit.at(-1)) + 1)
    .map((row) => row.slice(left, right + 1));
}

describe('the grammar of a crop', () => {
  it('takes rows or auto, columns before them, and the word status', () => {
    for (const text of ['1', '25', '40x5', '132x24', 'auto', '40xauto', '5 status', '40xauto status'])
      assert.equal(parseCrop(text), text);
    assert.equal(parseCrop(' 40X5   Status '), '40x5 status');
    for (const text of ['', 'off', 'false']) assert.equal(parseCrop(text), 'off');
  });

  it('refuses all else', () => {
    for (const text of [
      '0',
      '26',
      '-1',
      '2.5',
      '40x',
      'x5',
      '0x5',
      '133x5',
      '5px',
      'status',
      '4 5',
      'autox5',
    ])
      assert.equal(parseCrop(text), undefined, text);
  });
});

for (const { tag } of TERMINALS) {
  const hardware = await hardwareOf(tag);

  describe(`a cropped ${tag}`, () => {
    const picture = pictureAfter(hardware, 'First\r\nSecond\r\nThird');
    const flat = (crop, width) => {
      const raster = rasterOf(hardware, picture, crop);
      return new FlatTube(raster, width, Math.round(width / raster.area.shape), AMOUNTS);
    };

    it('paints its rows with the very pixels of the whole tube', () => {
      for (const width of [640, 852])
        assert.deepEqual(trimmed(pixelsOf(flat('3', width))), trimmed(pixelsOf(flat('24', width))));
    });

    it('paints 29 columns as a tube of two and a half times the width would', () => {
      assert.deepEqual(trimmed(pixelsOf(flat('29x3', 400))), trimmed(pixelsOf(flat('24', 1000))));
    });

    it('follows the text and the cursor with auto', () => {
      const rowsAfter = (bytes) => areaOf(hardware.face.geometry, pictureAfter(hardware, bytes), 'auto').rows;
      assert.equal(rowsAfter(''), 1);
      assert.equal(rowsAfter('one\r\n\ntwo\r\n'), 4);
      assert.equal(rowsAfter('x\r\n'.repeat(40)), 24);
    });

    it('gives every pixel a colour with the effects, also in a box that has yet to follow it', () => {
      for (const [crop, height] of [
        ['1', 39],
        ['1', 300],
        ['20', 39],
        ['2x24', 900],
      ]) {
        const parts = [rasterOf(hardware, picture, crop), 400, height, AMOUNTS];
        assert.ok(
          pixelsOf(new CrtTube(['glow', 'curvature'], ...parts))
            .flat()
            .every(Boolean),
          crop,
        );
      }
    });
  });
}

describe('a crop', async () => {
  const hardware = await hardwareOf('tvi-9220');
  const same = (picture, crop, rows, cells) => {
    const cropped = rasterOf(hardware, picture, crop);
    assert.deepEqual([cropped.columns, cropped.lines], [cells, rows.length * cropped.cellHeight]);
    assert.deepEqual(
      wordsOf(cropped, [...rows.keys()], cells),
      wordsOf(rasterOf(hardware, picture), rows, cells),
    );
  };

  it('cuts through double-size rows and 132 columns', () => {
    const bytes = `\x1b#6${'wide'.repeat(9)}\r\n\x1b#3tall\r\n\x1b#4tall`;
    same(pictureAfter(hardware, bytes), '7x2', [0, 1], 7);
    same(pictureAfter(hardware, '\x1b#8', { columns: 132 }), '100x2', [0, 1], 100);
    same(pictureAfter(hardware, '\x1b#8'), '100x2', [0, 1], 80);
  });

  it('keeps the status line below its rows, when asked or when it has 25', () => {
    const picture = pictureAfter(hardware, '\x1b#8', { statusLine: 'on' });
    assert.ok(picture.status);
    same(picture, '2 status', [0, 1, 24], 80);
    same(picture, '25', [...Array(25).keys()], 80);
    same(picture, '24', [...Array(24).keys()], 80);
  });

  it('leaves out blank rows above a hidden cursor with auto, but not reversed ones', () => {
    const rowsAfter = (bytes) => areaOf(hardware.face.geometry, pictureAfter(hardware, bytes), 'auto').rows;
    assert.equal(rowsAfter('one\r\n   \r\n\x1b[?25l'), 1);
    assert.equal(rowsAfter('one\r\n\x1b[7m   \r\n\x1b[?25l'), 2);
  });

  it('gives way to set-up', () => {
    const terminal = new Emulator(hardware.model);
    terminal.press('SetUp');
    same(terminal.picture(), '40x2', [...Array(25).keys()], 80);
  });

  it('shows a smooth scroll as the whole tube does', () => {
    const picture = pictureAfter(hardware, 'a\r\nb\r\nc\r\nd', { statusLine: 'on' });
    for (const direction of [1, -1]) {
      const roll = { top: 0, bottom: 23, direction, leaving: picture.rows[3], progress: 0.4 };
      same({ ...picture, roll }, '2 status', [0, 1, 24], 80);
    }
  });
});
