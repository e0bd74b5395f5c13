/** Records what a real vim sends to a terminal while it pages, scrolls, searches and edits. */
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const FILE = fileURLToPath(new URL('../src/core/screen/screen.ts', import.meta.url));
const END = 'END-OF-CAPTURE';

const repeat = (keys, count) => Array(count).fill(keys);
const STEPS = [
  ...repeat('\\<C-F>', 6),
  ...repeat('\\<C-Y>', 30),
  ...repeat('\\<C-U>', 6),
  ...repeat('j', 40),
  ...repeat('/column\\<CR>', 10),
  ...repeat(['dd', 'jp', 'A // noted', '>>'], 5).flat(),
  ...repeat('\\<C-E>', 30),
];

async function capture(term) {
  if (spawnSync('vim', ['--version']).error) throw new Error('This benchmark needs vim on the PATH.');
  const { spawn } = await import('@lydell/node-pty');
  // Vim skips drawing while keys wait, so each step is a command followed by a redraw.
  const commands = [
    'syntax on | set number ruler hlsearch laststatus=2 noreadonly',
    `for keys in ["${STEPS.join('","')}"] | execute "silent! normal! " . keys | redraw | endfor`,
    `call echoraw("${END}") | qall!`,
  ];
  const vim = spawn(
    'vim',
    ['-N', '-n', '-u', 'NONE', '-i', 'NONE', ...commands.flatMap((command) => ['-c', command]), FILE],
    { name: term, cols: 80, rows: 24, encoding: null, env: { PATH: process.env.PATH, LC_ALL: 'C' } },
  );
  const parts = [];
  vim.onData((data) => parts.push(Buffer.from(data)));
  const watchdog = setTimeout(() => vim.kill(), 60_000);
  await new Promise((done) => vim.onExit(done));
  clearTimeout(watchdog);
  const output = Buffer.concat(parts);
  if (!output.includes(END))
    throw new Error(`vim stopped early: ${JSON.stringify(`${output.subarray(-200)}`)}`);
  return output.subarray(0, output.indexOf(END));
}

/** Whole copies of one recording, to at least `size` bytes. */
export async function vimOutput(size, term = 'vt220') {
  const once = await capture(term);
  return new Uint8Array(Buffer.concat(repeat(once, Math.ceil(size / once.length))));
}
