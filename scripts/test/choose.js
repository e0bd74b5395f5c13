/** Which test files a run takes, and what they need. */
import { readdirSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';

/** The folders whose tests read the source alone. */
const SOURCE_ONLY = [
  'bridge',
  'connect',
  'core',
  'cpm',
  'demo',
  'live',
  'node',
  'render',
  'scripts',
  'worker',
];

/** The browser tests that run in WebKit too. Its automation is slow, and cannot count workers or collect garbage. */
const IN_WEBKIT = [
  'accessibility',
  'crop',
  'dec-vt220',
  'desk',
  'element',
  'exhibit',
  'graphics',
  'hosts',
  'key-options',
  'picture',
  'recordings',
  'recovery',
  'selection',
  'tdv-2230',
  'theming',
  'ti-924',
  'tvi-920',
  'tvi-9220',
  'typing',
  'vdt-cpm',
  'vdt-example',
  'vdt-exhibit',
  'vdt-inspector',
  'vdt-keyboard',
  'vdt-keyboard-compact',
  'vdt-printer',
  'visit',
  'xterm-dialect',
];

export const folderOf = (path) => path.split(sep)[1];
export const needsBuild = (path) => !SOURCE_ONLY.includes(folderOf(path));
export const runsInWebKit = (path) => IN_WEBKIT.includes(basename(path, '.test.js'));

/** The test files at or under some paths; all of them for none. Throws for a path that has none. */
export function chooseTests(paths) {
  const all = readdirSync('test', { recursive: true })
    .filter((path) => path.endsWith('.test.js'))
    .map((path) => join('test', path))
    .sort();
  const chosen = paths.flatMap((given) => {
    const path = relative('.', resolve(given));
    const found = all.filter((each) => each === path || each.startsWith(path + sep));
    if (found.length > 0) return found;
    throw new Error(`There are no tests at "${given}". Give a .test.js file or a folder, such as test/core.`);
  });
  return paths.length > 0 ? [...new Set(chosen)] : all;
}
