import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { EVERY_MODE, marksOf, open, rowsOf } from '../../support/xterm.js';

const ERROR = '\u2e2e';

for (const setting of EVERY_MODE) {
  const shown = (data) => {
    const terminal = open(setting);
    terminal.write(data);
    return terminal;
  };

  describe(`symbols on the ${setting.name}`, () => {
    const standIns = (symbols) => [...symbols].map((symbol) => rowsOf(shown(symbol))[0]);

    it('tell pass from fail from a warning', () => {
      const kinds = ['✓✔✅🟢', '✗✘❌✖🔴', '⚠❗'].map((symbols) => new Set(standIns(symbols)));
      assert.deepEqual(kinds, [new Set('+'), new Set('x'), new Set('!')]);
    });

    it('have a stand-in for arrows, spinners, blocks, boxes, Powerline and accents', () => {
      const symbols = '←→↑↓➜❯⠋⠙⠹◐█▓░▁▄▏╭╞┄●○■★…“—\ue0b0\ue0b2\ue0a0ćŠøß€𝐀Ａ';
      standIns(symbols).forEach((text, at) =>
        assert.match(text, new RegExp(`^[^ ${ERROR}]$`), [...symbols][at]),
      );
    });

    it("tell a bar's full part from its empty one, and keep a spinner turning", () => {
      assert.equal(new Set(standIns('█░')).size, 2);
      assert.equal(new Set(standIns('⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏')).size, 4);
    });

    it('keep text that has the colour of its background, and hide what is concealed', () =>
      assert.equal(rowsOf(shown('\x1b[30;40mblack \x1b[32;42mgreen\x1b[0;8m secret'))[0], 'black green'));
  });

  if (setting.mode === 'vt52') continue;

  describe(`colour on the ${setting.name}`, () => {
    const reversed = (data, row = 0) => marksOf(shown(data), row, 'reverse');

    for (const colour of [
      '7',
      '42',
      '30;46',
      '97;44',
      '101',
      '48;5;22',
      '48;2;200;0;0',
      '48:2::0:0:255',
      '48:5:9',
    ])
      it(`is reverse for ${colour}`, () => assert.equal(reversed(`a \x1b[${colour}mbar\x1b[m b`), '  ###'));

    for (const colour of ['31', '40', '42;49', '38;5;7', '38;2;7;7;7', '58:5:7', '48;5;234'])
      it(`is plain for ${colour}`, () => assert.equal(reversed(`a \x1b[${colour}mbar\x1b[m b`), ''));

    it('erases in the background colour', () =>
      assert.match(reversed('\n\x1b[30;42mhead\x1b[K', 1), /^#{80}$/));

    it('shows a bar on a blue screen, and a button within a box', () => {
      const blue = '\x1b[44m\x1b[2J';
      assert.equal(reversed(`${blue}a \x1b[46mfile\x1b[44m b`), '  ####');
      const box = `${blue}\x1b[47m\x1b[5H\x1b[K\x1b[6H\x1b[K\x1b[6;9H\x1b[46m OK `;
      assert.match(reversed(box, 5), /^#{8} {4}#{68}$/);
    });

    it('keeps a light screen light, with its bars dark', () =>
      assert.match(reversed('\x1b[47m\x1b[2J\x1b[2;9H\x1b[44m bar ', 1), /^#{8} {5}#{67}$/));

    it('underlines italics and every style of underline', () => {
      const terminal = shown('a \x1b[3mi\x1b[23m b \x1b[4:3mc\x1b[4:0m d');
      assert.equal(marksOf(terminal, 0, 'underline'), '  #   #');
    });
  });
}

for (const setting of EVERY_MODE.filter(({ mode }) => mode === 'tvi912')) {
  it(`${setting.tag}, on which an attribute takes a cell, sets off part of a word by half intensity`, () => {
    const terminal = open(setting);
    terminal.write(' un\x1b[7mfo\x1b[mund');
    assert.deepEqual(
      [rowsOf(terminal)[0], marksOf(terminal, 0, 'reverse'), marksOf(terminal, 0, 'dim')],
      [' unfound', '', '   ##'],
    );
  });
}
