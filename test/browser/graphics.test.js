import { expect, fixtureSync } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import '../../dist/lib/vdt-inspector.js';
import '../../dist/lib/vdt-player.js';
import { itExceptInWebKit } from './support/browsers.js';
import { next, record, start, until } from './support/element.js';
import { press, startFocused } from './support/input.js';
import { screenshot } from './support/pixels.js';

const FITTED = 'graphics-board style="width: 600px"';
const CROSSHAIR = '\x1d\x1b\x1a';

const address = (x, y) =>
  String.fromCharCode(0x20 | (y >> 5), 0x60 | (y & 31), 0x20 | (x >> 5), 0x40 | (x & 31));
const across = (y) => `\x1d${address(0, y)}${address(1023, y)}`;
const dotsOf = async (terminal) => (await terminal.snapshot()).graphics?.dots.filter(Boolean).length;

/** Where the brightest pixel of a list is. */
const peakOf = (lights) => lights.indexOf(Math.max(...lights));

/** Waits until the crosshair is seen at a point, given in shares of the picture. */
const crossesAt = (terminal, right, down) =>
  until(async () => {
    const picture = await screenshot(terminal);
    const [x, y] = [right * picture.width, down * picture.height];
    const isNear = (lights, at) => Math.abs(peakOf(lights) - at) < 0.01 * picture.width;
    const row = Array.from({ length: picture.width }, (_, at) => picture.light(at, y + 12));
    return isNear(picture.column(x + 12), y) && isNear(row, x);
  });

describe('<tvi-9220 graphics-board>', () => {
  it('shows a plot in place of the text, and gives its labels to a screen reader', async () => {
    const terminal = await start('tvi-9220', FITTED);
    await terminal.write(`hidden${across(390)}\x1d${address(800, 100)}\x1fLabel`);
    const picture = await screenshot(terminal);
    expect(peakOf(picture.column(picture.width / 20)) / picture.height).to.be.closeTo(0.5, 0.01);
    const text = terminal.shadowRoot.querySelector('.text');
    await until(() => /^Plot\s+Label\s+$/.test(text.textContent));
  });

  for (const attributes of ['', 'crt="curvature"', 'crop="40x12"']) {
    it(`puts the crosshair under a click, and reports it, with ${attributes || 'a flat tube'}`, async () => {
      const terminal = await start('tvi-9220', `${FITTED} ${attributes}`);
      const reports = record(terminal, 'vdt-report');
      await terminal.write(CROSSHAIR);
      await until(() => terminal.shadowRoot.querySelector('.text [style]') !== null);
      const box = terminal.getBoundingClientRect();
      const position = [box.left + 0.2 * box.width, box.top + 0.25 * box.height].map(Math.round);
      await sendMouse({ type: 'click', position });
      await until(() => reports.length > 0 && !terminal.indicators.crosshair);
      expect(reports[0]).to.include({ kind: 'crosshair', key: ' ' });
      expect(terminal.shadowRoot.elementFromPoint(...position).closest('.text')).to.not.equal(null);
      await terminal.write(CROSSHAIR);
      await crossesAt(terminal, 0.2, 0.25);
    });
  }

  // WebKit's driver can click, but not move the mouse.
  itExceptInWebKit('has the crosshair follow the mouse', async () => {
    const terminal = await start('tvi-9220', FITTED);
    await terminal.write(CROSSHAIR);
    await until(() => terminal.shadowRoot.querySelector('.text [style]') !== null);
    const { left, top, width, height } = terminal.getBoundingClientRect();
    await sendMouse({ type: 'move', position: [left + 0.7 * width, top + 0.6 * height].map(Math.round) });
    await crossesAt(terminal, 0.7, 0.6);
  });

  it('moves the crosshair by the arrows, and the inspector names it all', async () => {
    const { terminal, sent } = await startFocused('tvi-9220', `${FITTED} id="plotter"`);
    const inspector = fixtureSync('<vdt-inspector for="plotter"></vdt-inspector>');
    await inspector.updateComplete;
    await terminal.write(CROSSHAIR);
    await press('ArrowRight', 'Shift+ArrowUp', 'x');
    expect(await sent()).to.equal('x0$-&');
    await terminal.reset();
    await terminal.write('text');
    await until(() => inspector.entries.length === 4);
    expect(inspector.entries.map(({ name }) => name)).to.eql(['GS', 'ESC SUB', 'Report', 'Text']);
  });

  it('lets a player seek in a plot file, back and forth', async () => {
    // At 9600 baud, each line and its fill take a second.
    const file = [100, 200, 300, 400].map((y) => across(y).padEnd(960, '\0')).join('');
    const terminal = await start('tvi-9220', `${FITTED} id="played" baud="9600"`);
    const src = URL.createObjectURL(new Blob([file]));
    const player = fixtureSync(`<vdt-player for="played" src="${src}"></vdt-player>`);
    await next(player, 'vdt-load');
    for (const lines of [3, 1, 4, 2]) {
      player.currentTime = lines - 0.5;
      await until(async () => (await dotsOf(terminal)) === 800 * lines);
    }
  });

  it('leaves no plot and no crosshair after the idle reset', async () => {
    const terminal = await start('tvi-9220', `${FITTED} idle-reset="1"`);
    await terminal.write(across(100) + CROSSHAIR);
    terminal.press('Up');
    await next(terminal, 'vdt-idle-reset');
    await until(() => !terminal.shadowRoot.querySelector('[style*=crosshair]'));
    expect(await dotsOf(terminal)).to.equal(undefined);
  });
});
