/**
 * Runs the docs' samples. A check belongs to a section, and takes that section's samples by their language, in order.
 * They are all in one file, so that they share a browser.
 */
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { needs } from '../connect/servers.js';
import { samples as packaged } from '../package/samples.js';
import { cpmChecks } from './checks/cpm.js';
import { elementChecks } from './checks/elements.js';
import { exhibitChecks } from './checks/exhibits.js';
import { fromXtermChecks } from './checks/from-xterm.js';
import { graphicsChecks } from './checks/graphics.js';
import { guideChecks } from './checks/guides.js';
import { headlessChecks } from './checks/headless.js';
import { hostChecks } from './checks/hosts.js';
import { keyboardChecks } from './checks/keyboard.js';
import { markdownChecks } from './checks/markdown.js';
import { nodeChecks } from './checks/node.js';
import { recordingChecks } from './checks/recordings.js';
import { pages } from './pages.js';
import { closeBrowser } from './reader.js';

const checks = {
  ...cpmChecks,
  ...elementChecks,
  ...exhibitChecks,
  ...fromXtermChecks,
  ...graphicsChecks,
  ...guideChecks,
  ...headlessChecks,
  ...hostChecks,
  ...keyboardChecks,
  ...markdownChecks,
  ...nodeChecks,
  ...recordingChecks,
};

/** references.test.js sees that these scripts exist. */
const isNpmScripts = ({ language, code }) =>
  language === 'sh' && /^(npm (start|test|run)\b.*\n)+$/.test(code);
const isPackaged = (path, heading) => path === 'docs/embedding.md' && Object.hasOwn(packaged, heading);
const DIAGRAM = 'docs/architecture.md#architecture';

const sections = pages
  .flatMap(({ path, sections }) =>
    sections
      .filter(({ heading }) => !isPackaged(path, heading))
      .map(({ anchor, samples }) => [`${path}#${anchor}`, samples.filter((sample) => !isNpmScripts(sample))]),
  )
  .filter(([name, samples]) => samples.some(({ language }) => name !== DIAGRAM || language !== 'text'));

describe('the samples in the docs', () => {
  after(closeBrowser);

  it('each have a check, and each check has a sample', () => {
    assert.deepEqual(sections.map(([name]) => name).sort(), Object.keys(checks).sort());
  });

  for (const [name, { says, programs, run }] of Object.entries(checks)) {
    it(`${name}: ${says}`, { ...(programs && needs(...programs)), timeout: 180_000 }, async (t) => {
      const left = [...new Map(sections).get(name)];
      await run(t, (language) => {
        const at = left.findIndex((sample) => sample.language === language);
        assert.ok(at >= 0, `There is no ${language} sample left.`);
        return left.splice(at, 1)[0].code;
      });
      assert.deepEqual(left, [], 'The check leaves samples untried.');
    });
  }
});
