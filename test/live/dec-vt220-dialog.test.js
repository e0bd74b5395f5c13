// Without colours, dialog shows a box in reverse, the selected item in normal video, and the selected
// button between bold brackets.
import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { VT220 } from './dec-vt220.js';
import {
  area,
  boxed,
  centred,
  find,
  LINES,
  marked,
  numberedLines,
  renditionOf,
  ROWS,
  screenWhen,
  screenWith,
  textOf,
  times,
} from './screen.js';
import { needing } from '../support/needing.js';
import { start, TOGETHER } from './start.js';

const it = needing('dialog', VT220.term);

/** Runs dialog from a shell that then shows its exit status, and keeps its answer in a file. */
function dialog(t, words, options) {
  const script = 'dialog "$@" 2>answer; printf "\\nstatus %s." $?; read -r line';
  return start(t, ['sh', '-c', script, 'sh', ...words.map(String)], { ...VT220, ...options });
}

async function outcome(session) {
  const { text } = await screenWith(session, /status \d+\./);
  return { status: Number(/status (\d+)/.exec(text)[1]), answer: session.file('answer') };
}

/** Waits until, of these labels, only one is selected. Their first letters are hot keys, marked apart. */
const selecting = (session, labels, selected) =>
  screenWhen(session, (screen) => {
    const normal = labels.filter((label) => renditionOf(screen, label.slice(1)) === 'plain');
    assert.deepEqual(normal, [selected]);
  });

describe('dialog on a VT220', TOGETHER, () => {
  for (const [lines, options] of Object.entries({
    'special graphics': {},
    'special graphics among utf-8': { switches: { encoding: 'utf-8' }, env: { NCURSES_NO_UTF8_ACS: '0' } },
    'Unicode lines': { switches: { encoding: 'utf-8' }, env: { NCURSES_NO_UTF8_ACS: '1' } },
  })) {
    it(`draws an unbroken box of the size asked for, in the middle, from ${lines}`, async (t) => {
      const session = await dialog(t, ['--title', 'Note', '--msgbox', 'All is well.', 8, 40], options);
      const inside = times(6, (row) => ({ 0: ' All is well.', 5: `${' '.repeat(15)}<  OK  >` })[row] ?? '');
      const box = boxed(
        inside.map((row) => row.padEnd(38)),
        LINES,
      ).with(5, `├${'─'.repeat(38)}┤`);
      await screenWhen(session, (screen) => {
        assert.match(screen.text, /┌─{15,}Note─{15,}┐/);
        const untitled = screen.lines.map(({ text }) => text.replace('Note', '────'));
        assert.deepEqual(untitled, centred(box, 80, ROWS));
        for (const row of times(6, (at) => 8 + at)) {
          assert.deepEqual(screen.lines[row].spans, [{ start: 20, end: 60, reverse: true }]);
        }
        assert.deepEqual(screen.cursor, { ...find(screen, 'OK'), visible: true });
      });
      session.press('Return');
      assert.equal((await outcome(session)).status, 0);
    });
  }

  it('moves between buttons with Tab and the cursor keys', async (t) => {
    const session = await dialog(t, [
      '--yes-label',
      'Proceed',
      '--no-label',
      'Retreat',
      '--yesno',
      'Well?',
      6,
      40,
    ]);
    const atButton = (button) =>
      screenWhen(session, (screen) => {
        assert.deepEqual(marked(screen, 'bold'), ['<', '>']);
        assert.equal(renditionOf(screen, '<', find(screen, `<${button}>`)), 'bold');
        assert.deepEqual(screen.cursor, { ...find(screen, button), visible: true });
      });
    await atButton('Proceed');
    for (const [key, button] of Object.entries({ Right: 'Retreat', Left: 'Proceed', Tab: 'Retreat' })) {
      session.press(key);
      await atButton(button);
    }
    session.press('Return');
    assert.equal((await outcome(session)).status, 1);
  });

  it('scrolls a menu inside its frame, and answers with the item chosen', async (t) => {
    const fruit = ['Apple', 'Banana', 'Cherry', 'Damson', 'Elder', 'Grape'];
    const session = await dialog(t, [
      '--menu',
      'Which?',
      11,
      40,
      4,
      ...fruit.flatMap((name, at) => [at + 1, name]),
    ]);
    const first = await selecting(session, fruit.slice(0, 4), 'Apple');
    for (let at = 1; at < fruit.length; at++) {
      session.press('Down');
      const shown = fruit.slice(Math.max(0, at - 3)).slice(0, 4);
      await selecting(session, shown, fruit[at]);
    }
    const { row } = find(first, 'Apple');
    await screenWhen(session, ({ rows }) => {
      const items = rows.slice(row, row + 4).map((text) => /^ {20}│ │(.{34})│ │$/.exec(text)?.[1].trim());
      assert.deepEqual(items, fruit.map((name, at) => `${at + 1}  ${name}`).slice(2));
    });
    session.press('Return');
    assert.deepEqual(await outcome(session), { status: 0, answer: Buffer.from('6') });
  });

  it('ticks a checklist with the space bar', async (t) => {
    const session = await dialog(t, [
      '--checklist',
      'Which?',
      10,
      40,
      2,
      'a',
      'Apple',
      'off',
      'b',
      'Banana',
      'on',
    ]);
    await session.waitFor(/\[ \] a +Apple.*\n.*\[\*\] b +Banana/);
    for (const key of ['Space', 'Down', 'Space']) session.press(key);
    await session.waitFor(/\[\*\] a +Apple.*\n.*\[ \] b +Banana/);
    session.press('Return');
    assert.deepEqual(await outcome(session), { status: 0, answer: Buffer.from('a') });
  });

  for (const [encoding, name] of Object.entries({ '8-bit': 'Zoe Muller', 'utf-8': 'Zoë Müller' })) {
    it(`edits a field with Delete and the cursor keys, in ${encoding}`, async (t) => {
      const session = await dialog(t, ['--inputbox', 'Name?', 8, 40], { switches: { encoding } });
      const { row, column } = find(await screenWith(session, 'Cancel'), 'Name?');
      session.type(`${name.slice(0, -2)}rx`);
      session.press('Delete');
      session.press('Left');
      session.type('e');
      await screenWhen(session, (screen) => {
        assert.deepEqual(area(screen, { row: row + 1, column }, 36, 3), boxed([name.padEnd(34)], LINES));
        assert.deepEqual(screen.cursor, { row: row + 2, column: column + name.length, visible: true });
      });
      session.press('Return');
      assert.deepEqual(await outcome(session), { status: 0, answer: Buffer.from(name) });
    });
  }

  it('pages through a text with Next Screen and Prev Screen', async (t) => {
    const lines = numberedLines(100);
    const session = await dialog(t, ['--textbox', 'text', 10, 40], { files: { text: textOf(lines) } });
    const corner = find(await screenWith(session, 'EXIT'), lines[0]);
    for (const [key, top] of Object.entries({ NextScreen: 6, Down: 7, PrevScreen: 1 })) {
      session.press(key);
      const page = lines.slice(top, top + 6).map((line) => `${line.padEnd(37)}│`);
      await screenWhen(session, (screen) => assert.deepEqual(area(screen, corner, 38, 6), page));
    }
  });

  it('fills half of a gauge at 50%, with the cursor hidden', async (t) => {
    await screenWhen(await dialog(t, ['--gauge', 'Copying', 7, 44, 50]), (screen) => {
      const { row } = find(screen, '50%');
      const bar = { row, column: screen.rows[row - 1].indexOf('┌') + 1 };
      assert.match(screen.rows[row - 1], /┌─{36}┐/);
      assert.equal(renditionOf(screen, ' '.repeat(18), bar), 'plain');
      assert.equal(renditionOf(screen, ' '.repeat(18), { row, column: bar.column + 18 }), 'reverse');
      assert.equal(screen.cursor.visible, false);
    });
  });
});
