import { expect, fixture, fixtureSync } from '@open-wc/testing';
import '../../dist/lib/vdt-example.js';
import '../../dist/lib/vdt-inspector.js';
import '../../dist/lib/vdt-printer.js';
import { until } from './support/element.js';

const COLOUR = 'rgb(16, 32, 48)';

/** The elements that hold text, from this one down. */
const textsIn = (element) =>
  [element, ...element.querySelectorAll('*')].filter(
    (each) =>
      each.matches('input:not([type]), textarea') ||
      [...each.childNodes].some((node) => node instanceof Text && node.data.trim()),
  );

/** Colours one part, and expects that of all its text but what matches `own`. */
async function expectColoured(host, part, { inside = `[part~=${part}]`, root = host, own = ':not(*)' } = {}) {
  const texts = () => [...root.shadowRoot.querySelectorAll(inside)].flatMap(textsIn);
  await until(() => texts().length > 0);
  const style = fixtureSync(`<style>${host.localName}::part(${part}) { color: ${COLOUR} }</style>`);
  const others = texts().filter((each) => !each.matches(own) && getComputedStyle(each).color !== COLOUR);
  style.remove();
  expect(
    others.map((each) => each.textContent.trim()),
    part,
  ).to.eql([]);
}

async function beside(tag, bytes) {
  const both = await fixture(`<div><${tag} for="t"></${tag}><dec-vt220 id="t"></dec-vt220></div>`);
  const [companion, terminal] = both.children;
  await terminal.snapshot();
  await terminal.write(bytes);
  return companion;
}

describe('the colour of a part reaches its text', () => {
  it('in the printer', async () => {
    const printer = await beside('vdt-printer', '\x1b[5iplain b\bb _\bu\x1b[4i');
    for (const part of ['page', 'paper', 'panel', 'download']) await expectColoured(printer, part);
  });

  it('in the inspector, but for what shows the direction', async () => {
    const inspector = await beside('vdt-inspector', 'text\x1b[31m\x1b[6n');
    await until(() => inspector.shadowRoot.querySelector('[part~=transmit]') !== null);
    inspector.paused = true;
    await inspector.updateComplete;
    for (const part of ['toolbar', 'form', 'data', 'name', 'meaning']) await expectColoured(inspector, part);
    for (const part of ['list', 'entry', 'receive', 'transmit', 'ignored'])
      await expectColoured(inspector, part, { own: '.way, [part=name]' });
  });

  it('in an example', async () => {
    const example = await fixture(
      '<vdt-example terminal="dec-vt220 ti-924" crop="1"><pre>\\e[6n\\q</pre></vdt-example>',
    );
    await example.step();
    // The mark lies behind the field's text.
    for (const part of 'step sent source toolbar button title result message frame'.split(' '))
      await expectColoured(example, part, { own: 'mark' });
  });

  it("in an example's player", async () => {
    const example = await fixture('<vdt-example terminal="dec-vt220" crop="1" src="data:,hi"></vdt-example>');
    await until(() => example.shadowRoot.querySelector('vdt-player')?.shadowRoot);
    const root = example.shadowRoot.querySelector('vdt-player');
    await expectColoured(example, 'player', { root, inside: '[part=time]' });
  });
});
