import { expect, fixtureSync } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { readRecording, record as startRecording } from '../../dist/lib/connect.js';
import '../../dist/lib/vdt-player.js';
import { itExceptInWebKit } from './support/browsers.js';
import {
  bytesOf,
  errorsOf,
  firstLine,
  linesOf,
  next,
  place,
  record,
  shows,
  start,
  until,
} from './support/element.js';
import { press } from './support/input.js';
import { FakeLink } from './support/link.js';
import { TERMINALS } from './support/terminals.js';

const cast = (...events) =>
  [{ version: 2, width: 80, height: 24 }, ...events].map((line) => JSON.stringify(line)).join('\n');
const urlOf = (text) => URL.createObjectURL(new Blob([text]));
const inline = (text) => `<script type="text/vdt">${text}</script>`;
const PROGRESS = cast([0, 'o', '50% done\x1b[1G99%']);
const STORY = cast([0, 'o', 'a'], [10, 'o', 'b\x07\x1b[6n'], [15, 'm', 'Middle'], [20, 'o', 'é']);

/** Recordings go by `performance.now()`, which moves only when a test says so. */
let now;
beforeEach(() => {
  now = 0;
  performance.now = () => now;
});
afterEach(() => delete performance.now);
const reaches = (terminal, line) =>
  until(async () => (await firstLine(terminal)) === line || ((now += 100), false));

describe('src', () => {
  for (const { tag } of TERMINALS) {
    it(`plays UTF-8 with colours on <${tag}>, and gives the encoding back`, async () => {
      const terminal = place(tag, `src="${urlOf(cast([0, 'o', '\x1b]0;t\x07\x1b[38;5;5m“hi”']))}"`);
      await shows(terminal, '"hi"');
      await until(() => terminal.encoding === '8-bit' && terminal.dialect === 'native');
    });
  }

  for (const [how, set, line] of [
    ['is not set', () => {}, '99% done'],
    ['is an attribute', (terminal) => terminal.setAttribute('dialect', 'native'), '50% done99%'],
    ['is a property', (terminal) => (terminal.dialect = 'native'), '50% done99%'],
    ['is configured', (terminal) => terminal.configure({ dialect: 'native' }), '50% done99%'],
    ['was removed', (terminal) => ['native', null].forEach((each) => (terminal.dialect = each)), '99% done'],
  ]) {
    it(`shows ${line} where dialect ${how}`, async () => {
      const terminal = await start('dec-vt220');
      set(terminal);
      terminal.src = urlOf(PROGRESS);
      await shows(terminal, line);
    });
  }

  it("reads a host in the terminal's own language while a translated file plays", async () => {
    const terminal = place('tvi-920', `src="${urlOf(cast([0, 'o', '\x1b[2Ga'], [9, 'o', '\x1b[4Gc']))}"`);
    await shows(terminal, ' a');
    const link = new FakeLink();
    let told;
    link.attach = ({ settings }) => (told = settings);
    terminal.connect(link);
    await until(() => told);
    expect(told).to.include({ dialect: 'native', terminalType: 'tvi920b' });
    link.send('\x1b= "b');
    await shows(terminal, ' ab');
    await reaches(terminal, ' abc');
  });

  it("leaves the operator's saved data bits alone, while it plays and afterwards", async () => {
    const terminal = await start('dec-vt220');
    const settings = { format: 'vdt-settings', version: 1, model: 'dec-vt220' };
    await terminal.importSettings(JSON.stringify({ ...settings, switches: { 'data-bits': 7 } }));
    const saved = await terminal.exportSettings();
    expect(JSON.parse(saved).changed).to.eql(['data-bits']);

    terminal.src = urlOf(cast([0, 'o', 'é'], [1, 'o', 'ü']));
    await shows(terminal, 'é');
    expect(terminal.dataBits).to.equal(8);
    expect(await terminal.exportSettings()).to.equal(saved);
    await terminal.reset();
    await reaches(terminal, 'ü');
    await until(() => terminal.dataBits === 7);
    expect(await terminal.exportSettings()).to.equal(saved);
  });

  it('has the encoding of a recording that was there before the terminal started', async () => {
    const terminal = document.createElement('dec-vt220');
    const changes = [];
    terminal.addEventListener('vdt-switch-change', ({ detail }) => changes.push(detail));
    terminal.innerHTML = inline(cast([0, 'o', 'é']));
    fixtureSync('<div></div>').append(terminal);
    await shows(terminal, 'é');
    await until(() => terminal.encoding === '8-bit');
    expect(changes).to.eql([]);
  });

  it('does not undo a switch that the page sets while it plays', async () => {
    const terminal = place('dec-vt220', `data-bits="7" src="${urlOf(cast([0, 'o', 'é'], [1, 'o', '!']))}"`);
    await shows(terminal, 'é');
    terminal.dataBits = 8;
    await reaches(terminal, 'é!');
    await until(() => terminal.encoding === '8-bit');
    expect(terminal.dataBits).to.equal(8);
  });

  it('says why a file does not play', async () => {
    const terminal = place('dec-vt220', 'src="/missing.cast"');
    const errors = errorsOf(terminal);
    await until(() => errors.length === 1);
    terminal.src = urlOf('<!doctype html>');
    await until(() => errors.length === 2);
    expect(errors.join()).to.match(/missing.cast.*404.*web page/);
  });

  it("keeps the answers to a recording from the terminal's host", async () => {
    const terminal = await start('dec-vt220');
    const link = new FakeLink();
    terminal.connect(link);
    terminal.src = urlOf(cast([0, 'o', 'a\x1b[6n']));
    await shows(terminal, 'a');
    terminal.type('k');
    await until(() => link.received.endsWith('k'));
    expect(link.received).not.to.contain('R');
  });
});

describe('inline content', () => {
  it('lets a host have its answer, however long a banner still scrolls', async () => {
    const banner = inline(`${'banner\n'.repeat(30)}\\e[5n`);
    const terminal = fixtureSync(`<dec-vt220 scrolling="smooth">${banner}</dec-vt220>`);
    await shows(terminal, 'banner');
    const link = new FakeLink();
    terminal.connect(link);
    link.send('\x1b[c');
    await until(() => link.received.endsWith('c'));
    // VT220 4.17.1.1. XON and XOFF may come first.
    expect(link.received.replace(/[\x11\x13]/g, '')).to.equal('\x1b[?62;1;2;6;7;8;9c');
  });

  it('loses its indentation, and has escapes', async () => {
    const terminal = fixtureSync(
      `<dec-vt220>${inline('\n    \\e[7m\\x41\\033[m\\u00e9\\\n    \\\\\n      b\\q\n  ')}</dec-vt220>`,
    );
    expect((await linesOf(terminal)).slice(0, 2)).to.eql(['Aé\\', '  b\\q']);
  });

  it('is not translated for a terminal that takes ANSI', async () => {
    expect(await firstLine(fixtureSync(`<dec-vt220>${inline('50% \\e[1G99%')}</dec-vt220>`))).to.equal(
      '50% 99%',
    );
  });

  for (const attributes of ['', 'timing="authentic"']) {
    it(`is translated for one that does not, unlike a script's next write ${attributes}`, async () => {
      const terminal = fixtureSync(`<tvi-920 ${attributes}>${inline('\\e[1;2Ha')}</tvi-920>`);
      await terminal.write('\x1b= #b');
      expect(await firstLine(terminal)).to.equal(' a b');
    });
  }

  it('undoes what Markdown escapes in a paragraph', async () => {
    const { firstChild } = fixtureSync(`<p><ti-924>${inline('&quot;a&quot; &lt;&amp;lt;')}</ti-924></p>`);
    expect(await firstLine(firstChild)).to.equal('"a" <&lt;');
  });

  it('follows a framework that adds and changes it, and survives a move', async () => {
    const terminal = await start('ti-924');
    const script = Object.assign(document.createElement('script'), { type: 'text/vdt', text: 'one' });
    terminal.append(script);
    await shows(terminal, 'one');
    script.firstChild.data = 'two';
    await shows(terminal, 'two');
    await terminal.write('!');
    terminal.parentNode.append(terminal);
    expect(await firstLine(terminal)).to.equal('two!');
  });

  const SCRIPT = '/dist/vdt-elements.iife.js';
  async function page(html) {
    const frame = fixtureSync('<iframe width="600" height="500"></iframe>');
    frame.srcdoc = html;
    await next(frame, 'load');
    return frame.contentDocument;
  }

  it('works where the script comes first', async () => {
    const inner = await page(`<script src="${SCRIPT}"></script><ti-924>${inline('early')}</ti-924>`);
    await shows(inner.querySelector('ti-924'), 'early');
  });

  for (const attribute of ['', 'cabinet']) {
    it(`works where the script comes last, and the layout holds ${attribute}`, async () => {
      const inner = await page(`<style>ti-924:not(:defined) { display: block; aspect-ratio: 4 / 3 }
        ti-924[cabinet]:not(:defined) { aspect-ratio: 100 / 100 }</style>
        <ti-924 ${attribute}>${inline('late')}</ti-924><hr>`);
      const top = () => inner.querySelector('hr').offsetTop;
      const before = top();
      await next(
        inner.head.appendChild(Object.assign(inner.createElement('script'), { src: SCRIPT })),
        'load',
      );
      await shows(inner.querySelector('ti-924'), 'late');
      expect(top()).to.equal(before);
    });
  }

  for (const [name, content] of [
    ['text', 'hello'],
    ['a recording', cast([0, 'o', 'hello'], [99, 'o', '!'])],
  ]) {
    it(`comes back at an idle reset, as ${name}`, async () => {
      const terminal = fixtureSync(`<dec-vt220 idle-reset="0.05" local-echo>${inline(content)}</dec-vt220>`);
      await shows(terminal, 'hello');
      terminal.type('x');
      await next(terminal, 'vdt-idle-reset');
      await shows(terminal, 'hello');
    });
  }

  itExceptInWebKit('plays a recording in a page that is opened from a file', async () => {
    const html = `<dec-vt220 loop>${inline(cast([0, 'o', 'attract']))}</dec-vt220>`;
    expect(await executeServerCommand('show-from-file', html)).to.equal('attract');
  });
});

describe('<vdt-player>', () => {
  async function desk(attributes = '', style = '') {
    const [terminal, player] =
      fixtureSync(`<div style="${style}"><dec-vt220 id="t" style="width: 300px"></dec-vt220>
      <vdt-player for="t" src="${urlOf(STORY)}" ${attributes}></vdt-player></div>`).children;
    await next(player, 'vdt-load');
    await player.updateComplete;
    return { terminal, player };
  }

  it('is accessible', async () => {
    const { player } = await desk();
    delete performance.now;
    await expect(player).to.be.accessible();
  });

  it('shows its poster, then plays from the start to the end', async () => {
    const { terminal, player } = await desk('poster="0:12" speed="10"');
    const [markers, ends, bells] = [
      record(player, 'vdt-marker'),
      record(player, 'vdt-ended'),
      record(terminal, 'vdt-bell'),
    ];
    await shows(terminal, 'ab');
    player.play();
    await shows(terminal, 'a');
    now += 2000;
    await reaches(terminal, 'abé');
    await until(() => ends.length === 1);
    expect([markers, bells.length, player.paused]).to.eql([[{ time: 15, label: 'Middle' }], 1, true]);
  });

  it('seeks without bells or replies', async () => {
    const { terminal, player } = await desk();
    const heard = ['vdt-bell', 'vdt-transmit', 'vdt-report'].map((type) => record(terminal, type));
    player.currentTime = 20;
    await shows(terminal, 'abé');
    expect(heard.flat()).to.eql([]);
  });

  it('works by keyboard', async () => {
    const { player } = await desk();
    player.shadowRoot.querySelector('input').focus();
    for (const [key, time] of [
      ['ArrowRight', 5],
      [']', 15],
      ['End', 20],
      ['[', 15],
      ['5', 10],
      ['Home', 0],
    ]) {
      await press(key);
      expect(player.currentTime, key).to.equal(time);
    }
    await press('>', 'l', 'Space');
    expect([player.speed, player.loop, player.paused]).to.eql([1.5, true, false]);
  });

  it('shortens pauses', async () => {
    expect((await desk('idle-limit="2"')).player.duration).to.equal(6);
  });

  it('starts once it is in view', async () => {
    const { terminal, player } = await desk('autoplay', 'margin-top: 3000px');
    await terminal.screenshot();
    expect(player.paused).to.equal(true);
    terminal.parentNode.style.marginTop = 0;
    await shows(terminal, 'a');
  });

  it('plays the output of script, and tells only the author what is wrong with it', async () => {
    const { terminal, player } = await desk('poster="end"');
    const errors = errorsOf(player);
    Object.assign(player, { src: urlOf('abc'), timingSrc: urlOf('1 2\n1 5\n') });
    await shows(terminal, 'abc');
    expect(errors.join()).to.contain('cut off at line 2');
    await player.updateComplete;
    expect(player.shadowRoot.textContent).not.to.contain('cut off');
  });

  it('shows why a file does not play', async () => {
    const { player } = await desk();
    const errors = errorsOf(player);
    player.src = urlOf('<!doctype html>');
    await until(() => errors.length === 1);
    await player.updateComplete;
    expect(player.shadowRoot.querySelector('[part=message]').textContent).to.contain('web page');
  });

  it('translates, widens, and tells only the author of a screen that is too large', async () => {
    const { terminal, player } = await desk('poster="end"');
    const errors = errorsOf(player);
    player.src = urlOf(PROGRESS.replace('"width":80,"height":24', '"width":100,"height":50'));
    await shows(terminal, '99% done');
    expect((await terminal.snapshot()).columns).to.equal(132);
    expect(errors.join()).to.contain('100x50');
    expect(player.shadowRoot.textContent).not.to.contain('100x50');
  });
});

it('record() keeps the 8-bit bytes of a link and of write()', async () => {
  const terminal = await start('dec-vt220');
  const recorder = startRecording(terminal);
  const link = new FakeLink();
  await terminal.write(bytesOf('\xc3\xa9'));
  terminal.connect(link);
  link.send('\x9b1m\xe9');
  await shows(terminal, 'Ã©é');
  const file = recorder.stop();
  expect(readRecording(file).data).to.equal('\xc3\xa9\x9b1m\xe9');
  await reaches(place('dec-vt220', `src="${urlOf(file)}"`), 'Ã©é');
});

describe('record() on an element', () => {
  async function expectSameScreen(terminal, file) {
    const seen = await terminal.snapshot();
    const [copy, player] = fixtureSync(`<div><${terminal.localName} id="copy"></${terminal.localName}>
      <vdt-player for="copy" src="${urlOf(file)}" speed="100"></vdt-player></div>`).children;
    player.play();
    await until(() => ((now += 100), player.paused));
    expect(await copy.snapshot()).to.eql(seen);
  }

  for (const { tag } of TERMINALS) {
    it(`follows <${tag}> through a reset, 7 bits and a change of dialect, none of them awaited`, async () => {
      const terminal = await start(tag);
      terminal.write('gone');
      const recorder = startRecording(terminal);
      terminal.reset();
      terminal.dataBits = 7;
      terminal.write(bytesOf('\xc8\xe9'));
      terminal.dialect = 'xterm';
      terminal.write('\x1b[5Gthere');
      terminal.configure({ dialect: 'native', dataBits: 8 });
      const file = recorder.stop();
      expect(await firstLine(terminal)).to.equal('Hi  there');
      await expectSameScreen(terminal, file);
    });
  }

  it('begins with what was on the screen', async () => {
    const terminal = await start('ti-924');
    terminal.write('\x1b[?3h\x1b[7m$\x1b[m ');
    const recorder = startRecording(terminal);
    await terminal.write('ls');
    await expectSameScreen(terminal, recorder.stop());
  });

  it("keeps the order of a host's switches and the page's", async () => {
    const terminal = await start('dec-vt220');
    const recorder = startRecording(terminal);
    terminal.write('\x1b[?3hwide');
    terminal.columns = 80;
    await terminal.write('narrow');
    expect(await firstLine(terminal)).to.equal('narrow');
    await expectSameScreen(terminal, recorder.stop());
  });

  it('has a change in set-up before the output that waited for set-up to close', async () => {
    const terminal = await start('dec-vt220');
    const recorder = startRecording(terminal);
    terminal.press('SetUp');
    const written = terminal.write('waited');
    for (const key of ['Enter', 'Right', 'Right', 'Enter', 'SetUp']) terminal.press(key);
    await written;
    expect([terminal.columns, await firstLine(terminal)]).to.eql([132, 'waited']);
    await expectSameScreen(terminal, recorder.stop());
  });

  it('may begin before the element is upgraded', async () => {
    const terminal = document.implementation.createHTMLDocument().createElement('dec-vt220');
    terminal.setAttribute('mode', 'vt52');
    const recorder = startRecording(terminal);
    fixtureSync('<div></div>').append(terminal);
    await terminal.write('\x1bY !a');
    await terminal.write('b');
    expect(await firstLine(terminal)).to.equal(' ab');
    await expectSameScreen(terminal, recorder.stop());
  });
});
