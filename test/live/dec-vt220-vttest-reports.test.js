// The codes are those of VT220 4.17. Their meanings, and the verdicts, are vttest's.
import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { CSI, VT220_MENU, vttest } from './dec-vt220.js';
import { blankBut, characters, find, marked, screenOf, times } from './screen.js';
import { needing } from '../support/needing.js';
import { TOGETHER } from './start.js';
import { choose, held, leave, next, PUSH_RETURN, spelled } from './vttest.js';

const it = needing('vttest');

/** Asserts that vttest shows these bytes as received, and these words next. */
function assertReport({ text }, bytes, words) {
  const expected = ` ${spelled(bytes)} ${words}`;
  assert.ok(text.replace(/\s+/g, ' ').includes(expected), `There is no "${expected}" in:\n${text}`);
}

describe('vttest on a VT220', TOGETHER, () => {
  // These come first, as vttest gives the terminal five seconds for each of two.
  describe('reset and self-test', () => {
    async function open(t, path) {
      const session = await vttest(t, path);
      await held(session);
      return session;
    }

    it('clears the screen and recalls the saved settings on a hard reset', async (t) => {
      const session = await open(t, ['reset and self-test', 'RIS']);
      // vttest turns auto repeat off as it starts.
      assert.equal(session.terminal.switches.autoRepeat, 'off');
      const changes = [];
      session.terminal.on('switch-change', ({ name, value }) => changes.push(`${name} ${value}`));
      assert.deepEqual((await next(session)).rows, blankBut({ 0: PUSH_RETURN }));
      assert.ok(changes.includes('autoRepeat on'));
    });

    // vttest asks in the VT100's form, CSI 2 ; 1 y. The VT220's own is CSI 4 ; 1 y (VT220 4.19.1).
    it('shows no error code after the request for a confidence test', async (t) => {
      const { text } = await next(await open(t, ['reset and self-test', 'DECTST']));
      assert.match(text.trim(), /^If the built-in confidence test .*\nis visible above\. Push <RETURN>$/);
    });

    for (const path of [['reset and self-test'], VT220_MENU]) {
      it(`keeps the screen and turns auto wrap off on the soft reset under "${path.at(-1)}"`, async (t) => {
        const session = await open(t, [...path, 'DECSTR']);
        const { rows, cursor } = screenOf(session);
        assert.equal(session.terminal.switches.autoWrap, 'on');
        assert.deepEqual((await next(session)).rows, rows.with(cursor.row + 1, PUSH_RETURN));
        assert.equal(session.terminal.switches.autoWrap, 'off');
      });
    }
  });

  describe('reports', () => {
    const open = (t, item, switches) => vttest(t, ['terminal reports', item], { switches });

    it('answers ENQ with the answerback message', async (t) => {
      const screen = await held(await open(t, 'AnswerBack', { answerback: 'Room 101' }));
      assert.deepEqual(marked(screen, 'reverse'), [` ${spelled('Room 101')} `]);
    });

    it('sends CR LF for Return in new line mode, and CR otherwise', async (t) => {
      const session = await open(t, 'LineFeed');
      for (const state of ['set', 'reset']) {
        await session.waitFor(`NewLine mode ${state}.`);
        session.press('Return');
      }
      const screen = await held(session);
      assertReport(screen, '\r\n', '-- OK NewLine mode reset');
      assertReport(screen, '\r', '-- OK Push');
    });

    it('reports its status, and the cursor position with origin mode off and on', async (t) => {
      const screen = await held(await open(t, 'DSR'));
      assertReport(screen, `${CSI}0n`, '-- means "TERMINAL OK"');
      assert.deepEqual(screen.text.match(/(?<= R +)--.*/g), ['-- OK', '-- OK']);
    });

    it('is of the VT200 family, with the six extensions of a VT220', async (t) => {
      const screen = await held(await open(t, 'Primary Device Attributes'));
      assertReport(screen, `${CSI}?62;1;2;6;7;8;9c`, 'VT200 family');
      const extensions = ['132 columns', 'printer port', 'selective erase', 'DRCS', 'UDK', 'national'];
      for (const extension of extensions) find(screen, extension);
    });

    it('is a VT220 with firmware 1.0 and no options', async (t) => {
      const screen = await held(await open(t, 'Secondary Device Attributes'));
      assertReport(screen, `${CSI}>1;10;0c`, 'Pp=1 (VT220) Pv=10, firmware version 1.0');
    });

    it('does not answer the request for the unit ID of a VT420', async (t) => {
      const session = await open(t, 'Tertiary Device Attributes');
      await session.waitFor('unit ID');
      session.press('Return');
      assert.deepEqual(marked(await held(session), 'reverse'), [` ${spelled('\r')} `]);
    });

    it('answers in 8-bit controls after S8C1T, and in 7-bit ones after S7C1T', async (t) => {
      const screen = await held(await vttest(t, [...VT220_MENU, '8-bit controls']));
      assert.match(screen.text, /enabled: +<155> 1 ; 1 R +ok$/m);
      assert.match(screen.text, /disabled: +<27> \[ 1 ; 1 R +ok$/m);
    });
  });

  describe('VT220 device status', () => {
    for (const [item, switches, report, meaning] of [
      ['Operating Status', {}, '0n', 'Terminal is in good operating condition'],
      ['Keyboard Status', {}, '?27;1n', 'North American'],
      ['Keyboard Status', { keyboardLanguage: 'german' }, '?27;7n', 'German'],
      ['Keyboard Status', { keyboardLanguage: 'spanish' }, '?27;15n', 'Spanish'],
      ['Printer Status', {}, '?10n', 'Printer ready'],
      ['Printer Status', { printer: 'not-ready' }, '?11n', 'Printer not ready'],
      ['Printer Status', { printer: 'none' }, '?13n', 'No printer'],
      ['UDK Status', {}, '?20n', 'UDKs unlocked'],
      ['UDK Status', { userKeysLock: 'on' }, '?21n', 'UDKs locked'],
    ]) {
      it(`reports "${meaning}" as its ${item}`, async (t) => {
        const session = await vttest(t, [...VT220_MENU, 'reporting', 'DSR', item], { switches });
        assertReport(await held(session), CSI + report, meaning);
      });
    }
  });

  describe('printer', () => {
    /** The session's `printed` is what has gone to the printer, a character a byte. */
    async function open(t, ...path) {
      const session = Object.assign(await vttest(t, [...VT220_MENU, 'Printer']), { printed: '' });
      session.terminal.on('print', ({ data }) => (session.printed += Buffer.from(data).toString('latin1')));
      await choose(session, ...path);
      return session;
    }
    const paper = (rows) => rows.map((row) => `${row}\r\n`).join('');

    /** The test pattern: numbered lines of the alphabet, each starting one letter later. */
    const letters = characters(0x61, 0x7a).repeat(4);
    const pattern = times(24, (line) => `${String(line).padStart(3)}:${letters.slice(line, line + 75)}`);
    /** What stays of it between the margins, "at lines 7 and 19". */
    const region = [...pattern.slice(-12), ''];
    const regionOf = ({ rows }) => rows.slice(6, 19);

    /** Picks items that switch a mode. */
    async function toggle(session, ...items) {
      for (const item of items) {
        await choose(session, item);
        await leave(session);
      }
    }

    it('shows and prints each line in auto print mode', async (t) => {
      const session = await open(t, 'Auto-print');
      assert.deepEqual(regionOf(await held(session)), region);
      assert.equal(session.printed, paper(pattern));
    });

    it('prints all that comes, and shows none of it, in printer controller mode', async (t) => {
      const session = await open(t, 'Printer-controller');
      assert.equal(regionOf(await held(session)).join(''), '');
      assert.equal(session.printed, `${CSI}19;1H${paper(pattern)}`);
    });

    it('prints the whole page in print extent mode', async (t) => {
      const session = await open(t);
      await toggle(session, 'Enable Printer-Extent');
      await choose(session, 'Print-page');
      const screen = await held(session);
      find(screen, 'The whole page should be');
      assert.deepEqual(regionOf(screen), region);
      assert.equal(session.printed, paper(screen.rows.with(screen.cursor.row, '')));
    });

    it('prints the scrolling region otherwise, and a form feed if asked to', async (t) => {
      const session = await open(t);
      await toggle(session, 'Enable Printer-Extent', 'Disable Printer-Extent', 'Enable Print Form Feed');
      await choose(session, 'Print-page');
      find(await held(session), 'The scrolling region should be');
      assert.equal(session.printed, `${paper(region)}\f`);
    });

    it("prints the cursor's line, to give the region in reverse", async (t) => {
      const session = await open(t, 'Print cursor line');
      await held(session);
      assert.equal(session.printed, paper(region.toReversed()));
    });
  });
});
