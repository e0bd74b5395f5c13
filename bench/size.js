/** What a page downloads. */
import { terminalTags } from '../scripts/folders.js';
import { scriptSizes, viteAppSize, xtermSize } from '../scripts/sizes.js';
import { printTable, times, verdict } from './report.js';

export async function size() {
  const [scripts, xterm] = [scriptSizes(), xtermSize()];
  const rows = [['terminal', 'module', 'classic script', 'Vite app', 'largest over xterm.js', 'target']];
  for (const tag of [...terminalTags, undefined]) {
    const file = `dist/${tag ?? 'vdt-elements'}`;
    const app = await viteAppSize(tag ? `vdt-elements/${tag}` : 'vdt-elements');
    const sizes = [scripts[`${file}.js`], scripts[`${file}.iife.js`], app];
    const ratio = Math.max(...sizes) / xterm;
    rows.push([tag ?? 'all', ...sizes, times(ratio), tag ? verdict('smaller', ratio < 1) : 'none']);
  }
  printTable(`Size (bytes after gzip -9; xterm.js with its CSS is ${xterm})`, rows);
}
