import { Button, Key } from 'selenium-webdriver';
import { launchWebKit } from '../../../scripts/test/webkit.js';

/** WebDriver's codes, for the keys whose names are not just Selenium's in another case. */
const KEYS = {
  Enter: Key.RETURN,
  Backspace: Key.BACK_SPACE,
  Quote: "'",
  Minus: '-',
  Equal: '=',
  Slash: '/',
  Backslash: '\\',
  BracketLeft: '[',
  BracketRight: ']',
  Backquote: '`',
  Comma: ',',
  Period: '.',
  Semicolon: ';',
};
const MODIFIERS = [Key.ALT, Key.CONTROL, Key.META, Key.SHIFT];
const BUTTONS = { left: Button.LEFT, middle: Button.MIDDLE, right: Button.RIGHT };

function codeOf(name) {
  if (/^(Key|Digit).$/.test(name)) return name.at(-1).toLowerCase();
  if (name.length === 1) return name === '\n' ? Key.RETURN : name;
  const code = KEYS[name] ?? Key[name.replace(/(?<=[a-z])[A-Z]/g, '_$&').toUpperCase()];
  if (!code) throw new Error(`WebDriver has no key "${name}".`);
  return code;
}

function usKey({ driver }, { action, key }) {
  const actions = driver.actions();
  if (action !== 'up') actions.keyDown(codeOf(key));
  if (action !== 'down') actions.keyUp(codeOf(key));
  return actions.perform();
}

async function setScreen({ driver }, { width, height, deviceScaleFactor = 1 }) {
  if (deviceScaleFactor !== 1) throw new Error('WebDriver cannot change the pixel ratio.');
  const toolbar = await driver.executeScript('return outerHeight - innerHeight');
  await driver
    .manage()
    .window()
    .setRect({ width, height: height + toolbar });
}

/** Those commands of `chromium.js` that WebDriver can carry out. Each gets what `launchWebKit` gives. */
export const WEBKIT = {
  'focus-page': ({ driver }) => driver.executeScript('focus()'),
  'us-key': usKey,
  'mouse-event'({ driver }, { type, x, y, button, clickCount = 1, modifiers = 0 }) {
    const held = MODIFIERS.filter((_, bit) => modifiers & (1 << bit));
    const actions = driver.actions().move({ x: Math.round(x), y: Math.round(y), duration: 0 });
    if (type === 'mousePressed') {
      for (const key of held) actions.keyDown(key);
      for (let click = 1; click < clickCount; click++) actions.click();
      actions.press(BUTTONS[button]);
    } else if (type === 'mouseReleased') {
      actions.release(BUTTONS[button]);
      for (const key of held) actions.keyUp(key);
    }
    return actions.perform();
  },
  'set-screen': setScreen,
  photograph: ({ driver }) => driver.takeScreenshot(),
  'write-clipboard': ({ clipboard }, { text }) => clipboard.write(text),
  'read-clipboard': async ({ clipboard }) => ({ text: await clipboard.read() }),
};

/** As much of a Puppeteer page as Web Test Runner's own `sendKeys` and `sendMouse` use. */
function inputOf(browser) {
  const stroke = (action) => (key) => usKey(browser, { action, key });
  async function type(text) {
    for (const key of text) await stroke('press')(key);
  }
  return {
    keyboard: { type, press: stroke('press'), down: stroke('down'), up: stroke('up') },
    mouse: { click: (x, y) => browser.driver.actions().move({ x, y, duration: 0 }).click().perform() },
  };
}

/** A launcher for Web Test Runner. Each file gets a browser of its own, so that a crash fails only that file. */
export function webKitLauncher(programs) {
  const browsers = new Map();
  return {
    name: 'WebKit',
    type: 'puppeteer',
    getPage: (id) => browsers.get(id),
    isActive: (id) => browsers.has(id),
    getBrowserUrl: (id) => browsers.get(id).driver.getCurrentUrl(),
    async startSession(id, url) {
      const browser = await launchWebKit(programs);
      browsers.set(id, { ...browser, ...inputOf(browser) });
      await setScreen(browser, { width: 800, height: 600 });
      await browser.driver.get(url);
    },
    async stopSession(id) {
      const browser = browsers.get(id);
      browsers.delete(id);
      await browser?.close();
      return {};
    },
    stop: () => Promise.all([...browsers.values()].map(({ close }) => close())),
  };
}
