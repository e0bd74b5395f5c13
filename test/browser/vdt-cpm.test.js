import { expect, fixtureSync } from '@open-wc/testing';
import { cpmLink } from '../../dist/lib/cpm.js';
import '../../dist/lib/vdt-cpm.js';
import '../../dist/lib/vdt-printer.js';
import { zipOf } from '../cpm/zips.js';
import { errorsOf, linesOf, next, record, shows, start, textOf, until } from './support/element.js';

const urlOf = (bytes) => `data:;base64,${btoa(textOf(bytes))}`;
/** Writes x through the BIOS until there is a key: LD C,'x'; CALL CONOUT; CALL CONST; OR A; JR Z; RET. */
const FLOOD = Uint8Array.of(0x0e, 0x78, 0xcd, 0x0c, 0xfc, 0xcd, 0x06, 0xfc, 0xb7, 0x28, 0xf5, 0xc9);

async function desk(attributes = '', terminalAttributes = '') {
  const all = fixtureSync(`<div>
    <vdt-cpm for="t" ${attributes}></vdt-cpm>
    <dec-vt220 id="t" ${terminalAttributes}></dec-vt220>
    <vdt-printer for="t"></vdt-printer>
  </div>`);
  const [computer, terminal, printer] = all.children;
  const errors = errorsOf(all);
  await until(async () => (await linesOf(terminal)).some((line) => /^[A-P]>/.test(line)));
  const find = (selector) => computer.shadowRoot.querySelector(selector);
  const names = () => computer.list().map(({ name }) => name);
  const button = (text) =>
    [...computer.shadowRoot.querySelectorAll('button')].find((each) => each.textContent.trim() === text);
  return { computer, terminal, printer, errors, find, names, button };
}

/** WebKit and Firefox do not let a script make a whole drop. */
function drop(computer, ...files) {
  const dataTransfer = { types: ['Files'], items: [], files };
  computer.dispatchEvent(Object.assign(new Event('drop', { cancelable: true }), { dataTransfer }));
}

describe('<vdt-cpm>', () => {
  it('has a disk of its own without src, and is accessible', async () => {
    const { computer, names, find } = await desk();
    expect(names()).to.deep.equal(['A:MANDEL.COM', 'A:README.TXT']);
    expect(find('select').length).to.equal(2);
    await expect(computer).to.be.accessible();
  });

  it('loads a zip and a single file, and types its command', async () => {
    const zip = urlOf(await zipOf({ 'Games/one.txt': 'first', '__MACOSX/Games/._one.txt': '' }));
    const { terminal, names, errors } = await desk(
      `src="${zip.replace(/.{60}/g, '$&\n')} data:,2#b:two" command="type one.txt"`,
    );
    await shows(terminal, 'first');
    expect([names(), errors]).to.deep.equal([['A:ONE.TXT', 'B:TWO'], []]);
  });

  it('says what it cannot load, as text, and loads the rest', async () => {
    const zip = urlOf(await zipOf({ '<img>.txt': '', ok: '' }));
    const { errors, names, find } = await desk(`src="/none.zip data:,x data:;base64,A#<img> ${zip}"`);
    expect(names()).to.deep.equal(['A:OK']);
    expect(errors.length).to.equal(4);
    expect(errors.join('\n')).to.match(
      /"none.zip".*404[^]*needs a name[^]*base64 is damaged[^]*"<img>.txt" is not a CP\/M file name/,
    );
    expect(find('[role=alert]').textContent).to.include('<img>');
  });

  it('keeps its speed if it is given a wrong one', async () => {
    expect((await desk('mhz="fast"')).errors.join()).to.match(/^mhz cannot be "fast"/);
  });

  it('starts again with a new src', async () => {
    const { computer, terminal, names } = await desk();
    Object.assign(computer, { src: 'data:,second#T', command: 'TYPE T' });
    await shows(terminal, 'second');
    expect(names()).to.deep.equal(['A:T']);
  });

  it('takes dropped files, which outlast the reset, unless the terminal is locked', async () => {
    const { computer, terminal, names, button } = await desk('src="data:,#OLD"');
    drop(computer, new File(['a'], 'new.txt'), new File([await zipOf({ 'in.zip.d/x': '' })], 'More.ZIP'));
    await until(() => names().length === 3);
    terminal.locked = true;
    drop(computer, new File(['a'], 'no.txt'));
    button('Reset').click();
    await computer.add([]);
    expect(names()).to.deep.equal(['A:NEW.TXT', 'A:OLD', 'A:X']);
  });

  it('lists a file that is saved, and downloads it', async () => {
    const { computer, terminal, find, button } = await desk('src="data:,#OLD"');
    terminal.type('SAVE 1 NEW.COM\r');
    await next(computer, 'vdt-files');
    await until(() => find('select').length === 2);
    find('select').value = 'A:NEW.COM';
    find('select').dispatchEvent(new Event('change'));
    await computer.updateComplete;
    const saved = [];
    HTMLAnchorElement.prototype.click = function () {
      saved.push(this.download, this.href);
    };
    button('Download').click();
    delete HTMLAnchorElement.prototype.click;
    expect([saved[0], (await (await fetch(saved[1])).blob()).size]).to.deep.equal(['NEW.COM', 256]);
  });

  it("restores the disk at its terminal's idle reset", async () => {
    const { terminal, names } = await desk('src="data:,#OLD"');
    terminal.type('ERA OLD\rSAVE 1 NEW\rhalf');
    await shows(terminal, 'A>half');
    expect(names()).to.deep.equal(['A:NEW']);
    terminal.idleReset = 1;
    terminal.type('x');
    await next(terminal, 'vdt-idle-reset');
    expect(names()).to.deep.equal(['A:OLD']);
    await shows(terminal, 'A>');
    expect((await linesOf(terminal)).join()).not.to.include('half');
  });

  it('prints on <vdt-printer>, once that is on line', async () => {
    const { terminal, printer } = await desk('src="data:,paper#T"');
    printer.offline = true;
    await printer.updateComplete;
    terminal.type('\x10TYPE T\r');
    await shows(terminal, 'paper');
    expect(printer.text).to.equal('');
    printer.offline = false;
    await until(() => printer.text.includes('TYPE T\npaper'));
  });

  it('tells XOFF from Ctrl-S', async () => {
    const { terminal } = await desk(`src="${urlOf(FLOOD)}#F.COM"`);
    terminal.type('F\r');
    await shows(terminal, 'x'.repeat(80));
    const sent = record(terminal, 'vdt-transmit');
    terminal.press('HoldScreen');
    await until(() => sent.length > 0);
    terminal.press('HoldScreen');
    await until(() => sent.at(-1).data[0] === 0x11);
    const received = record(terminal, 'vdt-receive');
    await until(() => received.length > 10);
    expect(received.map(({ data }) => textOf(data)).join('')).to.match(/^x+$/);
    // The program ends at the Ctrl-S, and the prompt then waits for another key.
    terminal.type('\x13');
    terminal.type('\x11');
    await shows(terminal, 'A>');
  });

  it('goes on after its terminal is reset with the screen held', async () => {
    const { terminal } = await desk(`src="${urlOf(FLOOD)}#F.COM"`);
    terminal.type('F\r');
    await shows(terminal, 'x'.repeat(80));
    terminal.press('HoldScreen');
    await next(terminal, 'vdt-transmit');
    await terminal.reset();
    terminal.type('\r');
    await shows(terminal, 'A>');
  });

  it('hangs up when it leaves the page, and not when it moves', async () => {
    const { computer, terminal } = await desk();
    const parent = computer.parentNode;
    terminal.type('kept');
    parent.append(computer);
    terminal.type('\r');
    await shows(terminal, 'KEPT?');
    computer.remove();
    await next(terminal, 'vdt-disconnect');
    const back = next(terminal, 'vdt-connect');
    parent.append(computer);
    await back;
  });
});

describe('cpmLink', () => {
  it("is a link for an element's connect(), and hears its Break key", async () => {
    const terminal = await start('tvi-912');
    terminal.connect(cpmLink({ files: { 'F.COM': FLOOD }, command: 'F' }));
    await shows(terminal, 'x'.repeat(80));
    terminal.press('Break');
    await shows(terminal, 'Stopped by the Break key.');
  });
});
