/** The least browser versions in the docs, against MDN's data for the features that the source uses. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { firstVersion, usedFeatures } from './features.js';
import { pages } from './pages.js';

const BROWSERS = { chrome: 'Chrome', firefox: 'Firefox', safari: 'Safari', safari_ios: 'Safari' };

/** What the code looks for before it uses it, and styles that nothing depends on. */
const OPTIONAL = [
  'api.Selection.getComposedRanges',
  'api.UserActivation',
  'api.WakeLock',
  'css.properties.-webkit-tap-highlight-color',
  'css.properties.cursor',
  'css.properties.font-family.ui-monospace',
  'css.properties.forced-color-adjust',
  'css.properties.resize',
  'css.selectors.selection',
  // The build adds its prefix.
  'css.properties.user-select',
];

const textOf = (path) => pages.find((page) => page.path === path).text;

describe('the least browser versions', () => {
  const needed = usedFeatures().filter((path) => !OPTIONAL.some((start) => path.startsWith(start)));

  for (const [browser, name] of Object.entries(BROWSERS)) {
    it(`are the first that have all that is needed, for ${browser}`, () => {
      const stated = Number(
        RegExp(`^\\| ${name}[^|]*\\| ([\\d.]+)`, 'm').exec(textOf('docs/embedding.md'))[1],
      );
      assert.deepEqual(
        needed.filter((path) => firstVersion(path, browser) > stated),
        [],
      );
      assert.equal(Math.max(...needed.map((path) => firstVersion(path, browser))), stated);
      assert.ok(textOf('README.md').includes(`${name} ${stated}`));
    });
  }
});
