/** What a page downloads, in bytes after `gzip -9`. Each file is compressed alone, as a server would. */
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const gzipped = (content) => gzipSync(content, { level: 9 }).length;
const ofFile = (path) => gzipped(readFileSync(path));

/** The smaller of its two builds with its CSS, and no add-on. */
export const xtermSize = () =>
  Math.min(...['js', 'mjs'].map((type) => ofFile(`node_modules/@xterm/xterm/lib/xterm.${type}`))) +
  ofFile('node_modules/@xterm/xterm/css/xterm.css');

/** Each script that a page can load from `dist/`, by its path. */
export const scriptSizes = () =>
  Object.fromEntries(
    readdirSync('dist')
      .filter((name) => name.endsWith('.js') && name !== 'bridge.js')
      .map((name) => [`dist/${name}`, ofFile(`dist/${name}`)]),
  );

/** The scripts that an app loads if it imports these entries, and Vite builds it with its defaults. */
export async function viteAppSize(...entries) {
  const root = mkdtempSync(join(tmpdir(), 'vdt-size-'));
  try {
    mkdirSync(join(root, 'node_modules'));
    symlinkSync(resolve('.'), join(root, 'node_modules/vdt-elements'), 'junction');
    const imports = entries.map((entry) => `import '${entry}';`).join('');
    writeFileSync(join(root, 'index.html'), `<script type="module">${imports}</script>`);
    const { output } = await build({ root, configFile: false, logLevel: 'warn', build: { write: false } });
    // The page names each script that it needs to start. The others are for the main-thread fallback.
    const { source: page } = output.find(({ fileName }) => fileName === 'index.html');
    const loaded = output.filter(({ type, fileName }) => type === 'chunk' && page.includes(fileName));
    return loaded.reduce((sum, { code }) => sum + gzipped(code), 0);
  } finally {
    rmSync(root, { recursive: true });
  }
}
