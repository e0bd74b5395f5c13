/** Each terminal with each companion, worked by the mouse and the keys as a visitor would. */
import { expect, fixtureSync } from '@open-wc/testing';
import '../../dist/lib/vdt-inspector.js';
import '../../dist/lib/vdt-keyboard.js';
import '../../dist/lib/vdt-player.js';
import '../../dist/lib/vdt-printer.js';
import { errorsOf, firstLine, next, place, shows, tap, until } from './support/element.js';
import { drag, press } from './support/input.js';
import { isPainted } from './support/pixels.js';
import { describeEach } from './support/terminals.js';

const EVENTS = [
  { version: 2, width: 80, height: 24 },
  [0, 'o', 'one'],
  [0.1, 'o', ' two'],
  [0.2, 'o', ' three'],
];
const RECORDING = URL.createObjectURL(new Blob([EVENTS.map((line) => JSON.stringify(line)).join('\n')]));

describeEach('at a desk', ({ tag, printScreen, hideCursor }) => {
  let errors;
  afterEach(() => expect(errors).to.eql([]));

  async function desk(name, attributes = '') {
    const both = fixtureSync(
      `<div><${name} for="t" ${attributes}></${name}><${tag} id="t" style="width: 400px"></${tag}></div>`,
    );
    errors = errorsOf(both);
    const [companion, terminal] = both.children;
    await next(terminal, 'vdt-ready');
    await companion.updateComplete;
    const find = (selector) => companion.shadowRoot.querySelector(selector);
    async function click(selector) {
      await until(() => find(selector).matches(':not(:disabled)'));
      const { x, y, width, height } = find(selector).getBoundingClientRect();
      await drag([{ x: x + width / 2, y: y + height / 2 }]);
    }
    return { companion, terminal, find, click, text: () => companion.shadowRoot.textContent };
  }

  it('plays its src, and paints it', async () => {
    const terminal = place(tag, `src="${RECORDING}" style="width: 400px"`);
    errors = errorsOf(terminal);
    await shows(terminal, 'one two three');
    await terminal.write(hideCursor);
    await until(() => isPainted(terminal));
  });

  it('plays at a click on <vdt-player>, and goes back for Home', async () => {
    const { companion, terminal, find, click } = await desk('vdt-player', `src="${RECORDING}"`);
    const ended = next(companion, 'vdt-ended');
    await click('[part~=play]');
    await ended;
    await shows(terminal, 'one two three');
    find('[part~=seek]').focus();
    await press('Home');
    await until(async () => companion.currentTime === 0 && !(await firstLine(terminal)).includes('two'));
  });

  it('sends a key that is clicked on <vdt-keyboard>, and keeps the focus', async () => {
    const { terminal, click } = await desk('vdt-keyboard');
    const sent = tap(terminal);
    terminal.focus();
    await click('[data-key="5"]');
    await press('6');
    // On a slow machine the click may last long enough to repeat.
    expect(await sent()).to.match(/^5+6$/);
  });

  it('prints its screen on <vdt-printer>', async () => {
    const { companion, terminal, text } = await desk('vdt-printer');
    await terminal.write(`On paper\r\n${printScreen}`);
    await until(() => text().includes('On paper'));
    expect(companion.text.trim()).to.equal('On paper');
  });

  it('has both directions listed by <vdt-inspector>', async () => {
    const { companion, terminal, text } = await desk('vdt-inspector');
    await terminal.write('Listed');
    terminal.focus();
    await press('7');
    await until(() => companion.entries.length === 2 && text().includes('Listed'));
    expect(companion.entries.map(({ data }) => data)).to.eql(['Listed', '7']);
  });
});
