import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pack } from '../../scripts/generate/fonts.js';
import { readDots } from '../../src/render/fonts/dots.js';

describe('dot art', () => {
  it('names a glyph by its character or its code, with the leftmost dot in the lowest bit', () => {
    assert.deepEqual(
      readDots(pack('\nA   005C\n#.. ..#\n##. ...\n\n#\n.#.\n###\n')),
      new Map([
        [0x41, Uint16Array.of(0b001, 0b011)],
        [0x5c, Uint16Array.of(0b100, 0)],
        [0x23, Uint16Array.of(0b010, 0b111)],
      ]),
    );
  });

  it('must all have one height', () => {
    assert.throws(() => pack('A\n#\n#\n\nB\n#'), /"B" is not 2 lines high/);
  });
});
