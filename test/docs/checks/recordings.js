/* global document, link, terminal, window */
/** Samples of recordings, and of a terminal that looks after itself. */
import assert from 'node:assert/strict';
import { LIBRARY, open, scripted } from '../reader.js';

const asciicast = (...events) =>
  [{ version: 2, width: 80, height: 24 }, ...events].map((line) => `${JSON.stringify(line)}\n`).join('');

/** Waits until the page's terminal has been written a text so many more times. */
const receives = (element, text, times) =>
  element.evaluate(
    (element, text, times) =>
      new Promise((resolve) => {
        let all = '';
        element.addEventListener('vdt-receive', ({ detail: { data } }) => {
          all += typeof data === 'string' ? data : String.fromCharCode(...data);
          if (all.split(text).length > times) resolve();
        });
      }),
    text,
    times,
  );

export const recordingChecks = {
  'docs/recordings.md#recordings-and-live-documentation': {
    says: 'the file plays, and plays again',
    run(t, take) {
      const look = async ({ terminal, shows }) => {
        await shows('Around');
        await receives(await terminal(), 'Around', 1);
      };
      return open(t, take('html'), look, { 'globe.vt': '\x1b[HAround' });
    },
  },

  'docs/recordings.md#inline-content': {
    says: 'its escapes are read and its indentation is removed',
    run: (t, take) =>
      open(t, LIBRARY + take('html'), async ({ shows, rows, lines }) => {
        await shows('Bold');
        assert.deepEqual(await rows(), ['Double width', 'Bold and ┌──┐']);
        const [first, second] = await lines();
        assert.deepEqual([first.size, second.spans], ['double-width', [{ start: 0, end: 4, bold: true }]]);
      }),
  },

  'docs/recordings.md#the-content-attribute': {
    says: 'the terminal shows both rows',
    run: (t, take) =>
      open(t, LIBRARY + take('html'), async ({ shows, rows }) => {
        await shows('Bold');
        assert.deepEqual(await rows(), ['Double width', 'Bold']);
      }),
  },

  'docs/recordings.md#the-player': {
    says: 'it shows its poster, cuts long pauses, and plays on',
    run(t, take) {
      const seconds = Array.from({ length: 14 }, (_, second) => [second + 0.5, 'o', `\r${second}`]);
      const look = async ({ page, shows, rows }) => {
        await shows('11');
        assert.deepEqual(await rows(), ['11']);
        assert.equal(await page.$eval('vdt-player', ({ duration }) => duration), 15.5);
        await page.$eval('vdt-player', (player) => {
          player.speed = 100;
          player.play();
        });
        await shows('The end');
      };
      return open(t, take('html'), look, { 'demo.cast': asciicast(...seconds, [600, 'o', '\rThe end']) });
    },
  },

  'docs/recordings.md#recording-a-session': {
    says: "the link gives an asciicast of the marker and the host's output",
    run(t, take) {
      const tags = '<dec-vt220 id="terminal"></dec-vt220><a id="link" download="session.cast">Save</a>';
      return open(t, scripted(tags, take('js')), async ({ page }) => {
        const file = await page.evaluate(async () => {
          await terminal.write('$ ls');
          // The file is fetched below, and not saved.
          document.addEventListener('click', (event) => event.preventDefault());
          link.click();
          return (await fetch(link.href)).text();
        });
        const [header, ...events] = file
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line));
        assert.deepEqual([header.version, header.width, header.height], [2, 80, 24]);
        assert.deepEqual(
          events.map(([, kind, data]) => `${kind} ${data}`),
          ['m Logged in', 'o $ ls'],
        );
      });
    },
  },

  'docs/exhibits.md#a-terminal-by-itself': {
    says: 'it attracts, keeps set-up shut, and starts afresh',
    run: (t, take) =>
      open(t, take('html'), async ({ page, shows, rows, until }) => {
        await shows('Press any key');
        const element = await page.$('dec-vt220');
        assert.equal(await element.evaluate(({ idleReset }) => idleReset), 60);
        await element.evaluate((element) => element.press('SetUp'));
        assert.doesNotMatch((await rows()).join(), /Set-Up/);
        await element.evaluate(async (element) => {
          await element.write('\x1b[2J');
          element.addEventListener('vdt-idle-reset', () => (window.afresh = true));
          element.idleReset = 0.05;
          element.press('x');
        });
        await until(() => window.afresh);
        await shows('Press any key');
      }),
  },
};
