import { expect, fixtureSync } from '@open-wc/testing';
import { errorsOf, firstLine, next, record, start, until } from './support/element.js';
import { CHORD, drag, paste, press, startFocused } from './support/input.js';
import { callsTo, mockUrl } from './support/link.js';
import { screenshot } from './support/pixels.js';
import { describeEach } from './support/terminals.js';

const tag = 'dec-vt220';
const STILL = 'cursor="off" style="width: 800px"';

describe('the tube', () => {
  async function picture(attributes, bytes) {
    const terminal = await start(tag, `${STILL} ${attributes}`);
    await terminal.write(bytes);
    const pixels = await screenshot(terminal);
    terminal.remove();
    return pixels;
  }
  const BAR = '\x1b[12;31H\x1b[7m                    ';

  it('glows around what is lit under crt', async () => {
    const [plain, glowing] = [await picture('', BAR), await picture('crt="glow"', BAR)];
    const above = plain.litBox.top - 4;
    expect(glowing.light(400, above)).to.be.above(plain.light(400, above) + 10);
    expect(glowing.light(400, 100)).to.equal(plain.light(400, 100));
  });

  it('bends the top of the raster down at its ends under crt', async () => {
    const curved = await picture('crt="curvature"', '\x1b[?5h');
    const [middle, end] = [400, 60].map((x) => curved.column(x).findIndex((light) => light > 128));
    expect(end - middle).to.be.within(4, 12);
  });

  it('selects the word under the mouse on the curved glass', async () => {
    const terminal = await start(tag, `${STILL} crt`);
    await terminal.write('\x1b[24H\x1b[7mab\x1b[m c');
    const pixels = await screenshot(terminal);
    // On flat glass, the top of this corner cell would be in the row above. A row of the text is straight
    // where the picture's is a bow, so at the ends they are some three pixels apart.
    const y = pixels.column(39).findIndex((light) => light > 128) + 4;
    const box = terminal.getBoundingClientRect();
    // The rows may have their text before they have their places.
    await until(() =>
      terminal.shadowRoot.querySelector('.text [style]:last-child').textContent.includes('ab c'),
    );
    await drag([{ x: box.x + 39, y: box.y + y }], { clickCount: 2 });
    await until(() => terminal.selectedText === 'ab');
  });

  it('lights the glass with brightness, and the text with contrast', async () => {
    const [normal, bright, faint] = [
      await picture('', BAR),
      await picture('brightness="100"', BAR),
      await picture('contrast="0"', BAR),
    ];
    expect(bright.light(400, 100)).to.be.above(normal.light(400, 100) + 20);
    expect(faint.light(400, 100)).to.equal(normal.light(400, 100));
    expect(Math.max(...faint.column(400))).to.be.below(0.7 * Math.max(...normal.column(400)));
  });

  it('keeps the old value of an option for a wrong one, and names the allowed ones', async () => {
    const terminal = await start(tag, 'volume="0.2" crt=" Glow,curvature"');
    const errors = errorsOf(terminal);
    terminal.volume = 11;
    terminal.setAttribute('crt', 'flicker');
    await until(() => errors.length === 2);
    expect(errors.join()).to.match(/volume cannot be "11".*0 to 1.*crt cannot be "flicker".*persistence/);
    expect([terminal.volume, terminal.crt]).to.eql([0.2, 'glow curvature']);
  });
});

describeEach('cabinet', ({ tag }) => {
  it('holds a 4:3 tube inside its bezel and case, and comes off again', async () => {
    const terminal = await start(tag, 'cabinet style="width: 500px"');
    const boxOf = (part) => terminal.shadowRoot.querySelector(`[part=${part}]`).getBoundingClientRect();
    const boxes = [boxOf('screen'), boxOf('bezel'), boxOf('case'), terminal.getBoundingClientRect()];
    expect(boxes[0].width / boxes[0].height).to.be.closeTo(4 / 3, 0.01);
    for (const [at, inner] of boxes.slice(0, -1).entries()) {
      const outer = boxes[at + 1];
      const gaps = [
        inner.left - outer.left,
        inner.top - outer.top,
        outer.right - inner.right,
        outer.bottom - inner.bottom,
      ];
      expect(Math.min(...gaps)).to.be.above(-1);
    }
    terminal.cabinet = false;
    await terminal.updateComplete;
    expect([boxOf('screen').width, terminal.offsetHeight]).to.eql([500, 375]);
  });
});

describe('an exhibit', () => {
  it('ignores keys and paste while readonly, and lets Tab pass', async () => {
    const { sent } = await startFocused(tag, 'readonly');
    // With nowhere else to go, a browser that has no toolbar takes Tab round to the terminal again.
    const after = fixtureSync('<input>');
    await press('a', 'Enter', 'Backspace', 'Control+d');
    await paste('text');
    await press('Tab');
    expect(await sent()).to.equal('');
    expect(document.activeElement).to.equal(after);
  });

  it('fills the screen for Alt+Enter, and leaves it again', async () => {
    const { terminal } = await startFocused(tag);
    for (const expected of [terminal, null]) {
      await press(`${CHORD}+Enter`);
      await until(() => document.fullscreenElement === expected);
    }
  });

  it('says so for Alt+Enter where there is no full screen, as on an iPhone', async () => {
    const { terminal, sent } = await startFocused(tag);
    const errors = errorsOf(terminal);
    terminal.requestFullscreen = undefined;
    await press(`${CHORD}+Enter`, 'a');
    expect([await sent(), errors]).to.eql(['a', ['Full screen was refused: this browser has none.']]);
  });

  it('goes back to its opening state once a visitor has left', async () => {
    const { terminal } = await startFocused(tag, 'idle-reset="0.05" local-echo');
    const resets = record(terminal, 'vdt-idle-reset');
    await terminal.write('\x1b[?5hmess');
    expect(resets).to.eql([]);
    await press('a');
    await until(() => resets.length === 1);
    expect([await firstLine(terminal), terminal.reverseScreen]).to.eql(['', 'off']);
  });

  it('gives the next visitor a new connection', async () => {
    const url = await mockUrl('/echo');
    const terminal = await start(tag, 'idle-reset="0.05"');
    terminal.host = url;
    await next(terminal, 'vdt-connect');
    terminal.type('a');
    await next(terminal, 'vdt-connect');
    await until(async () => expect(await callsTo(url)).to.eql({ made: 2, open: 1 }));
  });
});
