/** Finds the browsers for the tests. Without a Chromium, unpacks the one in the development dependencies. */
import { accessSync, constants, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const FIREFOX_NAMES = ['firefox', 'firefox-esr'];
const FIREFOX_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function find(names, places) {
  const { PATH = '' } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return [...onPath, ...places].find(isProgram);
}

async function unpackChromium() {
  if (process.platform !== 'linux')
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.');
  // It unpacks into the temporary folder, where another user could have put a program of that name.
  const folder = resolve('node_modules/.cache/chromium');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const { TMPDIR } = process.env;
  process.env.TMPDIR = folder;
  try {
    const { default: chromium } = await import('@sparticuz/chromium');
    const executablePath = await chromium.executablePath();
    const main = import.meta.resolve('@sparticuz/chromium');
    const { inflate } = await import(new URL('lambdafs.js', main));
    const libraries = await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', main)));
    // Its own configuration names a fixed folder, and without a font a text field takes no text.
    const fonts = `<dir>${folder}/fonts</dir><cachedir>${folder}/fonts-cache</cachedir>`;
    writeFileSync(join(folder, 'fonts/fonts.conf'), `<fontconfig>${fonts}</fontconfig>`);
    const env = {
      ...process.env,
      TMPDIR,
      LD_LIBRARY_PATH: join(libraries, 'lib'),
      FONTCONFIG_PATH: join(folder, 'fonts'),
    };
    return { executablePath, args, headless: 'shell', env };
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
  }
}

/** Launch options for Puppeteer. `CHROME_PATH` names a browser; `bundled` asks for the packaged one. */
export async function browserOptions() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH === 'bundled') return unpackChromium();
  const executablePath = CHROME_PATH || find(NAMES, PLACES);
  return executablePath ? { executablePath, args, headless: true } : unpackChromium();
}

/** Launch options for the Firefox that `FIREFOX_PATH` names, or an installed one, if there is any. */
export function firefoxOptions() {
  const executablePath = process.env.FIREFOX_PATH || find(FIREFOX_NAMES, FIREFOX_PLACES);
  if (!executablePath) return undefined;
  return {
    browser: 'firefox',
    executablePath,
    // Lets the driver, not the page, reach the input method and the collector.
    args: ['--remote-allow-system-access'],
    headless: true,
    // Reads the clipboard without asking.
    extraPrefsFirefox: { 'dom.events.testing.asyncClipboard': true },
  };
}

/** WebKitGTK's driver, which `WEBKIT_DRIVER_PATH` may name, and the X programs that it needs, if all are installed. */
export function webKitPrograms() {
  const webDriver = process.env.WEBKIT_DRIVER_PATH || find(['WebKitWebDriver'], []);
  const xvfb = find(['Xvfb'], []);
  const xclip = find(['xclip'], []);
  return webDriver && xvfb && xclip ? { webDriver, xvfb, xclip } : undefined;
}
