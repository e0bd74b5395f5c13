/** How terminals that come from several scripts share workers. This page itself starts none. */
import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { errorsOf, firstLine, next, openFrame, until } from './support/element.js';
import { TERMINALS } from './support/terminals.js';

const TAGS = TERMINALS.map(({ tag }) => tag);
const [first, second] = TAGS;

const workersAre = (count) => until(async () => (await executeServerCommand('count-workers')) === count);

/** Writes to each terminal in a page, and checks what it shows. */
async function tryAll(page) {
  const terminals = [...page.querySelectorAll(TAGS.join())];
  const errors = errorsOf(page);
  terminals.forEach((terminal) => terminal.write(terminal.localName));
  expect(await Promise.all(terminals.map(firstLine))).to.eql(terminals.map(({ localName }) => localName));
  expect(errors).to.eql([]);
}

async function addLate(page, tag) {
  const script = Object.assign(page.createElement('script'), { src: `/dist/${tag}.iife.js` });
  await next(page.head.appendChild(script), 'load');
  page.body.append(page.createElement(tag));
}

describe('terminals from several scripts', () => {
  beforeEach(() => workersAre(0));

  for (const [name, formOf] of Object.entries({
    entries: () => 'entry',
    modules: () => 'module',
    'classic scripts': () => 'classic',
    'all three forms': (at) => ['classic', 'module', 'entry'][at % 3],
  })) {
    it(`share one worker when the page loads them together, as ${name}`, async () => {
      await tryAll(
        await openFrame(TAGS.map((tag, at) => `terminal=${tag}&build=${tag}-${formOf(at)}`).join('&')),
      );
      await workersAre(1);
    });
  }

  it('take a second worker for a kind that arrives after the first has started', async () => {
    const page = await openFrame(`terminal=${first}&build=${first}-module`);
    await tryAll(page);
    page.body.replaceChildren(page.createElement(first));
    await addLate(page, second);
    await tryAll(page);
    await workersAre(2);
  });

  it("all run in the page's own worker.js, whenever they arrive", async () => {
    const page = await openFrame(`terminal=${first}&build=${first}-module&worker=file`);
    await tryAll(page);
    page.body.replaceChildren(page.createElement(first));
    await addLate(page, second);
    await tryAll(page);
    await workersAre(1);
  });
});
