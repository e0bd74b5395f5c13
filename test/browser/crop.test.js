import { expect, fixtureSync } from '@open-wc/testing';
import { errorsOf, firstLine, frame, linesOf, next, place, start, until } from './support/element.js';
import { CHORD, drag, press, startFocused } from './support/input.js';
import { isPainted, screenshot } from './support/pixels.js';
import { describeEach, TERMINALS } from './support/terminals.js';

const WIDE = 'style="width: 680px"';
const textOf = (terminal) => terminal.shadowRoot.querySelector('.text').textContent;
const sizeOf = ({ width, height }) => [width, height];

/** At 680 pixels a whole tube is 510 high: 20 for each of 24 rows, and 30 for the margins. */
const heightOf = (rows) => 20 * rows + 30;

describeEach('crop', ({ tag }) => {
  it('shows, offers and photographs its rows alone, and keeps the whole screen', async () => {
    const terminal = await start(tag, `crop="2" ${WIDE}`);
    await terminal.write('one\r\ntwo\r\nthree');
    expect(terminal.offsetHeight).to.equal(heightOf(2));
    expect(sizeOf(await screenshot(terminal))).to.eql([680, heightOf(2)]);
    await until(() => textOf(terminal) === 'one\ntwo\n');
    await until(() => isPainted(terminal));
    expect((await linesOf(terminal)).slice(0, 4)).to.eql(['one', 'two', 'three', '']);
    terminal.removeAttribute('crop');
    await until(() => terminal.offsetHeight === 510 && textOf(terminal).includes('three'));
  });

  it('follows its content with auto, and a screenshot does not wait for the box', async () => {
    const terminal = await start(tag, `crop="auto" ${WIDE}`);
    expect(terminal.offsetHeight).to.equal(heightOf(1));
    terminal.content = String.raw`a\r\nb\r\nc`;
    expect(sizeOf(await screenshot(terminal))).to.eql([680, heightOf(3)]);
    await until(() => terminal.offsetHeight === heightOf(3));
    terminal.content = 'a';
    await until(() => terminal.offsetHeight === heightOf(1));
  });
});

describe('a cropped terminal', () => {
  for (const [at, more] of ['', 'crt', 'columns="132"', 'cabinet'].entries()) {
    it(`selects the word under the mouse, with ${more || 'nothing else'}`, async () => {
      const content = String.raw`top\r\n\e#6ab \e[7m  \e[mcd ef ghijklmnopqrstuvwxyz`;
      const terminal = await start(
        'dec-vt220',
        `crop="30x2" cursor="off" content="${content}" ${more} ${WIDE}`,
      );
      // WebKit would count these clicks on from those of the last test, if they came at the same place.
      terminal.style.marginLeft = `${20 * at}px`;
      await until(() => terminal.shadowRoot.querySelector('.text [style]') !== null);
      await until(() => textOf(terminal) === 'top\nab   cd ef ghij\n');
      const pixels = await screenshot(terminal);
      const box = terminal.shadowRoot.querySelector('canvas').getBoundingClientRect();
      // Of 15 double cells and margins of about one, the word "ef" is at the ninth and tenth.
      const point = { x: box.x + (box.width * 10.2) / 17.5, y: box.y + 0.64 * box.height };
      expect(pixels.width).to.be.closeTo(box.width, 1);
      await drag([point], { clickCount: 2 });
      await until(() => terminal.selectedText === 'ef');
    });
  }

  it('keeps the status line when asked', async () => {
    const terminal = await start('tvi-9220', `crop="1 status" status-line content="one\ntwo" ${WIDE}`);
    expect(terminal.offsetHeight).to.equal(heightOf(2));
    await until(() => /^one\n.*RC=.*\n$/.test(textOf(terminal)));
  });

  it('shows the whole screen while set-up is open', async () => {
    const terminal = await start('dec-vt220', `crop="1" ${WIDE}`);
    for (const height of [510, heightOf(1)]) {
      terminal.press('SetUp');
      await until(() => terminal.offsetHeight === height);
    }
  });

  it('keeps its shape in full screen', async () => {
    const { terminal } = await startFocused('dec-vt220', 'crop="4"');
    await press(`${CHORD}+Enter`);
    await until(() => document.fullscreenElement === terminal);
    const { width, height } = terminal.shadowRoot.querySelector('canvas').getBoundingClientRect();
    await document.exitFullscreen();
    expect(width / height).to.be.closeTo(680 / heightOf(4), 0.05);
  });

  it('keeps its crop for a wrong one, and says what is allowed', async () => {
    const terminal = await start('dec-vt220', 'crop="40X5"');
    const errors = errorsOf(terminal);
    terminal.crop = 40;
    await until(() => errors.length > 0);
    expect(errors[0]).to.match(/crop cannot be "40".*rows up to 25.*40x5/);
    expect(terminal.crop).to.equal('40x5');
  });
});

describe('placeholder.css', () => {
  it('gives a terminal without its script the box that it has with it', async () => {
    const kinds = ['', 'crop="1"', 'crop="25"', 'crop="40x5"', 'crop="auto"', 'crop="20xauto status"'];
    kinds.push(
      'crop="12 status"',
      'crop="100x3" columns="132"',
      'cabinet crop="3"',
      'cabinet="false"',
      'hidden',
    );
    const markup = TERMINALS.flatMap(({ tag }) => kinds.map((kind) => `<${tag} ${kind}></${tag}>`));
    const iframe = fixtureSync('<iframe style="width: 500px"></iframe>');
    iframe.srcdoc = `<link rel="stylesheet" href="/dist/placeholder.css"><body style="width: 400px">${markup.join('')}`;
    await until(
      () => iframe.contentDocument.styleSheets.length > 0 && iframe.contentDocument.readyState === 'complete',
    );
    const box = fixtureSync('<div style="width: 400px"></div>');
    [...iframe.contentDocument.body.children].forEach((waiting, at) => {
      // The box is right as the element is upgraded, before it has rendered or heard from its worker.
      box.innerHTML = markup[at];
      expect(waiting.offsetHeight, markup[at]).to.be.closeTo(box.firstChild.offsetHeight, 1);
    });
  });
});

describeEach('content', ({ tag }) => {
  it('is shown with its escapes, and again on a clean screen when it changes', async () => {
    const terminal = place(tag, String.raw`content="  a\x62\\ &lt;c&gt;&#10;d"`);
    expect((await linesOf(terminal)).slice(0, 2)).to.eql(['  ab\\ <c>', 'd']);
    terminal.content = 'new\r\nlines';
    void terminal.write('!');
    expect((await linesOf(terminal)).slice(0, 3)).to.eql(['new', 'lines!', '']);
    terminal.content = undefined;
    expect([await firstLine(terminal), terminal.content]).to.eql(['', '']);
  });
});

describe('content', () => {
  it('shows once after a move, a time out of the page, or a copy', async () => {
    const box = fixtureSync('<div><tvi-9220 content="once"></tvi-9220><p></p></div>');
    const terminal = box.firstChild;
    await next(terminal, 'vdt-ready');
    box.append(terminal);
    expect(await firstLine(terminal)).to.equal('once');
    terminal.remove();
    await frame();
    await frame();
    box.append(terminal, terminal.cloneNode());
    for (const each of box.querySelectorAll('tvi-9220')) await until(() => textOf(each).trim() === 'once');
  });

  it('is read with the switches that a framework sets after it, and outranks a script child', async () => {
    const terminal = document.createElement('dec-vt220');
    terminal.innerHTML = '<script type="text/vdt">child</script>';
    Object.assign(terminal, { content: String.raw`\eY %here`, mode: 'vt52' });
    fixtureSync('<div></div>').append(terminal);
    expect(await firstLine(terminal)).to.equal('     here');
  });
});
