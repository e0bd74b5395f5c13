/* global document, customElements, getSelection, HTMLElement, VdtElements, scrollX, scrollY, window */
/**
 * Visitors mash keys and tap anywhere, and after each idle reset the page must equal a fresh one.
 * For a long run, set VISITORS (for each page) and SEED.
 */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { WebSocketServer } from 'ws';
import { terminalTags } from '../../scripts/folders.js';
import { useBrowser } from './browser.js';

const VISITORS = Number(process.env.VISITORS ?? 2);
const SEED = Number(process.env.SEED ?? 1983);
/** Reached only by a failure. */
const PATIENCE = 30_000;

const NAMED =
  `Enter Enter Enter Space Tab Tab Escape Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft
  ArrowRight Pause ScrollLock CapsLock NumpadEnter Numpad5 F1 F2 F3 F4 F5 F6 F7 F8 F9 F10`.split(/\s+/);
const place = fc.nat(999).map((each) => each / 1000);
const key = fc.oneof(fc.constantFrom(...'abcdefghijklmnopqrstuvwxyz123456789[;/'), fc.constantFrom(...NAMED));
const weighted = (weight, fields) => ({ weight, arbitrary: fc.record(fields, { noNullPrototype: true }) });
const step = fc.oneof(
  weighted(6, { key, held: fc.constantFrom('', '', '', 'Shift', 'Control', 'Alt', 'Alt') }),
  weighted(6, { tap: fc.constant('vdt-keyboard'), place }),
  weighted(3, { tap: fc.constant('vdt-exhibit, vdt-player, vdt-printer'), place }),
  weighted(2, {
    x: place,
    y: place,
    by: fc.constantFrom('finger', 'mouse', 'right', 'double', 'drag', 'wheel'),
  }),
);
const visits = (seed) =>
  fc.sample(fc.noBias(fc.array(step, { minLength: 1, maxLength: 50, size: 'max' })), {
    seed,
    numRuns: VISITORS,
  });

/** Runs in the page. Gives it an entry of each kind that it lacks, or else takes its menu away. */
function furnish(host, hasMenu) {
  const exhibit = document.querySelector('vdt-exhibit');
  const terminal = exhibit.querySelector('[cabinet]');
  exhibit.insertAdjacentHTML(
    'afterbegin',
    `<article lang="fr"><details><summary>Plus</summary>Encore.</details>${'<p>Un terminal.</p>'.repeat(60)}</article>`,
  );
  if (!hasMenu) {
    exhibit.querySelector('menu').remove();
    terminal.innerHTML = '<script type="text/vdt">Come and see</script>';
    terminal.addEventListener('vdt-connect', () => (window.connected = true));
    terminal.setAttribute('host', host);
    return;
  }
  const echo = async ({ read, write }) => {
    for (;;) await write(await read());
  };
  customElements.define(
    'an-echo',
    class extends HTMLElement {
      createLink = () => VdtElements.pageLink(echo);
    },
  );
  const cast =
    '{"version":2,"width":80,"height":24}\n[0,"o","\\u001b[?5h\\u001b[31mone"]\n[0.1,"m","A"]\n[0.3,"o"," two"]\n';
  exhibit.querySelector('menu').insertAdjacentHTML(
    'beforeend',
    `<li>Echo<an-echo></an-echo></li><li data-host="${host}">Host</li>
    <li data-src="data:,${encodeURIComponent(cast)}">Film</li><li>Text<script type="text/vdt">\\e[?3h\\e[4mWide</script></li>`,
  );
}

/** Runs in the page. All that a visitor could find, but for what a screen reader has just been told. */
async function stateOf() {
  const terminal = document.querySelector('[cabinet]');
  const lines = [];
  const walk = (node, depth) => {
    if (node.nodeType === 3 && node.data.trim()) lines.push(`${depth} ${node.data.trim()}`);
    if (node.nodeType !== 1 || node.matches('head, .spoken')) return;
    const { localName, attributes, scrollTop, scrollLeft, value, shadowRoot } = node;
    const written = [...attributes]
      .filter(({ name, value }) => value || name !== 'class')
      .map(({ name, value }) => `${name}=${value}`)
      .sort();
    const focused = node.getRootNode().activeElement === node;
    const shown = node.assignedElements?.().map((each) => each.localName + each.lang);
    lines.push([depth, localName, written, scrollTop, scrollLeft, value, focused, shown].join(' '));
    for (const child of [...(shadowRoot?.childNodes ?? []), ...node.childNodes]) walk(child, depth + 1);
  };
  const screen = await terminal.snapshot();
  walk(document.documentElement, 0);
  const names = Object.keys(terminal.constructor.description.switches);
  return {
    screen,
    lines,
    switches: Object.fromEntries(names.map((name) => [name, terminal[name]])),
    saved: await terminal.exportSettings(),
    lamps: terminal.indicators,
    page: [scrollX, scrollY, String(getSelection()), document.fullscreenElement?.localName],
    paper: document.querySelector('vdt-printer')?.text,
  };
}

/** Runs in the page. The middle of one of the buttons that some elements show. */
function buttonAt(selector, place) {
  const boxes = [...document.querySelectorAll(selector)]
    .flatMap(({ shadowRoot }) => [...shadowRoot.querySelectorAll('button, input')])
    .map((button) => button.getBoundingClientRect())
    .filter(({ width }) => width > 0);
  const { x = 0, y = 0, width = 0, height = 0 } = boxes[Math.floor(place * boxes.length)] ?? {};
  return [x + width / 2, y + height / 2];
}

async function press({ keyboard }, key, held) {
  if (held) await keyboard.down(held);
  await keyboard.press(key);
  if (held) await keyboard.up(held);
}

async function perform(page, { key, held, tap, place, x, y, by }) {
  const { mouse, touchscreen } = page;
  const { width, height } = page.viewport();
  if (key) return press(page, key, held);
  if (tap) return touchscreen.tap(...(await page.evaluate(buttonAt, tap, place)));
  const point = [x * width, y * height];
  if (by === 'finger') return touchscreen.tap(...point);
  await mouse.move(...point);
  if (by === 'wheel') return mouse.wheel({ deltaY: 300 });
  if (by !== 'drag')
    return mouse.click(...point, {
      button: by === 'right' ? 'right' : 'left',
      count: by === 'double' ? 2 : 1,
    });
  await mouse.down();
  await mouse.move(y * width, x * height);
  await mouse.up();
}

/** Runs in the page. Lets the exhibit's own time run out. */
async function leave() {
  const exhibit = document.querySelector('vdt-exhibit');
  await new Promise((resolve) => {
    exhibit.addEventListener('vdt-idle-reset', resolve, { once: true });
    exhibit.idleReset = 0.1;
  });
  exhibit.idleReset = 600;
}

/** Waits until `read` gives what is wanted. */
async function becomes(read, wanted, story) {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline;)
    if (isDeepStrictEqual(await read(), wanted)) return;
  assert.deepEqual({ story, ...(await read()) }, { story, ...wanted });
}

/** What some keys send to a host, which finds what a picture does not show: programmed keys, modes and latches. */
async function probe(page, hasMenu) {
  await page.evaluate(() => (window.sent = ''));
  if (hasMenu) await page.click('vdt-exhibit >>> [part~=entry]:nth-of-type(6)');
  else {
    await page.touchscreen.tap(5, 5);
    await page.waitForFunction(
      async () => (await document.querySelector('[cabinet]').snapshot()).lines[0].text.includes('Welcome'),
      { polling: 20 },
    );
  }
  for (const [key, held] of [
    ['5'],
    ['a'],
    ['1', 'Alt'],
    ['F6', 'Shift'],
    ['ArrowUp'],
    ['NumpadEnter'],
    ['Enter'],
  ])
    await press(page, key, held);
  await page.click('vdt-keyboard >>> [data-key=z]');
  await page.evaluate(() => document.querySelector('[cabinet]').snapshot());
  const sent = await page.evaluate(() => window.sent);
  await page.evaluate(leave);
  return sent;
}

describe(`after each of ${VISITORS} visitors, with seed ${SEED}, the page equals a fresh one`, () => {
  const open = useBrowser();
  const cases = terminalTags.flatMap((tag, at) => [
    { tag, hasMenu: true },
    // A short run has time for a terminal with a host of its own only now and then.
    ...(VISITORS > 2 || at % 4 === 0 ? [{ tag, hasMenu: false }] : []),
  ]);

  for (const [at, { tag, hasMenu }] of cases.entries()) {
    it(`${tag} with ${hasMenu ? 'a menu' : 'its own host'}`, async (t) => {
      const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
      server.on('connection', (socket) => {
        socket.send('Welcome\r\n');
        socket.on('message', (data) => (data.includes(4) ? socket.close(1000) : socket.send(data)));
      });
      await once(server, 'listening');
      const { page, problems } = await open(t, `examples/${tag}.html`);
      t.after(() => server.close());
      await page.setOfflineMode(false);
      await page.setViewport(at % 2 ? { width: 768, height: 1024 } : { width: 1024, height: 768 });
      await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
      await page.addScriptTag({
        path: fileURLToPath(new URL('../../dist/vdt-connect.iife.js', import.meta.url)),
      });
      await page.evaluate(furnish, `ws://127.0.0.1:${server.address().port}/`, hasMenu);
      await page.evaluate(() => {
        document.querySelector('[cabinet]').removeAttribute('crt');
        document.addEventListener('vdt-transmit', ({ detail: { data, source } }) => {
          if (source === 'keyboard') window.sent += String.fromCharCode(...data);
        });
      });
      await page.waitForFunction(
        (wanted, players) =>
          document
            .querySelector('[cabinet]')
            .shadowRoot.querySelector('.text:has([style])')
            ?.textContent.includes(wanted) &&
          document.querySelector('[cabinet]').shadowRoot.querySelector('textarea:focus') &&
          [...document.querySelectorAll('vdt-player')].filter(({ duration }) => duration).length ===
            players &&
          (players > 0 || window.connected),
        { polling: 20 },
        hasMenu ? 'Touch the screen' : 'Come and see',
        hasMenu ? 2 : 0,
      );
      // The rows follow the curve of `crt` until the terminal next sends its text.
      await page.waitForFunction(
        () => {
          const rows = [
            ...document.querySelector('[cabinet]').shadowRoot.querySelectorAll('.text > [style]'),
          ];
          return new Set(rows.map(({ style }) => style.getPropertyValue('--x'))).size === 1;
        },
        { polling: 20 },
      );
      const state = () => page.evaluate(stateOf);
      const fresh = await state();
      const freshKeys = await probe(page, hasMenu);
      assert.match(freshKeys, /^5a.*z$/s);

      for (const [visitor, steps] of visits(SEED + at).entries()) {
        const story = `Visitor ${visitor + 1}: ${JSON.stringify(steps)}`;
        await becomes(state, fresh, 'After the keys were tried');
        for (const each of steps) await perform(page, each);
        await page.evaluate(leave);
        await becomes(state, fresh, story);
        assert.equal(await probe(page, hasMenu), freshKeys, story);
      }
      // A visitor may leave a host before it has answered, and the browser remarks on that.
      assert.deepEqual(
        problems.filter((each) => !/^data:|closed before the connection/.test(each)),
        [],
      );
    });
  }
});
