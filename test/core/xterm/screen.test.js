import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { FakeClock } from '../../support/fake-clock.js';
import { assertSameScreen, EVERY_MODE, open, reference, rowsOf } from '../../support/xterm.js';

const FULL = Array.from({ length: 24 }, (_, row) => `${row} `.repeat(40).slice(0, 80)).join('');

const LIKE_XTERM_JS = {
  'a move to a column': '50% done\x1b[1G99%',
  'a move to a line': 'a\x1b[3db',
  'a repeat': '=\x1b[9b',
  'a move to the previous line': 'one\r\ntwo\x1b[1FONE',
  'a scroll': 'one\r\ntwo\x1b[1S',
  'the alternate screen': 'shell$ \x1b[?1049h\x1b[Heditor\x1b[?1049lls',
  'the last cell': FULL,
  'a change to the last cell alone': `${FULL}\x1b[24;80H!`,
  'a line after the last cell': `${FULL}more`,
  'inserted and deleted lines and characters': `${FULL}\x1b[5;5H\x1b[3@\x1b[2L\x1b[9;9H\x1b[4P\x1b[M`,
  'erasing after the last column': `${'x'.repeat(80)}\x1b[K`,
  'a wide character that does not fit': '\x1b[1;80H漢字x',
  'half a wide character written over': '漢字\x1b[2Gx',
  'a combining accent': 'cafe\u0301 au lait',
  'what a national set replaces': '#@[\\]^_`{|}~',
};

for (const setting of EVERY_MODE) {
  describe(setting.name, () => {
    const own = open(setting).switches;
    const shown = (data, more) => {
      const terminal = open(setting, more);
      terminal.write(data);
      return terminal;
    };

    for (const [name, data] of Object.entries(LIKE_XTERM_JS)) {
      it(`shows ${name} as xterm.js does, with either preset`, () => {
        const xterm = reference();
        xterm.take(data);
        for (const preset of ['ready', 'factory']) {
          const terminal = open(setting, 'scrolling' in own ? { scrolling: 'jump' } : {}, { preset });
          terminal.write(data);
          assertSameScreen(terminal, xterm);
        }
      });
    }

    it('counts two cells for an emoji, and none for what joins or varies one', () => {
      const [row] = rowsOf(shown('🚀|⚠\ufe0f|👩\u200d💻|'));
      assert.deepEqual(
        [...row.matchAll(/\|/g)].map(({ index }) => index),
        [2, 4, 9],
      );
    });

    it("skips screen's title and its visual bell", () =>
      assert.equal(rowsOf(shown('a\x1bkvim\x1b\\\x1bgb'))[0], 'ab'));

    it('scrolls and wraps between side margins', () => {
      const terminal = shown('abcdef\r\nghijkl\x1b[?69h\x1b[3;4s\x1b[1;2r\x1b[2;3HXYZ');
      assert.deepEqual(rowsOf(terminal).slice(0, 3), ['abXYef', 'ghZ kl', '']);
    });

    it('keeps the lines above a memory lock', () => {
      const rows = rowsOf(shown(`title\r\n\x1bl${'line\r\n'.repeat(30)}`));
      assert.deepEqual(rows.slice(0, 2), ['title', 'line']);
    });

    it('starts with what the terminal shows, and leaves its picture when it ends', () => {
      const terminal = shown('banner', { dialect: 'native' });
      terminal.configure({ dialect: 'xterm' });
      terminal.write('\x1b[7m\x1b[5;9r\x1b[1;8Hxterm\x1b[K\x1b[');
      terminal.configure({ dialect: 'native' });
      terminal.write(' own');
      assert.equal(rowsOf(terminal)[0], 'banner xterm own');
    });

    it('forgets the hidden screen at a reset', () => {
      const terminal = shown('normal\x1b[?1049h\x1b[?1hother\x1b]0;');
      terminal.reset();
      terminal.write('\x1b[?1049lnew');
      terminal.press('Up');
      assert.deepEqual([rowsOf(terminal)[0], terminal.sent()], ['new', '\x1b[A']);
    });

    it('is never stored', () => assert.doesNotMatch(shown('').exportSettings(), /dialect/));

    it('draws the screen again after the operator has typed on it off line', () => {
      const terminal = shown('host\r');
      terminal.configure({ line: 'local' });
      terminal.type('operator');
      assert.equal(rowsOf(terminal)[0], 'operator');
      terminal.configure({ line: 'online' });
      assert.equal(rowsOf(terminal)[0], 'host');
    });

    it('passes double-size lines on, if it has them', () => {
      const { lines } = shown('\x1b#6wide\r\n\x1b#3tall\r\nplain').snapshot();
      const has = !['vt52', 'ti931', 'tvi912'].includes(setting.mode);
      assert.deepEqual(
        lines.slice(0, 3).map(({ text, size }) => [text.trimEnd(), size !== 'single']),
        [
          ['wide', has],
          ['tall', has],
          ['plain', false],
        ],
      );
    });

    it('shows a window of a larger screen, which follows the cursor', () => {
      const terminal = shown('\x1b[8;40;200ttop\x1b[40;190Hcorner');
      assert.match(rowsOf(terminal)[23], /corner$/);
      terminal.write('\x1b[H');
      assert.equal(rowsOf(terminal)[0], 'top');
    });

    it('lets no live host resize the screen', () => {
      const terminal = open(setting);
      terminal.writeFrom('host', '\x1b[8;5;5t\x1b[18t');
      assert.equal(terminal.sent(), '\x1b[8;24;80t');
    });

    if ('columns' in own && setting.mode !== 'ti931') {
      it('takes 132 columns for a wider screen, reaches them all, and gives them back', () => {
        const terminal = shown('\x1b[8;24;120t\x1b[1;110Hx\x1b[2;120H');
        const { columns, cursor } = terminal.snapshot();
        assert.deepEqual([columns, rowsOf(terminal)[0].indexOf('x'), cursor.column], [132, 109, 119]);
        terminal.write('\x1b[8;24;80t');
        assert.equal(terminal.switches.columns, 80);
      });

      it("follows the operator's and the host's change of width", () => {
        const terminal = shown('kept');
        terminal.configure({ columns: 132 });
        terminal.write('\x1b[?3l\x1b[18t');
        assert.deepEqual([rowsOf(terminal)[0], terminal.sent()], ['kept', '\x1b[8;24;132t']);
        terminal.configure({ columns: 80 });
        terminal.write('\x1b[?3h');
        assert.equal(terminal.switches.columns, 132);
        terminal.write('\x1b[?3l');
        assert.equal(terminal.switches.columns, 80);
      });
    }

    if ('mode' in own) {
      it('shows the same text after the operator changes the mode', () => {
        const terminal = shown('\x1b[7mbefore');
        for (const { tag, mode } of EVERY_MODE) {
          if (tag !== setting.tag) continue;
          terminal.configure({ mode });
          assert.equal(rowsOf(terminal)[0], 'before');
        }
      });
    }

    if ('scrolling' in own) {
      it('scrolls smoothly, at six lines a second', () => {
        const clock = new FakeClock();
        const terminal = open(setting, { timing: 'authentic', scrolling: 'smooth' }, { clock });
        terminal.write(`\x1b[24H${Array.from({ length: 30 }, (_, line) => line).join('\r\n')}`);
        clock.advance(2050);
        assert.equal(terminal.picture().roll.direction, 1);
        assert.ok(['12', '13'].includes(rowsOf(terminal)[23]), rowsOf(terminal)[23]);
        assert.equal(terminal.sent(), '');
      });
    }

    it('prints what the host sends to the printer, and its screen', () => {
      const terminal = open(setting);
      let printed = '';
      terminal.on('print', ({ data }) => (printed += Buffer.from(data)));
      terminal.write('seen\x1b[5ipaper\x1b[4i!\x1b[i');
      assert.deepEqual([rowsOf(terminal)[0], printed], ['seen!', `paperseen!${'\r\n'.repeat(24)}`]);
    });

    it('logs each line once while the operator has it copy to the printer', () => {
      const terminal = open(setting, { printMode: setting.mode === 'tvi912' ? 'copy' : 'auto' });
      let printed = '';
      terminal.on('print', ({ data }) => (printed += Buffer.from(data)));
      terminal.write('\x1b[1mone\r\n');
      terminal.write('two\r\nthree');
      assert.equal(printed, 'one\r\ntwo\r\n');
    });
  });
}

describe('the terminfo entries', () => {
  /** Not output, or output that changes the text on purpose or has no end in itself. */
  const PASSED_OVER = /^(k|u[68]|acsc|xm|P[SE]|rep|tsl|TS|mc5|S0|Ms|Cs|rv|xr)/;

  for (const term of ['xterm-256color', 'screen', 'tmux-256color']) {
    const entry = spawnSync('infocmp', ['-x1', term], { encoding: 'utf8' });
    it(`leave no debris under ${term}`, { skip: entry.status !== 0 && 'there is no such entry' }, () => {
      const capabilities = [...entry.stdout.matchAll(/^\t(\w+)=(.*)/gm)].filter(
        ([, name]) => !PASSED_OVER.test(name),
      );
      assert.ok(capabilities.length > 50);
      for (const [, name, value] of capabilities) {
        const count = Math.max(0, ...[...value.matchAll(/%p(\d)/g)].map(([, digit]) => Number(digit)));
        const { stdout } = spawnSync('tput', ['-x', '-T', term, name, ...'234567891'.slice(0, count)]);
        const terminal = open(EVERY_MODE[0]);
        terminal.write(stdout);
        terminal.write('\x1b[mOK');
        assert.equal(rowsOf(terminal).join('').trim(), 'OK', name);
      }
    });
  }
});
