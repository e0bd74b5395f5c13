// Runs `npm start` with a plain bash, and visits its page.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { after, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { browserOptions } from '../../scripts/browser.js';

const TERMINAL = '#desk > :not([hidden])';
const BASH = ['env', 'PS1=$ ', 'HISTFILE=', 'bash', '--norc'];

/** Starts the page's server. The shell has a home of its own. */
export async function serve(flags = []) {
  const home = mkdtempSync(join(tmpdir(), 'vdt-start-'));
  const args = [
    '--import',
    'tsx',
    'scripts/start.ts',
    '--port',
    '0',
    ...flags,
    '--',
    'env',
    `HOME=${home}`,
    ...BASH,
  ];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  let url;
  for await (const line of createInterface(child.stdout)) if ((url = /^Open (\S+)/.exec(line)?.[1])) break;
  child.stdout.resume();
  async function stop() {
    child.kill();
    await exited;
    rmSync(home, { recursive: true, force: true });
  }
  return { url, home, stop };
}

/** Gives a function that opens the page as a new visitor. `choices` are added to its address. */
export function useStartPage() {
  let browser, server;
  before(async () => {
    server = await serve();
    browser = await puppeteer.launch({ ...(await browserOptions()), timeout: 120_000 });
  });
  after(() => Promise.all([browser?.close(), server?.stop()]));
  return async (t, choices = {}, { url, home } = server) => {
    const page = await browser.newPage();
    t.after(() => page.close());
    // A shell asks before it is left.
    page.on('dialog', (dialog) => dialog.accept());
    const session = await page.createCDPSession();
    await session.send('Storage.clearDataForOrigin', {
      origin: new URL(url).origin,
      storageTypes: 'local_storage',
    });
    page.setDefaultTimeout(60_000);
    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(`${url}&${new URLSearchParams(choices)}`);
    return new Visitor(page, url, home);
  };
}

class Visitor {
  constructor(page, url, home) {
    Object.assign(this, { page, url, home });
  }

  type = (text) => this.page.keyboard.type(text);
  file = (name) => readFileSync(join(this.home, name), 'utf8');
  textOf = (selector) => this.page.$eval(selector, ({ innerText }) => innerText);
  valueOf = (selector) => this.page.$eval(selector, ({ value }) => value);
  switchOf = (name) => this.page.$eval(TERMINAL, (terminal, name) => terminal[name], name);
  focused = () => this.page.evaluate('document.activeElement.localName');
  clickScreen = () => this.page.click(TERMINAL);

  /** Presses keys such as `Home` or `Alt+Backspace`. */
  async press(...keys) {
    for (const [key, held] of keys.map((each) => each.split('+').reverse())) {
      if (held) await this.page.keyboard.down(held);
      await this.page.keyboard.press(key);
      if (held) await this.page.keyboard.up(held);
    }
  }

  /** With Num Lock on, which Puppeteer's own keyboard does not have. */
  async pressKeypad(digits) {
    const session = await this.page.createCDPSession();
    for (const key of digits) {
      const event = { key, code: `Numpad${key}`, isKeypad: true };
      await session.send('Input.dispatchKeyEvent', { type: 'keyDown', text: key, ...event });
      await session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...event });
    }
  }

  screen() {
    return this.page.$eval(TERMINAL, async (terminal) =>
      (await terminal.snapshot()).lines
        .map(({ text }) => text.trimEnd())
        .join('\n')
        .trimEnd(),
    );
  }

  /** Waits until the screen matches. A failure prints it. */
  async shows(pattern) {
    const matches = async (selector, source, flags) => {
      const snapshot = await globalThis.document.querySelector(selector)?.snapshot();
      return new RegExp(source, flags).test(
        snapshot?.lines
          .map(({ text }) => text.trimEnd())
          .join('\n')
          .trimEnd(),
      );
    };
    await this.page
      .waitForFunction(matches, {}, TERMINAL, pattern.source, pattern.flags)
      .catch(async (cause) => {
        throw new Error(`The screen does not show ${pattern}:\n${await this.screen()}`, { cause });
      });
  }

  /** Waits until the screen has only a prompt. */
  prompt = () => this.shows(/^\$$/);

  /** Waits until a part of the page has a text. */
  says = (selector, text) =>
    this.page.waitForSelector(`${selector}::-p-text(${JSON.stringify(text)})`, { visible: true });
}
