import { expect, fixtureSync } from '@open-wc/testing';
import { itExceptInWebKit } from './support/browsers.js';
import { frame, next, place, start, until } from './support/element.js';
import { isPainted, photograph, screenshot, setScreen } from './support/pixels.js';
import { describeEach } from './support/terminals.js';

const sizeOf = ({ width, height }) => [width, height];

const HUES = {
  white: (colour) => Math.min(...colour) > 0.8 * Math.max(...colour) && colour[1] > 160,
  green: ([red, green, blue]) => green > 160 && green > 1.5 * red && green > 1.5 * blue,
  amber: ([red, green, blue]) => red > 160 && red > 1.2 * green && green > 1.5 * blue,
  red: ([red, green, blue]) => red > 160 && green < 40 && blue < 40,
  blue: ([red, green, blue]) => blue > 160 && red < 40 && green < 40,
};

describeEach('size', ({ tag, hideCursor }) => {
  const text = `${hideCursor}${'The quick brown fox jumps over the lazy dog. '.repeat(30)}`;
  afterEach(() => setScreen(800, 600));

  it("fills its parent's width at 4:3, and follows it", async () => {
    const box = fixtureSync(`<div style="width: 640px"><${tag}></${tag}></div>`);
    const terminal = box.firstChild;
    await terminal.write(text);
    for (const width of [640, 480, 400]) {
      box.style.width = `${width}px`;
      expect(sizeOf(terminal.getBoundingClientRect())).to.eql([width, 0.75 * width]);
      expect(sizeOf(await screenshot(terminal))).to.eql([width, 0.75 * width]);
      await until(() => isPainted(terminal));
    }
  });

  for (const layout of ['display: flex', 'display: grid; place-items: center']) {
    it(`neither vanishes nor overflows in a parent with ${layout}`, () => {
      const box = fixtureSync(`<div style="width: 400px; ${layout}"><${tag}></${tag}></div>`);
      expect(sizeOf(box.firstChild.getBoundingClientRect())).to.eql([400, 300]);
    });
  }

  it("keeps the tube's shape in a box of another", async () => {
    const terminal = await start(tag, 'style="width: 780px; height: 450px"');
    expect(sizeOf(await screenshot(terminal))).to.eql([600, 450]);
  });

  itExceptInWebKit('draws one pixel for each device pixel, and follows the ratio as it changes', async () => {
    const terminal = await start(tag, 'style="width: 480px"');
    await terminal.write(text);
    for (const ratio of [1, 1.25, 1.5, 2, 3, 1]) {
      // As with zoom, the window changes too. An emulated ratio alone wakes no media query.
      await setScreen(480, 360 + 16 * ratio, ratio);
      await until(() => devicePixelRatio === ratio);
      expect(sizeOf(await screenshot(terminal))).to.eql([480 * ratio, 360 * ratio]);
      await until(() => isPainted(terminal));
    }
  });

  for (const [how, hide, reveal] of [
    ['hidden', (terminal) => (terminal.hidden = true), (terminal) => (terminal.hidden = false)],
    ['off screen', ({ style }) => (style.marginTop = '5000px'), ({ style }) => (style.marginTop = '0')],
  ]) {
    it(`takes writes while ${how}, and paints them when revealed`, async () => {
      const terminal = place(tag, 'style="width: 480px"');
      for (const written of [text, 'and again']) {
        hide(terminal);
        await terminal.write(written);
        // Observers report after the first frame's callbacks.
        await frame();
        await frame();
        reveal(terminal);
        await until(() => isPainted(terminal));
      }
    });
  }

  it('gives a PNG of 1024 x 768 while it has no size', async () => {
    const terminal = await start(tag, 'hidden');
    expect((await terminal.screenshot()).type).to.equal('image/png');
    expect(sizeOf(await screenshot(terminal))).to.eql([1024, 768]);
  });

  it('takes a screenshot at its own size at once, and before later writes', async () => {
    const terminal = place(tag, 'style="width: 480px"');
    terminal.write(text);
    const early = screenshot(terminal);
    terminal.write('later');
    expect(sizeOf(await early)).to.eql([480, 360]);
    expect((await early).equals(await screenshot(terminal))).to.equal(false);
  });
});

describeEach('colour', ({ tag, hideCursor, reverseScreen }) => {
  async function lit(attributes) {
    const terminal = place(tag, attributes);
    terminal.parentElement.style.width = '480px';
    terminal.write(hideCursor + reverseScreen);
    await next(terminal, 'vdt-ready');
    return terminal;
  }
  const glows = (terminal, hue) => until(async () => HUES[hue]((await photograph(terminal)).brightest));

  it('has white, green and amber phosphor, by attribute', async () => {
    const terminal = await lit();
    for (const hue of ['green', 'amber', 'white']) {
      terminal.setAttribute('phosphor', hue);
      await glows(terminal, hue);
    }
  });

  it('takes any colour from an inherited CSS property, and follows it', async () => {
    const terminal = await lit('phosphor="green"');
    const { style } = terminal.parentElement;
    for (const [colour, hue] of [
      ['red', 'red'],
      ['color(srgb 0 0 1)', 'blue'],
      ['', 'green'],
    ]) {
      style.setProperty('--vdt-phosphor', colour);
      await glows(terminal, hue);
    }
  });

  it('takes the colour of the glass from a CSS property', async () => {
    const terminal = await start(tag, 'style="width: 480px"');
    await until(async () => (await photograph(terminal)).light(240, 180) < 32);
    terminal.style.setProperty('--vdt-background', 'rgb(10, 20, 90)');
    await until(async () => expect((await photograph(terminal)).colour(240, 180)).to.eql([10, 20, 90]));
  });

  it('has a new colour in a screenshot at once', async () => {
    const terminal = await lit('phosphor="green"');
    await glows(terminal, 'green');
    terminal.phosphor = 'amber';
    expect((await screenshot(terminal)).brightest).to.satisfy(HUES.amber);
    await glows(terminal, 'amber');
  });

  it('has its phosphor in a screenshot outside the page', async () => {
    const terminal = Object.assign(document.createElement(tag), { phosphor: 'amber' });
    terminal.write(reverseScreen);
    expect((await screenshot(terminal)).brightest).to.satisfy(HUES.amber);
  });
});
