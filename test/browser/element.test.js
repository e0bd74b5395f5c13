import { expect, fixtureSync } from '@open-wc/testing';
import {
  bytesOf,
  errorsOf,
  firstLine,
  linesOf,
  next,
  openFrame,
  place,
  record,
  rejection,
  start,
  tap,
  textOf,
} from './support/element.js';
import { describeEach } from './support/terminals.js';

describeEach('accessibility', ({ tag, title }) => {
  it('passes an audit', async () => {
    await expect(await start(tag)).to.be.accessible();
  });

  it('names its field, and says there how to leave it', async () => {
    const terminal = await start(tag);
    terminal.focus();
    const field = terminal.shadowRoot.activeElement;
    expect(field.localName).to.equal('textarea');
    expect(field.ariaLabel).to.contain(title);
    expect(field.ariaDescription).to.match(/\+Q and then Tab/);
  });
});

describeEach('switches', ({ tag, factoryBaud, asciiOnly }) => {
  it('starts in the ready preset', async () => {
    expect(await start(tag)).to.include({
      preset: 'ready',
      dataBits: 8,
      parity: 'none',
      timing: 'instant',
      encoding: '8-bit',
    });
  });

  it('reads an attribute as a typed property at once, whatever its case and spacing', () => {
    expect(place(tag, 'baud=" 300 " encoding="UTF-8" phosphor=" Amber"')).to.include({
      baud: 300,
      encoding: 'utf-8',
      phosphor: 'amber',
    });
  });

  it('does not reflect a property to its attribute', async () => {
    const terminal = await start(tag, 'baud="300"');
    terminal.baud = 1200;
    await terminal.updateComplete;
    expect([terminal.baud, terminal.getAttribute('baud')]).to.eql([1200, '300']);
  });

  it("returns to the preset's value when an attribute is removed", async () => {
    const terminal = await start(tag, 'preset="factory" baud="300"');
    terminal.removeAttribute('baud');
    expect(terminal.baud).to.equal(factoryBaud);
  });

  it('sets several switches by configure(), by either form of their names', async () => {
    const terminal = await start(tag);
    terminal.configure({ baud: '300', 'data-bits': 7, timing: undefined });
    expect(terminal).to.include({ baud: 300, dataBits: 7, timing: 'instant' });
  });

  for (const [name, good, allowed] of [
    ['timing', 'authentic', 'instant, authentic'],
    ['phosphor', 'green', 'white, green, amber'],
    ['preset', 'factory', 'ready, factory'],
  ]) {
    it(`keeps the old ${name} for a wrong one, and names the allowed ones`, async () => {
      const terminal = await start(tag, `${name}="${good}"`);
      const errors = errorsOf(terminal);
      terminal.setAttribute(name, 'purple');
      await next(terminal, 'vdt-error');
      expect(terminal[name]).to.equal(good);
      expect(errors[0]).to.contain(name).and.contain('purple').and.contain(allowed);
    });
  }

  it('reports a wrong attribute in the markup late enough to be heard, and heeds the others', async () => {
    const terminal = place(tag, 'timing="soon" encoding="utf-8"');
    const errors = errorsOf(terminal);
    await terminal.write(new TextEncoder().encode('é'));
    expect(errors).to.have.length(1);
    expect(await firstLine(terminal)).to.equal(asciiOnly ? '⸮' : 'é');
  });

  it('reports a switch that it does not have', async () => {
    const terminal = await start(tag);
    const errors = errorsOf(terminal);
    terminal.configure({ warp: 9 });
    await next(terminal, 'vdt-error');
    expect(errors[0]).to.contain('no switch "warp"');
  });

  it('takes properties that were set before it was defined, over the attributes', async () => {
    const terminal = document.implementation.createHTMLDocument().createElement(tag);
    terminal.setAttribute('baud', '300');
    Object.assign(terminal, { baud: '1200', phosphor: 'GREEN' });
    fixtureSync('<div></div>').append(terminal);
    expect(terminal).to.include({ baud: 1200, phosphor: 'green' });
  });

  it("fires no vdt-switch-change for the page's own changes", async () => {
    const terminal = await start(tag);
    const changes = record(terminal, 'vdt-switch-change');
    terminal.baud = 300;
    await terminal.snapshot();
    expect(changes).to.eql([]);
  });
});

describeEach('methods', ({ tag, askPosition, positionAtHome, clear, asciiOnly }) => {
  it('shows strings, bytes and views of part of a buffer', async () => {
    const terminal = await start(tag);
    await terminal.write('one ');
    await terminal.write(bytesOf('two '));
    await terminal.write(bytesOf('..three..').subarray(2, 7));
    expect(await firstLine(terminal)).to.equal('one two three');
  });

  it("leaves the caller's array whole, and free for reuse at once", async () => {
    const terminal = await start(tag);
    const bytes = bytesOf('abc');
    terminal.write(bytes);
    expect(textOf(bytes.fill(0x78))).to.equal('xxx');
    expect(await firstLine(terminal)).to.equal('abc');
  });

  it('settles a write after the events that it causes', async () => {
    const terminal = await start(tag);
    const transmissions = record(terminal, 'vdt-transmit');
    await terminal.write('\0'.repeat(1 << 20) + askPosition);
    expect(transmissions).to.have.length(1);
  });

  it('settles an empty write', async () => {
    await (await start(tag)).write('');
  });

  it('keeps the order of calls that are made before the worker is up', async () => {
    const page = await openFrame('build=module');
    const terminal = page.createElement(tag);
    const sent = tap(terminal);
    terminal.type('a');
    terminal.write(`${clear.repeat(4000)}${askPosition}first`);
    const between = firstLine(terminal);
    terminal.encoding = 'utf-8';
    terminal.type('€');
    terminal.write(' second');
    terminal.press('Return');
    expect(await sent()).to.equal(`a${positionAtHome}\xe2\x82\xac\r`);
    expect([await between, await firstLine(terminal)]).to.eql(['first', 'first second']);
  });

  it('lets a key overtake a flood', async () => {
    // On the main thread the engine cannot get through the flood before the key is pressed.
    const terminal = (await openFrame('build=module&policy=no-workers')).createElement(tag);
    const sent = tap(terminal);
    errorsOf(terminal);
    terminal.write(clear.repeat(1 << 18) + askPosition);
    terminal.press('c', { ctrl: true });
    expect(await sent()).to.equal(`\x03${positionAtHome}`);
  });

  it('refuses what is not data, text or a key, and goes on working', async () => {
    const page = await openFrame('build=module');
    const terminal = page.createElement(tag);
    expect(() => terminal.type(() => 'a')).to.throw('takes a string');
    expect(() => terminal.press(new KeyboardEvent('keydown'))).to.throw("takes a key's name");
    expect((await rejection(terminal.write(42))).name).to.equal('TypeError');
    await terminal.write('well');
    expect(await firstLine(terminal)).to.equal('well');
  });

  it('reports a key that it does not have', async () => {
    const terminal = await start(tag);
    const errors = errorsOf(terminal);
    terminal.press('AnyKey');
    await terminal.snapshot();
    expect(errors[0]).to.contain('no key "AnyKey"').and.contain('Return');
  });

  it('refuses more writes once 64 MiB wait, and says to await them', async () => {
    const terminal = await start(tag);
    const flood = terminal.write(new Uint8Array(64 << 20));
    expect((await rejection(terminal.write('x'))).message).to.contain('Await write()');
    await flood;
    await terminal.write('x');
  }).timeout(180_000);

  it('clears the screen at reset()', async () => {
    const terminal = await start(tag);
    terminal.write('text');
    await terminal.reset();
    expect(await linesOf(terminal)).to.eql(Array(24).fill(''));
  });

  it('decodes UTF-8 that is cut between writes', async () => {
    const terminal = await start(tag, 'encoding="utf-8"');
    for (const byte of new TextEncoder().encode('é─')) terminal.write(Uint8Array.of(byte));
    expect(await firstLine(terminal)).to.equal(asciiOnly ? '⸮⸮' : 'é─');
  });
});

describeEach('events', ({ tag, askPosition, positionAtHome }) => {
  it('fires vdt-ready once', async () => {
    const terminal = place(tag);
    const ready = record(terminal, 'vdt-ready');
    await terminal.write('a');
    await terminal.reset();
    expect(ready).to.have.length(1);
  });

  it('fires vdt-transmit with the bytes and their source', async () => {
    const terminal = await start(tag);
    terminal.type('ls');
    expect(await next(terminal, 'vdt-transmit')).to.eql({ data: bytesOf('ls'), source: 'keyboard' });
  });

  it('fires vdt-report with decoded values, and transmits its bytes too', async () => {
    const terminal = await start(tag);
    const [reports, transmissions] = ['vdt-report', 'vdt-transmit'].map((type) => record(terminal, type));
    await terminal.write(askPosition);
    const data = bytesOf(positionAtHome);
    expect(reports).to.eql([{ kind: 'cursor-position', row: 0, column: 0, data }]);
    expect(transmissions).to.eql([{ data, source: 'report' }]);
  });

  it('lets events bubble out of nested shadow roots', async () => {
    const outer = fixtureSync('<div></div>').attachShadow({ mode: 'open' });
    const inner = outer.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
    inner.appendChild(document.createElement(tag)).write('\x07');
    expect(await next(document, 'vdt-bell')).to.eql({ kind: 'warning' });
  });

  it('puts an error on the console unless it is cancelled', async () => {
    const terminal = await start(tag);
    const { warn } = console;
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    try {
      terminal.timing = 'heard';
      await terminal.snapshot();
      errorsOf(terminal);
      terminal.timing = 'cancelled';
      await terminal.snapshot();
    } finally {
      console.warn = warn;
    }
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain(tag).and.contain('heard');
  });
});
