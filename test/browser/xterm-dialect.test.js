import { expect } from '@open-wc/testing';
import { itExceptInWebKit } from './support/browsers.js';
import { paste, press, pressRaw, startFocused } from './support/input.js';
import { describeEach } from './support/terminals.js';

describeEach('the xterm dialect', ({ tag }) => {
  let terminal, sent;
  beforeEach(async () => ({ terminal, sent } = await startFocused(tag, 'dialect="xterm"')));

  it('shows what an xterm would', async () => {
    await terminal.write('50% done\x1b[1G99% ✓');
    expect((await terminal.snapshot()).lines[0].text.trimEnd()).to.equal('99% +one');
  });

  it("sends a PC's keys as xterm does, whether or not the terminal has them", async () => {
    await press('ArrowUp', 'Home', 'End', 'Insert', 'Delete', 'PageUp', 'PageDown', 'F1', 'F5', 'F10');
    await press('Backspace', 'Shift+Tab', 'Shift+Enter', 'Control+ArrowLeft', 'Control+s');
    expect(await sent()).to.equal(
      '\x1b[A\x1b[H\x1b[F\x1b[2~\x1b[3~\x1b[5~\x1b[6~\x1bOP\x1b[15~\x1b[21~\x7f\x1b[Z\r\x1b[1;5D\x13',
    );
  });

  itExceptInWebKit('types digits on the keypad, though the host has asked for application keys', async () => {
    await terminal.write('\x1b[?1h\x1b=');
    await pressRaw({ key: '7', code: 'Numpad7', text: '7', location: 3 });
    await press('ArrowUp');
    expect(await sent()).to.equal('7\x1bOA');
  });

  it('brackets a paste once the host has asked', async () => {
    await paste('a\n');
    await terminal.write('\x1b[?2004h');
    await paste('b\n');
    expect(await sent()).to.equal('a\r\x1b[200~b\r\x1b[201~');
  });
});
