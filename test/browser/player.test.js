import { expect, fixtureSync } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import '../../dist/lib/vdt-player.js';
import { errorsOf, firstLine, linesOf, next, place, record, shows, until } from './support/element.js';
import { TERMINALS } from './support/terminals.js';

const cast = (...events) =>
  [{ version: 2, width: 80, height: 24 }, ...events].map((line) => JSON.stringify(line)).join('\n');
const urlOf = (file) => URL.createObjectURL(new Blob([file]));
const gzipped = (text) =>
  new Response(new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'))).blob();
const TICKS = cast([0, 'o', 'a'], [1, 'o', 'b'], [2, 'o', 'c'], [1000, 'o', 'z']);

/** Recordings go by `performance.now()`, which moves only when a test says so. */
let now;
const { fetch: realFetch, setTimeout: realSetTimeout } = window;
beforeEach(() => {
  now = 0;
  performance.now = () => now;
});
afterEach(() => {
  delete performance.now;
  Object.assign(window, { fetch: realFetch, setTimeout: realSetTimeout });
});
const reaches = (terminal, line) =>
  until(async () => (await firstLine(terminal)) === line || ((now += 100), false));

function desk(tag, src, attributes = '') {
  const [terminal, player] = fixtureSync(`<div><${tag} id="t" style="width: 300px" ${attributes}></${tag}>
    <vdt-player for="t" src="${src}"></vdt-player></div>`).children;
  return { terminal, player };
}

async function loaded(tag, file, attributes) {
  const { terminal, player } = desk(tag, urlOf(file), attributes);
  await next(player, 'vdt-load');
  await player.updateComplete;
  return { terminal, player };
}

const part = (player, name) => player.shadowRoot.querySelector(`[part=${name}]`);

describe('a gzipped recording', () => {
  it('plays by src and in a player', async () => {
    const file = await gzipped(TICKS);
    await shows(place('tvi-912', `src="${urlOf(file)}"`), 'a');
    const { terminal, player } = await loaded('ti-924', file);
    player.currentTime = 2;
    await shows(terminal, 'abc');
  });

  it('is refused where it unpacks to more than the limit', async () => {
    const errors = errorsOf(place('tvi-912', `src="${urlOf(await gzipped(new Uint8Array(33 << 20)))}"`));
    await until(() => errors.length > 0);
    expect(errors[0]).to.contain('limit of 32 MiB');
  });
});

describe('a server that hangs', () => {
  /** The signals of the requests, and the timers that wait for an answer. */
  let requests, timers;
  beforeEach(() => {
    [requests, timers] = [[], []];
    window.fetch = (url, options) => {
      if (url !== '/hangs') return realFetch(url, options);
      requests.push(options.signal);
      return new Promise((_, reject) => options.signal.addEventListener('abort', reject));
    };
    window.setTimeout = (callback, delay) =>
      delay === 30_000 ? -timers.push(callback) : realSetTimeout(callback, delay);
  });

  it('shows as loading on a terminal, until the time is up', async () => {
    const terminal = place('tvi-920', 'src="/hangs"');
    const errors = errorsOf(terminal);
    const notice = () => getComputedStyle(terminal.shadowRoot.querySelector('.frame'), '::after').content;
    await until(() => requests.length === 1 && notice().includes('Loading'));
    timers.at(-1)();
    await until(() => errors.length === 1 && notice() === 'none');
    expect(errors[0]).to.contain('/hangs: The server has sent nothing for 30 seconds.');
  });

  it('shows as loading in a player, which then says why, and may try again', async () => {
    const { player } = desk('tvi-920', '/hangs');
    errorsOf(player);
    player.play();
    await until(() => requests.length === 1 && part(player, 'time').textContent.includes('Loading'));
    timers.at(-1)();
    await until(() => part(player, 'message').textContent.includes('sent nothing for 30 seconds'));
    expect([player.paused, part(player, 'time').textContent.trim()]).to.eql([true, '0:00 / 0:00']);
    player.play();
    await until(() => requests.length === 2);
  });

  for (const [name, make] of [
    ['terminal', () => place('tvi-920', 'src="/hangs"')],
    ['player', () => desk('tvi-920', '/hangs').player],
  ]) {
    it(`is let go when a ${name} is removed, and asked again when that returns`, async () => {
      const element = make();
      const [errors, { parentNode }] = [errorsOf(element), element];
      await until(() => requests.length === 1);
      element.remove();
      await until(() => requests[0].aborted);
      parentNode.append(element);
      await until(() => requests.length === 2);
      expect([requests[1].aborted, errors]).to.eql([false, []]);
    });
  }
});

describe('a long recording', () => {
  const rows = (second) => Array.from({ length: 200 }, (_, at) => `second ${second}, row ${at}\r\n`).join('');
  const LONG = cast(
    [0, 'o', '\x1b[91m'],
    ...Array.from({ length: 200 }, (_, at) => [at + 1, 'o', rows(at + 1)]),
  );

  for (const { tag } of TERMINALS) {
    it(`is not replayed from the start for a step back on <${tag}>`, async () => {
      const { terminal, player } = await loaded(tag, LONG);
      player.currentTime = 199;
      await shows(terminal, 'second 199, row 199');
      const { playbackTarget: target } = terminal;
      const { write } = target;
      let written = 0;
      target.write = (data, origin) => ((written += data.length), write(data, origin));
      player.currentTime = 190;
      await shows(terminal, 'second 190, row 199');
      expect((await linesOf(terminal))[0]).to.equal('second 190, row 177');
      expect(written).to.be.below(LONG.length / 5);
    });
  }
});

describe('a player on a terminal that is held', () => {
  for (const [tag, attributes, ...key] of [
    ['dec-vt220', '', 'HoldScreen'],
    ['tvi-9220', '', 'HoldScreen'],
    ['ti-924', '', 'Attn', { alt: true }],
    ['tdv-2230', 'handshake="xon-xoff"', 'HoldScreen'],
    ['dec-vt220', '', 'SetUp'],
  ]) {
    async function held() {
      const { terminal, player } = await loaded(tag, TICKS, attributes);
      player.play();
      await shows(terminal, 'a');
      terminal.press(...key);
      await terminal.snapshot();
      now += 1000;
      await until(() => player.paused && part(player, 'message').textContent.includes('held'));
      return { terminal, player };
    }

    it(`pauses for ${key[0]} on <${tag}>, and goes on when that is over`, async () => {
      const { terminal, player } = await held();
      now += 5e6;
      terminal.press(...key);
      await reaches(terminal, 'abc');
      expect([player.paused, part(player, 'message').textContent]).to.eql([false, '']);
    });

    it(`ends ${key[0]} on <${tag}> when Play is pressed`, async () => {
      const { terminal, player } = await held();
      part(player, 'play').click();
      await reaches(terminal, 'abc');
      expect(player.paused).to.equal(false);
    });
  }
});

describe('the slider', () => {
  async function dragged(...shares) {
    const { terminal, player } = await loaded('dec-vt220', TICKS);
    const ends = record(player, 'vdt-ended');
    const { left, top, width } = part(player, 'seek').getBoundingClientRect();
    const send = (type, share, buttons) =>
      executeServerCommand('mouse-event', {
        type,
        x: left + share * width,
        y: top + 12,
        button: 'left',
        buttons,
        clickCount: 1,
      });
    player.play();
    await send('mousePressed', 0.3, 1);
    for (const share of shares) {
      await send('mouseMoved', share, 1);
      await shows(terminal, share >= 1 ? 'abcz' : 'abc');
    }
    await send('mouseReleased', shares.at(-1), 0);
    await terminal.snapshot();
    return { player, ends };
  }

  it('leaves the player playing after a drag to the end and back', async () => {
    const { player, ends } = await dragged(1, 0.5);
    expect([player.paused, ends]).to.eql([false, []]);
  });

  it('ends playing when it is let go at the end', async () => {
    const { player, ends } = await dragged(1);
    await until(() => player.paused && ends.length === 1);
  });
});
