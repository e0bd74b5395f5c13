import { expect } from '@open-wc/testing';
import { errorsOf, firstLine, linesOf, next, place, record, rejection, start } from './support/element.js';
import { CHORD, press, startFocused } from './support/input.js';

const tag = 'tvi-9220';

/** Settings in the format of docs/setup.md. */
const stored = (switches, more) =>
  JSON.stringify({
    format: 'vdt-settings',
    version: 1,
    model: tag,
    switches,
    changed: Object.keys(switches),
    ...more,
  });
const kept = (key) => JSON.parse(localStorage.getItem(key));
const inSetUp = async (terminal) => /Set-?Up/i.test((await linesOf(terminal)).join());

/** The host chooses 132 columns, and the operator saves that. */
async function saveWide(terminal) {
  await terminal.write('\x1b[?3h');
  terminal.press('SetUp');
  terminal.press('s', { ctrl: true });
  terminal.press('SetUp');
  await terminal.snapshot();
}

async function startWithErrors(attributes) {
  const terminal = place(tag, attributes);
  const errors = errorsOf(terminal);
  await next(terminal, 'vdt-ready');
  return { terminal, errors };
}

describe('persist', () => {
  const { getItem, setItem } = Storage.prototype;
  afterEach(() => {
    Object.assign(Storage.prototype, { getItem, setItem });
    localStorage.clear();
  });

  it('has the stored switches as properties by vdt-ready', async () => {
    localStorage.setItem('desk', stored({ columns: 132 }));
    const terminal = place(tag, 'persist="desk"');
    const atReady = new Promise((resolve) =>
      terminal.addEventListener('vdt-ready', () => resolve(terminal.columns)),
    );
    expect(await atReady).to.equal(132);
  });

  it('gives a new element what was saved in set-up with real keys', async () => {
    const { terminal } = await startFocused(tag, 'persist="desk"');
    const saves = record(terminal, 'vdt-save');
    await press(`${CHORD}+Backspace`);
    expect(await inSetUp(terminal)).to.equal(true);
    // Into the Display screen, and on to its field for the columns.
    await press('Enter', 'ArrowRight', 'ArrowRight', 'Enter', 'Control+s', `${CHORD}+Backspace`);
    expect(saves).to.eql([{ settings: await terminal.exportSettings() }]);
    expect(kept('desk').changed).to.eql(['columns']);
    terminal.remove();

    const later = await start(tag, 'persist="desk"');
    expect([later.columns, (await later.snapshot()).columns]).to.eql([132, 132]);
  });

  it('puts what was saved over the attributes, and leaves the other attributes in force', async () => {
    localStorage.desk = stored({ baud: 300, columns: 80 }, { changed: ['baud'] });
    const terminal = await start(tag, 'baud="1200" persist="desk" columns="132"');
    terminal.setAttribute('baud', '1200');
    await terminal.reset();
    expect([terminal.baud, terminal.columns]).to.eql([300, 132]);
  });

  for (const [kind, [data, cause]] of Object.entries({
    damaged: [stored({ baud: 300 }).slice(0, -5), /not JSON/],
    empty: ['', /not JSON/],
    foreign: ['{"theme":"dark"}', /not in the format/],
    "another model's": [stored({}, { model: 'ti-924' }), /ti-924/],
    newer: [stored({}, { version: 2 }), /newer/],
  })) {
    for (const late of [false, true]) {
      it(`works without ${kind} data, and never overwrites it${late ? ', when set late' : ''}`, async () => {
        localStorage.desk = data;
        const { terminal, errors } = await startWithErrors(late ? '' : 'persist="desk"');
        terminal.persist = 'desk';
        await saveWide(terminal);
        await terminal.write('works');
        expect(await firstLine(terminal)).to.equal('works');
        expect(errors).to.have.length(2);
        expect(errors[0]).to.match(cause).and.contain('persist="desk"');
        expect(localStorage.desk).to.equal(data);
      });
    }
  }

  it('leaves alone what another model has stored since power-on, and saves once that is gone', async () => {
    const { terminal, errors } = await startWithErrors('persist="desk"');
    localStorage.desk = stored({}, { model: 'ti-924' });
    await saveWide(terminal);
    expect([kept('desk').model, errors.length]).to.eql(['ti-924', 1]);
    localStorage.clear();
    await saveWide(terminal);
    expect(kept('desk').model).to.equal(tag);
  });

  for (const [state, method] of Object.entries({ full: 'setItem', forbidden: 'getItem' })) {
    it(`says that storage is ${state}, and remembers until the page closes`, async () => {
      Storage.prototype[method] = () => {
        throw new DOMException(`it is ${state}`);
      };
      const { terminal, errors } = await startWithErrors('persist="desk"');
      await saveWide(terminal);
      await terminal.reset();
      expect(terminal.columns).to.equal(132);
      expect(errors[0]).to.contain(`it is ${state}`);
      expect(localStorage.length).to.equal(0);
    });
  }

  it('takes the settings of each key that it is given, and mixes none', async () => {
    const first = (localStorage.first = stored({ baud: 300, columns: 132 }, { changed: ['baud'] }));
    const terminal = await start(tag, 'baud="1200"');
    const saves = record(terminal, 'vdt-save');
    terminal.persist = 'first';
    await terminal.snapshot();
    expect([terminal.baud, terminal.columns, saves]).to.eql([300, 80, []]);
    terminal.persist = 'second';
    await saveWide(terminal);
    expect([terminal.baud, kept('second').changed, localStorage.first]).to.eql([1200, ['columns'], first]);
  });

  it('stores what was saved before it was set, and nothing once it is removed', async () => {
    const terminal = await start(tag);
    await saveWide(terminal);
    terminal.setAttribute('persist', 'desk');
    terminal.removeAttribute('persist');
    await terminal.importSettings(stored({ baud: 300 }));
    expect([kept('desk').changed, localStorage.length]).to.eql([['columns'], 1]);
  });

  it("imports another terminal's export, and refuses a damaged one", async () => {
    const settings = await (await start(tag, 'baud="300"')).exportSettings();
    const { terminal, errors } = await startWithErrors('persist="desk"');
    await terminal.importSettings(settings);
    expect((await rejection(terminal.importSettings('{'))).message).to.contain('not JSON');
    expect(await rejection(terminal.importSettings({}))).to.be.instanceOf(TypeError);
    expect([terminal.baud, kept('desk').switches.baud, errors.length]).to.eql([300, 300, 1]);
  });

  it('is read but not written while locked, and set-up stays shut', async () => {
    const before = (localStorage.desk = stored({ baud: 300 }));
    const { terminal } = await startFocused(tag, 'locked persist="desk"');
    await press(`${CHORD}+Backspace`);
    expect([terminal.baud, await inSetUp(terminal)]).to.eql([300, false]);
    await terminal.importSettings(stored({ baud: 600 }));
    expect(localStorage.desk).to.equal(before);
    terminal.locked = false;
    await press(`${CHORD}+Backspace`);
    expect(await inSetUp(terminal)).to.equal(true);
    terminal.locked = true;
    expect(await inSetUp(terminal)).to.equal(false);
  });
});
