/* global window, document */
/** A page with a host is left for another, and comes back from the browser's back/forward cache. */
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { start } from '../bridge/helpers.js';
import { needs, telnetd, ttyd } from '../connect/servers.js';
import { browse, closeBrowser, publish, scripted } from '../docs/reader.js';

const SHELL = { command: ['env', 'PS1=ready> ', 'ENV=', 'sh'] };
const bridge = async (t, options = SHELL) => (await start(t, options)).url;
const host = (url) => `terminal.host = '${url}'`;

/** For each kind of link: the programs that it needs, and what gives a script that connects it. */
const LINKS = {
  'the bridge': [[], async (t) => host(await bridge(t))],
  'a WebSocket that does not reconnect': [
    [],
    async (t) => `terminal.connect(VdtElements.webSocketLink('${await bridge(t)}', { reconnect: false }))`,
  ],
  telnet: [
    ['socat', 'telnetd'],
    async (t) =>
      host(
        `telnet+${await bridge(t, { command: undefined, tcp: { host: '127.0.0.1', port: (await telnetd(t)).port } })}`,
      ),
  ],
  ttyd: [['ttyd'], async (t) => host((await ttyd(t, ['sh'])).url)],
};

const LISTEN = `window.heard = [];
  for (const type of ['connect', 'disconnect', 'error'])
    terminal.addEventListener('vdt-' + type, ({ detail }) => heard.push(detail?.message ?? type));
  addEventListener('pageshow', ({ persisted }) => (window.cached = persisted));`;

async function visit(t, connect, look) {
  const html = scripted(
    '<script src="dist/vdt-connect.iife.js"></script><dec-vt220 id="terminal"></dec-vt220>',
    LISTEN + connect,
  );
  const origin = await publish(t, html, { 'other.html': '<!doctype html>Elsewhere' });
  await browse(origin, async (view) => {
    const { page, until } = view;
    const leaveAndReturn = async () => {
      await page.goto(`${origin}/other.html`);
      await page.goBack();
      assert.equal(await page.evaluate(() => window.cached), true, 'The page was loaded anew.');
    };
    // Puppeteer's handles do not last through the cache.
    const shows = (wanted) =>
      until(
        async (wanted) =>
          (await document.getElementById('terminal').snapshot()).lines.some(({ text }) =>
            text.includes(wanted),
          ),
        wanted,
      );
    const type = (text) => page.evaluate((text) => document.getElementById('terminal').type(text), text);
    await look({ until, shows, type, leaveAndReturn, heard: () => page.evaluate(() => window.heard) });
  });
}

describe('going Back to a cached page', () => {
  after(closeBrowser);

  for (const [name, [programs, connect]] of Object.entries(LINKS)) {
    it(`calls ${name} again, without an error`, { ...needs(...programs), timeout: 180_000 }, async (t) =>
      visit(t, await connect(t), async ({ until, shows, type, leaveAndReturn, heard }) => {
        await shows('ready>');
        await type("PS1=; printf '\\033[H\\033[J%s\\n' $((6 * 7))th\r");
        await shows('42th');
        await leaveAndReturn();
        await until(() => window.heard.length >= 3);
        assert.deepEqual(await heard(), ['connect', 'disconnect', 'connect']);
        await shows('ready>');
        await type('echo $((7 * 8))th\r');
        await shows('56th');
        await shows('42th');
      }),
    );
  }

  it('lets a host in the page go on where it was', (t) =>
    visit(
      t,
      `terminal.connect(VdtElements.pageLink(async ({ readLine, write }) => {
        await write('Hello, ' + (await readLine('Name: ')));
        await readLine();
      }))`,
      async ({ shows, type, leaveAndReturn, heard }) => {
        await type('Gr');
        await shows('Name: Gr');
        await leaveAndReturn();
        await type('ace\r');
        await shows('Hello, Grace');
        assert.deepEqual(await heard(), ['connect']);
      },
    ));
});
