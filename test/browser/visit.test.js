import { expect, fixtureSync } from '@open-wc/testing';
import { pageLink } from '../../dist/lib/connect.js';
import { createTerminal } from '../../dist/lib/core.js';
import '../../dist/lib/vdt-player.js';
import { errorsOf, linesOf, next, record, shows, start, tap, until } from './support/element.js';
import { fakeTimers } from './support/fake-timers.js';
import { CHORD, press } from './support/input.js';
import { callsTo, FakeLink, mockUrl } from './support/link.js';
import { isPainted } from './support/pixels.js';
import { describeEach } from './support/terminals.js';

const WAITING = 'idle-reset="3600"';
const ATTRACTING = `${WAITING} loop content="Press a key"`;

const textOf = async (terminal) => (await linesOf(terminal)).filter(Boolean);
const showsOnly = (terminal, ...lines) => until(async () => expect(await textOf(terminal)).to.eql(lines));

/** The visitor goes away, and the wait passes at once. */
async function leave(terminal) {
  terminal.idleReset = 0.001;
  terminal.dispatchEvent(new Event('pointerdown'));
  await next(terminal, 'vdt-idle-reset');
  terminal.idleReset = 3600;
}

async function greeter({ write, readLine }) {
  for (let name; (name = await readLine('Name? ')) !== 'quit';) await write(`Hello ${name}\r\n`);
  await write('Bye\r\n');
}

async function exhibit(tag, attributes = ATTRACTING, program = greeter) {
  const terminal = await start(tag, attributes);
  terminal.connect(pageLink(program));
  if (attributes.includes('content')) await shows(terminal, 'Press a key');
  return terminal;
}

/** Numbers below a limit, the same for each seed. */
const randomOf = (seed) => (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;

/** Sequences that a visitor might get a host to echo: modes, locks, printing, programmed keys, and halves of these. */
const MISCHIEF = [
  '[?2l',
  '[?3h',
  '[?4h',
  '[?5h',
  '[2h',
  '[4h',
  '[12l',
  '[5i',
  '[?5i',
  '[?10h',
  '(0',
  '#',
  '[',
].concat('P1;1|17/414243\x1b\\', 'P0;0|18/41', 'B', '&', '@', 'U');

describeEach('visit', ({ tag, hold }) => {
  const { keys, switches } = createTerminal(tag).model;

  it('keeps the greeting behind the attract loop, and shows it alone whatever key is first', async () => {
    const terminal = await exhibit(tag);
    const sent = tap(terminal);
    for (const key of keys.filter((each) => /SetUp|Break|Lock|Compose|Print|Hold|^Return/.test(each))) {
      terminal.press(key);
      await showsOnly(terminal, 'Name?');
      terminal.type('ann\r');
      await showsOnly(terminal, 'Name? ann', 'Hello ann', 'Name?');
      // Some terminals send XON as they are switched on.
      expect((await sent()).replaceAll('\x11', ''), key).to.equal('ann\r');
      await leave(terminal);
    }
    await showsOnly(terminal, 'Press a key');
    terminal.type('b');
    await showsOnly(terminal, 'Name? b');
  });

  it('keeps the greeting behind a player that plays by itself, visitor after visitor', async () => {
    const terminal = await start(tag, `id="t" ${WAITING}`);
    const player = fixtureSync(`<vdt-player for="t" autoplay loop><script type="text/vdt">
      {"version": 2, "width": 80, "height": 24}
      [0, "o", "\\u001b[?2004hFilm"]
      [1000, "o", "."]
    </script></vdt-player>`);
    terminal.connect(pageLink(greeter));
    for (const name of ['ann', 'bob']) {
      await showsOnly(terminal, 'Film');
      terminal.press('Return');
      await showsOnly(terminal, 'Name?');
      expect([player.paused, terminal.dialect]).to.eql([true, 'native']);
      terminal.type(`${name}\r`);
      await showsOnly(terminal, `Name? ${name}`, `Hello ${name}`, 'Name?');
      await leave(terminal);
    }
  });

  it('forgets a name that was typed on a held screen, with a host over a WebSocket', async () => {
    const url = await mockUrl('/echo');
    const terminal = await start(tag, `${WAITING} content="Press a key"`);
    terminal.configure({ ...hold?.switches });
    terminal.host = url;
    await next(terminal, 'vdt-connect');
    terminal.type('>');
    await showsOnly(terminal, '>');
    if (hold) terminal.press(hold.key.replace('Alt-', ''), { alt: hold.key.startsWith('Alt-') });
    const echoed = next(terminal, 'vdt-receive');
    terminal.type('secret');
    await echoed;
    await leave(terminal);
    await next(terminal, 'vdt-connect');
    await showsOnly(terminal, 'Press a key');
    terminal.type('<');
    await showsOnly(terminal, '<');
    await until(async () => expect(await callsTo(url)).to.eql({ made: 2, open: 1 }));
  });

  it('is as a fresh terminal after each of many visitors who mash keys', async function () {
    this.timeout(120_000);
    const echo = async ({ read, write }) => {
      for (await write('Ready\r\n'); ;) await write(await read());
    };
    const settle = async (terminal) => {
      await shows(terminal, 'Press a key');
      const waiting = await terminal.snapshot();
      const sent = tap(terminal);
      terminal.type('a');
      terminal.press(
        keys.find((key) => /^F6$|^Home$|^Up$/.test(key)),
        { shift: true },
      );
      terminal.type('\rz');
      await until(async () => (await textOf(terminal)).join().includes('z'));
      const values = Object.keys(switches).map((name) => [name, terminal[name]]);
      const [snapshot, saved] = [await terminal.snapshot(), await terminal.exportSettings()];
      return { waiting, snapshot, saved, values, lamps: terminal.indicators, sent: await sent() };
    };
    const attributes = `${WAITING} content="Press a key"`;
    const fresh = await settle(await exhibit(tag, attributes, echo));
    const terminal = await exhibit(tag, attributes, echo);
    errorsOf(terminal);
    terminal.muted = true;
    for (let seed = 1; seed <= 12; seed++) {
      const random = randomOf(seed * 7919);
      const any = (list) => list[random(list.length)];
      for (let step = 0; step < 120; step++) {
        const modifiers = { shift: random(4) === 0, ctrl: random(5) === 0, alt: random(6) === 0 };
        const kind = random(20);
        if (kind < 9) terminal.press(any(keys), modifiers);
        else if (kind < 15) terminal.press(String.fromCharCode(32 + random(95)), modifiers);
        else if (kind < 17) terminal.type(`\x1b${any(MISCHIEF)}`);
        else if (kind < 18) terminal.paste('visitor\n'.repeat(random(200)));
        else if (kind < 19) terminal.press(any(keys.filter((key) => /SetUp|Enter|Right|Down/.test(key))));
        else await terminal.snapshot();
      }
      await leave(terminal);
      expect(await settle(terminal), `seed ${seed}`).to.eql(fresh);
    }
  });
});

describe('a visit', () => {
  const tag = 'dec-vt220';

  it('goes on being painted, without another vdt-ready', async () => {
    const terminal = await exhibit(tag, `${ATTRACTING} cursor="off" style="width: 640px"`);
    const starts = record(terminal, 'vdt-ready');
    terminal.type('abc');
    await showsOnly(terminal, 'Name? abc');
    await until(() => isPainted(terminal));
    expect(starts).to.eql([]);
  });

  it('starts a program again two seconds after it has ended, below its last words', async () => {
    const terminal = await exhibit(tag);
    let timers;
    document.addEventListener('vdt-disconnect', () => (timers = fakeTimers()), { capture: true, once: true });
    terminal.type('quit\r');
    await next(terminal, 'vdt-disconnect');
    timers.uninstall();
    const calls = record(terminal, 'vdt-connect');
    timers.tick(1999);
    expect(calls).to.eql([]);
    timers.tick(1);
    await showsOnly(terminal, 'Name? quit', 'Bye', 'Name?');
  });

  it('dials again at the next key after a WebSocket has closed', async () => {
    const url = await mockUrl('/leave');
    const terminal = await start(tag, WAITING);
    terminal.host = url;
    await next(terminal, 'vdt-disconnect');
    terminal.press('Return');
    await next(terminal, 'vdt-disconnect');
    expect((await callsTo(url)).made).to.equal(2);
  });

  it('begins with a new session if the program ended while nobody was there', async () => {
    let runs = 0;
    const terminal = await exhibit(tag, ATTRACTING, ({ write }) => write(`Run ${++runs}`));
    terminal.type('x');
    await showsOnly(terminal, 'Run 2');
  });

  it('calls a host again whose greeting an attract recording has since erased', async () => {
    const terminal = await exhibit(tag, WAITING);
    await showsOnly(terminal, 'Name?');
    terminal.content = String.raw`\e[H\e[2JPress a key`;
    await showsOnly(terminal, 'Press a key');
    terminal.press('Return');
    await showsOnly(terminal, 'Name?');
  });

  it('reads no more than a few kilobytes of a host that never stops, until a visitor comes', async () => {
    const terminal = await start(tag, ATTRACTING);
    const link = new FakeLink(() => 'x'.repeat(512));
    terminal.connect(link);
    await shows(terminal, 'Press a key');
    expect(link.reads).to.be.below(24);
    terminal.press('Return');
    await until(() => link.reads > 100);
  });

  it('does not let keys put the reset off once a link that cannot start again has ended', async () => {
    const terminal = await start(tag, 'idle-reset="60"');
    const link = new FakeLink();
    terminal.connect(link);
    link.controller.close();
    await next(terminal, 'vdt-disconnect');
    const resets = record(terminal, 'vdt-idle-reset');
    const timers = fakeTimers();
    for (const key of 'ab') {
      terminal.type(key);
      timers.tick(30_000);
    }
    timers.uninstall();
    expect(resets).to.have.length(1);
  });

  it('leaves a form without a host or a loop on the screen', async () => {
    const terminal = await start(tag, `${WAITING} local-echo content="Name: "`);
    terminal.type('ann');
    await showsOnly(terminal, 'Name: ann');
  });

  it('drops the first half of a chord', async () => {
    const terminal = await start(tag, `${WAITING} keypad="application"`);
    const sent = tap(terminal);
    terminal.focus();
    await press(`${CHORD}+k`);
    await leave(terminal);
    await press('1');
    expect(await sent()).to.equal('1');
  });

  it("keeps the page's settings and hardware, and tells it of each switch that goes back", async () => {
    const terminal = await start('tdv-2230', WAITING);
    terminal.type('a');
    const saved = JSON.parse(await terminal.exportSettings());
    await terminal.importSettings(JSON.stringify({ ...saved, switches: { ...saved.switches, baud: 300 } }));
    await terminal.fitCharacterGenerator({ A: Array(14).fill('#'.repeat(9)) });
    await terminal.write('\x1b[68h');
    const changes = record(terminal, 'vdt-switch-change');
    await leave(terminal);
    await terminal.write('\x1b(1A');
    // A character of the alternate generator has no Unicode of its own.
    expect((await textOf(terminal))[0]).to.match(/^[\ue000-\uf8ff]$/);
    expect([terminal.baud, changes.map(({ name }) => name)]).to.eql([300, ['cursorStyle']]);
  });
});
