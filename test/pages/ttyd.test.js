/** Each terminal in a browser, with real ttyd behind it. */
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { terminalTags } from '../../scripts/folders.js';
import { EXIT_WELL, needs, ttyd } from '../connect/servers.js';
import { closeBrowser, LIBRARY, open } from '../docs/reader.js';

const TTYD = { ...needs('ttyd'), timeout: 180_000 };

const dialectOf = async ({ terminal }) => (await terminal()).evaluate(({ dialect }) => dialect);

describe('a host that is ttyd', () => {
  after(closeBrowser);

  for (const tag of terminalTags) {
    it(`<${tag}> is in the xterm dialect for as long as the shell runs`, TTYD, async (t) => {
      const { url } = await ttyd(t, ['sh']);
      await open(t, `${LIBRARY}<${tag} host="${url}"></${tag}>`, async (view) => {
        const { page, rows, shows, terminal, type, until } = view;
        await shows('ready>');
        await type('clear; printf "50%% done"; tput hpa 0; echo 99; stty sizx');
        await page.keyboard.press('Backspace');
        await type('e\n');
        await shows('24 80');
        assert.deepEqual((await rows()).slice(0, 2), ['99% done', '24 80']);
        assert.equal(await dialectOf(view), 'xterm');
        await type(`${EXIT_WELL}\n`);
        await until(({ dialect }) => dialect === 'native', await terminal());
        assert.equal((await rows())[0], '99% done');
      });
    });
  }

  it('follows a change to 132 columns', TTYD, async (t) => {
    const { url } = await ttyd(t, ['sh']);
    await open(t, `${LIBRARY}<dec-vt220 host="${url}"></dec-vt220>`, async ({ shows, terminal, type }) => {
      await shows('ready>');
      await (await terminal()).evaluate((element) => (element.columns = 132));
      await type('stty size\n');
      await shows('24 132');
    });
  });

  it("speaks the terminal's own language if the page has set that", TTYD, async (t) => {
    const { url } = await ttyd(t, ['-T', 'vt220', 'sh']);
    await open(t, `${LIBRARY}<dec-vt220 host="${url}" dialect="native"></dec-vt220>`, async (view) => {
      await view.shows('ready>');
      // A VT220 has no cursor character absolute.
      await view.type('clear; printf "$TERM\\033[1G!\\n"\n');
      await view.shows('vt220!');
      assert.equal(await dialectOf(view), 'native');
    });
  });
});
