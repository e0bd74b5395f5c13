/** `budget.json` has the most that each download may weigh. A commit that raises a figure gives its reason. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { terminalTags } from '../../scripts/folders.js';
import { scriptSizes, viteAppSize, xtermSize } from '../../scripts/sizes.js';

const budget = JSON.parse(readFileSync('test/size/budget.json', 'utf8'));
const scripts = scriptSizes();
const apps = {};
for (const entry of ['vdt-elements', ...terminalTags.map((tag) => `vdt-elements/${tag}`)])
  apps[entry] = await viteAppSize(entry);

describe('within its budget', () => {
  for (const [name, size] of Object.entries({ ...scripts, ...apps })) {
    // A module and its classic script have one figure.
    const most = budget[name.replace('.iife', '')];
    it(name, () =>
      assert.ok(size <= most, `It is ${size} bytes, and test/size/budget.json allows ${most ?? 'nothing'}.`),
    );
  }
});

/** These miss the target, as docs/performance.md says. Their budget still holds them. */
const LARGER = ['dec-vt220', 'tdv-2230', 'ti-924', 'tvi-9220'];

describe('smaller than xterm.js with its CSS', () => {
  const xterm = xtermSize();
  for (const tag of terminalTags.filter((each) => !LARGER.includes(each))) {
    it(tag, () => {
      const sizes = [scripts[`dist/${tag}.js`], scripts[`dist/${tag}.iife.js`], apps[`vdt-elements/${tag}`]];
      assert.ok(
        Math.max(...sizes) < xterm,
        `Module, classic script and Vite app are ${sizes}, and xterm.js ${xterm}.`,
      );
    });
  }
});

describe('a Vite app', () => {
  it('pays no more for every terminal by its own entry than for the entry that has them all', async () => {
    const separately = await viteAppSize(...terminalTags.map((tag) => `vdt-elements/${tag}`));
    assert.ok(separately <= budget['vdt-elements'], `It is ${separately} bytes.`);
  });

  it('loads no other terminal for a keyboard and an inspector', async () => {
    const entry = `vdt-elements/${terminalTags[0]}`;
    const size = await viteAppSize(entry, 'vdt-elements/vdt-keyboard', 'vdt-elements/vdt-inspector');
    const most = apps[entry] + scripts['dist/vdt-keyboard.js'] + scripts['dist/vdt-inspector.js'];
    assert.ok(size < most, `It is ${size} bytes, and its parts ${most}.`);
  });
});
