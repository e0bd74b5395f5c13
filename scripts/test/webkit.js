/** Starts WebKitGTK under its WebDriver server, on a display of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { text as textOf } from 'node:stream/consumers';
import { Capabilities, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { DriverService } from 'selenium-webdriver/remote/index.js';

const ENVIRONMENT = {
  GDK_BACKEND: 'x11',
  // Without a desktop's services.
  DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  NO_AT_BRIDGE: '1',
  // Through the emulated GPU of Xvfb, a picture that is read back is now and then blank or incomplete.
  WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
};

async function startDisplay(xvfb) {
  const server = spawn(xvfb, ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const kill = () => server.kill();
  process.once('exit', kill);
  server.once('exit', () => process.off('exit', kill));
  for await (const number of createInterface(server.stdout)) return { server, DISPLAY: `:${number}` };
  throw new Error('Xvfb did not start.');
}

/** WebKit lets a script use the clipboard only after a gesture, so it is reached from outside. */
function clipboardOf(xclip, display) {
  const args = ['-display', display, '-selection', 'clipboard'];
  return {
    async write(text) {
      // It forks, and its child holds the text until another program takes the clipboard or the display ends.
      const child = spawn(xclip, args, { stdio: ['pipe', 'ignore', 'ignore'] });
      child.stdin.end(text);
      await once(child, 'exit');
    },
    read: () => textOf(spawn(xclip, [...args, '-out'], { stdio: ['ignore', 'pipe', 'ignore'] }).stdout),
  };
}

/** Takes the programs that `webKitPrograms()` found. Gives a Selenium `driver`, the `clipboard`, and `close`. */
export async function launchWebKit({ webDriver, xvfb, xclip }) {
  const { server, DISPLAY } = await startDisplay(xvfb);
  const port = await findFreePort('127.0.0.1');
  const service = new DriverService(webDriver, {
    hostname: '127.0.0.1',
    port,
    args: ['--host=127.0.0.1', `--port=${port}`],
    env: { ...process.env, ...ENVIRONMENT, DISPLAY },
  });
  let driver;
  async function close() {
    // A browser that has crashed has no session left to end.
    await driver?.quit().catch(() => undefined);
    await service.kill();
    if (server.kill()) await once(server, 'exit');
  }
  try {
    const executor = new Executor(new HttpClient(await service.start(120_000)));
    driver = WebDriver.createSession(executor, new Capabilities());
    await driver.manage().setTimeouts({ script: 120_000 });
    return { driver, clipboard: clipboardOf(xclip, DISPLAY), close };
  } catch (error) {
    await close();
    throw error;
  }
}
