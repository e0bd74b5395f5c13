import { expect } from '@open-wc/testing';
import { serialLink } from '../../dist/lib/connect.js';
import { FakePort } from '../connect/fake-port.js';
import { errorsOf, next, record, shows, start, until } from './support/element.js';
import { paste, press, startFocused } from './support/input.js';
import { FakeLink } from './support/link.js';
import { describeEach } from './support/terminals.js';

const [XON, XOFF] = ['\x11', '\x13'];
const LONG = '0123456789'.repeat(2000);

const noticeOf = (terminal) => terminal.shadowRoot.querySelector('[role=alert]');
const noticeShows = (terminal) => until(() => noticeOf(terminal).offsetHeight > 0);

/** Joins a host that has said XOFF by the time that it has had ten characters, and pastes to it. */
async function stalled(tag, attributes) {
  const { terminal } = await startFocused(tag, attributes);
  const link = new FakeLink();
  terminal.connect(link);
  terminal.addEventListener('vdt-transmit', () => link.send(XOFF), { once: true });
  await paste(LONG);
  await noticeShows(terminal);
  return { terminal, link };
}

describeEach('a paste', ({ tag }) => {
  it('is refused in sight of the person, until the next key', async () => {
    const { terminal, sent } = await startFocused(tag);
    const errors = errorsOf(terminal);
    await paste('echo it’s');
    await noticeShows(terminal);
    expect(noticeOf(terminal).textContent).to.contain('no "’" (U+2019)');
    expect(errors).to.have.length(1);
    await press('a');
    expect([await sent(), noticeOf(terminal).offsetHeight]).to.eql(['a', 0]);
  });

  it('stops within a few characters of the XOFF of a 1200-baud serial port, and Esc cancels it', async () => {
    const { terminal } = await startFocused(tag, 'baud="1200"');
    const port = new FakePort();
    const written = () => port.log.slice(1).join('').replace(XON, '');
    terminal.connect(serialLink(port));
    await next(terminal, 'vdt-connect');
    await paste(LONG);
    await until(() => written().length >= 10);
    port.say(XOFF);
    const before = written().length;
    await noticeShows(terminal);
    await press('Escape');
    port.say(XON);
    await press('x');
    await until(() => written().endsWith('x'));
    expect(written()).to.match(/^\d+x$/);
    expect(written().length - 1).to.be.within(before, before + 4);
    expect(noticeOf(terminal).offsetHeight).to.equal(0);
  });
});

describe('a paste', () => {
  it('waits as paste-delay says', async () => {
    const terminal = await start('dec-vt220', 'paste-delay="20, 100"');
    const sent = record(terminal, 'vdt-transmit');
    const began = performance.now();
    terminal.paste('ab\nc');
    await until(() => sent.length === 4);
    expect(performance.now() - began).to.be.at.least(155);
    expect(terminal.pasteDelay).to.equal('20 100');
  });

  it('does not keep to baud with paste-delay="none", and still stops at XOFF', async () => {
    // At 75 baud these 200 characters would take 27 seconds.
    const terminal = await start('dec-vt220', 'baud="75" paste-delay="none"');
    const link = new FakeLink();
    terminal.connect(link);
    terminal.paste(LONG.slice(0, 200));
    await until(() => link.received.length === 200);
    terminal.addEventListener('vdt-transmit', () => link.send(XOFF), { once: true });
    terminal.paste(LONG);
    await noticeShows(terminal);
    expect(link.received.length).to.be.below(220);
  });

  it('has its refusal removed by an on-screen key too', async () => {
    const terminal = await start('dec-vt220');
    errorsOf(terminal);
    terminal.paste('’');
    await noticeShows(terminal);
    terminal.press('Return');
    await until(() => noticeOf(terminal).offsetHeight === 0);
  });

  it('has its refusal shown over what follows a small terminal', async () => {
    const terminal = await start('dec-vt220', 'crop="1" style="width: 300px"');
    await start('dec-vt220');
    errorsOf(terminal);
    terminal.paste('’');
    await noticeShows(terminal);
    terminal.scrollIntoView();
    const { left, bottom } = noticeOf(terminal).getBoundingClientRect();
    expect(bottom - 5).to.be.above(terminal.getBoundingClientRect().bottom);
    expect(document.elementFromPoint(left + 20, bottom - 5) === terminal).to.equal(true);
  });

  it('names what paste-delay allows', async () => {
    const terminal = await start('dec-vt220');
    const errors = errorsOf(terminal);
    terminal.pasteDelay = '-5';
    await until(() => errors.length > 0);
    expect(errors[0]).to.contain('paste-delay cannot be "-5". Allowed: one or two numbers');
  });

  it("stops at a script's XOFF, where there is no link", async () => {
    const { terminal, sent } = await startFocused('dec-vt220');
    terminal.addEventListener('vdt-transmit', () => terminal.write(XOFF), { once: true });
    terminal.paste(LONG.slice(0, 100));
    expect(await sent()).to.equal('01234567');
    await terminal.write(XON);
    expect(await sent()).to.equal(LONG.slice(8, 100));
  });

  it('gives a link nothing more until it has taken the last piece', async () => {
    const terminal = await start('dec-vt220');
    const sent = record(terminal, 'vdt-transmit');
    const writable = new WritableStream({ write: () => new Promise(() => undefined) });
    terminal.connect({ readable: new ReadableStream(), writable });
    terminal.paste(LONG);
    await noticeShows(terminal);
    expect(sent).to.have.length(1);
  });

  it('is cancelled by Ctrl+C, which the host gets too', async () => {
    const { link } = await stalled('dec-vt220', 'dialect="xterm"');
    await press('Control+c');
    await until(() => link.received.endsWith('\x03'));
    expect(link.received.length).to.be.below(20);
  });

  for (const [key, where] of [
    ['C', 'under Caps Lock'],
    ['с', 'on a Russian layout'],
  ]) {
    it(`is cancelled by Ctrl+C ${where}`, async () => {
      const { terminal, link } = await stalled('dec-vt220', 'dialect="xterm"');
      const stroke = { key, code: 'KeyC', ctrlKey: true, bubbles: true, composed: true };
      terminal.shadowRoot.activeElement.dispatchEvent(new KeyboardEvent('keydown', stroke));
      await until(() => link.received.endsWith('\x03'));
      expect(link.received.length).to.be.below(20);
    });
  }

  it('is cancelled by a click on its notice', async () => {
    const { terminal, link } = await stalled('tvi-912');
    noticeOf(terminal).click();
    terminal.type('x');
    await until(() => link.received.endsWith('x'));
    expect(link.received.length).to.be.below(20);
  });

  it('does not go on to the next host', async () => {
    const { terminal } = await stalled('dec-vt220');
    const link = new FakeLink();
    terminal.connect(link);
    link.send(`${XON}login:`);
    await shows(terminal, 'login:');
    terminal.type('x');
    await until(() => link.received !== '');
    expect(link.received).to.equal('x');
  });

  it('is what a drop of text makes', async () => {
    const { terminal, sent } = await startFocused('dec-vt220');
    errorsOf(terminal);
    const drop = { inputType: 'insertFromDrop', data: 'it’s', composed: true, cancelable: true };
    const event = new InputEvent('beforeinput', drop);
    // Chromium keeps only the types that it knows for a script's event.
    Object.defineProperty(event, 'inputType', { value: drop.inputType });
    expect(terminal.shadowRoot.querySelector('textarea').dispatchEvent(event)).to.equal(false);
    await noticeShows(terminal);
    expect(await sent()).to.equal('');
  });
});
