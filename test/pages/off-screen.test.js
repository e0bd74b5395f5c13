/* global document */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { useBrowser } from './browser.js';

const open = useBrowser();

it('a terminal far off screen can be read out, and its text is lined up once it is seen', async (t) => {
  const { page, problems } = await open(t, 'test/browser/server/from-file.html');
  await page.evaluate(() => {
    document.body.innerHTML = '<dec-vt220 style="width: 640px; margin-top: 9000px"></dec-vt220>';
    return document.querySelector('dec-vt220').write('\x1b[24Hfar below');
  });
  const row = await page.waitForFunction(() => {
    const last = document.querySelector('dec-vt220').shadowRoot.querySelector('.text').lastChild;
    return last?.textContent.startsWith('far below') && last;
  });
  const devtools = await page.createCDPSession();
  const { nodes } = await devtools.send('Accessibility.getFullAXTree');
  assert.ok(nodes.some(({ name, ignored }) => !ignored && name?.value.startsWith('far below')));

  // The last of 24 rows lies in the bottom tenth of the 480 pixels.
  await page.$eval('dec-vt220', (terminal) => terminal.scrollIntoView());
  await page.waitForFunction((last) => last.offsetTop > 432 && last.offsetTop < 480, {}, row);
  assert.deepEqual(problems, []);
});
