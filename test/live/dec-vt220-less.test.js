import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { VT220 } from './dec-vt220.js';
import { marked, numberedLines, renditionOf, screenWhen, textOf, screenWith } from './screen.js';
import { needing } from '../support/needing.js';
import { start, TOGETHER } from './start.js';

const it = needing('less', VT220.term);

const less = (t, text, { flags = [], ...options } = {}) =>
  start(t, ['less', ...flags, 'text'], { ...VT220, files: { text }, ...options });

/** Waits until the screen has the first 23 of these lines, and the cursor stands behind the prompt. */
const showing = (session, lines, prompt) =>
  screenWhen(session, ({ rows, cursor }) => {
    assert.deepEqual(rows, [...lines.slice(0, 23), prompt]);
    assert.deepEqual(cursor, { row: 23, column: prompt.length, visible: true });
  });

describe('less on a VT220', TOGETHER, () => {
  const lines = numberedLines(100);

  it("shows the first page, and the file's name in reverse", async (t) => {
    const screen = await showing(await less(t, textOf(lines)), lines, 'text');
    assert.deepEqual(marked(screen, 'reverse'), ['text']);
  });

  it('scrolls by lines and by pages, both ways, and marks the end', async (t) => {
    const session = await less(t, textOf(lines));
    await showing(session, lines, 'text');
    for (const [key, top] of [
      ['Down', 1],
      ['Return', 2],
      ['Space', 25],
      ['NextScreen', 48],
      ['Up', 47],
      ['PrevScreen', 24],
    ]) {
      session.press(key);
      await showing(session, lines.slice(top), ':');
    }
    session.type('G');
    assert.deepEqual(marked(await showing(session, lines.slice(-23), '(END)'), 'reverse'), ['(END)']);
  });

  it('edits a search with Delete, and shows each match in reverse', async (t) => {
    const session = await less(t, textOf(lines));
    await showing(session, lines, 'text');
    session.type('/ne 5x');
    session.press('Delete');
    await showing(session, lines, '/ne 5');
    session.type('[0-2]');
    session.press('Return');
    const screen = await showing(session, lines.slice(49), ':');
    assert.deepEqual(marked(screen, 'reverse'), ['ne 50', 'ne 51', 'ne 52']);
  });

  it('folds long lines alike as it scrolls down and up', async (t) => {
    const long = lines.map((line, at) => line.padEnd([79, 80, 81, 160][at % 4], '.'));
    const folded = long.flatMap((line) => line.match(/.{1,80}/g));
    const session = await less(t, textOf(long));
    await showing(session, folded, 'text');
    session.type('12j');
    await showing(session, folded.slice(12), ':');
    session.type('11k');
    await showing(session, folded.slice(1), ':');
  });

  it("shows a manual page's overstrikes as bold and underline", async (t) => {
    const text = `${'NAME'.replace(/./g, '$&\b$&')} of ${'file'.replace(/./g, '_\b$&')}\n`;
    const screen = await screenWith(await less(t, text), '(END)');
    assert.ok(screen.rows.includes('NAME of file'));
    assert.deepEqual(
      ['NAME', ' of ', 'file'].map((word) => renditionOf(screen, word)),
      ['bold', 'plain', 'underline'],
    );
  });

  it('ignores the colours that it passes on, and keeps the renditions', async (t) => {
    const screen = await screenWith(
      await less(t, '\x1b[1;31mred\x1b[m \x1b[42mgreen\x1b[m\n', { flags: ['-R'] }),
      '(END)',
    );
    assert.ok(screen.rows.includes('red green'));
    assert.deepEqual([renditionOf(screen, 'red'), renditionOf(screen, 'green')], ['bold', 'plain']);
  });

  for (const [encoding, name] of Object.entries({ '8-bit': 'latin1', 'utf-8': 'utf-8' })) {
    it(`shows and finds accented letters in ${encoding}`, async (t) => {
      const text = lines.with(30, 'un café à ½ £');
      const options = { switches: { encoding }, env: { LESSCHARSET: name } };
      const session = await less(t, Buffer.from(textOf(text), name), options);
      await showing(session, text, 'text');
      session.type('/café');
      session.press('Return');
      assert.deepEqual(marked(await showing(session, text.slice(30), ':'), 'reverse'), ['café']);
    });
  }
});
