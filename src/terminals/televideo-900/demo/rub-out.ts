import type { TerminalElement } from '../../../components/terminal/terminal-element.js';
import type { Snapshot } from '../../../core/screen/snapshot.js';

/** 912/920 7.1.1: cursor left, then character delete, which stops at the end of the field. */
const RUB_OUT = '\b\x1bW';

/** Whether a character was typed before the cursor: in its field, or at the end of the one before, which is full. */
function followsText({ lines, cursor, columns }: Snapshot): boolean {
  const before = lines
    .flatMap(({ text, spans }) =>
      Array.from(text, (character, at) => ({
        character,
        open: !spans.some((span) => span.protected && at >= span.start && at < span.end),
      })),
    )
    .slice(0, cursor.row * columns + cursor.column);
  const last = before.findLast(({ open }) => open);
  return last !== undefined && (last === before.at(-1) || last.character !== ' ');
}

/**
 * Makes Backspace rub out in the form of a 912 or 920. In block mode the terminal ignores that key's
 * DEL and the host never hears it, so the page types the commands that an operator would.
 * Gives a function that ends this, and drops the keys that still wait.
 */
export function addRubOut(terminal: TerminalElement<unknown>): () => void {
  const [type, press] = [terminal.type.bind(terminal), terminal.press.bind(terminal)];
  // A rub-out has to look at the screen first, so later keys wait for it.
  let turn: Promise<unknown> = Promise.resolve();
  let ended = false;
  const inTurn = (action: () => unknown) =>
    void (turn = turn.then(() => ended || action()).catch(reportError));

  async function rubOut(): Promise<void> {
    if (followsText(await terminal.snapshot()) && !ended) type(RUB_OUT);
  }

  terminal.type = (text) => inTurn(() => type(text));
  terminal.press = (key, modifiers) =>
    inTurn(() =>
      key === 'Delete' && Reflect.get(terminal, 'line') === 'block' ? rubOut() : press(key, modifiers),
    );
  return () => {
    ended = true;
    for (const name of ['type', 'press']) Reflect.deleteProperty(terminal, name);
  };
}
