import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { LineMonitor } from '../../../src/core/inspect/line-monitor.js';
import { models } from '../../../src/terminals/index.js';
import { EVERY_MODE, open, reference, rowsOf } from '../../support/xterm.js';

/** A stroke, and its capability in terminfo. */
const STROKES = [
  ...Object.entries({
    ...{ Up: 'kcuu1', Down: 'kcud1', Left: 'kcub1', Right: 'kcuf1', Home: 'khome', End: 'kend' },
    ...{ Insert: 'kich1', ForwardDelete: 'kdch1', PageUp: 'kpp', PageDown: 'knp', Enter: 'kent' },
    ...{ Keypad1: 'kc1', Keypad9: 'ka3' },
    ...Object.fromEntries(Array.from({ length: 12 }, (_, at) => [`F${at + 1}`, `kf${at + 1}`])),
  }).map(([key, name]) => [key, {}, name]),
  ['Tab', { shift: true }, 'kcbt'],
  ['End', { shift: true }, 'kEND'],
  ['F1', { shift: true }, 'kf13'],
  ['F5', { ctrl: true }, 'kf29'],
  ['Left', { ctrl: true }, 'kLFT5'],
  ['Up', { alt: true }, 'kUP3'],
];

const tput = (name) => spawnSync('tput', ['-T', 'xterm-256color', name], { encoding: 'latin1' }).stdout;
const applicationKeys = tput('smkx');
const codes = STROKES.map(([, , name]) => tput(name));

const REQUESTS = [
  '[c',
  '[>c',
  '[5n',
  '[6n',
  '[?6n',
  '[?1$p',
  '[?7$p',
  '[?2004$p',
  '[4$p',
  '[?4321$p',
  'P$qr\x1b\\',
];

for (const setting of EVERY_MODE) {
  describe(setting.name, () => {
    const sentBy = (terminal, action) => (action(), terminal.sent());

    it('sends the keys of terminfo', { skip: !applicationKeys && 'there is no entry for xterm' }, () => {
      const terminal = open(setting, {}, { preset: 'factory' });
      terminal.configure('port' in terminal.switches ? { port: 'data-leads' } : {});
      terminal.write(applicationKeys);
      assert.deepEqual(
        STROKES.map(([key, modifiers]) => sentBy(terminal, () => terminal.press(key, modifiers))),
        codes,
      );
    });

    it('sends the normal keys until the host asks for the others', () => {
      const terminal = open(setting);
      for (const key of ['Up', 'Home', 'Keypad1', 'Enter', 'Return', 'Backspace', 'Space', 'a'])
        terminal.press(key);
      assert.equal(terminal.sent(), '\x1b[A\x1b[H1\r\r\x7f a');
    });

    it('sends its own editing and PF keys as the PC keys that they stand for', () => {
      const terminal = open(setting);
      for (const [own, pc] of Object.entries(models[setting.tag].pcKeys ?? {})) {
        assert.ok(models[setting.tag].keys.includes(own), own);
        const expected = sentBy(terminal, () => terminal.press(pc));
        assert.equal(
          sentBy(terminal, () => terminal.press(own)),
          expected,
        );
      }
    });

    it('types UTF-8 and every control, on a line of 7 bits too', () => {
      const terminal = open(setting, { dataBits: 7 });
      terminal.type('é漢😀[\x13\r');
      terminal.press('s', { ctrl: true });
      terminal.press('x', { alt: true });
      terminal.write('\x13ok');
      terminal.type('!');
      assert.deepEqual([terminal.sent(), rowsOf(terminal)[0]], ['é漢😀[\x13\r\x13\x1bx!', 'ok']);
    });

    it('brackets a paste when asked, so that its text cannot close the brackets', () => {
      const terminal = open(setting);
      terminal.paste('a\nb');
      terminal.write('\x1b[?2004h');
      terminal.paste('c\r\n\x1b[201~d');
      assert.equal(terminal.sent(), 'a\rb\x1b[200~c\r[201~d\x1b[201~');
    });

    it('answers requests as xterm.js does', () => {
      const [terminal, xterm] = [open(setting), reference()];
      let expected = '';
      xterm.onData((data) => (expected += data));
      const data = `\x1b[?2004h\x1b[3;20r\x1b[7;9H${REQUESTS.map((request) => `\x1b${request}`).join('')}`;
      xterm.take(data);
      terminal.write(data);
      assert.equal(terminal.sent(), expected);
    });

    it('says that its background is black', () => {
      const terminal = open(setting);
      terminal.write('\x1b]11;?\x07\x1b]11;red\x07');
      assert.equal(terminal.sent(), '\x1b]11;rgb:0000/0000/0000\x1b\\');
    });

    it('keeps set-up to the terminal', () => {
      const terminal = open(setting);
      terminal.write('host');
      if (models[setting.tag].keys.includes('SetUp'))
        for (const key of ['SetUp', 'Down', 'End', 'F1', 'SetUp']) terminal.press(key);
      assert.deepEqual([terminal.sent(), rowsOf(terminal)[0]], ['', 'host']);
    });

    if ('localEcho' in open(setting).switches && setting.mode !== 'ti931') {
      it('echoes to the hidden screen', () => {
        const terminal = open(setting, { localEcho: 'on' });
        terminal.type('ab');
        terminal.press('Left');
        terminal.write('X');
        assert.equal(rowsOf(terminal)[0], 'aX');
      });
    }

    it("is inspected in xterm's terms", () => {
      const monitor = new LineMonitor(models[setting.tag], setting.switches);
      monitor.utf8 = true;
      monitor.receive('\x1b[?1049h\x1b[3Gé\x1b[1;48:5:7;31m\x1bktitle\x1b\\');
      monitor.transmit({ data: Buffer.from('\x1bOF'), source: 'keyboard' });
      assert.deepEqual(
        monitor.flush().map(({ name, meanings }) => [name, ...meanings.map(({ text }) => text)].join('/')),
        [
          'ALTBUF/Alternate screen: on',
          'CHA/Cursor to a column (Pn = 3)',
          'Text',
          'SGR/bold/background 48:5:7/colour 31',
          'TITLE/Skipped, up to ST',
          'Key/End',
        ],
      );
    });
  });
}
