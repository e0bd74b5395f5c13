import { expect, fixture, fixtureSync } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '../../dist/lib/vdt-example.js';
import { errorsOf, firstLine, linesOf, record, until } from './support/element.js';
import { fakeTimers } from './support/fake-timers.js';

const TAGS = ['dec-vt220', 'tvi-9220', 'ti-924', 'tdv-2230', 'tvi-912', 'tvi-920'];

const markup = (attributes, source) => `<vdt-example ${attributes}><pre>${source}</pre></vdt-example>`;
const place = (attributes, source = '') => fixture(markup(attributes, source));
const all = (example, selector) => [...example.shadowRoot.querySelectorAll(selector)];
const texts = (example, selector) =>
  all(example, selector).map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim());
const message = (example) => texts(example, '[part=message]')[0];
const button = (example, label) => all(example, 'button').find((each) => each.textContent.trim() === label);
const top = (example) => firstLine(example.terminals[0]);

describe('<vdt-example>', () => {
  it('shows the same bytes on each terminal, and what each sends back, and is accessible', async () => {
    const example = await place(`terminal="${TAGS.join(' ')}" crop="2"`, '\\e[1mHi\\e[6n');
    const lines = await Promise.all(example.terminals.map(firstLine));
    // The 912 and the 920 pass over ESC [, and print the rest.
    expect(lines).to.eql(['Hi', 'Hi', 'Hi', 'Hi', '1mHi6n', '1mHi6n']);
    await example.updateComplete;
    expect(texts(example, '[part=sent] li')).to.eql(Array(4).fill('ESC[1;3R cursor position'));
    expect(texts(example, 'figcaption')).to.include('TeleVideo 9220');
    await expect(example).to.be.accessible();
  });

  it('reruns as a reader types, keeps the keys from the page, and resets', async () => {
    const example = await place('terminal="dec-vt220"', 'one');
    const heard = record(example, 'keydown');
    const [field] = all(example, 'textarea');
    field.focus();
    field.setSelectionRange(3, 3);
    await sendKeys({ type: '/two' });
    expect([await top(example), heard]).to.eql(['one/two', []]);
    await until(() => all(example, 'dec-vt220').length === 1);
    button(example, 'Reset').click();
    expect([await top(example), field.value]).to.eql(['one', 'one']);
  });

  it('starts each run afresh, even after what a reset would keep', async () => {
    // This programs F14 and locks set-up, which are both saved, and sends the rest to the printer.
    const example = await place(
      'terminal="tvi-9220" mode="tvs9220"',
      '\\eP1;1;1|46/41\\e\\\\\\e[?30h\\e[6n\\e[5i',
    );
    await example.terminals[0].snapshot();
    expect(example.terminals[0].setupLock).to.equal('on');
    example.source = 'new';
    const [terminal] = example.terminals;
    terminal.press('F14');
    expect([await top(example), terminal.setupLock]).to.eql(['new', 'off']);
    await example.updateComplete;
    expect(texts(example, '[part=sent] li')).to.eql(['ESC[26~ typed']);
  });

  it('steps forward and back, naming and marking each function', async () => {
    const example = await place('terminal="dec-vt220 tvi-920"', 'a\\033[7m\nb\\x1b[');
    const seen = [];
    for (const count of [1, 1, 1, 1, 1, -2]) {
      await example.step(count);
      const lines = await linesOf(example.terminals[0]);
      seen.push([
        all(example, 'mark')[0].textContent,
        texts(example, 'figure:first-child strong').join(),
        lines[1],
      ]);
    }
    expect(seen).to.eql([
      ['a', 'Text', ''],
      ['\\033[7m', 'SGR', ''],
      [' \n', 'CR,LF', ''],
      ['b', 'Text', 'b'],
      ['\\x1b[', 'Unfinished', 'b'],
      [' \n', 'CR,LF', ''],
    ]);
    await example.step(-1);
    expect(texts(example, 'output')).to.eql(['Step 2 of 5']);
    expect(texts(example, '[part=step]')[1]).to.match(/^Unknown .*ignored.*; Text$/);
  });

  it('names the steps in the mode that the terminal starts in', async () => {
    const example = await place('terminal="dec-vt220" mode="vt52"', '\\eY!!\\e<');
    await example.terminals[0].snapshot();
    await example.step();
    expect(texts(example, 'strong')).to.eql(['CUP']);
  });

  it('copies the source, or else selects it', async () => {
    const example = await place('terminal="dec-vt220"', '\\e[7m');
    const copied = [];
    navigator.clipboard.writeText = async (text) => {
      if (copied.push(text) > 1) throw new Error('Refused');
    };
    await example.copy();
    await example.copy();
    delete navigator.clipboard.writeText;
    expect(copied[0]).to.equal('\\e[7m');
    const { selectionStart, selectionEnd } = example.shadowRoot.activeElement;
    expect([selectionStart, selectionEnd]).to.eql([0, 5]);
  });

  it('gives a value to the terminals that take it, and follows the page without changing it', async () => {
    const example = await place('terminal="tvi-9220 dec-vt220" mode="tvs9220"', '\n    one\n      two\n  ');
    expect(example.terminals.map(({ mode }) => mode)).to.eql(['tvs9220', 'vt220']);
    expect(example.source).to.equal('one\n  two');
    example.source = 'edited';
    example.setAttribute('phosphor', 'green');
    await until(() => example.terminals[1].phosphor === 'green');
    expect(await top(example)).to.equal('edited');
    example.querySelector('pre').textContent = 'other';
    await until(async () => (await top(example)) === 'other');
    expect(example.outerHTML).to.equal(
      markup('terminal="tvi-9220 dec-vt220" mode="tvs9220" phosphor="green"', 'other'),
    );
  });

  it('names a bad escape and its line, and runs the rest', async () => {
    const example = await place('terminal="dec-vt220"', 'fine\\\\q\n\\q');
    expect(message(example)).to.match(/^Line 2: \\q is not an escape/);
    expect((await linesOf(example.terminals[0])).slice(0, 2)).to.eql(['fine\\q', '\\q']);
    for (const [source, expected] of [
      ['\\x1z', /^Line 1: \\x1 .* two hexadecimal digits/],
      ['\\u25', /^Line 1: \\u25 .* four hexadecimal digits/],
      ['a\\', /^Line 1: A \\ at the end/],
      ['\\e\\\\ \\033 \\u{2500}\\\n', /^$/],
    ]) {
      example.source = source;
      await example.updateComplete;
      expect(message(example)).to.match(expected);
    }
  });

  for (const [attributes, expected] of [
    ['', /^No terminal is named. Allowed: dec-vt220, /],
    ['terminal="vt220"', /^There is no terminal "vt220". Allowed: dec-vt220, /],
    ['terminal="dec-vt220" columns="100"', /^columns cannot be "100". Allowed: 80, 132.$/],
    ['terminal="dec-vt220" persist="key"', /^An example takes no persist/],
  ]) {
    it(`tells the reader and the page what is wrong with <vdt-example ${attributes}>`, async () => {
      const example = fixtureSync(markup(attributes, 'text'));
      const errors = errorsOf(example);
      await example.updateComplete;
      expect(message(example)).to.match(expected);
      expect(errors).to.eql([message(example)]);
    });
  }

  it('shows its picture while a terminal is to come, says when that is overdue, and then still takes it', async () => {
    const timers = fakeTimers();
    customElements.get = () => undefined;
    let example, errors;
    try {
      const arrival = new Promise((arrive) => (customElements.arrive = arrive));
      customElements.whenDefined = () => arrival;
      example = fixtureSync(
        '<vdt-example terminal="ti-924"><pre>late</pre><b slot="picture">P</b></vdt-example>',
      );
      errors = errorsOf(example);
      await example.updateComplete;
      expect([message(example), example.querySelector('b').offsetWidth > 0]).to.eql(['', true]);
      timers.tick(3000);
      await example.updateComplete;
    } finally {
      timers.uninstall();
      delete customElements.get;
      delete customElements.whenDefined;
    }
    expect(errors).to.eql([message(example)]);
    expect(errors[0]).to.match(/^<ti-924> has not loaded.* vdt-elements\/ti-924/);
    customElements.arrive();
    await until(async () => (await top(example)) === 'late');
    expect([message(example), example.querySelector('b').offsetWidth]).to.eql(['', 0]);
  });

  it('lets Tab pass through, and takes the text colour of its page', async () => {
    const page = await fixture(
      `<div style="color: rgb(1, 2, 3)">${markup('terminal="dec-vt220"', 'a')}<input></div>`,
    );
    const [example, after] = page.children;
    await example.terminals[0].snapshot();
    expect(getComputedStyle(all(example, 'textarea')[0]).color).to.equal('rgb(1, 2, 3)');
    example.terminals[0].focus();
    await sendKeys({ press: 'Tab' });
    expect(document.activeElement === after).to.equal(true);
  });

  it('stands beside its result, or above it when narrow', async () => {
    const example = await place('terminal="dec-vt220" style="width: 700px"', 'x'.repeat(300));
    const boxes = () => all(example, 'textarea, figure').map((each) => each.getBoundingClientRect());
    expect(boxes()[0].right).to.be.below(boxes()[1].left);
    example.style.width = '300px';
    expect(boxes()[0].bottom).to.be.below(boxes()[1].top);
    const [field] = all(example, 'textarea');
    expect([example.scrollWidth, field.scrollHeight - field.clientHeight]).to.eql([300, 0]);
  });

  it('fills a row of flex items', async () => {
    const row = await fixture(
      `<div style="display: flex; width: 500px">${markup('terminal="dec-vt220"', 'a')}</div>`,
    );
    expect(row.firstChild.offsetWidth).to.equal(500);
  });

  it('keeps its height through a rerun, and takes a source that was set before it was defined', async () => {
    const template = Object.assign(document.createElement('template'), {
      innerHTML: markup('terminal="dec-vt220" crop="auto"', 'unused'),
    });
    const example = Object.assign(template.content.firstChild, { source: `${'\n'.repeat(20)}low` });
    (await fixture('<div></div>')).append(example);
    expect((await linesOf(example.terminals[0]))[20]).to.equal('low');
    const height = () => all(example, 'figure')[0].offsetHeight;
    await until(() => height() > 200);
    const before = height();
    example.source += 'er';
    await example.updateComplete;
    expect(height()).to.equal(before);
  });

  it('rings for an edit, but not as the page opens', async () => {
    const example = fixtureSync(markup('terminal="dec-vt220" muted', '\\a'));
    const rung = [];
    example.addEventListener('vdt-bell', ({ defaultPrevented }) => rung.push(!defaultPrevented));
    await example.terminals[0].snapshot();
    all(example, 'textarea')[0].focus();
    await sendKeys({ type: ' ' });
    await example.terminals[0].snapshot();
    expect(rung).to.eql([false, true]);
  });

  it('shows the end of a recording, with a player for each terminal', async () => {
    const cast = '{"version":2,"width":80,"height":24}\n[0,"o","one"]\n[60,"o"," two"]';
    const example = await place(
      `terminal="dec-vt220 tvi-920" speed="2" src="data:,${encodeURIComponent(cast)}"`,
    );
    for (const terminal of example.terminals)
      await until(async () => (await firstLine(terminal)) === 'one two');
    expect(all(example, 'vdt-player').map(({ speed, paused, loop }) => [speed, paused, loop])).to.eql(
      Array(2).fill([2, true, false]),
    );
    expect(all(example, 'textarea')).to.eql([]);
  });

  it("lists no reply that is the player's doing", async () => {
    const example = await place(`terminal="${TAGS.join(' ')}" crop="1" src="data:,hello"`);
    for (const terminal of example.terminals)
      await until(async () => (await firstLine(terminal)) === 'hello');
    await example.updateComplete;
    expect(texts(example, '[part=sent]')).to.eql([]);
  });
});
