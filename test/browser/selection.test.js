import { expect, fixtureSync } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { itExceptInWebKit } from './support/browsers.js';
import { openFrame, start, tap, until } from './support/element.js';
import {
  commit,
  CONTROL,
  drag,
  META,
  press,
  pressRaw,
  readClipboard,
  setClipboard,
  SHIFT,
} from './support/input.js';
import { findRaster, isPainted, photograph } from './support/pixels.js';
import { describeEach } from './support/terminals.js';

describeEach('selection', (model) => {
  const { tag, hideCursor, clear } = model;
  let terminal, sent, raster;

  /** The left edge of a column, halfway down a row. */
  const at = (row, column) => ({
    x: raster.left + (raster.width * column) / 80,
    y: raster.top + (raster.height * (row + 0.5)) / 24,
  });

  async function prepare(element) {
    terminal = element;
    terminal.style.width = '720px';
    raster = await findRaster(terminal, model);
    await terminal.write(`${hideCursor}The quick (brown) fox\r\njumps /over/it.txt`);
    await until(() => isPainted(terminal));
    await until(() => terminal.shadowRoot.querySelector('.text').textContent.includes('jumps'));
    await setClipboard('old');
    sent = tap(terminal);
  }

  async function select(points, options) {
    await drag(points, options);
    await terminal.snapshot();
    return terminal.selectedText;
  }

  const copied = (text) => until(async () => (await readClipboard()) === text);
  const lightAt = async ({ x, y }) => {
    const pixels = await photograph(terminal);
    return Math.max(...[-1, 0, 1].map((step) => pixels.light(x, y + step)));
  };

  describe('in the page', () => {
    beforeEach(async () => prepare(await start(tag)));

    it('selects what is dragged over, in either direction', async () => {
      expect(await select([at(0, 4), at(0, 9)])).to.equal('quick');
      expect(await select([at(1, 5), at(0, 18)])).to.equal('fox\njumps');
    });

    it('follows a drag past the edge', async () => {
      expect(await select([at(1, 6), { x: 780, y: at(1, 0).y }])).to.equal('/over/it.txt');
    });

    it('selects a word at a double click, and a line at a triple', async () => {
      expect(await select([at(0, 12.5)], { clickCount: 2 })).to.equal('brown');
      expect(await select([at(0, 2)], { clickCount: 3 })).to.equal('The quick (brown) fox');
    });

    it('extends with Shift, and clears at a plain click', async () => {
      await select([at(0, 0), at(0, 3)]);
      expect(await select([at(0, 9)], { modifiers: SHIFT })).to.equal('The quick');
      expect(await select([at(5, 5)])).to.equal('');
    });

    it("is the browser's own, and is lit until a key is typed, which is sent", async () => {
      await select([at(0, 0), at(0, 9)]);
      expect(String(getSelection())).to.equal('The quick');
      await until(async () => (await lightAt(at(0, 3.5))) > 64);
      await press('a');
      await until(async () => (await lightAt(at(0, 3.5))) < 64);
      expect([await sent(), terminal.selectedText]).to.eql(['a', '']);
    });

    it('knows of a selection that was made without the mouse, as by a long press', async () => {
      const { firstChild: text } = terminal.shadowRoot.querySelector('.text div');
      getSelection().setBaseAndExtent(text, 4, text, 9);
      expect(terminal.selectedText).to.equal('quick');
      getSelection().selectAllChildren(fixtureSync('<p>Elsewhere</p>'));
      expect(terminal.selectedText).to.equal('');
    });

    it('keeps empty lines, and outlasts a change elsewhere in its row', async () => {
      await terminal.write('\r\n\nend');
      await until(() => terminal.shadowRoot.textContent.includes('end'));
      expect(await select([at(1, 6), at(3, 3)])).to.equal('/over/it.txt\n\nend');
      await terminal.write(' more');
      await until(() => terminal.shadowRoot.textContent.includes('more'));
      expect(terminal.selectedText).to.equal('/over/it.txt\n\nend');
    });

    itExceptInWebKit('gives the field the focus at a plain click', async () => {
      await select([at(0, 5)]);
      await commit('e');
      expect(await sent()).to.equal('e');
    });

    it('ends when the host changes the selected text', async () => {
      await select([at(0, 4), at(0, 9)]);
      await terminal.write(clear);
      await until(() => terminal.selectedText === '');
    });

    it('copies for Ctrl+C, and interrupts at the next', async () => {
      await select([at(0, 18), at(1, 5)]);
      await press('Control+c', 'Control+c');
      await until(async () => /^fox\r?\njumps$/.test(await readClipboard()));
      expect(await sent()).to.equal('\x03');
    });

    for (const [name, key] of Object.entries({
      'Ctrl+C under Caps Lock': { key: 'C', code: 'KeyC', modifiers: CONTROL },
      'Ctrl+Shift+C': { key: 'C', code: 'KeyC', modifiers: CONTROL | SHIFT },
      'Ctrl+Insert': { key: 'Insert', code: 'Insert', modifiers: CONTROL },
      'Command+C': { key: 'c', code: 'KeyC', modifiers: META },
    })) {
      itExceptInWebKit(`copies for ${name}, and sends nothing`, async () => {
        await select([at(0, 4), at(0, 9)]);
        await pressRaw(key);
        expect(await sent()).to.equal('');
        await copied('quick');
      });
    }

    itExceptInWebKit("offers the selection to the browser's menu", async () => {
      await select([at(0, 4), at(0, 9)]);
      terminal.addEventListener('contextmenu', (event) => event.preventDefault());
      expect(await select([at(3, 3)], { button: 'right' })).to.equal('quick');
      await pressRaw({ key: 'Copy', commands: ['copy'] });
      await copied('quick');
    });

    itExceptInWebKit("opens the field's menu, which has Paste, when nothing is selected", async () => {
      const targets = [];
      terminal.addEventListener('contextmenu', (event) => {
        event.preventDefault();
        targets.push(event.composedPath()[0].localName);
      });
      await select([at(0, 5)], { button: 'right' });
      expect(targets).to.eql(['textarea']);
      await executeServerCommand('mouse-event', { type: 'mouseMoved', ...at(0, 4) });
      expect(await select([at(0, 4), at(0, 9)])).to.equal('quick');
    });

    it('leaves the clipboard alone when nothing is selected', async () => {
      terminal.focus();
      await press('Control+Shift+KeyC');
      expect(await readClipboard()).to.equal('old');
    });

    itExceptInWebKit('never types the copied text', async () => {
      await select([at(0, 0), at(1, 18)]);
      await press('Control+c');
      await commit('x');
      expect(await sent()).to.equal('x');
    });

    it('selects afresh after a copy', async () => {
      await select([at(0, 0), at(1, 18)]);
      await press('Control+c');
      expect(await select([at(0, 4), at(0, 6), at(0, 8), at(0, 9)])).to.equal('quick');
      expect(await sent()).to.equal('');
    });
  });

  for (const [where, open] of Object.entries({
    'nested shadow roots'() {
      const outer = fixtureSync('<div></div>').attachShadow({ mode: 'open' });
      return outer.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
    },
    async 'a frame'() {
      const { body } = await openFrame('build=entry');
      body.style.margin = '0';
      return body;
    },
  })) {
    it(`selects and copies in ${where}`, async () => {
      const parent = await open();
      await prepare(parent.appendChild(parent.ownerDocument.createElement(tag)));
      expect(await select([at(0, 4), at(0, 9)])).to.equal('quick');
      await press('Control+c');
      await copied('quick');
    });
  }
});
