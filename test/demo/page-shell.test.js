// The shell on the page of `npm start`, with real keys.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'node:test';
import { models } from '../../src/terminals/index.js';
import { needing } from '../support/needing.js';
import { serve, useStartPage } from './visitor.js';

const it = needing(['bash', 'vim', 'tic']);
const open = useStartPage();
const VIM = 'vim -u NONE -i NONE -n -N';

describe('with Alt as Meta', () => {
  for (const choices of [
    { model: 'dec-vt220' },
    { model: 'tvi-912' },
    { model: 'ti-924', dialect: 'xterm' },
  ]) {
    it(`bash edits by words on ${Object.values(choices).join(' as an ')}, and the tab asks before it closes`, async (t) => {
      const visitor = await open(t, choices);
      await visitor.page.select('#alt', 'meta');
      await visitor.prompt();
      await visitor.clickScreen();
      await visitor.type('echo one two three four');
      await visitor.press('Alt+Backspace', 'Control+Comma', 'q', 'w', 'Alt+b', 'Alt+u', 'Enter');
      await visitor.shows(/^one TWO$/m);
      const asked = new Promise((resolve) => visitor.page.once('dialog', resolve));
      await visitor.page.reload();
      assert.equal((await asked).type(), 'beforeunload');
    });
  }

  it('the page names a way out of graphics mode that works', async (t) => {
    const visitor = await open(t, { model: 'tvi-9220' });
    await visitor.page.select('#alt', 'meta');
    await visitor.prompt();
    await visitor.clickScreen();
    await visitor.type("printf '\\035\\037'\n");
    await visitor.says('#status', 'Ctrl+Comma, E and then Ctrl+C');
    await visitor.press('Control+Comma', 'e', 'Control+c');
    await visitor.type('\necho back\n');
    await visitor.shows(/^back$/m);
  });
});

describe('on each terminal', () => {
  for (const [model, { switches }] of Object.entries(models)) {
    it(`${model} shows and edits a UTF-8 file in every mode, with the keypad typing digits`, async (t) => {
      const visitor = await open(t, { model });
      for (const mode of switches.mode?.values ?? [undefined]) {
        if (mode) await visitor.page.select('#mode', mode);
        await visitor.prompt();
        await visitor.clickScreen();
        writeFileSync(join(visitor.home, 'text'), 'She said “yes”\nand left\n');
        await visitor.type('cat ~/text\n');
        await visitor.shows(/^She said "yes"\nand left\n\$$/m);
        await visitor.type(`${VIM} ~/text; clear\n`);
        await visitor.shows(/^~$/m);
        await visitor.type('ié');
        await visitor.pressKeypad('0159');
        await visitor.shows(/^.0159She/);
        await visitor.press('Escape');
        await visitor.type(':wq\n');
        await visitor.prompt();
        assert.equal(visitor.file('text'), 'é0159She said “yes”\nand left\n', mode);
      }
    });

    it(`${model} has a PC's keys in the xterm dialect, in bash and vim`, async (t) => {
      const visitor = await open(t, { model });
      await visitor.page.select('#dialect', 'xterm');
      await visitor.prompt();
      await visitor.clickScreen();
      await visitor.type('echo $TERM\n');
      await visitor.shows(/^xterm-256color\n\$$/m);
      await visitor.press('ArrowUp', 'ArrowDown');
      await visitor.type(`rm -f ~/new; ${VIM} ~/new; clear\n`);
      await visitor.shows(/^~$/m);
      await visitor.type('ibxd');
      await visitor.press('ArrowLeft', 'ArrowLeft', 'Delete', 'c', 'Home', 'a', 'End');
      await visitor.pressKeypad('5');
      await visitor.shows(/^abcd5/);
      await visitor.press('Escape');
      await visitor.type(':wq\n');
      await visitor.prompt();
      assert.equal(visitor.file('new'), 'abcd5\n');
    });
  }
});

describe('the shell', () => {
  it('takes accented letters in 8-bit', async (t) => {
    const visitor = await open(t);
    await visitor.page.select('#encoding', '8-bit');
    await visitor.prompt();
    await visitor.clickScreen();
    await visitor.type('echo café Bär £ | tee /dev/tty | wc -c\n');
    await visitor.shows(/^café Bär £\n *11$/m);
  });

  it('follows the terminal to 132 columns, back to 80, and through Reset', async (t) => {
    const visitor = await open(t);
    await visitor.prompt();
    async function expectWidth(columns) {
      await visitor.type('stty size\n');
      await visitor.shows(new RegExp(`24 ${columns}\\n\\$$`));
    }
    for (const [final, columns] of [
      ['h', 132],
      ['l', 80],
      ['h', 132],
    ]) {
      await visitor.type(`printf '\\e[?3${final}'\n`);
      await visitor.page.waitForFunction(`document.querySelector('dec-vt220').columns === ${columns}`);
      await expectWidth(columns);
    }
    await visitor.page.click('#reset');
    await visitor.says('#status', 'Press Enter for a prompt');
    await expectWidth(80);
    await visitor.says('#status', 'A shell on this computer');
  });

  it('is told of 8-bit controls that were saved on a 924', async (t) => {
    const visitor = await open(t, { model: 'ti-924' });
    await visitor.prompt();
    await visitor.type("printf '\\e G'\n");
    await visitor.says('#status', 'The shell expects 7-bit controls');
    await visitor.press('Alt+Backspace', 'ArrowDown', ...Array(5).fill('ArrowRight'), 'Enter');
    await visitor.shows(/Done/);
    await visitor.page.click('#restart');
    await visitor.prompt();
    await visitor.type('cho $TERM');
    await visitor.press('Home', 'e', 'Enter');
    await visitor.shows(/^ti924-8$/m);
  });

  it('has the arrows of a 920, and the page says what Down does', async (t) => {
    const visitor = await open(t, { model: 'tvi-920' });
    await visitor.prompt();
    await visitor.type('echo ac\n');
    await visitor.shows(/^ac\n\$$/m);
    await visitor.press('ArrowUp', 'ArrowLeft', 'ArrowLeft', 'ArrowRight', 'b', 'Enter');
    await visitor.shows(/^ac\n\$ echo abc\nabc$/m);
    assert.match(await visitor.textOf('#limits'), /Down is a line feed.*set Dialect to xterm/s);
  });

  it('says what to do once it has ended, and Enter starts another', async (t) => {
    const visitor = await open(t);
    await visitor.prompt();
    await visitor.type('exit\n');
    await visitor.says('#status', 'The shell has ended. Press Enter');
    await visitor.press('Enter');
    await visitor.prompt();
    await visitor.type('echo $((6 * 7))\n');
    await visitor.shows(/^42$/m);
  });

  it('starts as the flags say, and says what to do once npm start has stopped', async (t) => {
    const server = await serve(['--encoding', '8-bit']);
    t.after(server.stop);
    const visitor = await open(t, {}, server);
    await visitor.prompt();
    assert.equal(await visitor.switchOf('encoding'), '8-bit');
    await server.stop();
    await visitor.says('[role=alert]', 'Run npm start, and open the address that it prints');
  });
});

describe('on the 9220', () => {
  needing(['bash', 'gnuplot', 'tic'])(
    'gnuplot draws, and the page says how to get back to text',
    async (t) => {
      const visitor = await open(t, { model: 'tvi-9220' });
      await visitor.prompt();
      await visitor.clickScreen();
      await visitor.type("gnuplot -e 'set term tek40xx; plot sin(x)'\n");
      await visitor.says('body', 'press Alt+E and then Ctrl+C');
      const labelled = () =>
        /sin\(x\)[^]*\$/.test(
          globalThis.document.querySelector('tvi-9220').shadowRoot.querySelector('.text').textContent,
        );
      await visitor.page.waitForFunction(labelled);
      await visitor.press('Alt+e', 'Control+c');
      await visitor.type('echo $((6 * 7))\n');
      await visitor.shows(/^42$/m);
    },
  );
});
