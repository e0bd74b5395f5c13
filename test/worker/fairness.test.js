/** No input holds the engine, or outruns the page. The clock here moves a millisecond each time that it is read. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inEngine } from '../support/engine.js';
import { TERMINALS } from '../support/terminals.js';

const FULL = 'x'.repeat(24 * 80 - 1);

for (const { tag, printScreen } of TERMINALS) {
  const hardware = await import(`../../src/terminals/${tag}/worker.js`);

  /** A terminal with a full screen. */
  function open(t, switches) {
    let now = 0;
    t.mock.method(performance, 'now', () => ++now);
    const heard = [];
    const told = [];
    const { terminal, turn } = inEngine(hardware, switches, (message) => {
      if (message.type === 'paste') told.push(message.detail.left);
      else heard.push(message);
    });
    t.after(() => terminal.command({ type: 'destroy' }));
    const bytesOf = (type, source) =>
      heard
        .filter((each) => each.type === type && each.detail.source === source)
        .reduce((sum, { detail }) => sum + detail.data.length, 0);
    let answered = 0;
    const session = {
      terminal,
      heard,
      turn,
      write: (data, origin = 'script') => terminal.call({ type: 'write', data, origin, call: 1 }),
      printed: () => bytesOf('print'),
      typed: () => bytesOf('transmit', 'keyboard'),
      /** Takes turns and answers each `drain` and `paste`, until `done` or until nothing is left to do. */
      run(done = () => false, byHost = true) {
        for (let more = true; more && !done();) {
          more = turn();
          for (; told.length > 0; more = true) terminal.command({ type: 'passed-on', left: told.shift() });
          if (heard.filter(({ type }) => type === 'drain').length === answered) continue;
          answered++;
          terminal.command({ type: 'drained', byHost });
          more = true;
        }
      },
    };
    session.write(FULL);
    session.run();
    heard.length = 0;
    return session;
  }

  for (const [dialect, request] of [
    ['native', printScreen],
    ['xterm', '\x1b[i'],
  ]) {
    describe(`${tag} in the ${dialect} dialect, asked again and again to print its screen`, () => {
      const flood = request.repeat(400);

      it('prints a few screens in a turn, and all of them in the end', (t) => {
        const { write, printed, run, heard } = open(t, { dialect });
        write(flood);
        assert.ok(printed() > 0 && printed() < 5 * 2000, `${printed()} bytes`);
        assert.ok(!heard.some(({ type }) => type === 'reply'));
        run();
        assert.ok(printed() >= 400 * FULL.length);
        assert.equal(heard.at(-1).type, 'reply');
      });

      it('does no more for a key, which it sends before the flood has ended', (t) => {
        const { terminal, write, printed, typed, run } = open(t, { dialect });
        write(flood);
        terminal.command({ type: 'type', text: 'a' });
        assert.ok(printed() < 5 * 2000);
        run(() => typed() > 0);
        assert.ok(typed() === 1 && printed() < 300 * FULL.length);
      });

      it('waits for a page that has not caught up', (t) => {
        const { write, printed, turn } = open(t, { dialect });
        write(flood);
        while (turn());
        assert.ok(printed() < 1 << 17, `${printed()} bytes`);
      });

      it('waits for a host that does not read, but can be looked at meanwhile', (t) => {
        const { terminal, write, printed, run, heard } = open(t, { dialect });
        write(flood);
        terminal.call({ type: 'snapshot', call: 2 });
        run(undefined, false);
        assert.ok(printed() < 1 << 17);
        assert.deepEqual(
          heard.filter(({ type }) => type === 'reply').map(({ call }) => call),
          [2],
        );
        terminal.command({ type: 'drained', byHost: true });
        run();
        assert.ok(printed() >= 400 * FULL.length);
      });
    });
  }

  describe(tag, () => {
    it('sends a key after the output that came before it', (t) => {
      const { terminal, write, run, heard } = open(t);
      write(`${'y'.repeat(20_000)}\x07`);
      terminal.command({ type: 'type', text: 'a' });
      run();
      const order = heard.map(({ type }) => type).filter((type) => type === 'bell' || type === 'transmit');
      assert.deepEqual(order, ['bell', 'transmit']);
    });

    for (const timing of ['instant', 'authentic']) {
      it(`types a long paste in steps, and loses none of it under ${timing} timing`, (t) => {
        const { terminal, typed, run } = open(t);
        terminal.call({ type: 'configure', switches: { timing }, call: 2 });
        run();
        terminal.command({ type: 'paste', text: 'line\r\n'.repeat(15_000) });
        assert.ok(typed() < 10_000);
        run();
        terminal.call({ type: 'configure', switches: { timing: 'instant' }, call: 2 });
        run();
        assert.equal(typed(), 75_000);
      });
    }

    it('types none of a long paste that ends in a character which it lacks', (t) => {
      const { terminal, typed, run, heard } = open(t);
      terminal.command({ type: 'paste', text: `${'a'.repeat(5000)}漢` });
      run();
      assert.equal(typed(), 0);
      assert.match(heard.find(({ type }) => type === 'error').detail, /^Nothing was typed/);
    });

    it('does not cut a long string within a character', (t) => {
      const { terminal, write, run, heard } = open(t, { dialect: 'xterm' });
      for (const text of ['\xe2\x9c\x93', '🟢']) {
        write(`\x1bc${'\0'.repeat((1 << 14) - 3)}${text}`);
        terminal.call({ type: 'snapshot', call: 2 });
        run();
        assert.equal(heard.at(-1).result.lines[0].text.trimEnd(), '+');
      }
    });

    it('receives a line error after the writes that are held back', (t) => {
      const { terminal, write, run, heard } = open(t);
      terminal.call({ type: 'configure', switches: { line: 'local' }, call: 9 });
      write('first');
      write('second');
      terminal.call({ type: 'line-error', kind: 'parity', call: 2 });
      run();
      assert.ok(!heard.some(({ call }) => call === 2));
      terminal.call({ type: 'configure', switches: { line: 'online' }, call: 9 });
      run();
      assert.deepEqual(
        heard.flatMap(({ type, call }) => (type === 'reply' && call !== 9 ? [call] : [])),
        [1, 1, 2],
      );
    });
  });
}
