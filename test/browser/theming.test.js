import { expect, fixtureSync } from '@open-wc/testing';
import { next, start, until } from './support/element.js';
import { screenshot } from './support/pixels.js';
import { describeEach, TERMINALS } from './support/terminals.js';

const PAPER = '--vdt-phosphor: #000; --vdt-background: #fff';

const greysOf = ({ data }) => data.filter((_, at) => at % 4 === 0);
const darkest = (pixels) => greysOf(pixels).reduce((least, grey) => Math.min(least, grey));
const inkOf = (pixels) => greysOf(pixels).reduce((sum, grey) => sum + 255 - grey, 0);

/** WCAG asks 7:1 for the best legibility, and 4.5:1 at least. On white, these greys have that. */
const GREY = { best: 89, least: 118 };

describeEach('on light glass', ({ tag }) => {
  it('has text of the best legibility, at any size and under crt', async () => {
    // The cursor is below the crop.
    const terminal = await start(tag, String.raw`crop="1" content="Hamburgefons\r\n"`);
    for (const width of [480, 780]) {
      for (const crt of ['off', 'on']) {
        terminal.style.cssText = `${PAPER}; width: ${width}px`;
        terminal.crt = crt;
        expect(darkest(await screenshot(terminal)), `${width} ${crt}`).to.be.at.most(GREY.best);
      }
    }
  });
});

describe('light glass', () => {
  const paper = (tag) => start(tag, `crop="1" style="${PAPER}; width: 780px"`);
  const pictureOf = (terminal, content) => screenshot(Object.assign(terminal, { content }));

  it('has bold that is heavier than plain text, and a dark cursor', async () => {
    const terminal = await paper('dec-vt220');
    const plain = inkOf(await pictureOf(terminal, 'Hamburg\n'));
    expect(inkOf(await pictureOf(terminal, '\x1b[1mHamburg\n'))).to.be.above(1.2 * plain);
    expect(darkest(await pictureOf(terminal, ' '))).to.be.at.most(GREY.best);
  });

  it('has dim text that is lighter, and still legible', async () => {
    const terminal = await paper('tvi-912');
    expect(darkest(await pictureOf(terminal, '\x1b[2mHamburg\n'))).to.be.within(GREY.best, GREY.least);
  });

  it('prints the cropped rows of a terminal that is off screen in dark ink', async () => {
    const style = `${PAPER}; width: 680px; margin-top: 3000px`;
    const terminal = await start('dec-vt220', `crop="40x2" content="Hamburg" style="${style}"`);
    await until(() => terminal.shadowRoot.querySelector('.text').textContent.includes('Hamburg'));
    dispatchEvent(new Event('beforeprint'));
    const cover = terminal.shadowRoot.querySelectorAll('canvas')[1];
    const pixels = cover.getContext('2d').getImageData(0, 0, cover.width, cover.height);
    dispatchEvent(new Event('afterprint'));
    // 40 by 2 cells of 10 by 10 dots, and a thirty-second of the whole raster at each side.
    expect([pixels.width, pixels.height]).to.eql([450, 34]);
    expect(darkest(pixels)).to.be.at.most(GREY.best);
  });
});

describe('cabinets', () => {
  const all = TERMINALS.map(({ tag }) => `<${tag} cabinet></${tag}>`).join('');

  for (const layout of ['grid; grid-template-columns: repeat(3, 1fr)', 'flex']) {
    it(`share the width of a ${layout.split(';')[0]} box equally`, async () => {
      const box = fixtureSync(`<div style="width: 720px; display: ${layout}">${all}</div>`);
      await next(box, 'vdt-ready');
      for (const terminal of box.children)
        expect(terminal.offsetWidth).to.equal(layout === 'flex' ? 120 : 240);
      expect(box.scrollWidth).to.equal(720);
    });
  }

  it('let the page style each part, and the text of the badge', async () => {
    const parts = ['screen', 'case', 'bezel', 'badge', 'grille', 'neck', 'foot'];
    const rules = parts.map((part) => `tvi-9220::part(${part})`).join();
    fixtureSync(`<style>${rules} { color: #102030; background: #405060; font: 300 9px serif }</style>`);
    const { shadowRoot } = await start('tvi-9220', 'cabinet');
    for (const part of parts) {
      const { backgroundColor, backgroundImage } = getComputedStyle(
        shadowRoot.querySelector(`[part=${part}]`),
      );
      expect([backgroundColor, backgroundImage], part).to.eql(['rgb(64, 80, 96)', 'none']);
    }
    const name = document
      .createTreeWalker(shadowRoot.querySelector('[part=badge]'), NodeFilter.SHOW_TEXT)
      .nextNode();
    const { color, fontSize, fontWeight } = getComputedStyle(name.parentElement);
    expect([color, fontSize, fontWeight]).to.eql(['rgb(16, 32, 48)', '9px', '300']);
  });

  it('give a screenshot of the glass alone', async () => {
    const terminal = await start('tvi-9220', 'cabinet style="width: 600px"');
    const glass = terminal.shadowRoot.querySelector('[part=screen]').getBoundingClientRect();
    const { width, height } = await screenshot(terminal);
    expect(width).to.be.closeTo(glass.width, 1);
    expect(height).to.be.closeTo(glass.height, 1);
  });
});
