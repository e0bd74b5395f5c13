import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { browserOptions, firefoxOptions, webKitPrograms } from './scripts/browser.js';
import { browserPlugin } from './test/browser/server/browser-plugin.js';
import { framePages } from './test/browser/server/frame-pages.js';
import { hostsPlugin } from './test/browser/server/hosts-plugin.js';
import { summaryReporter } from './test/browser/server/summary-reporter.js';
import { webKitLauncher } from './test/browser/server/webkit.js';

const { TEST_BROWSER: browser = 'chromium' } = process.env;

async function launcherOf(name) {
  if (name === 'webkit') {
    const programs = webKitPrograms();
    if (!programs) throw new Error('No WebKit was found. Install WebKitWebDriver, Xvfb and xclip.');
    return webKitLauncher(programs);
  }
  if (name !== 'chromium' && name !== 'firefox')
    throw new Error(`TEST_BROWSER cannot be "${name}". Use chromium, firefox or webkit.`);
  const launchOptions = name === 'firefox' ? firefoxOptions() : await browserOptions();
  if (!launchOptions) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.');
  return Object.assign(chromeLauncher({ launchOptions }), {
    name: name === 'firefox' ? 'Firefox' : 'Chromium',
  });
}

export default {
  files: 'test/browser/*.test.js',
  // Without the `development` condition, so that Lit is the build that users get.
  nodeResolve: { exportConditions: ['browser', 'default'] },
  browsers: [await launcherOf(browser)],
  // Focus, the clipboard and animation frames belong to one tab at a time.
  concurrency: 1,
  plugins: [sendKeysPlugin(), sendMousePlugin(), browserPlugin(browser), hostsPlugin()],
  middleware: [framePages],
  reporters: [defaultReporter({ reportTestProgress: process.stdout.isTTY }), summaryReporter()],
  // These only end a run that hangs. No test depends on speed.
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 40_000 } },
};
