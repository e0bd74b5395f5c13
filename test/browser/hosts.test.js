import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { pageLink, readRecording, record, serialLink } from '../../dist/vdt-connect.js';
import { FakePort } from '../connect/fake-port.js';
import { errorsOf, firstLine, next, place, shows, start, until } from './support/element.js';
import { callsTo, FakeLink, mockUrl } from './support/link.js';
import { describeEach } from './support/terminals.js';

async function heardAt(url) {
  const { pathname, search } = new URL(url);
  return (await executeServerCommand('mock-heard', pathname + search)).text;
}

const hears = (url, text) => until(async () => (await heardAt(url)).includes(text));

describeEach('and its hosts', ({ tag }) => {
  it('reconnects, with one error for the outage and no keys replayed', async () => {
    const terminal = await start(tag);
    const [url, errors, events] = [await mockUrl('/flaky'), errorsOf(terminal), []];
    let lines;
    terminal.setSignals = (signals) => (lines = { ...lines, ...signals });
    for (const name of ['connect', 'disconnect'])
      terminal.addEventListener(`vdt-${name}`, () => events.push([name, lines.dcd, lines.dsr]));
    terminal.host = url;
    await Promise.resolve();
    expect(lines).to.eql({ dsr: false, dcd: false });
    await next(terminal, 'vdt-connect');
    terminal.type('a');
    await next(terminal, 'vdt-disconnect');
    terminal.type('lost');
    await shows(terminal, 'back');
    terminal.type('b');
    await shows(terminal, 'backb');
    const [up, down] = [
      ['connect', true, true],
      ['disconnect', false, false],
    ];
    expect([await heardAt(url), errors.length, events]).to.eql(['ab', 1, [up, down, up, down, up]]);
  });

  it('prompts from a host in the page', async () => {
    const terminal = place(tag);
    terminal.connect(pageLink(async ({ readLine, write }) => write(`Hello, ${await readLine('Name: ')}`)));
    await shows(terminal, 'Name:');
    terminal.type('Adx');
    terminal.press('h', { ctrl: true });
    terminal.type('a\r');
    await next(terminal, 'vdt-disconnect');
    await shows(terminal, 'Hello, Ada');
    expect(await firstLine(terminal)).to.equal('Name: Ada');
  });

  it('shows the text of a host in the page in its own characters, and so does a recording of that', async () => {
    const shown = /^tvi-9(12|20)$/.test(tag) ? 'pa kjare - "ja"' : 'på kjære ─ "ja"';
    for (const attributes of ['', 'data-bits="7" encoding="utf-8"']) {
      const terminal = await start(tag, attributes);
      const recorder = record(terminal);
      terminal.connect(pageLink(({ write }) => write('på kjære ─ “ja”')));
      await next(terminal, 'vdt-disconnect');
      expect(await firstLine(terminal)).to.equal(shown);
      const cast = await recorder.stop();
      expect(readRecording(cast).warnings).to.deep.equal([]);
      const replay = place(tag, `src="${URL.createObjectURL(new Blob([cast]))}"`);
      await shows(replay, shown);
    }
  });

  it('opens a serial port with its own settings, follows them, and reads past a parity error', async () => {
    const terminal = place(tag, 'baud="1200" data-bits="7" parity="even" stop-bits="2"');
    const [port, lineErrors] = [new FakePort(), []];
    terminal.lineError = (kind) => lineErrors.push(kind);
    terminal.connect(serialLink(port));
    await next(terminal, 'vdt-connect');
    await terminal.snapshot();
    port.fail('ParityError');
    await until(() => lineErrors.join() === 'parity');
    terminal.baud = 300;
    await until(() => port.log.length === 3);
    port.say('login:');
    await shows(terminal, 'login:');
    terminal.disconnect();
    await until(() => port.log.length === 4);
    expect(port.log).to.eql(['open 1200 7 even 2', 'close', 'open 300 7 even 2', 'close']);
  });

  for (const error of ['BreakError', 'FramingError', 'ParityError', 'BufferOverrunError']) {
    it(`goes on reading a serial port after a ${error}, without opening it again`, async () => {
      const [terminal, port] = [place(tag), new FakePort()];
      const errors = errorsOf(terminal);
      terminal.connect(serialLink(port));
      await next(terminal, 'vdt-connect');
      await until(() => port.readable.locked);
      port.fail(error);
      await until(() => port.readable.locked);
      // The TDV halts at a line error until CLEAR, as its manual says.
      if (tag === 'tdv-2230') {
        await until(() => terminal.indicators.error);
        terminal.press('Clear');
      }
      port.say('\r\nstill here');
      await shows(terminal, 'still here');
      expect([errors, port.log.length]).to.eql([[], 1]);
    });
  }
});

describe('host="telnet+ws://"', () => {
  async function call(tag, attributes = '') {
    const url = await mockUrl('/telnet');
    const terminal = place(tag, `host="telnet+${url}" ${attributes}`);
    await hears(url, '\xff\xfa\x1f\x00\x50\x00\x18\xff\xf0');
    return { url, terminal };
  }

  for (const [tag, attributes, name] of [
    ['dec-vt220', '', 'VT220'],
    ['dec-vt220', 'mode="vt52"', 'VT52'],
    ['tdv-2230', '', 'TDV2230'],
    ['ti-924', '', 'TI924'],
    ['tvi-9220', 'mode="tvs9220"', 'TVI9220'],
    ['tvi-912', '', 'TVI912B'],
    ['tvi-920', '', 'TVI920B'],
  ]) {
    it(`gives <${tag} ${attributes}> as ${name}`, async () => {
      expect(await heardAt((await call(tag, attributes)).url)).to.contain(`\xff\xfa\x18\x00${name}\xff\xf0`);
    });
  }

  it('reports a width that the host or the page sets', async () => {
    const { url, terminal } = await call('dec-vt220');
    await terminal.write('\x1b[?3h');
    await hears(url, '\x00\x84\x00\x18\xff\xf0');
    terminal.columns = 80;
    await hears(url, '\x00\x84\x00\x18\xff\xf0\xff\xfa\x1f\x00\x50');
  });

  it('sends Break in its turn among the keys', async () => {
    const { url, terminal } = await call('dec-vt220');
    for (const key of ['a', 'b', 'Break', 'c']) terminal.press(key);
    await hears(url, 'ab\xff\xf3c');
  });

  it('echoes for a host that will not, until the end', async () => {
    const { terminal } = await call('dec-vt220');
    terminal.type('seen');
    await shows(terminal, 'seen');
    terminal.disconnect();
    expect(terminal.localEcho).to.equal('off');
  });
});

describe('a link', () => {
  it('is told when the terminal lets go of it', () => {
    const terminal = place('dec-vt220');
    let given;
    terminal.connect(Object.assign(new FakeLink(), { attach: (_, signal) => (given = signal) }));
    expect(given.aborted).to.equal(false);
    terminal.disconnect();
    expect(given.aborted).to.equal(true);
  });

  it('hangs up when a listener disconnects at vdt-connect', async () => {
    const url = await mockUrl('/echo');
    const terminal = place('dec-vt220', `host="${url}"`);
    terminal.addEventListener('vdt-connect', () => terminal.disconnect());
    await next(terminal, 'vdt-disconnect');
    await until(async () => expect(await callsTo(url)).to.eql({ made: 1, open: 0 }));
  });

  it('comes from a classic script too', async () => {
    const script = Object.assign(document.createElement('script'), { src: '/dist/vdt-connect.iife.js' });
    await next(document.head.appendChild(script), 'load');
    expect(window.VdtElements).to.include.keys('pageLink', 'serialLink', 'webSocketLink');
  });
});
