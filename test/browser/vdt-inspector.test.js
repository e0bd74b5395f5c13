import { expect, fixture } from '@open-wc/testing';
import '../../dist/lib/vdt-inspector.js';
import { firstLine, until } from './support/element.js';

async function desk() {
  const both = await fixture(
    '<div><vdt-inspector for="t"></vdt-inspector><dec-vt220 id="t"></dec-vt220></div>',
  );
  const [inspector, terminal] = both.children;
  await terminal.snapshot();
  return { inspector, terminal, names: () => inspector.entries.map(({ name }) => name) };
}

describe('<vdt-inspector>', () => {
  it('lists both directions, and is accessible', async () => {
    const { inspector, terminal, names } = await desk();
    await terminal.write('<b>\x1b[31m\x1b[6n');
    await until(() => inspector.shadowRoot.querySelectorAll('li').length === 4);
    expect(names()).to.eql(['Text', 'SGR', 'DSR', 'Report']);
    await expect(inspector).to.be.accessible();
  });

  it('steps through a sequence, and sends the rest', async () => {
    const { inspector, terminal } = await desk();
    inspector.sequence = 'one\\e[Htwo!';
    await inspector.step();
    expect(await firstLine(terminal)).to.equal('one');
    await inspector.send();
    expect(await firstLine(terminal)).to.equal('two!');
  });

  it('pauses, clears, and follows a mode that the page sets', async () => {
    const { inspector, terminal, names } = await desk();
    await terminal.write('a');
    inspector.paused = true;
    await terminal.write('\r');
    expect(names()).to.eql(['Text']);
    inspector.clear();
    inspector.paused = false;
    terminal.mode = 'vt52';
    await terminal.write('\x1bY!!');
    expect(inspector.entries.map(({ data, mode }) => [data, mode])).to.eql([['\x1bY!!', 'vt52']]);
  });

  it('keeps its heading in step with the terminal, whoever changes the mode', async () => {
    const { inspector, terminal } = await desk();
    const heading = (text) => until(() => inspector.shadowRoot.querySelector('p').textContent === text);
    await heading('DEC VT220 vt220');
    terminal.setAttribute('mode', 'vt52');
    await heading('DEC VT220 vt52');
    await terminal.write('\x1b<');
    await heading('DEC VT220 vt100');
    await terminal.reset();
    await heading('DEC VT220 vt52');
    inspector.parentNode.append(inspector);
    terminal.dialect = 'xterm';
    await heading('DEC VT220 xterm');
  });
});
