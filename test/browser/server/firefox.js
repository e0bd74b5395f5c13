import {
  collectGarbage,
  commit,
  compose,
  focusPage,
  mouseEvent,
  openKeyboard,
  pressKey,
  readScreen,
} from './firefox-window.js';

/** The keys that Puppeteer gets wrong in WebDriver's terms. Its Enter is the keypad's. */
const WEBDRIVER_KEYS = { Enter: '\ue006', Space: ' ', Quote: "'" };
const UNKNOWN_TO_WEBDRIVER = /^(F1[3-9]|F2\d|ScrollLock|ContextMenu)$/;

const windows = new WeakMap();

/** Calls a function in Firefox's own window, and waits until the page has had what it sent. */
async function inWindow(page, action, argument) {
  const { connection } = page.browser();
  if (!windows.has(connection)) {
    const { result } = await connection.send('browsingContext.getTree', { 'moz:scope': 'chrome' });
    windows.set(connection, result.contexts[0].context);
    await inWindow(page, openKeyboard);
  }
  const { result } = await connection.send('script.evaluate', {
    expression: `(${action})(${JSON.stringify(argument)})`,
    target: { context: windows.get(connection) },
    awaitPromise: true,
  });
  if (result.type === 'exception') throw new Error(result.exceptionDetails.text);
  // While a frame is due, Firefox runs a page's other tasks ahead of its input. Only idle work waits for that.
  await page.evaluate(() => new Promise((resolve) => globalThis.requestIdleCallback(() => resolve())));
  return result.result.value;
}

/** The commands of `chromium.js`, through WebDriver BiDi. */
export const FIREFOX = {
  'focus-page': (page) => inWindow(page, focusPage),
  'us-key': (page, { action, key }) =>
    action === 'press' && UNKNOWN_TO_WEBDRIVER.test(key)
      ? inWindow(page, pressKey, { key, code: key })
      : page.keyboard[action](WEBDRIVER_KEYS[key] ?? key),

  async 'press-key'(page, stroke) {
    if (!stroke.text || !stroke.modifiers) return inWindow(page, pressKey, stroke);
    // Typing under Ctrl or Alt is the work of Windows or a Mac, so it is done here if the page lets it.
    const seen = await page.evaluateHandle(() => {
      const events = [];
      addEventListener('keydown', (event) => events.push(event), { capture: true, once: true });
      return events;
    });
    await inWindow(page, pressKey, stroke);
    await seen.evaluate(([{ defaultPrevented }], text) => {
      if (!defaultPrevented) document.execCommand('insertText', false, text);
    }, stroke.text);
    await seen.dispose();
  },
  'mouse-event': (page, event) => inWindow(page, mouseEvent, event),
  compose: (page, payload) => inWindow(page, compose, payload),
  commit: (page, payload) => inWindow(page, commit, payload),
  'collect-garbage': (page) => inWindow(page, collectGarbage),
  async photograph(page) {
    // WebDriver paints the page anew, at an emulated ratio too, but leaves out a canvas that was
    // transferred to the main thread.
    const emulated = (page.viewport().deviceScaleFactor ?? 1) !== 1;
    const onScreen = emulated ? undefined : await inWindow(page, readScreen);
    return onScreen ?? page.screenshot({ encoding: 'base64', captureBeyondViewport: false });
  },
  // A preference allows it from the start.
  'allow-clipboard': () => undefined,
};
