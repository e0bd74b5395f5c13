import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { linesOf, place, shows, start } from './support/element.js';
import { CHORD, press, startFocused } from './support/input.js';

const CSI = '\x1b[';

describe('<ti-924>', () => {
  it('has the presets of its manual', async () => {
    expect(await start('ti-924', 'preset="ti-990"')).to.include({ mode: 'ti931', baud: 19200 });
    expect(await start('ti-924', 'preset="business-pro"')).to.include({ mode: 'ti931', baud: 9600 });
  });

  it('shows its verdict at an authentic power-on', async () => {
    const lines = await linesOf(await start('ti-924', 'timing="authentic"'));
    expect(lines.join('').trim()).to.equal('Model 924 OK');
  });

  it('reaches its own keys from a PC', async () => {
    const { sent } = await startFocused('ti-924');
    await press('F5', 'Shift+F3', 'Shift+Tab', 'Delete', 'Shift+Enter', `${CHORD}+m`);
    expect(await sent()).to.equal(['16~', '40~', 'Z', 'P', '1~', '29~'].map((body) => CSI + body).join(''));
  });

  it('holds Alt for the stroke after a chord', async () => {
    const { terminal, sent } = await startFocused('ti-924', 'control-bits="8"');
    await press(`${CHORD}+a`, 'Control+d', `${CHORD}+a`, 'ArrowLeft', `${CHORD}+a`, 'Space', 'a');
    await press(`${CHORD}+a`, `${CHORD}+k`, '=');
    terminal.press('KeypadSpace', { alt: true });
    expect(await sent()).to.equal('\x84\x9b5~\xa0a\x9b32~\xd7');
  });

  it('has its contrast set by Shift and the arrows in set-up', async () => {
    const { terminal, sent } = await startFocused('ti-924');
    await press(`${CHORD}+Backspace`, 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp');
    expect([await sent(), terminal.videoContrast]).to.eql(['', 4]);
  });

  for (const [mode, name] of Object.entries({ ti924: 'with 7-bit controls', ti931: 'in 931 mode' })) {
    it(`has a shell with our entry for ${mode}`, async () => {
      const url = await executeServerCommand('bridge-url');
      const terminal = place('ti-924', `mode="${mode}" host="${url}&model=ti-924&mode=${mode}"`);
      await shows(terminal, 'ready>');
      terminal.type('clear; tput longname; echo\r');
      await shows(terminal, `Texas Instruments 924 ${name}`);
    });
  }
});
