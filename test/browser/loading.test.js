import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { errorsOf, firstLine, next, openFrame, place, tap, until } from './support/element.js';
import { press } from './support/input.js';
import { isPainted } from './support/pixels.js';
import { describeEach } from './support/terminals.js';

const workersAre = (count) => until(async () => (await executeServerCommand('count-workers')) === count);

describeEach('loading', ({ tag, hideCursor, askPosition }) => {
  /** Checks that a terminal in a frame shows text and takes keys. Gives its errors and the policy's. */
  async function tryIn(query) {
    const page = await openFrame(query);
    const violations = [];
    page.addEventListener('securitypolicyviolation', ({ target }) => violations.push(target));
    const terminal = page.createElement(tag);
    const errors = errorsOf(terminal);
    const sent = tap(terminal);
    terminal.style.width = '480px';
    page.body.append(terminal);
    await terminal.write(`${hideCursor}it works`);
    expect([await firstLine(terminal), terminal.offsetHeight]).to.eql(['it works', 360]);
    await until(() => isPainted(terminal));
    terminal.focus();
    await press('a');
    expect(await sent()).to.equal('a');
    return { errors, violations, terminal };
  }

  for (const [build, name] of Object.entries({
    entry: "the package's entry",
    module: 'the self-contained module',
    classic: 'the classic script',
    [`${tag}-entry`]: 'its own entry',
    [`${tag}-module`]: 'its own module',
    [`${tag}-classic`]: 'its own classic script',
  })) {
    it(`runs in a worker from ${name}`, async () => {
      expect((await tryIn(`build=${build}`)).errors).to.eql([]);
    });

    it(`runs on the main thread from ${name} where workers are forbidden, and says why`, async () => {
      const { errors } = await tryIn(`build=${build}&policy=no-workers`);
      expect(errors).to.have.length(1);
      expect(errors[0]).to.contain('main thread').and.contain('worker-src').and.contain('vdt-worker');
    });

    it(`runs the worker that a meta tag names from ${name}, under default-src 'self' and Trusted Types`, async () => {
      const { errors, violations } = await tryIn(`build=${build}&policy=strict&worker=file`);
      expect([errors, violations]).to.eql([[], []]);
    });
  }

  it('needs no inline style for its cabinet, effects and companions under a strict policy', async () => {
    const { errors, violations, terminal } = await tryIn(
      'build=module&build=companions&policy=strict-with-duplicates&worker=file',
    );
    const page = terminal.ownerDocument;
    Object.assign(terminal, { id: 'terminal', cabinet: true, crt: 'glow curvature' });
    const companions = ['vdt-keyboard', 'vdt-printer', 'vdt-inspector', 'vdt-player'].map((name) => {
      const companion = page.createElement(name);
      companion.setAttribute('for', 'terminal');
      return page.body.appendChild(companion);
    });
    await terminal.write('more');
    await until(() => companions.every(({ shadowRoot }) => shadowRoot.childElementCount > 0));
    // Violations are told later, in order. One of our own shows that all have been.
    page.body.setAttribute('style', 'color: red');
    await until(() => violations.includes(page.body));
    expect([errors, violations.length]).to.eql([[], 1]);
    expect(terminal.shadowRoot.querySelector('[part=case]').offsetHeight).to.be.above(0);
  });

  it('starts its own worker under Trusted Types where blob: is allowed', async () => {
    const { errors, violations } = await tryIn('build=module&policy=strict-with-blob');
    expect([errors, violations]).to.eql([[], []]);
  });

  it("runs on the main thread under default-src 'self' alone", async () => {
    expect((await tryIn('build=module&policy=self')).errors[0]).to.contain('main thread');
  });

  it('names the Trusted Types policy that a page must allow', async () => {
    const { errors } = await tryIn('build=module&policy=strict-without-our-policy');
    expect(errors[0]).to.match(/trusted-types.*vdt-elements/);
  });

  it('names a worker file that is missing', async () => {
    expect((await tryIn('build=module&worker=missing')).errors[0]).to.contain('no-such-worker.js');
  });

  it('ignores a meta tag that names nothing', async () => {
    expect((await tryIn('build=module&worker=empty')).errors).to.eql([]);
  });

  it('bears being loaded twice', async () => {
    expect((await tryIn('build=classic&build=module')).errors).to.eql([]);
  });

  for (const script of ['vdt-elements.iife.js', `${tag}.iife.js`]) {
    it(`runs in a worker from ${script} in a page that is opened from a file`, async () => {
      const result = await executeServerCommand('write-from-file', { script, tag, text: 'local' });
      expect(result).to.eql({ line: 'local', errors: [] });
    });
  }

  it('runs from its classic script in a page that is not UTF-8', async () => {
    const { errors, terminal } = await tryIn(`build=${tag}-classic&charset=windows-1252`);
    expect([errors, terminal.ownerDocument.characterSet]).to.eql([[], 'windows-1252']);
  });

  it("names both versions if the worker's file is of another, and runs on the main thread", async () => {
    const { version } = await (await fetch('/package.json')).json();
    const { errors } = await tryIn(`build=${tag}-module&worker=other`);
    expect(errors).to.have.length(1);
    for (const part of ['other-worker.js', '99.0.0', version, 'main thread'])
      expect(errors[0]).to.contain(part);
  });

  for (const build of ['entry', `${tag}-module`]) {
    it(`is read by the self-contained inspector, when loaded as ${build}`, async () => {
      const page = await openFrame(`build=${build}&build=companions`);
      page.body.innerHTML = `<${tag} id="terminal"></${tag}><vdt-inspector for="terminal"></vdt-inspector>`;
      const [terminal, inspector] = page.body.children;
      await next(terminal, 'vdt-ready');
      await terminal.write(askPosition);
      await until(() => inspector.entries.length === 2);
      expect(inspector.entries.map(({ name }) => name)).not.to.include('Text');
    });
  }

  it('has an entry of its own', async () => {
    expect(Object.values(await import(`../../dist/lib/${tag}.js`))).to.include(customElements.get(tag));
  });

  it('runs forty terminals, each with its own screen, in one worker', async () => {
    const terminals = Array.from({ length: 40 }, () => place(tag, 'style="width: 400px"'));
    terminals.forEach((terminal, number) => terminal.write(`${hideCursor}${number}`));
    expect(await Promise.all(terminals.map(firstLine))).to.eql(terminals.map((_, number) => `${number}`));
    await workersAre(1);
    terminals.at(-1).scrollIntoView();
    await until(() => isPainted(terminals.at(-1)));
  });

  it('serves one terminal while another is flooded', async () => {
    // On the main thread the engine cannot get through the flood before the other write is made.
    const page = await openFrame('build=module&policy=no-workers');
    const [flooded, other] = [tag, tag].map((each) => page.createElement(each));
    [flooded, other].forEach(errorsOf);
    let finished = false;
    const flood = flooded.write('flood\r\n'.repeat(1 << 20)).then(() => (finished = true));
    await other.write('served');
    expect(finished).to.equal(false);
    await flood;
  });
});

it('imports every entry of the package on a server, where there is no DOM', async () => {
  const { exports } = await (await fetch('/package.json')).json();
  // What lies under dist/ is for script tags, and terminfo/ holds no modules.
  const entries = Object.keys(exports).filter((entry) => !/^\.\/(dist|terminfo)\/|\.json$/.test(entry));
  expect(entries).to.include.members(['.', './core', './connect']);
  expect(await executeServerCommand('import-in-node', entries)).to.eql([]);
});
