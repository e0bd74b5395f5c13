/** `asXterm` on core terminals. What xterm.js does is taken from @xterm/headless. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import headless from '@xterm/headless';
import ts from 'typescript';
import { WebSocket, WebSocketServer } from 'ws';
import { asXterm } from '../../src/connect/index.js';
import { createTerminal } from '../../src/headless.js';
import { models } from '../../src/terminals/index.js';

// The add-ons' bundles expect a browser's globals.
Object.assign(globalThis, { self: globalThis, WebSocket });
const require = createRequire(import.meta.url);
const { AttachAddon } = require('@xterm/addon-attach');
const { FitAddon } = require('@xterm/addon-fit');
const { openpty } = require('xterm-pty');

const written = (term, data = '') => new Promise((resolve) => term.write(data, resolve));
const next = (subscribe) => new Promise((resolve) => subscribe(resolve));
const rowsOf = (terminal) => terminal.snapshot().lines.map(({ text }) => text.trimEnd());

function heard(subscribe) {
  const values = [];
  subscribe((value) => values.push(value));
  return values;
}

function start(model, options, switches) {
  const terminal = createTerminal(model, { switches });
  return { terminal, term: asXterm(terminal, options) };
}

/** Runs a script on ours and on xterm.js, and compares the screens, the cursors and what they sent. */
async function compare(model, script, options = {}) {
  const { terminal, term } = start(model, options);
  const real = new headless.Terminal({ allowProposedApi: true, ...options });
  const sent = [term, real].map((each) => heard(each.onData));
  for (const each of [term, real]) {
    await script(each);
    await written(each);
  }
  const { active } = real.buffer;
  const { row, column } = terminal.snapshot().cursor;
  const rows = rowsOf(terminal);
  assert.deepEqual(
    [rows, row, column, sent[0].join('')],
    [
      rows.map((_, at) =>
        active
          .getLine(active.baseY + at)
          .translateToString()
          .trimEnd(),
      ),
      active.cursorY,
      active.cursorX,
      sent[1].join(''),
    ],
  );
}

const SCRIPTS = {
  'text, bytes and lines'(term) {
    term.writeln('50% done\x1b[1G99');
    term.writeln(new TextEncoder().encode('bytes'));
    term.write('one\ntwo');
  },
  'a change of convertEol'(term) {
    term.options = { convertEol: true };
    term.write('one\ntwo\r\n');
    term.write(Uint8Array.of(0x61, 0x0a, 0x62));
  },
  'a report and input': async (term) => (await written(term, 'abc\x1b[6n'), term.input('é\r')),
  'input and reports with disableStdin'(term) {
    term.options.disableStdin = true;
    term.input('a');
    term.write('b\x1b[6n');
  },
  async 'a reset'(term) {
    await written(term, 'old\x1b[?1049h\x1b[5;10rgone');
    term.reset();
    term.write('new');
  },
  ...Object.fromEntries(
    [2, 12, 24].map((row) => [
      `a clear in row ${row}`,
      async (term) => {
        await written(term, `${'line\r\n'.repeat(23)}last\x1b[${row};1H$ ls`);
        term.clear();
        term.write('!');
      },
    ]),
  ),
};

for (const model of Object.keys(models)) {
  describe(`asXterm on a core ${model}`, () => {
    for (const [name, script] of Object.entries(SCRIPTS))
      it(`does as xterm.js with ${name}`, () => compare(model, script));

    it("gives xterm-pty's program an edited line, a signal and the size", async () => {
      const { terminal, term } = start(model, { cols: 132 });
      const { master, slave } = openpty();
      term.loadAddon(master);
      const signals = heard(slave.onSignal);
      slave.write('Name: ');
      terminal.type('Adx');
      terminal.press('h', { ctrl: true });
      term.input('\x17');
      terminal.type('Ada\r');
      assert.equal(Buffer.from(slave.read()).toString(), 'Ada\n');
      terminal.press('c', { ctrl: true });
      assert.deepEqual(signals, ['SIGINT']);
      assert.deepEqual(slave.ioctl('TIOCGWINSZ'), [terminal.snapshot().columns, 24]);
      slave.write(`\x1b[2;1H${'x\n'.repeat(5000)}end`);
      while (rowsOf(terminal)[23] !== 'end') await next(term.onWriteParsed);
    });

    it('talks to a WebSocket through the attach add-on', async (t) => {
      const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
      t.after(() => server.close());
      await once(server, 'listening');
      const socket = new WebSocket(`ws://127.0.0.1:${server.address().port}`);
      t.after(() => socket.close());
      const [[host]] = await Promise.all([once(server, 'connection'), once(socket, 'open')]);
      const { terminal, term } = start(model);
      term.loadAddon(new AttachAddon(socket));
      host.send('50% done');
      host.send(Buffer.from('\x1b[1G99\x1b[6n'));
      assert.equal(String((await once(host, 'message'))[0]), '\x1b[1;3R');
      assert.equal(rowsOf(terminal)[0], '99% done');
      terminal.type('é');
      assert.equal(String((await once(host, 'message'))[0]), 'é');
    });

    it('pastes with CR, in brackets once the host has asked for them', async () => {
      const { term } = start(model);
      const sent = heard(term.onData);
      term.paste('a\nb');
      await written(term, '\x1b[?2004h');
      term.paste('c\r\nd');
      assert.equal(sent.join(''), 'a\rb\x1b[200~c\rd\x1b[201~');
    });
  });
}

describe('asXterm', () => {
  const MODEL = 'dec-vt220';

  it('takes a string as text, even where it spells UTF-8 or is cut within a pair', async () => {
    const [whole, cut] = [start(MODEL), start(MODEL)];
    await written(whole.term, 'Ã©\u{1f600}!');
    cut.term.write('Ã©\ud83d');
    await written(cut.term, '\ude00!');
    assert.match(rowsOf(whole.terminal)[0], /^Ã©.+!$/);
    assert.deepEqual(rowsOf(cut.terminal), rowsOf(whole.terminal));
  });

  it('calls back in order, and answers, only after write() has returned', async () => {
    const { term } = start(MODEL);
    const order = heard(term.onData);
    term.onBell(() => order.push('bell'));
    const bytes = Uint8Array.of(7);
    term.write('\x1b[5n', () => order.push('first'));
    term.write(bytes, () => order.push('second'));
    bytes.fill(0);
    order.push('returned');
    await written(term);
    assert.deepEqual(order, ['returned', '\x1b[0n', 'first', 'bell', 'second']);
  });

  it('gives whole characters to onData from a slow line', async () => {
    const { terminal, term } = start(MODEL, {}, { timing: 'authentic' });
    const sent = next(term.onData);
    terminal.type('€');
    assert.equal(await sent, '€');
  });

  it('tells of each change of width, whoever makes it', async () => {
    const { terminal, term } = start(MODEL);
    const sizes = heard(term.onResize);
    term.resize(100, 30);
    term.resize(132, 24);
    term.resize(80, 24);
    await written(term, '\x1b[?3h');
    await written(term, '\x1b[?3l');
    terminal.configure({ columns: 132 });
    await written(term, '\x1b[8;10;40t');
    assert.deepEqual(
      sizes,
      [132, 80, 132, 80, 132].map((cols) => ({ cols, rows: 24 })),
    );
  });

  it('keeps 80 columns on a terminal that has no more, and under the fit add-on', () => {
    const { term } = start('tvi-912', { cols: 100, rows: 30, fontSize: 9 });
    const fit = new FitAddon();
    term.loadAddon(fit);
    fit.fit();
    assert.deepEqual([term.cols, term.rows, term.options.fontSize], [80, 24, 9]);
  });

  it("with dialect 'native', speaks the terminal's own language, and 8-bit codes go to onBinary", async () => {
    const televideo = start('tvi-920', { dialect: 'native' });
    await written(televideo.term, '\x1b=!"here');
    assert.equal(rowsOf(televideo.terminal)[1], '  here');
    assert.throws(() => televideo.term.clear(), /needs the xterm dialect/);

    const { term } = start(MODEL, { dialect: 'native' });
    const [text, binary] = [heard(term.onData), heard(term.onBinary)];
    await written(term, '\x1b[5n');
    await written(term, '\x1b G\x1b[5n');
    assert.deepEqual([text, binary], [['\x1b[0n'], ['\x9b0n']]);
  });

  it('at dispose(), disposes of each add-on once, falls silent and gives the dialect back', () => {
    const { terminal, term } = start(MODEL);
    const log = heard(term.onData);
    const addons = ['a', 'b', 'c'].map((name) => ({ activate() {}, dispose: () => log.push(name) }));
    for (const addon of addons) term.loadAddon(addon);
    addons[1].dispose();
    term.write('50% done\x1b[1G99');
    term.dispose();
    term.dispose();
    term.write('late');
    term.input('x');
    terminal.type('y');
    assert.deepEqual(log, ['b', 'c', 'a']);
    assert.deepEqual([terminal.switches.dialect, rowsOf(terminal)[0]], ['native', '99% done']);
  });

  it('refuses a write once 64 MiB wait', () => {
    const { term } = start(MODEL);
    term.write(new Uint8Array(64 << 20));
    assert.throws(() => term.write('more'), /64 MiB are waiting/);
    term.dispose();
  });

  it('names what is wrong, and changes nothing', () => {
    const terminal = createTerminal(MODEL);
    for (const wrong of [undefined, null, 'dec-vt220', {}])
      assert.throws(() => asXterm(wrong), /takes a core terminal, or a terminal element/);
    assert.throws(() => asXterm(terminal, { dialect: 'vt100' }), /Allowed: native, xterm/);
    assert.throws(() => asXterm(terminal, { cols: '80' }), /whole number/);
    assert.equal(terminal.switches.dialect, 'native');
    const term = asXterm(terminal);
    assert.throws(() => term.write(7), /takes a string or a Uint8Array/);
    assert.throws(() => term.paste(), /paste\(\) takes a string/);
    assert.throws(() => term.resize(NaN, 24), /whole numbers/);
    assert.throws(() => term.onData(), /is a function/);
    assert.throws(() => term.loadAddon(FitAddon), /takes an add-on/);
    assert.throws(() => term.open({}), /core terminal has no picture/);
    assert.throws(() => term.buffer.active, /has no buffer/);
    assert.throws(() => term.registerLinkProvider({}), /has no registerLinkProvider/);
    assert.throws(() => term._core.coreService, /has no _core.coreService/);
  });

  it("has types that xterm.js's and its add-ons' accept", () => {
    const path = new URL('sample.ts', import.meta.url).pathname;
    const sample = `import type { ITerminalOptions, Terminal } from '@xterm/xterm';
      import { AttachAddon } from '@xterm/addon-attach';
      import { openpty } from 'xterm-pty';
      import { asXterm } from '../../src/connect/index.js';
      import { createTerminal } from '../../src/headless.js';
      import type { Tvi920 } from '../../src/terminals/tvi-920/index.js';
      declare const element: Tvi920, options: ITerminalOptions, socket: WebSocket;
      const term = asXterm(element, { convertEol: true, fontSize: 14 });
      const same: Terminal = asXterm(createTerminal('ti-924'), options);
      term.loadAddon(new AttachAddon(socket));
      term.loadAddon(openpty().master);
      new AttachAddon(socket).activate(term);
      openpty().master.activate(term);
      term.options = { theme: {} };
      term.options.fontSize = 12;
      term.onKey(({ domEvent }) => domEvent.code).dispose();
      // @ts-expect-error
      term.buffer.active;
      // @ts-expect-error
      asXterm(document.body);`;
    const settings = {
      strict: true,
      skipLibCheck: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2023,
      types: [],
    };
    const host = ts.createCompilerHost(settings);
    const { readFile } = host;
    host.readFile = (name) => (name === path ? sample : readFile(name));
    const program = ts.createProgram([path], settings, host);
    const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(path));
    assert.deepEqual(
      errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
      [],
    );
  });
});
