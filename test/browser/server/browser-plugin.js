import { CHROMIUM } from './chromium.js';
import { FIREFOX } from './firefox.js';
import { WEBKIT } from './webkit.js';

async function openFromFile(beside, script) {
  const page = await beside.browserContext().newPage();
  await page.goto(`${new URL('from-file.html', import.meta.url)}#${script}`, { timeout: 0 });
  return page;
}

/** What a page cannot do, and is done alike for Chromium and Firefox. Each command gets the test's page. */
const COMMANDS = {
  'set-screen': (page, viewport) => page.setViewport(viewport),
  'count-workers': (page) => page.workers().length,

  /** Imports entries of the package here, in Node. Gives the errors. */
  async 'import-in-node'(_, entries) {
    const results = await Promise.allSettled(entries.map((entry) => import(`vdt-elements${entry.slice(1)}`)));
    return results.flatMap(({ reason }, at) => (reason ? [`${entries[at]}: ${reason.message}`] : []));
  },

  /** Puts a terminal's markup in a page that is opened from a file. Gives its first line, once there is one. */
  async 'show-from-file'(page, html) {
    const other = await openFromFile(page, 'vdt-elements.iife.js');
    try {
      return await other.evaluate(async (html) => {
        document.body.innerHTML = html;
        let line;
        while (!line) line = (await document.body.firstChild.snapshot()).lines[0].text.trimEnd();
        return line;
      }, html);
    } finally {
      await other.close();
      await page.bringToFront();
    }
  },

  /** Writes to a terminal in a page that is opened from a file, and loads a script of `dist/`. Gives its first line and its errors. */
  async 'write-from-file'(page, { script, tag, text }) {
    const other = await openFromFile(page, script);
    try {
      return await other.evaluate(
        async (tag, text) => {
          const errors = [];
          const terminal = document.body.appendChild(document.createElement(tag));
          terminal.addEventListener('vdt-error', ({ detail }) => errors.push(detail.message));
          await terminal.write(text);
          return { line: (await terminal.snapshot()).lines[0].text.trimEnd(), errors };
        },
        tag,
        text,
      );
    } finally {
      await other.close();
      await page.bringToFront();
    }
  },
};

export function browserPlugin(browser) {
  const commands =
    browser === 'webkit' ? WEBKIT : { ...COMMANDS, ...(browser === 'firefox' ? FIREFOX : CHROMIUM) };
  return {
    name: 'browser',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(commands, command)) return undefined;
      try {
        return (await commands[command](session.browser.getPage(session.id), payload)) ?? true;
      } catch (error) {
        // WebKit's errors have only a name, and the runner takes an empty message for success.
        error.message ||= error.name;
        throw error;
      }
    },
  };
}
