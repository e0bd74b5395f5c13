/**
 * The headless emulators, each at 80 by 24 and given bytes, which is the fastest input of each.
 * A maker gives `write(chunks)` and `screen()`. We keep no scrollback, so the others keep as little as they can.
 */
import { WasmBridge } from '@wterm/core';
import xterm from '@xterm/headless';
import { createTerminal } from '../dist/lib/core.js';

const list = (length, item) => Array.from({ length }, (_, at) => item(at));
const grid = (codeAt) =>
  list(24, (row) => String.fromCodePoint(...list(80, (column) => codeAt(row, column))));

export function ours(model, switches) {
  const terminal = createTerminal(model, { switches });
  return {
    write: (chunks) => chunks.forEach((chunk) => terminal.write(chunk)),
    screen: () => terminal.snapshot().lines.map(({ text }) => text),
  };
}

export function xtermHeadless() {
  const terminal = new xterm.Terminal({ cols: 80, rows: 24, scrollback: 0, allowProposedApi: true });
  return {
    // Waiting for each chunk would cost xterm.js a timer each, so only the last has a callback.
    write: (chunks) =>
      new Promise((done) =>
        chunks.forEach((chunk) => terminal.write(chunk, chunk === chunks.at(-1) ? done : undefined)),
      ),
    screen: () => list(24, (row) => terminal.buffer.active.getLine(row).translateToString()),
  };
}

/** WebAssembly is compiled once, outside the timing, so that it warms up as JavaScript does. */
export async function rivals() {
  // ghostty-web is built for pages, and looks for `self`.
  globalThis.self ??= globalThis;
  const { Ghostty } = await import('ghostty-web');
  const ghostty = await Ghostty.load();
  const wterm = await WasmBridge.load();
  return {
    '@xterm/headless': xtermHeadless,
    'ghostty-web'() {
      // The smallest limit that cannot be read as "no limit".
      const terminal = ghostty.createTerminal(80, 24, { scrollbackLimit: 1 });
      return {
        write: (chunks) => chunks.forEach((chunk) => terminal.write(chunk)),
        screen() {
          terminal.update();
          const cells = terminal.getViewport();
          return grid((row, column) => cells[row * 80 + column].codepoint);
        },
      };
    },
    // Its scrollback has no setting.
    '@wterm/core'() {
      wterm.init(80, 24);
      return {
        write: (chunks) => chunks.forEach((chunk) => wterm.writeRaw(chunk)),
        screen: () => grid((row, column) => wterm.getCell(row, column).char),
      };
    },
  };
}

/** A side for `interleave`: the time that a new terminal takes over the chunks. */
export const timed = (make, chunks) => async () => {
  const terminal = make();
  const start = performance.now();
  await terminal.write(chunks);
  return { time: performance.now() - start, screen: terminal.screen() };
};
