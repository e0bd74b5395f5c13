/**
 * Runs the tests in Node, Chromium, Firefox and WebKit, and prints one total. Files or folders as arguments
 * choose among them. In CI a skipped test is a failure.
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { firefoxOptions, webKitPrograms } from './browser.js';
import { chooseTests, folderOf, needsBuild, runsInWebKit } from './test/choose.js';

let tests;
try {
  tests = chooseTests(process.argv.slice(2));
} catch (error) {
  console.error(error.message);
  process.exit(2);
}

if (tests.some(needsBuild)) {
  const { status } = spawnSync('npm run build', { stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
}
if (tests.some((path) => folderOf(path) === 'package'))
  process.env.TEST_TARBALL = (await import('../test/package/project.js')).pack();

const scratch = mkdtempSync(join(tmpdir(), 'vdt-tests-'));
const total = { passed: 0, failed: 0, skipped: 0 };

/** Runs Node with arguments that make it write a summary, in TAP's form, to the file given. */
function run(name, argumentsFor, env) {
  const summary = join(scratch, name);
  const { status } = spawnSync(process.execPath, argumentsFor(summary), {
    stdio: 'inherit',
    env: { ...process.env, ...env, TEST_SUMMARY: summary },
  });
  const text = readdirSync(scratch).includes(name) ? readFileSync(summary, 'utf8') : '';
  const count = (word) => Number(new RegExp(`^# ${word} (\\d+)$`, 'm').exec(text)?.[1] ?? 0);
  total.passed += count('pass');
  // A skipped suite is not counted by the summary, so each skip is counted where it stands.
  total.skipped += Math.max(count('skipped'), text.match(/^\s*ok .*# SKIP/gm)?.length ?? 0);
  total.failed += Math.max(count('fail') + count('cancelled'), status === 0 && count('pass') > 0 ? 0 : 1);
  for (const skip of text.match(/^\s*ok .*# SKIP.*/gm) ?? [])
    console.log(skip.replace(/^\s*ok \d+ -/, 'Skipped:'));
}

const browserTests = tests.filter((path) => folderOf(path) === 'browser');
const nodeTests = tests.filter((path) => !browserTests.includes(path));

if (nodeTests.length > 0) {
  run('node', (summary) => [
    '--import=tsx',
    '--test',
    '--test-concurrency=2',
    '--test-reporter=dot',
    '--test-reporter-destination=stdout',
    '--test-reporter=tap',
    `--test-reporter-destination=${summary}`,
    ...nodeTests,
  ]);
}

/** `missing` is what to say if the browser is not installed. */
function runIn(browser, files, missing) {
  if (files.length === 0) return;
  if (missing) {
    console.log(`Skipped: the browser tests in ${missing}`);
    total.skipped++;
    return;
  }
  run(browser, () => ['--import=tsx', 'node_modules/@web/test-runner/dist/bin.js', ...files], {
    TEST_BROWSER: browser,
  });
}

runIn('chromium', browserTests);
runIn('firefox', browserTests, !firefoxOptions() && 'Firefox. Install it, or set FIREFOX_PATH.');
runIn(
  'webkit',
  browserTests.filter(runsInWebKit),
  !webKitPrograms() &&
    'WebKit. Install WebKitWebDriver, Xvfb and xclip (Debian: webkit2gtk-driver xvfb xclip).',
);
rmSync(scratch, { recursive: true });

if (process.env.CI) [total.failed, total.skipped] = [total.failed + total.skipped, 0];
console.log(
  `\n${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`,
);
process.exitCode = total.failed > 0 ? 1 : 0;
