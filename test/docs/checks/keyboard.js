/* global window */
/** Samples of what a page can change about the keys. */
import assert from 'node:assert/strict';
import { LIBRARY, open } from '../reader.js';

export const keyboardChecks = {
  'docs/keyboard.md#keyboard-and-mouse': {
    says: 'Alt and a letter send ESC first',
    run: (t, take) =>
      open(t, LIBRARY + take('html'), async ({ page, terminal, type, sends }) => {
        await page.keyboard.down('Alt');
        await type('b');
        await page.keyboard.up('Alt');
        await sends('\x1bb');
        assert.equal(await (await terminal()).evaluate(({ confirmLeave }) => confirmLeave), true);
      }),
  },

  'docs/keyboard.md#changing-what-a-key-does': {
    says: 'the top row of the keypad has PF1 to PF4, and F5 is left to the browser',
    async run(t, take) {
      await open(t, LIBRARY + take('html'), async ({ page, type, sends }) => {
        await type('');
        for (const key of ['NumLock', 'NumpadDivide', 'NumpadMultiply', 'NumpadSubtract', 'NumpadAdd'])
          await page.keyboard.press(key);
        await sends('\x1bOP\x1bOQ\x1bOR\x1bOS,');
      });
      await open(t, LIBRARY + take('html'), async ({ page, type }) => {
        await page.evaluate(() =>
          window.addEventListener('keydown', (event) => {
            window.taken = event.defaultPrevented;
            event.preventDefault();
          }),
        );
        await type('');
        await page.keyboard.press('F5');
        assert.equal(await page.evaluate('taken'), false);
      });
    },
  },
};
