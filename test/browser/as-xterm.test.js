import { expect, fixtureSync } from '@open-wc/testing';
import { AttachAddon } from '@xterm/addon-attach';
import { FitAddon } from '@xterm/addon-fit';
import { openpty } from 'xterm-pty';
import { asXterm } from '../../dist/vdt-connect.js';
import { errorsOf, firstLine, linesOf, next, place, shows, start, until } from './support/element.js';
import { press } from './support/input.js';
import { mockUrl } from './support/link.js';
import { describeEach } from './support/terminals.js';

const written = (term, data = '') => new Promise((resolve) => term.write(data, resolve));

function heard(subscribe) {
  const values = [];
  subscribe((value) => values.push(value));
  return values;
}

describeEach('as xterm.js', ({ tag }) => {
  it("gives xterm-pty's program a line that was typed and corrected", async () => {
    const terminal = document.createElement(tag);
    const term = asXterm(terminal);
    const { master, slave } = openpty();
    term.loadAddon(master);
    slave.write('Name: ');
    term.open(fixtureSync('<div></div>'));
    term.focus();
    await press('a', 'd', 'x', 'Backspace', 'a', 'Enter');
    await until(() => slave.readable);
    expect(String.fromCharCode(...slave.read())).to.equal('ada\n');
    await shows(terminal, 'Name: ada');
    slave.write(`${'x\n'.repeat(5000)}50% done\x1b[1G99`);
    await shows(terminal, '99% done');
    term.dispose();
    expect([terminal.isConnected, terminal.dialect]).to.eql([false, 'native']);
  });

  it('talks to a WebSocket through the attach add-on', async () => {
    const terminal = await start(tag);
    const term = asXterm(terminal);
    const socket = new WebSocket(await mockUrl('/echo-text'));
    await next(socket, 'open');
    term.loadAddon(new AttachAddon(socket));
    term.focus();
    await press('a', 'b', 'c', 'ArrowLeft', 'ArrowLeft', 'x');
    await shows(terminal, 'axc');
    socket.close();
  });

  it('gives onKey each key with its own event, and not a paste', async () => {
    const term = asXterm(await start(tag));
    const [keys, data] = [heard(term.onKey), heard(term.onData)];
    term.focus();
    await press('a', 'Shift', 'Enter', 'Control+c', 'ArrowUp');
    term.paste('b\n');
    await until(() => data.join('') === 'a\r\x03\x1b[Ab\r');
    expect(keys.map(({ key, domEvent }) => [key, domEvent.key])).to.eql([
      ['a', 'a'],
      ['\r', 'Enter'],
      ['\x03', 'c'],
      ['\x1b[A', 'ArrowUp'],
    ]);
  });
});

describe('an element as xterm.js', () => {
  const TAG = 'dec-vt220';

  it('tells of each change of width and of the bell, and the fit add-on leaves it alone', async () => {
    const terminal = await start(TAG, 'muted');
    const term = asXterm(terminal);
    const [sizes, bells, fit] = [heard(term.onResize), heard(term.onBell), new FitAddon()];
    term.loadAddon(fit);
    fit.fit();
    terminal.columns = 132;
    term.resize(60, 30);
    await written(term, '\x1b[?3h\x07');
    expect(sizes).to.eql([132, 80, 132].map((cols) => ({ cols, rows: 24 })));
    expect(bells).to.have.length(1);
  });

  it('gives what is typed as text, whatever the encoding of the terminal itself', async () => {
    const terminal = await start(TAG);
    const typed = heard(asXterm(terminal).onData);
    terminal.type('é');
    await until(() => typed.length > 0);
    expect(typed).to.eql(['é']);
  });

  it('leaves alone a dialect that the page has set, by attribute or by property', async () => {
    for (const terminal of [
      place('tvi-920', 'dialect="native"'),
      Object.assign(place('tvi-920'), { dialect: 'native' }),
    ]) {
      await written(asXterm(terminal), '\x1b=!"here');
      expect((await linesOf(terminal))[1]).to.equal('  here');
    }
  });

  it('keeps its session while it is out of the page', async () => {
    const terminal = await start(TAG);
    const { parentElement } = terminal;
    const term = asXterm(terminal);
    term.write('50% done');
    terminal.remove();
    await new Promise(setTimeout);
    term.write('\x1b[1G99');
    term.open(parentElement);
    expect(await firstLine(terminal)).to.equal('99% done');
  });

  it("does not hand a host the answers to inline content's requests", async () => {
    const terminal = await start(TAG);
    const term = asXterm(terminal);
    const data = heard(term.onData);
    terminal.innerHTML = '<script type="text/vdt">\\e[6nshown</script>';
    await shows(terminal, 'shown');
    await written(term, '\x1b[5n');
    expect(data).to.eql(['\x1b[0n']);
  });

  it('leaves to the page the keys that a custom handler refuses', async () => {
    const terminal = await start(TAG);
    const term = asXterm(terminal);
    const [data, seen] = [heard(term.onData), []];
    terminal.parentElement.addEventListener('keydown', ({ key }) => seen.push(key));
    term.attachCustomKeyEventHandler(({ key }) => key !== 'x' && key !== 'ArrowUp');
    term.focus();
    await press('x', 'ArrowUp', 'y');
    await until(() => data.length > 0);
    expect([data, seen]).to.eql([['y'], ['x', 'ArrowUp', 'y']]);
  });

  it('does not take a key that sent nothing for the next', async () => {
    const term = asXterm(await start(TAG));
    const keys = heard(term.onKey);
    term.focus();
    await press('Alt+q');
    await written(term);
    await press('Enter');
    await until(() => keys.length > 0);
    expect(keys.map(({ domEvent }) => domEvent.key)).to.eql(['Enter']);
  });

  it('takes and gives up the focus, and tells of the selection', async () => {
    const terminal = await start(TAG);
    const term = asXterm(terminal);
    term.focus();
    expect(terminal.shadowRoot.activeElement).to.equal(term.textarea);
    term.blur();
    expect(document.activeElement).to.equal(document.body);

    const changes = heard(term.onSelectionChange);
    await written(term, 'chosen');
    const row = () =>
      [...terminal.shadowRoot.querySelectorAll('div')].findLast((each) => /chosen/.test(each.textContent));
    await until(() => Boolean(row()));
    getSelection().setBaseAndExtent(row().firstChild, 0, row().firstChild, 6);
    await until(() => changes.length === 1);
    expect([term.hasSelection(), term.getSelection()]).to.eql([true, 'chosen']);
    term.clearSelection();
    await until(() => changes.length === 2);
    expect(term.hasSelection()).to.equal(false);
  });

  it('raises an error for a write past the limit, and still calls back', async () => {
    const terminal = await start(TAG);
    const [term, errors] = [asXterm(terminal, { dialect: 'native' }), errorsOf(terminal)];
    term.write(new Uint8Array(64 << 20));
    await written(term, 'more');
    expect(errors.join()).to.match(/64 MiB are waiting/);
    await written(term).then(() => terminal.snapshot());
  });
});

describe("a link's dialect", () => {
  it('holds while the link is up, also after a recording has given it back', async () => {
    const terminal = await start('tvi-920');
    const { readable, writable } = new TransformStream();
    const host = writable.getWriter();
    const giveBack = terminal.playbackTarget.borrow({ dialect: 'xterm' });
    terminal.connect({ readable, writable: new WritableStream(), dialect: 'xterm' });
    giveBack();
    void host.write(new TextEncoder().encode('50% done\x1b[1G99'));
    void host.close();
    await next(terminal, 'vdt-disconnect');
    expect([await firstLine(terminal), terminal.dialect]).to.eql(['99% done', 'native']);
  });
});
