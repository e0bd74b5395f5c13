import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { VT220 } from './dec-vt220.js';
import { area, marked, numberedLines, renditionOf, screenWhen, textOf, times } from './screen.js';
import { needing } from '../support/needing.js';
import { start, TOGETHER } from './start.js';

const it = needing('vim', VT220.term);

/** Starts vim on a file called `text`, with none of the system's settings, after `commands`. */
async function vim(t, text, { commands = [], switches } = {}) {
  const settings = ['set ttimeout ttimeoutlen=50 backspace=2', ...commands].flatMap((line) => [
    '--cmd',
    line,
  ]);
  const command = ['vim', '-u', 'NONE', '-i', 'NONE', '-N', '-n', ...settings, 'text'];
  const session = await start(t, command, { ...VT220, switches, files: { text } });
  await session.waitFor('"text"');
  return session;
}

/** Waits until the window has these lines, tildes after them, and the cursor at this place. */
const showing = (session, lines, row, column) =>
  screenWhen(session, ({ rows, cursor }) => {
    assert.deepEqual(
      rows.slice(0, 23),
      times(23, (at) => lines[at] ?? '~'),
    );
    assert.deepEqual(cursor, { row, column, visible: true });
  });

async function leaveInsertMode(session) {
  session.press('Escape');
  await screenWhen(session, ({ rows }) => assert.doesNotMatch(rows[23], /INSERT/));
}

async function saved(session) {
  session.type(':w');
  session.press('Return');
  await session.waitFor('written');
  return session.file('text');
}

describe('vim on a VT220', TOGETHER, () => {
  it('shows a file, and follows the cursor keys', async (t) => {
    const lines = ['alpha', 'beta', 'gamma'];
    const session = await vim(t, textOf(lines));
    await showing(session, lines, 0, 0);
    for (const [key, row, column] of [
      ['Down', 1, 0],
      ['Right', 1, 1],
      ['Up', 0, 1],
      ['Left', 0, 0],
    ]) {
      session.press(key);
      await showing(session, lines, row, column);
    }
  });

  it('edits with Insert Here, Delete, Return, Tab and Remove, and saves what it shows', async (t) => {
    const session = await vim(t, 'xworld\n');
    session.press('InsertHere');
    await screenWhen(session, (screen) => assert.equal(renditionOf(screen, '-- INSERT --'), 'bold'));
    session.type('helloo');
    for (const key of ['Delete', 'Return', 'Tab', 'Remove']) session.press(key);
    await showing(session, ['hello', '        world'], 1, 8);
    await leaveInsertMode(session);
    assert.equal(String(await saved(session)), 'hello\n\tworld\n');
  });

  it('scrolls by lines and by screens, both ways', async (t) => {
    const lines = numberedLines(100);
    const session = await vim(t, textOf(lines));
    session.press('e', { ctrl: true });
    await showing(session, lines.slice(1), 0, 0);
    session.press('y', { ctrl: true });
    await showing(session, lines, 1, 0);
    // A page keeps two lines of the one before.
    session.press('NextScreen');
    await showing(session, lines.slice(21), 0, 0);
    session.press('PrevScreen');
    await showing(session, lines, 22, 0);
    session.type('G');
    await showing(session, lines.slice(-23), 22, 0);
  });

  it('closes up deleted lines, and makes room for them again', async (t) => {
    const lines = numberedLines(40);
    const session = await vim(t, textOf(lines));
    session.type('5G3dd');
    await showing(session, lines.toSpliced(4, 3), 4, 0);
    session.type('u');
    await showing(session, lines, 4, 0);
  });

  it('wraps a long line, and gives a full one no second row', async (t) => {
    const [full, long] = ['f'.repeat(80), '0123456789'.repeat(17)];
    const session = await vim(t, textOf([full, long, 'end']));
    session.type('j$');
    await showing(session, [full, ...long.match(/.{1,80}/g), 'end'], 3, 9);
  });

  it('scrolls one of two windows, above a status line in reverse', async (t) => {
    const lines = numberedLines(100);
    const session = await vim(t, textOf(lines));
    session.type(':10split');
    session.press('Return');
    await screenWhen(session, (screen) => assert.equal(marked(screen, 'reverse').length, 2));
    session.type('3');
    session.press('e', { ctrl: true });
    await screenWhen(session, (screen) => {
      const { rows } = screen;
      assert.deepEqual(rows.slice(0, 23), [...lines.slice(3, 13), 'text', ...lines.slice(0, 11), 'text']);
      assert.deepEqual(screen.lines[10].spans, [{ start: 0, end: 80, bold: true, reverse: true }]);
      assert.deepEqual(screen.lines[22].spans, [{ start: 0, end: 80, reverse: true }]);
    });
  });

  it('shows each highlight in the renditions that it is given', async (t) => {
    const groups = { heavy: 'bold', ruled: 'underline', inverse: 'reverse', all: 'bold,reverse,underline' };
    const commands = Object.entries(groups).map(
      ([word, term]) => `highlight ${word}Word term=${term} | call matchadd('${word}Word', '${word}')`,
    );
    const session = await vim(t, 'heavy ruled inverse all ordinary\n', { commands });
    await screenWhen(session, (screen) => {
      for (const [word, term] of Object.entries(groups)) {
        assert.equal(renditionOf(screen, word), term.replaceAll(',', ' '));
      }
      assert.equal(renditionOf(screen, ' ordinary'), 'plain');
    });
  });

  it('runs what is mapped to the function keys', async (t) => {
    const keys = { PF1: 'F1', PF4: 'F4', F6: 'F6', F10: 'F10', F12: 'F12', Help: 'Help' };
    const session = await vim(t, '\n');
    for (const [key, name] of Object.entries(keys)) {
      session.type(`:map <${name}> :echo 'got' '${key}'<CR>`);
      session.press('Return');
      session.press(key);
      await session.waitFor(new RegExp(`^got ${key}$`, 'm'));
    }
  });

  it('rings the bell for a move off the file', async (t) => {
    const session = await vim(t, 'only\n');
    let bells = 0;
    session.terminal.on('bell', () => bells++);
    session.press('Up');
    await session.waitFor(() => bells === 1);
  });

  // These letters have the same codes in Latin-1 and in DEC's supplemental set.
  for (const [encoding, name] of Object.entries({ '8-bit': 'latin1', 'utf-8': 'utf-8' })) {
    it(`shows, types and composes accented letters in ${encoding}`, async (t) => {
      const options = { commands: [`set encoding=${name}`], switches: { encoding } };
      const session = await vim(t, Buffer.from('Grüße £5\n', name), options);
      session.type('A café ');
      session.press('Compose');
      session.type('n~');
      await showing(session, ['Grüße £5 café ñ'], 0, 15);
      await leaveInsertMode(session);
      assert.deepEqual(await saved(session), Buffer.from('Grüße £5 café ñ\n', name));
    });
  }

  describe('in utf-8', () => {
    const options = { switches: { encoding: 'utf-8' } };

    it('parts windows with a line, and shows the error character for what the terminal lacks', async (t) => {
      const session = await vim(t, textOf(['π ≤ 4', 'Жук']), options);
      session.type(':set fillchars=vert:│ | 20vsplit');
      session.press('Return');
      await screenWhen(session, (screen) => {
        assert.equal(area(screen, { row: 0, column: 20 }, 1, 22).join(''), '│'.repeat(22));
        assert.deepEqual(area(screen, { row: 0, column: 21 }, 5, 2), ['π ≤ 4', '⸮⸮⸮  ']);
      });
    });

    for (const [kind, text, width] of [
      ['a combining accent', 'e\u0301', 1],
      ['wide characters', '漢字', 4],
    ]) {
      it(`has the cursor on the letter that vim means, after ${kind}`, async (t) => {
        const session = await vim(t, `${text} end\n`, options);
        session.type('fn');
        const { rows, cursor } = await screenWhen(session, ({ cursor }) =>
          assert.equal(cursor.column, width + 2),
        );
        assert.equal(rows[0].indexOf('n'), cursor.column, String(session));
      });
    }
  });
});
