import { expect, fixtureSync } from '@open-wc/testing';
import { errorsOf, next, start } from './support/element.js';
import { describeEach } from './support/terminals.js';

const FULL = 'x'.repeat(24 * 80 - 1);

describeEach('beside another terminal', ({ tag, printScreen, askPosition }) => {
  it('lets that one work while it prints its screen again and again', async () => {
    const [busy, other] = [await start(tag), await start(tag)];
    const errors = [errorsOf(busy), errorsOf(other)];
    let [printed, ended] = [0, false];
    busy.addEventListener('vdt-print', ({ detail }) => (printed += detail.data.length));
    const flood = busy.write(FULL + printScreen.repeat(2000)).then(() => (ended = true));
    busy.press('a');
    await other.write('alive');
    expect([ended, (await other.snapshot()).lines[0].text.trimEnd()]).to.eql([false, 'alive']);
    await flood;
    expect(printed).to.be.at.least(2000 * FULL.length);
    expect(errors.flat()).to.eql([]);
  });

  it('waits for a host that does not read its answers, and goes on when that host has gone', async () => {
    const terminal = await start(tag);
    let answers = 0;
    terminal.addEventListener('vdt-report', () => answers++);
    const requests = new TextEncoder().encode(askPosition.repeat(40_000));
    terminal.connect({
      readable: new ReadableStream({ start: (host) => host.enqueue(requests) }),
      writable: new WritableStream({ write: () => new Promise(() => undefined) }),
    });
    await next(terminal, 'vdt-report');
    await terminal.snapshot();
    expect(answers).to.be.below(40_000);
    terminal.disconnect();
    await terminal.write('free');
    expect(answers).to.equal(40_000);
  });

  it('refuses a signal that is no level before it has started, and harms no other call', async () => {
    const terminal = fixtureSync(`<${tag}></${tag}>`);
    const errors = errorsOf(terminal);
    terminal.setSignals({ dcd: () => true });
    terminal.lineError(() => 'parity');
    await terminal.write('alive');
    expect((await terminal.snapshot()).lines[0].text.trimEnd()).to.equal('alive');
    expect(errors).to.have.length(2).and.include('dcd is true, false or null.');
  });
});
