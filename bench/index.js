/** Runs the benchmarks on `dist/`, and prints their tables as Markdown. See docs/performance.md. */
import { cpus } from 'node:os';
import { flood } from './browser/flood.js';
import { idle } from './browser/idle.js';
import { keys } from './browser/keys.js';
import { many } from './browser/many.js';
import { recordings } from './browser/recordings.js';
import { scale } from './browser/scale.js';
import { tube } from './browser/tube.js';
import { costly } from './costly.js';
import { dialect } from './dialect.js';
import { headless } from './headless.js';
import { models } from './models.js';
import { size } from './size.js';

// `headless` precedes `models`, so that it meets code which has run one model, as the others' code has.
const SECTIONS = {
  headless,
  models,
  dialect,
  costly,
  size,
  flood,
  keys,
  many,
  idle,
  scale,
  tube,
  recordings,
};

const FULL = {
  bytes: 10e6,
  warmUps: 1,
  runs: 5,
  floods: 15,
  presses: 100,
  terminals: 50,
  watch: 3000,
  rest: 10_000,
};
const QUICK = { bytes: 5e5, warmUps: 0, runs: 1, floods: 1, presses: 10, terminals: 8, watch: 1200, rest: 0 };

const args = process.argv.slice(2);
const chosen = args.filter((arg) => arg !== '--quick');
const unknown = chosen.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown !== undefined) {
  console.error(`There is no section "${unknown}". Allowed: ${Object.keys(SECTIONS).join(', ')}, --quick.`);
  process.exit(2);
}

const plan = args.includes('--quick') ? QUICK : FULL;
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}.`);
console.log(
  plan === QUICK
    ? 'A quick run: too small to quote.'
    : `Medians of ${plan.runs} runs, and of ${plan.floods} in the flood.`,
);
for (const [name, section] of Object.entries(SECTIONS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  try {
    await section(plan);
  } catch (error) {
    console.error(`\nThe section "${name}" failed.`, error);
    process.exitCode = 1;
  }
}
