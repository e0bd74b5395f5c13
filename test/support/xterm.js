/** Compares terminals under the xterm dialect with @xterm/headless. */
import assert from 'node:assert/strict';
import headless from '@xterm/headless';
import { createTerminal } from '../../src/headless.js';
import { models } from '../../src/terminals/index.js';

/** Every terminal in each of its modes. */
export const EVERY_MODE = Object.entries(models).flatMap(([tag, model]) =>
  Object.keys(model.modes).map((mode) => ({
    tag,
    mode,
    name: `${tag} in ${mode} mode`,
    switches: { dialect: 'xterm', ...('mode' in model.switches && { mode }) },
  })),
);

/** A terminal, with `sent()`, which gives what it has transmitted since the last call, as UTF-8. */
export function open({ tag, switches }, more = {}, options = {}) {
  const terminal = createTerminal(tag, { switches: { ...switches, ...more }, ...options });
  const bytes = [];
  terminal.on('transmit', ({ data }) => bytes.push(...data));
  return Object.assign(terminal, { tag, sent: () => Buffer.from(bytes.splice(0)).toString() });
}

export const rowsOf = (terminal) => terminal.snapshot().lines.map(({ text }) => text.trimEnd());

/** For each cell of a row, a character that says whether it has a rendition. */
export function marksOf(terminal, row, rendition) {
  const { text, spans } = terminal.snapshot().lines[row];
  const has = (at) => spans.some((span) => span[rendition] && span.start <= at && at < span.end);
  return Array.from(text, (_, at) => (has(at) ? '#' : ' '))
    .join('')
    .trimEnd();
}

/** An xterm.js terminal whose `take` has parsed by the time that it returns. */
export function reference(options = {}) {
  const xterm = new headless.Terminal({ allowProposedApi: true, scrollback: 0, logLevel: 'off', ...options });
  return Object.assign(xterm, { take: (data) => xterm._core.writeSync(data) });
}

/** Each cell's character. A concealed one, and the second of a wide pair, are spaces. */
function cellsOf({ buffer: { active }, rows, cols }) {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: cols }, (_, column) => {
      const cell = active.getLine(active.baseY + row).getCell(column);
      return [...((!cell.isInvisible() && cell.getChars().normalize()) || ' ')][0];
    }),
  );
}

/** Asserts that a terminal shows the reference's text and cursor. For a character that it lacks, any mark will do. */
export function assertSameScreen(terminal, xterm, cells = cellsOf(xterm)) {
  const { lines, cursor } = terminal.snapshot();
  const { repertoire } = models[terminal.tag];
  const expected = cells.map((row, at) =>
    row
      .map((character, column) => {
        const shown = lines[at].text[column];
        if (repertoire.has(character.codePointAt(0))) return character;
        return shown === ' ' && character.trim() ? character : shown;
      })
      .join(''),
  );
  const where = `${terminal.tag} ${terminal.switches.mode ?? ''}`;
  const { cursorY, cursorX } = xterm.buffer.active;
  assert.deepEqual(
    { where, rows: lines.map(({ text }) => text), cursor: [cursor.row, cursor.column] },
    { where, rows: expected, cursor: [cursorY, Math.min(cursorX, xterm.cols - 1)] },
  );
}
