import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { chooseTests, needsBuild, runsInWebKit } from '../../scripts/test/choose.js';

describe('npm test with paths', () => {
  it('takes a file, or all under a folder, once each', () => {
    const own = 'test/scripts/choose.test.js';
    assert.deepEqual(chooseTests([own, `./${own}`, resolve(own)]), [own]);
    // A folder is not a prefix: test/core/line.test.js lies beside it.
    assert.deepEqual(chooseTests(['test/core/line/']), [
      'test/core/line/modem.test.js',
      'test/core/line/timing.test.js',
    ]);
  });

  it('names a path that has no tests', () => {
    assert.throws(() => chooseTests(['test/core', 'test/cor']), /no tests at "test\/cor"/);
  });

  it('runs starting, painting, typing, selecting, playing and the companions in WebKit', () => {
    const chosen = chooseTests(['test/browser']).filter(runsInWebKit);
    for (const name of ['element', 'picture', 'typing', 'selection', 'recordings', 'desk'])
      assert.ok(chosen.includes(`test/browser/${name}.test.js`), name);
  });

  it('skips the build only for tests that do not read it', () => {
    assert.equal(chooseTests(['test/core']).some(needsBuild), false);
    for (const path of chooseTests([]).filter((each) => !needsBuild(each) && !each.includes('choose')))
      assert.doesNotMatch(readFileSync(path, 'utf8'), /dist\/\w|from 'vdt-elements/, path);
  });
});
