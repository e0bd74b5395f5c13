// Each expected screen is built from what vttest says on it that it should look like.
import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { ASCII, GRAPHICS, VT220_MENU, vttest } from './dec-vt220.js';
import {
  area,
  blankBut,
  boxed,
  centred,
  characters,
  find,
  LINES,
  marked,
  renditionOf,
  ROWS,
  screenWhen,
  screenWith,
  times,
} from './screen.js';
import { needing } from '../support/needing.js';
import { TOGETHER } from './start.js';
import { held, next, PUSH_RETURN } from './vttest.js';

const it = needing('vttest');
const WIDTHS = [80, 132];
const ALPHABET = characters(0x41, 0x5a);

const sizes = ({ lines }) => lines.map(({ size }) => size);
const trimmed = (rows) => rows.map((row) => row.trimEnd());

describe('vttest on a VT220', TOGETHER, () => {
  describe('cursor movements', () => {
    const open = (t, options) => vttest(t, ['cursor movements'], options);

    function assertBorderAndFrame(screen, width) {
      const words = area(screen, find(screen, 'The screen should be cleared'), 56, 4);
      assert.match(words.join(' '), /unbroken bor- der .* exactly in the middle .* free position around it/);
      const frame = boxed(boxed(words, ' '), 'E');
      assert.deepEqual(screen.rows, boxed(boxed(centred(frame, width - 4, ROWS - 4), '+'), '*'));
    }

    WIDTHS.forEach((width, pass) => {
      it(`has an unbroken border, and a frame of E's in the middle, in ${width} columns`, async (t) => {
        assertBorderAndFrame(await next(await open(t), pass), width);
      });

      it(`keeps the letters in order at both margins as it wraps, in ${width} columns`, async (t) => {
        const { rows } = await next(await open(t), 2 + pass);
        assert.match(rows[1], /margins should have letters in order/);
        const letters = Array.from(ALPHABET, (letter) => letter.padEnd(width - 1) + letter.toLowerCase());
        assert.deepEqual(rows.slice(2), [...letters.slice(-18), '', PUSH_RETURN, '', '']);
      });
    });

    it('draws the same border and frame from 8-bit controls', async (t) => {
      const path = ['Modify test-parameters', 'Send 7-bit controls', 'Exit', 'cursor movements'];
      assertBorderAndFrame(await held(await vttest(t, path)), 80);
    });

    it('draws the same border and frame with the factory settings', async (t) => {
      assertBorderAndFrame(await held(await open(t, { preset: 'factory' })), 80);
    });

    it('obeys control characters inside sequences, to give four identical lines', async (t) => {
      const { rows } = await next(await open(t), 4);
      const line = [...ALPHABET.slice(0, 9)].join(' ');
      assert.deepEqual(rows.slice(2, 9), ['', line, line, line, line, '', PUSH_RETURN]);
    });

    it('reads parameters with leading zeros', async (t) => {
      const { rows } = await next(await open(t), 5);
      const [, sentence] = /Two lines below .*"(.+)"/.exec(rows[1]);
      assert.deepEqual(rows.slice(2, 5), ['', sentence, '']);
    });
  });

  describe('screen features', () => {
    const open = (t) => vttest(t, ['screen features']);

    it("fills three identical lines with *'s, with wrap on and off", async (t) => {
      const { rows } = await held(await open(t));
      assert.deepEqual(rows.slice(0, 4), [...times(3, () => '*'.repeat(80)), '']);
    });

    it('sets and clears tab stops, so that two lines look the same', async (t) => {
      const { rows } = await next(await open(t));
      assert.match(rows[1], /^ ( {5}\*){13}$/);
      assert.equal(rows[0], rows[1]);
    });

    it('has the width and the background that each screen names', async (t) => {
      const session = await open(t);
      await next(session);
      for (const background of ['light', 'dark']) {
        for (const width of [132, 80]) {
          const { columns, rows } = await next(session);
          assert.equal(columns, width);
          assert.equal(session.terminal.switches.reverseScreen, background === 'light' ? 'on' : 'off');
          assert.ok(rows[0].startsWith(times(width - 1, (column) => (column + 1) % 10).join('')));
          const words = `This is ${width} column mode, ${background} background.`;
          const stairs = times(18, (step) => ' '.repeat(step + 2) + words);
          stairs[17] += PUSH_RETURN;
          assert.deepEqual(rows.slice(1), ['', ...stairs, '', '', '', '']);
        }
      }
    });

    it('scrolls smoothly and by jumps, within the region that each line names', async (t) => {
      const session = await open(t);
      await next(session, 5);
      for (const [word, scrolling] of Object.entries({ Soft: 'smooth', Jump: 'jump' })) {
        for (const [top, bottom] of [
          [12, 13],
          [1, 24],
        ]) {
          const { rows } = await next(session);
          const size = bottom - top + 1;
          // The last of 29 lines were scrolled down, so the newest is uppermost.
          const line = (age) =>
            `${word} scroll down region [${top}..${bottom}] size ${size} Line ${29 - age}`;
          const expected = blankBut({});
          expected.splice(top - 1, size, PUSH_RETURN, ...times(size - 1, line));
          assert.deepEqual(rows, expected);
          assert.equal(session.terminal.switches.scrolling, scrolling);
        }
      }
    });

    it('puts each line where it says it should be, with origin mode on and off', async (t) => {
      const session = await open(t);
      const places = ({ rows }) => rows.map((row) => /should be (.*) of the screen/.exec(row)?.[1] ?? row);
      const relative = await next(session, 10);
      assert.deepEqual(places(relative), blankBut({ 22: 'the one above the bottom', 23: 'at the bottom' }));
      assert.deepEqual(places(await next(session)), blankBut({ 0: 'at the top', 23: 'at the bottom' }));
    });

    it('shows each of the 16 renditions as its label says, on both backgrounds', async (t) => {
      const session = await open(t);
      await next(session, 11);
      for (const [background, reverseScreen] of Object.entries({ Dark: 'off', Light: 'on' })) {
        const screen = await next(session);
        find(screen, `${background} background`);
        assert.equal(session.terminal.switches.reverseScreen, reverseScreen);
        const seen = new Set();
        for (let row = 1; row < 20; row++) {
          for (const { 0: label, index: column } of screen.rows[row].matchAll(/\w+( \w+)*/g)) {
            const names = label.replace('negative', 'reverse').replace('vanilla', 'plain').split(' ');
            assert.equal(renditionOf(screen, label, { row, column }), names.sort().join(' '));
            seen.add(label);
          }
        }
        assert.equal(seen.size, 16);
      }
    });

    it("saves and restores the cursor, for ten characters of each flavour and 5 x 4 A's", async (t) => {
      const screen = await next(await open(t), 14);
      assert.deepEqual(screen.rows.slice(0, 5), [...times(4, () => 'AAAAA'), '']);
      const flavours = { 'stars:': '*', 'line:': '─', "x'es:": 'x', 'diamonds:': '◆' };
      const headings = {
        normal: 'plain',
        bold: 'bold',
        underscored: 'underline',
        blinking: 'blink',
        reversed: 'reverse',
      };
      for (const [label, character] of Object.entries(flavours)) {
        for (const [heading, rendition] of Object.entries(headings)) {
          const place = { row: find(screen, label).row, column: find(screen, heading).column };
          assert.deepEqual(area(screen, place, 11, 1), [`${character.repeat(10)} `]);
          assert.equal(renditionOf(screen, character.repeat(10), place), rendition);
        }
      }
    });
  });

  describe('double-sized characters', () => {
    const open = (t) => vttest(t, ['double-sized']);

    WIDTHS.forEach((width, pass) => {
      it(`gives each line the size that it names, on one left margin, in ${width} columns`, async (t) => {
        const session = await open(t);
        const screen = await next(session, 2 * pass);
        assert.equal(screen.columns, width);
        const margin = find(screen, 'v---');
        const between = screen.lines.slice(margin.row + 1, find(screen, '^---').row);
        const lines = between.filter(({ text }) => text.trim());
        assert.deepEqual(
          lines.map(({ text, size }) => [/This is an?(.*) line/.exec(text)[1].trim(), size]),
          [
            ['normal-sized', 'single'],
            ['Double-width', 'double-width'],
            ['Double-width-and-height', 'double-top'],
            ['Double-width-and-height', 'double-bottom'],
            ['other such', 'double-top'],
            ['other such', 'double-bottom'],
          ],
        );
        for (const { text, size } of lines) {
          assert.equal(text.indexOf('This') * (size === 'single' ? 1 : 2), margin.column);
        }

        const { row } = find(screen, 'This is not a double-width line');
        assert.equal(screen.lines[row].size, 'single');
        const widened = await next(session);
        assert.equal(widened.rows[row], 'This **is** a double-width line');
        assert.equal(widened.lines[row].size, 'double-width');
      });
    });

    it('frames blinking bold text in double height, and scrolls exactly half of it away', async (t) => {
      const session = await open(t);
      const words = '* The mad programmer strikes again *';
      const box = boxed(centred([words], 38, 3), LINES).flatMap((row) => [row, row]);
      const halves = box.map((_, row) => (row % 2 ? 'double-bottom' : 'double-top'));

      const whole = await next(session, 4);
      const { row: top } = find(whole, '┌');
      assert.deepEqual(whole.rows.slice(top, top + 10), box);
      assert.deepEqual(sizes(whole).slice(top, top + 10), halves);
      assert.deepEqual(trimmed(marked(whole, 'blink')), [words, words]);
      assert.deepEqual(trimmed(marked(whole, 'bold')), [words, words]);

      const half = await next(session);
      assert.deepEqual(half.rows.slice(1), [...times(ROWS - 6, () => ''), ...box.slice(0, 5)]);
      assert.deepEqual(sizes(half), [...times(ROWS - 5, () => 'single'), ...halves.slice(0, 5)]);
    });
  });

  describe('VT52 mode', () => {
    const open = (t) => vttest(t, ['VT52 mode']);

    it("has a centred rectangle of *'s with !'s inside, and nothing more", async (t) => {
      const session = await open(t);
      const screen = await held(session);
      assert.equal(session.terminal.switches.mode, 'vt52');
      const corner = find(screen, 'The screen should be cleared');
      const words = area(screen, corner, 49, 4);
      assert.match(words.join(' '), /centered rectangle .* Only this, and nothing more\. +Push <RETURN> +$/);
      const inside = times(ROWS - 2, (row) => `!    ${words[row + 1 - corner.row] ?? ''}`.padEnd(58) + '!');
      assert.deepEqual(screen.rows, trimmed(centred(boxed(inside, '*'), 80, ROWS)));
    });

    it('shows the normal and the special graphics set', async (t) => {
      const screen = await next(await open(t));
      const setBelow = (heading) =>
        area(screen, { row: find(screen, heading).row + 2, column: 15 }, 48, 2).join('');
      assert.equal(setBelow('normal character set'), `${ASCII} `);
      assert.equal(setBelow('special graphics character set'), `${GRAPHICS} `);
    });

    it('identifies itself, and comes back as a VT100 that does not know S8C1T', async (t) => {
      const { text } = await next(await open(t), 2);
      assert.match(text, /<27> \/ Z +-- OK \(means VT100 emulating VT52\)/);
      assert.match(text, /will not recognize S8C1T.*\n.*<27> \[ 1 ; 1 R +ok$/m);
    });
  });

  describe('VT102 insert and delete', () => {
    WIDTHS.forEach((width, pass) => {
      /** Starts at one of the seven screens that vttest has for each width. */
      async function open(t, number) {
        const session = await vttest(t, ['VT102 features']);
        return [await next(session, 7 * pass + number), session];
      }

      it(`leaves only the top and bottom lines after the accordion, in ${width} columns`, async (t) => {
        const [full, session] = await open(t, 0);
        const filled = times(ROWS, (row) => ALPHABET[row].repeat(width));
        assert.deepEqual(full.rows.toSpliced(3, 1), filled.toSpliced(3, 1));
        const { rows } = await next(session);
        assert.match(rows[1], /^Top line: A's, bottom line: X's, this line, nothing more\. Push <RETURN>$/);
        assert.deepEqual(rows, blankBut({ 0: filled[0], 1: rows[1], 23: filled[23] }));
      });

      it(`inserts *'s between A and B, and deletes them again, in ${width} columns`, async (t) => {
        const [inserted, session] = await open(t, 2);
        assert.equal(inserted.rows[0], `A${'*'.repeat(width - 2)}B`);
        assert.equal((await next(session)).rows[0], 'AB');
      });

      for (const [number, size, length] of [
        [4, 'single', width],
        [5, 'double-width', width / 2],
      ]) {
        it(`staggers the right column of ${size} lines by one, in ${width} columns`, async (t) => {
          const [screen] = await open(t, number);
          const stairs = times(ROWS, (row) => ALPHABET[row].repeat(length - 1 - row));
          // vttest writes its words over the start of two rows.
          const overwrite = (row, words) =>
            (stairs[row] = (words + stairs[row].slice(words.length)).trimEnd());
          overwrite(3, 'The right column should be staggered ');
          overwrite(4, `by one.  ${PUSH_RETURN}`);
          assert.deepEqual(screen.rows, stairs);
          assert.deepEqual(new Set(sizes(screen)), new Set([size]));
        });
      }

      it(`inserts characters to give a line like the sample, in ${width} columns`, async (t) => {
        const [{ rows }] = await open(t, 6);
        assert.equal(rows[2], `  ${[...ALPHABET].join(' ')}`);
        assert.equal(rows[5], rows[2]);
      });
    });
  });

  describe('known bugs of the VT100', () => {
    const open = (t, bug) => vttest(t, ['known bugs', bug]);

    it('neither repeats nor loses lines as smooth scroll goes on and off', async (t) => {
      const { rows } = await next(await open(t, 'Bug A'), 10);
      const lines = times(10, (at) => `Softscroll bug test, line ${at + 1}.  ${PUSH_RETURN}`);
      assert.deepEqual(rows.filter(Boolean), lines);
    });

    it('keeps the lines of a region in order below a double-width line', async (t) => {
      const screen = await next(await open(t, 'Bug B'));
      assert.equal(screen.lines[10].size, 'double-width');
      assert.equal(area(screen, { row: 12, column: 0 }, 1, 11).join(''), 'FGHIJKLMNOP');
    });

    it('is blank but for one line after going from wide to narrow', async (t) => {
      const { rows } = await held(await open(t, 'Bug C'));
      assert.match(rows.join('').trim(), /^Except for this line, .* blank\. Push <RETURN>$/);
    });

    it('has blinking text on the bottom line after going from narrow to wide', async (t) => {
      const screen = await screenWith(await open(t, 'Bug D'), 'the bug did not appear');
      assert.deepEqual(marked(screen, 'blink'), [screen.rows[23].trim()]);
    });

    it('reaches column 100 of line 3 from a double-width line', async (t) => {
      const { rows } = await held(await open(t, 'Bug E'));
      assert.equal(rows[2], 'X'.padStart(100));
    });

    it('resets the modes that follow origin mode in one sequence', async (t) => {
      const session = await open(t, 'Bug F');
      const state = ({ columns }) => [columns, session.terminal.switches.reverseScreen];
      assert.deepEqual(state(await held(session)), [132, 'on']);
      assert.deepEqual(state(await next(session)), [80, 'off']);
    });

    it('does not wrap after the cursor is addressed in the last column', async (t) => {
      const screen = await held(await open(t, 'Wrap around'));
      assert.equal(screen.rows[0], `${'+'.repeat(79)}*`);
      assert.equal(area(screen, { row: 0, column: 79 }, 1, ROWS).join(''), '*'.repeat(ROWS));
    });

    // vttest would like the right half back, and calls its loss a misfeature. VT220 4.10.3 prescribes it.
    it('loses the right half of a line that is made double-width', async (t) => {
      const session = await open(t, 'right half');
      const long = (await held(session)).rows[14];
      assert.equal(long.length, 80);
      for (const size of ['double-width', 'single']) {
        const { rows, lines } = await next(session);
        assert.deepEqual([rows[14], lines[14].size], [long.slice(0, 40), size]);
      }
    });

    it('ignores scrolling regions of less than two lines', async (t) => {
      const session = await open(t, 'Funny scroll regions');
      for (const count of [0, 1]) {
        const { rows } = await next(session, count);
        const numbers = rows.slice(0, 20).map((row) => Number(/\(line (\d+)\)/.exec(row)?.[1]));
        assert.deepEqual(
          numbers,
          times(20, (row) => row + 1),
        );
      }
    });
  });

  describe('VT220 screen display', () => {
    const open = (t, item) => vttest(t, [...VT220_MENU, 'screen-display', item]);

    it('echoes keys once, whether the terminal or the host does it', async (t) => {
      const session = await open(t, 'SRM');
      for (const [state, keys] of Object.entries({ enabled: 'localxx', disabled: 'remotexx' })) {
        const { cursor } = await screenWith(session, `Local echo is ${state}`);
        session.type(keys);
        await screenWhen(session, ({ rows }) => assert.equal(rows[cursor.row].trim(), keys));
      }
    });

    it('hides the cursor and shows it again', async (t) => {
      const session = await open(t, 'DECTCEM');
      assert.equal((await held(session)).cursor.visible, false);
      assert.equal((await next(session)).cursor.visible, true);
    });

    it("erases characters to leave E's, a gap and a diagonal of **'s", async (t) => {
      const screen = await held(await open(t, 'ECH'));
      const { row: count, column } = find(screen, '^^');
      const diagonal = times(count, (row) => `${'E'.repeat(76 - row)} **`);
      assert.deepEqual(screen.rows.slice(0, count), diagonal);
      assert.equal(screen.rows[count - 1].indexOf('**'), column);
    });

    it("erases all but a solid box of protected *'s", async (t) => {
      const screen = await held(await open(t, 'DECSCA'));
      const picture = screen.rows.slice(0, find(screen, 'If your terminal').row);
      const box = times(13, () => '*'.repeat(41));
      const expected = blankBut({}).toSpliced(4, box.length, ...box.map((row) => ' '.repeat(20) + row));
      assert.deepEqual(picture, expected.slice(0, picture.length));
      assert.deepEqual(marked(screen, 'protected'), box);
    });
  });
});
