import { expect, fixtureSync } from '@open-wc/testing';
import { pageLink } from '../../dist/lib/connect.js';
import '../../dist/lib/vdt-exhibit.js';
import { errorsOf, linesOf, next, record, until } from './support/element.js';
import { fakeTimers } from './support/fake-timers.js';
import { CHORD, drag, press } from './support/input.js';
import { callsTo, mockUrl } from './support/link.js';
import { describeEach } from './support/terminals.js';

const LABEL = '<article><h1>Hello</h1></article>';
const TWO = '<li data-demo="guess-number">Guess</li><li data-demo="name-in-lights">Lights</li>';
/** For each signature demo: the end of its opening screen, some keys, and what they lead to. */
const SIGNATURES = {
  'dec-vt220': [/C clear/, ['c', 'ArrowUp', 'ArrowLeft', 'Space'], /sent: \?\?G\?/],
  'tvi-9220': [/What will it be/, ['1', 'Enter'], /Receipt 1 is on the printer/],
  'ti-924': [/reads the screen/, ['b', 'Enter'], /The terminal answered/],
  'tdv-2230': [/Where to/, [`${CHORD}+1`], /Now swipe/],
  'tvi-912': [/sends the telegram/, ['Escape', '5'], /WIRED TO SUNNYVALE/],
  'tvi-920': [/places the order/, ['PageDown'], /146 pieces/],
};
const cast = (...events) =>
  [{ version: 2, width: 80, height: 24 }, ...events].map((line) => JSON.stringify(line)).join('\n');
const urlOf = (file) => URL.createObjectURL(new Blob([file]));

customElements.define(
  'a-computer',
  class extends HTMLElement {
    sessions = 0;
    resets = 0;
    createLink() {
      return pageLink(async ({ readLine, write }) =>
        write(`Got ${await readLine(`Run ${++this.sessions}: `)}`),
      );
    }
    reset() {
      this.resets++;
    }
  },
);

async function open(
  entries,
  { tag = 'dec-vt220', terminal: given = '', attributes = '', label = LABEL } = {},
) {
  const exhibit = fixtureSync(
    `<vdt-exhibit ${attributes}>${label}${tag && `<${tag} ${given}></${tag}>`}<menu>${entries}</menu></vdt-exhibit>`,
  );
  const errors = errorsOf(exhibit);
  const terminal = tag && exhibit.querySelector(tag);
  const parts = (name) => [...exhibit.shadowRoot.querySelectorAll(`[part~=${name}]`)];
  const screen = async () => (await linesOf(terminal)).join('\n');
  const textOf = (name) => parts(name)[0]?.textContent.replace(/\s+/g, ' ').trim();
  const view = {
    exhibit,
    terminal,
    errors,
    parts,
    screen,
    textOf,
    shows: (pattern) => until(async () => expect(await screen()).to.match(pattern)),
    says: (name, pattern) => until(() => expect(textOf(name)).to.match(pattern)),
    focused: () => exhibit.shadowRoot.activeElement?.textContent.trim() ?? document.activeElement.localName,
  };
  await until(() => view.focused() === tag || errors.length > 0);
  await exhibit.updateComplete;
  return view;
}

function click(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return drag([{ x: x + width / 2, y: y + height / 2 }]);
}

describeEach('the menu', ({ tag }) => {
  it('is drawn in the language of the terminal, and runs the demos that suit any', async () => {
    const { shows, screen, parts } = await open(`${TWO}<li data-demo="characters">All</li>`, { tag });
    await shows(/#.*Touch the screen or press any key/s);
    await press('2');
    await shows(/Press a number/);
    expect((await screen()).replace(/\s+/g, ' ').trim()).to.equal(
      'Things to try 1 Guess 2 Lights 3 All Press a number, or touch a button.',
    );
    await press('1');
    await shows(/Your guess/);
    await press('0', 'Enter');
    await shows(/Your guess, then Return: 0\n +Higher\./);
    parts('entry')[1].click();
    await press('l', 'Enter');
    await shows(/^( #\n){6} #####$/m);
    parts('entry')[2].click();
    await shows(/A B C D E F G/);
    await press('x');
    await shows(/Things to try/);
  });

  it("shows a curator's letters and dashes, or the nearest, with or without codes", async () => {
    const own = /^tvi-9\d\d$/.test(tag) ? '\\e(' : '\\e[m';
    const entries = [
      ['', ''],
      ['', '\\e[m'],
      ['', own],
      ['data-tour', own],
    ].map(
      ([tour, code], at) => `<li ${tour}>N<script type="text/vdt">${code}${at} café – it’s</script></li>`,
    );
    const { shows, parts } = await open(entries.join(''), { tag });
    for (const at of entries.keys()) {
      parts('entry')[at].click();
      await shows(RegExp(`^${at} caf[eé] - it's`));
    }
  });

  it('and the signature demo work as usual on a terminal that is set as it left the factory', async () => {
    const pictures = [];
    for (const terminal of ['', 'preset="factory" local-echo']) {
      const { exhibit, shows, screen } = await open(`<li data-demo="signature">Own</li>${TWO}`, {
        tag,
        terminal,
      });
      await press('x');
      await shows(/Press a number/);
      await press('1');
      const [opening, keys, result] = SIGNATURES[tag];
      await shows(opening);
      await press(...keys);
      await shows(result);
      pictures.push(await screen());
      exhibit.remove();
    }
    expect(pictures[1]).to.equal(pictures[0]);
  });
});

describe('an entry', () => {
  it('works in a mode that knows no ANSI, and gives the mode back after a demo that needs another', async () => {
    const view = await open(`${TWO}<li data-demo="signature">Own</li>`, {
      terminal: 'mode="vt52" dialect="native"',
    });
    await press('x');
    await view.shows(/^ +Things to try\s+1 +Guess/m);
    await press('3');
    await view.shows(/Glyph studio/);
    view.exhibit.reset();
    await view.shows(/Touch the screen/);
    expect(view.terminal.mode).to.equal('vt52');
  });

  it('shows inline content, translated for a terminal that knows no ANSI', async () => {
    const entry = '<li>Text<script type="text/vdt">\\e[3;5HHere</script><p>Look.</p></li>';
    const { shows, says } = await open(TWO + entry, { tag: 'tvi-920' });
    await press('x', '3');
    await shows(/^\n\n {4}Here\n/);
    await says('caption', /^Look\. ?Press any key for the menu\.$/);
  });

  it('shows the inline content and the steps of the chosen language alone', async () => {
    const texts = (en, de) =>
      `<script type="text/vdt" lang="en">${en}</script><script type="text/vdt" lang="de">${de}</script>`;
    const { shows, says, parts } = await open(
      `<li>N${texts('Shut', 'Zu')}</li><li data-tour>T${texts('one', 'eins')}<p>A</p>${texts('two', 'zwei')}<p>B</p></li>`,
      { label: '<h1 lang="en">A</h1><h1 lang="de">B</h1>' },
    );
    await press('x', '1');
    await shows(/^Shut\s*$/);
    parts('language')[1].click();
    await shows(/^Zu\s*$/);
    parts('entry')[1].click();
    await says('caption', /^A$/);
    await press('x');
    await says('caption', /^B$/);
    await shows(/^eins\nzwei\s*$/);
  });

  it('calls a host for as long as it is chosen', async () => {
    const url = await mockUrl('/echo');
    const { shows, parts, terminal } = await open(`${TWO}<li data-host="${url}">Host</li>`);
    expect(await callsTo(url)).to.eql({ made: 0, open: 0 });
    parts('entry')[2].click();
    await next(terminal, 'vdt-connect');
    await press('h', 'i');
    await shows(/^hi\n/);
    parts('home')[0].click();
    await until(async () => expect(await callsTo(url)).to.eql({ made: 1, open: 0 }));
  });

  it('gets a fresh link from its element each time, and resets that with the exhibit', async () => {
    const { exhibit, shows, says } = await open('<li>Run<a-computer></a-computer></li>');
    await press('x', 'a', 'Enter');
    await shows(/^Run 1: a\nGot a\n/);
    await says('caption', /start again/);
    await press('x');
    await shows(/^Run 2:\n\n/);
    exhibit.reset();
    expect(exhibit.querySelector('a-computer').resets).to.equal(1);
  });

  it('plays a recording with a player, and is not reset while that plays', async () => {
    const file = urlOf(cast([0, 'o', 'reel'], [500, 'o', '.']));
    const { exhibit, shows } = await open(`<li data-src="${file}">Film</li>${TWO}`);
    await press('x', '1');
    await shows(/^reel/);
    const player = exhibit.querySelector('vdt-player');
    expect(player.offsetHeight).to.be.above(0);
    const resets = record(exhibit, 'vdt-idle-reset');
    const clock = fakeTimers();
    try {
      player.shadowRoot.querySelector('[part=speed]').click();
      clock.tick(61_000);
      expect([resets.length, player.speed]).to.eql([0, 1.5]);
      player.pause();
      await exhibit.updateComplete;
      clock.tick(60_000);
    } finally {
      clock.uninstall();
    }
    expect([resets.length, player.speed]).to.eql([1, 1]);
  });
});

describe('a tour', () => {
  it('pauses at each marker, before what follows it, with a caption', async () => {
    const file = urlOf(
      cast(
        [0, 'm', 'Empty'],
        [0.01, 'o', 'a'],
        [0.02, 'm', 'first'],
        [0.021, 'o', 'b'],
        [0.03, 'm', '<b>Last</b>'],
      ),
    );
    const entry = `<li data-src="${file}" data-tour>Tour<p data-marker="first">An <em>a</em>.</p></li>`;
    const { says, screen, shows, parts } = await open(entry + TWO);
    const stops = async (caption, text) => {
      await says('caption', caption);
      await until(async () => expect((await screen()).trim()).to.equal(text));
    };
    await press('x', '1');
    await stops(/^Empty$/, '');
    await press('Space');
    await stops(/^An a\.$/, 'a');
    parts('next')[0].click();
    await stops(/^<b>Last<\/b>$/, 'ab');
    await press('ArrowLeft');
    await stops(/^An a\.$/, 'a');
    parts('back')[0].click();
    await stops(/^Empty$/, '');
    for (const caption of [/An a/, /Last/]) await press('x').then(() => says('caption', caption));
    await press('x');
    await shows(/Things to try/);
  });

  it('can be written as steps, with captions in several languages', async () => {
    const steps = `<script type="text/vdt">one</script><p lang="en">First</p><p lang="de">Erstens</p>
      <script type="text/vdt">two</script><p>2</p>`;
    const label = '<h1 lang="en">A</h1><h1 lang="de">B</h1>';
    const { says, screen, parts } = await open(`<li data-tour>Tour${steps}</li>`, { label });
    await press('x');
    await says('caption', /^First$/);
    parts('language')[1].click();
    await says('caption', /^Erstens$/);
    expect((await screen()).trim()).to.equal('one');
    await press('x');
    await says('caption', /^2$/);
    expect((await screen()).trim()).to.equal('one\ntwo');
  });
});

describe('a visit', () => {
  it('begins at a click anywhere, after which the real keys still reach the terminal', async () => {
    const { exhibit, shows, terminal } = await open(TWO);
    await click(exhibit.querySelector('h1'));
    await shows(/Things to try/);
    await press('1');
    await shows(/Your guess/);
    for (const key of ['0', 'Enter']) {
      terminal.blur();
      await press(key);
    }
    await shows(/Return: 0\n +Higher/);
  });

  it('takes Hold Screen on the on-screen keyboard as a first key like any other', async () => {
    const { exhibit, shows, terminal } = await open(TWO);
    await click(exhibit.querySelector('vdt-keyboard').shadowRoot.querySelector('[data-key=HoldScreen]'));
    await shows(/Things to try/);
    expect(terminal.indicators.holdScreen).to.equal(false);
  });

  it("without a menu, shows the greeting of the terminal's own host at the first key", async () => {
    const { exhibit, shows, terminal } = await open('', { terminal: 'content="Come"' });
    terminal.connect(pageLink(async ({ readLine }) => void (await readLine('Name? '))));
    for (const name of ['a', 'b']) {
      await shows(/^Come\n/);
      await press(`${CHORD}+h`, name);
      await shows(RegExp(`^Name\\? ${name}\n`));
      exhibit.reset();
    }
  });

  it("begins with the page's own player, which gives way to the menu", async () => {
    const film = `<script type="text/vdt">${cast([0, 'o', 'Film'], [1000, 'o', '.'])}</script>`;
    const { exhibit, shows } = await open(TWO, {
      label: `${LABEL}<vdt-player autoplay loop>${film}</vdt-player>`,
    });
    for (let visitors = 0; visitors < 2; visitors++) {
      await shows(/^Film\s*$/);
      await press('x');
      await shows(/Things to try/);
      expect(exhibit.querySelector('vdt-player').paused).to.equal(true);
      exhibit.reset();
    }
  });

  it('says so when its host fails', async () => {
    const { says, shows } = await open(`<li data-host="${await mockUrl('/fail')}">Host</li>${TWO}`);
    await press('x', '1');
    await says('caption', /not available just now/);
    await press('x');
    await shows(/Things to try/);
  });

  it('lets Tab and Enter work the buttons, and gives any other key to the terminal', async () => {
    const { shows, focused } = await open(TWO, { tag: 'tvi-9220' });
    await press('Tab', 'Tab');
    expect(focused()).to.match(/Lights/);
    await press('Enter');
    await shows(/Your name/);
    await press('Tab');
    expect(focused()).to.equal('tvi-9220');
    await press(`${CHORD}+q`, 'Tab', 'Tab');
    expect(focused()).to.equal('Menu');
    await press('z');
    await shows(/Return: z/);
  });

  it('takes the focus round, and never out of the page', async () => {
    const { focused } = await open(TWO);
    await press('Shift+Tab');
    expect(focused()).to.equal('vdt-keyboard');
    await press('Tab');
    expect(focused()).to.equal('dec-vt220');
  });

  it('ends after a warning, which a touch puts off and a stuck key does not', async () => {
    const { exhibit, terminal, textOf } = await open(TWO, { attributes: 'idle-reset="30" warning="5"' });
    const resets = record(exhibit, 'vdt-idle-reset');
    const touch = () => exhibit.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    const clock = fakeTimers();
    const after = async (seconds) => {
      clock.tick(1000 * seconds);
      await exhibit.updateComplete;
      return [/\d+/.exec(textOf('warning'))?.[0], resets.length];
    };
    try {
      expect(await after(100)).to.eql([undefined, 0]);
      touch();
      expect([await after(24), await after(1), await after(4)]).to.eql([
        [undefined, 0],
        ['5', 0],
        ['1', 0],
      ]);
      touch();
      expect([await after(0), await after(29)]).to.eql([
        [undefined, 0],
        ['1', 0],
      ]);
      terminal.dispatchEvent(new KeyboardEvent('keydown', { key: 'z', repeat: true, bubbles: true }));
      expect([await after(1), await after(100)]).to.eql([
        [undefined, 1],
        [undefined, 1],
      ]);
    } finally {
      clock.uninstall();
    }
  });

  it('has its language in the label, the menu, the kit and the player, until the reset', async () => {
    const label = `<h1 lang="en">Hello</h1><h1 lang="de">Hallo</h1>
      <script type="text/vdt-words" lang="de">
        Things to try = Für Sie
        Play = <Abspielen>
      </script>`;
    const entry = `<li data-src="${urlOf('film')}"><span lang="en">Film</span><span lang="de">Kino</span></li>`;
    const { exhibit, parts, shows, textOf } = await open(entry + TWO, { label });
    const shown = () => [
      [...exhibit.querySelectorAll('h1')]
        .filter(({ offsetWidth }) => offsetWidth)
        .map((each) => each.textContent),
      textOf('entry'),
      exhibit.querySelector('vdt-player').shadowRoot.querySelector('[part=play]').getAttribute('aria-label'),
    ];
    expect(parts('language').map(({ textContent }) => textContent.trim())).to.eql(['English', 'Deutsch']);
    parts('language')[1].click();
    await shows(/Für Sie\s+1 +Kino/);
    expect(shown()).to.eql([['Hallo'], '1Kino', '<Abspielen>']);
    exhibit.reset();
    await until(() => expect(shown()).to.eql([['Hello'], '1Film', 'Play']));
  });

  it('keeps the display awake, also after the browser has let go, and not once it is removed', async () => {
    const locks = [];
    const request = async () => {
      const lock = Object.assign(new EventTarget(), { held: true, release: () => (lock.held = false) });
      return locks[locks.push(lock) - 1];
    };
    Object.defineProperty(navigator, 'wakeLock', { value: { request }, configurable: true });
    const { exhibit } = await open(TWO).finally(() => document.dispatchEvent(new Event('visibilitychange')));
    expect(locks.length).to.equal(1);
    locks[0].dispatchEvent(new Event('release'));
    document.dispatchEvent(new Event('visibilitychange'));
    delete navigator.wakeLock;
    exhibit.remove();
    await until(() => locks[1].held === false);
  });

  it('finds the terminal locked and its switch board hidden, unless the page says otherwise', async () => {
    const { exhibit, terminal } = await open(TWO, { tag: 'tvi-912' });
    const board = () => exhibit.querySelector('vdt-keyboard').shadowRoot.querySelector('[part=switches]');
    await until(() => expect([terminal.locked, board().offsetHeight]).to.eql([true, 0]));
    terminal.setAttribute('locked', 'off');
    await until(() => board().offsetHeight > 0);
  });
});

describe("a curator's mistake is named in the page and in an error", () => {
  const MISTAKES = [
    [
      '<li data-demo="gues">G</li>',
      {},
      /entry 1, "G": There is no demo "gues"\. Choose one of signature, guess-number/,
    ],
    ['<li demo="characters">G</li>', {}, /Write data-demo in place of demo/],
    ['<li>G</li>', {}, /It needs one of data-demo, data-src, data-host/],
    ['<li data-demo="characters" data-src="a">G</li>', {}, /It can have only one of/],
    ['<li data-demo="characters"></li>', {}, /It needs a name/],
    ['<li data-host="ftp://localhost">G</li>', {}, /"G": .*ftp:/],
    ['<li data-src="/missing.cast">G</li>', {}, /missing\.cast: The server answered 404/],
    ['<li data-src="data:,text" data-tour>G</li>', {}, /A tour needs a recording with markers/],
    ['<li>G<no-such></no-such></li>', {}, /<no-such> is not loaded.*dist\/no-such\.iife\.js/],
    ['<li data-demo=“characters”>G</li>', {}, /marks after data-demo= are curly/],
    ['', { label: `<ul>${TWO}</ul>` }, /An entry is not in the menu/],
    [TWO, { tag: '', label: '<tvi-912></dec-vt220>' }, /<tvi-912> is not closed/],
    [TWO, { label: '<article>' }, /<dec-vt220> is inside <article>/],
    [TWO, { label: '<img src="data:,none" alt="">' }, /The picture "data:,none" cannot be loaded/],
    [TWO, { tag: '' }, /There is no terminal\. Put one of these.*<dec-vt220>/],
    [TWO, { tag: 'dec-vt200' }, /<dec-vt200> is not a terminal/],
    [TWO, { terminal: 'phosphor="blue"' }, /phosphor cannot be "blue"/],
    [TWO, { attributes: 'idle-reset="1 min"' }, /idle-reset cannot be "1 min"/],
    [TWO, { label: '<h1 lang="en_GB">A</h1>' }, /lang="en_GB" is not the code of a language/],
    [TWO, { label: '<script type="text/vdt-words">Nxet = Weiter</script>' }, /"Nxet" is not a phrase/],
  ];
  for (const [entries, options, message] of MISTAKES) {
    it(message.source, async () => {
      const { says, errors } = await open(entries, options);
      await says('problems', message);
      expect(errors.join()).to.match(message);
    });
  }

  it('and the other entries still work', async () => {
    const { shows } = await open(`<li data-demo="gues">G</li>${TWO}`);
    await press('x', '1');
    await shows(/Your guess/);
  });
});

describe('without an exhibit, the idle reset', () => {
  async function desk(tag, companion) {
    const [terminal, other] = fixtureSync(
      `<div><${tag} id="t" idle-reset="0.05"></${tag}><${companion} for="t"></${companion}></div>`,
    ).children;
    await next(terminal, 'vdt-ready');
    await other.updateComplete;
    const use = async (selector) => {
      other.shadowRoot.querySelector(selector).click();
      await other.updateComplete;
    };
    const reset = () => next(terminal, 'vdt-idle-reset').then(() => other.updateComplete);
    return { terminal, other, use, reset };
  }

  it('comes for a visitor who has only paused a player', async () => {
    const { terminal, other, use, reset } = await desk('dec-vt220', 'vdt-player');
    Object.assign(other, { autoplay: true, src: urlOf(cast([0, 'o', 'Film'], [1000, 'o', '.'])) });
    await next(other, 'vdt-play');
    await use('[part~=play]');
    expect(other.paused).to.equal(true);
    await reset();
    await until(async () => expect([other.paused, (await linesOf(terminal))[0]]).to.eql([false, 'Film']));
  });

  it('lets go of a Ctrl that was all the visitor touched', async () => {
    const { other, use, reset } = await desk('dec-vt220', 'vdt-keyboard');
    const down = () => other.shadowRoot.querySelectorAll('[part~=down]').length;
    await use('[data-key=Ctrl]');
    expect(down()).to.equal(1);
    await reset();
    expect(down()).to.equal(0);
  });

  it('puts back a switch that was flipped on the board', async () => {
    const { terminal, use, reset } = await desk('tvi-912', 'vdt-keyboard');
    await use('[aria-label^="S1-7"]');
    expect(terminal.baud).to.equal(300);
    await reset();
    await terminal.snapshot();
    expect(terminal.baud).to.equal(9600);
  });

  it('leaves the printer on line, with blank paper', async () => {
    const { terminal, other, use, reset } = await desk('dec-vt220', 'vdt-printer');
    await terminal.write('\x1b[5iAda\x1b[4i');
    await use('[role=switch]');
    expect([other.text.trim(), other.offline]).to.eql(['Ada', true]);
    await reset();
    expect([other.text, other.offline, terminal.printer]).to.eql(['', false, 'ready']);
  });
});
