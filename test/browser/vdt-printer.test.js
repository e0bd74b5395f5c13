import { expect, fixture } from '@open-wc/testing';
import '../../dist/lib/vdt-printer.js';
import { errorsOf, next, tap, until } from './support/element.js';

async function desk(attributes = '', terminalAttributes = '') {
  const both = await fixture(
    `<div><vdt-printer for="t" ${attributes}></vdt-printer><dec-vt220 id="t" ${terminalAttributes}></dec-vt220></div>`,
  );
  const [printer, terminal] = both.children;
  const find = (selector) => printer.shadowRoot.querySelector(selector);
  const print = (bytes) => terminal.write(`\x1b[5i${bytes}\x1b[4i`);
  return { printer, terminal, print, find };
}

describe('<vdt-printer>', () => {
  it('is accessible', async () => {
    await expect((await desk()).printer).to.be.accessible();
  });

  for (const [name, bytes, text] of [
    ['CR LF starts a line', 'one\r\ntwo', 'one\ntwo'],
    ['LF alone keeps the column', 'one\ntwo', 'one\n   two'],
    ['FF starts a page', 'one\ftwo', 'one\ftwo'],
    ['tab stops are eight apart', 'a\tb\tc', 'a       b       c'],
    ['a space does not rub out', 'abc\r  d', 'abd'],
    ['a line wraps after 132 columns', 'x'.repeat(133), `${'x'.repeat(132)}\nx`],
    ['a page has 66 lines', `a${'\r\n'.repeat(66)}b`, `a${'\n'.repeat(65)}\fb`],
    ['sequences leave no debris', 'a\x1b[1;4mb\x1bPq~~\x1b\\c\x1b#6d', 'abcd'],
  ]) {
    it(name, async () => {
      const { printer, print } = await desk();
      await print(bytes);
      expect(printer.text).to.equal(text);
    });
  }

  it('prints the lines and letters of a screen as they are shown', async () => {
    const { printer, terminal } = await desk('', 'printed-characters="all"');
    await terminal.write('┌─┐ cœur\x1b[?1i');
    expect(printer.text).to.equal('┌─┐ cœur\n');
  });

  it('shows overstrikes as bold, underlined or one over the other', async () => {
    const { print, find } = await desk();
    await print('b\bb_\buo\b/');
    await until(() => find('.over') !== null);
    expect([find('.bold'), find('.underline'), find('.over')].map((span) => span.textContent)).to.eql([
      'b',
      'u',
      '/',
    ]);
    expect(find('.over').dataset.under).to.equal('o');
  });

  for (const found of ['ready', 'none']) {
    it(`leaves printer="${found}" as it found it when it is removed or turned to another`, async () => {
      const { printer, terminal } = await desk('offline', `printer="${found}"`);
      const becomes = (state) => until(() => terminal.printer === state);
      errorsOf(printer);
      await becomes('not-ready');
      printer.remove();
      await becomes(found);
      terminal.before(printer);
      await becomes('not-ready');
      printer.for = 'other';
      await becomes(found);
    });
  }

  it('loses nothing when it is moved while off line, and shares a terminal with another', async () => {
    const { printer, terminal, print } = await desk('offline');
    await print('kept');
    terminal.after(printer);
    const second = terminal.parentNode.appendChild(printer.cloneNode());
    await second.updateComplete;
    printer.offline = false;
    await terminal.snapshot();
    expect([terminal.printer, printer.text]).to.eql(['not-ready', '']);
    second.remove();
    await until(() => printer.text === 'kept');
  });

  it('keeps markup as text', async () => {
    const { print, find } = await desk();
    await print('<img src=x>');
    await until(() => find('pre').textContent === '<img src=x>\n');
    expect(find('img')).to.equal(null);
  });

  it('off line, is reported not ready and prints nothing until it is on line again', async () => {
    const { printer, terminal, print, find } = await desk();
    const sent = tap(terminal);
    find('[role=switch]').click();
    await printer.updateComplete;
    await print('kept');
    await terminal.write('\x1b[?15n');
    expect([await sent(), printer.text]).to.eql(['\x1b[?11n', '']);
    printer.offline = false;
    await until(() => printer.text === 'kept');
  });

  it('lets old pages go, and says so', async () => {
    const { printer, print, find } = await desk('max-pages="2"');
    await print('1\f2\f3\f4');
    expect(printer.text).to.equal('3\f4');
    await until(() => find('[role=status]').textContent.includes('first 2 pages'));
  });

  it('tears the paper off, and can still download it', async () => {
    const { printer, print } = await desk();
    await print('receipt');
    const torn = next(printer, 'vdt-tear-off');
    expect([printer.tearOff(), printer.text, (await torn).text]).to.eql(['receipt', '', 'receipt']);
    const { click } = HTMLAnchorElement.prototype;
    let offered;
    HTMLAnchorElement.prototype.click = function () {
      offered = this;
    };
    printer.download();
    HTMLAnchorElement.prototype.click = click;
    expect([offered.download, await (await fetch(offered.href)).text()]).to.eql(['printout.txt', 'receipt']);
  });

  it('names a wrong max-pages and a missing terminal', async () => {
    const { printer } = await desk();
    const errors = errorsOf(printer);
    printer.setAttribute('max-pages', 'many');
    printer.for = 'nobody';
    await until(() => errors.length === 2);
    expect(errors.join()).to.match(/max-pages cannot be "many".*for="nobody"/);
    expect(printer.maxPages).to.equal(50);
  });
});
