import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { ASCII, ESC, GRAPHICS, NATIONAL, SUPPLEMENTAL, VT220_MENU, vttest } from './dec-vt220.js';
import { area, find } from './screen.js';
import { needing } from '../support/needing.js';
import { TOGETHER } from './start.js';
import { choose, held, leave, next } from './vttest.js';

const it = needing('vttest');

/** vttest lays a set out in three rows of 32 below its heading. The last place is DEL's. */
const setBelow = (screen, heading, column) =>
  area(screen, { row: find(screen, heading).row + 1, column }, 32, 3)
    .join('')
    .slice(0, ASCII.length);

/** The set in a table of entries such as `65: (A)`. */
const setInTable = ({ text }) =>
  Array.from(ASCII, (code) => new RegExp(` ${code.charCodeAt(0)}: \\((.)\\)`).exec(text)?.[1]).join('');

describe('vttest on a VT220', TOGETHER, () => {
  describe('character sets', () => {
    const open = (t, ...path) => vttest(t, ['character sets', ...path]);
    const MIXED = [
      ...['Specify G1', 'DEC Supplemental'],
      ...['Specify G2', 'DEC Special graphics'],
      ...['Specify G3', 'DEC Supplemental'],
    ];

    // The other two on this screen are the VT100's optional ROM, which a VT220 cannot have.
    it("shows the VT100's sets alike as G0 and as G1", async (t) => {
      const screen = await held(await open(t, 'VT100 Character Sets'));
      const sets = { 'set B': ASCII, 'set A': NATIONAL.British, 'set 0': GRAPHICS };
      for (const [heading, set] of Object.entries(sets)) {
        assert.equal(setBelow(screen, heading, find(screen, 'Selected as G0').column), set);
        assert.equal(setBelow(screen, heading, find(screen, 'Selected as G1').column), set);
      }
    });

    it('shows G0 after SI and G1 after SO', async (t) => {
      const screen = await held(await open(t, 'Specify G1', 'DEC Special graphics', 'SI/SO'));
      assert.equal(setBelow(screen, 'with SI', 9), ASCII);
      assert.equal(setBelow(screen, 'with SO', 9), GRAPHICS);
    });

    for (const [name, set] of Object.entries(NATIONAL)) {
      it(`shows the ${name} set in national mode`, async (t) => {
        const screen = await held(await open(t, 'Enable National', 'Specify G1', name, 'SI/SO'));
        assert.equal(setBelow(screen, `(${name})`, 9), set);
        assert.equal(setBelow(screen, 'with SI', 9), ASCII);
      });
    }

    it('does not show a national set in multinational mode', async (t) => {
      const screen = await held(await open(t, 'Specify G1', 'German', 'SI/SO'));
      assert.equal(setBelow(screen, '(German)', 9), ASCII);
    });

    it('maps G1, G2 and G3 into the half that each locking shift names', async (t) => {
      const screen = await held(await open(t, ...MIXED, 'Locking Shifts'));
      const [left, right] = [4, 39];
      assert.equal(setBelow(screen, '(LS1R)', right), SUPPLEMENTAL);
      assert.equal(setBelow(screen, '(LS2)', left), GRAPHICS);
      assert.equal(setBelow(screen, '(LS2R)', right), GRAPHICS);
      assert.equal(setBelow(screen, '(LS3)', left), SUPPLEMENTAL);
      assert.equal(setBelow(screen, '(LS3R)', right), SUPPLEMENTAL);
      for (const shift of ['(LS1R)', '(LS2R)', '(LS3R)']) assert.equal(setBelow(screen, shift, left), ASCII);
    });

    it('takes one character from G2 after SS2, and one from G3 after SS3', async (t) => {
      const session = await open(t, ...MIXED, 'Single Shifts');
      assert.equal(setInTable(await held(session)), GRAPHICS);
      assert.equal(setInTable(await next(session)), SUPPLEMENTAL);
    });
  });

  describe('soft characters', () => {
    // The letter of VT220 4.16.3, loaded at the code of A. A snapshot has it at that code plus 0xE000.
    const font = `${ESC}P1;33;1{ @ogcacgo/B?????B;${ESC}\\`;

    it('shows a loaded character through G2, and none of its definition', async (t) => {
      const path = [...VT220_MENU, 'Soft Character Sets', 'Download'];
      const session = await vttest(t, path, { flags: ['-f', 'font'], files: { font } });
      assert.match((await held(session)).text.trim(), /^Working\.\.\.\n\.\.\.done Push <RETURN>$/);
      await leave(session);
      await choose(session, 'Examine');
      await session.waitFor('Press any key');
      session.type('A');
      await session.waitFor(/^Render: \ue041$/m);
    });
  });
});
