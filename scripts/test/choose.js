/** Which test files a run takes, and what they need. */
import { readdirSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';

/** The folders whose tests read the source alone. */
const SOURCE_ONLY = ['bridge', 'connect', 'core', 'demo', 'live', 'render', 'scripts', 'worker'];

export const folderOf = (path) => path.split(sep)[1];
export const needsBuild = (path) => !SOURCE_ONLY.includes(folderOf(path));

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
