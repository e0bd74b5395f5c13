// Recordings as other languages, other tools and serial lines leave them.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { unescape } from '../../src/components/terminal/playback/inline.js';
import { readRecording, readScript } from '../../src/connect/index.js';

const bytes = (text) => Buffer.from(text, 'latin1');

describe("script's banners", () => {
  const SESSION = '$ date\r\nMon Jan  1 12:00:00 UTC 2024\r\n';
  const NOW = '2024-01-01 12:00:00+01:00';
  const LIST = '[TERM="xterm" TTY="/dev/pts/1" COLUMNS="100" LINES="30"]';

  for (const [name, first, last] of [
    ['German', `Skript gestartet auf ${NOW} ${LIST}`, `Skript beendet auf ${NOW} [COMMAND_EXIT_CODE="0"]`],
    [
      'French, off a terminal',
      `Script démarré sur ${NOW} [<pas exécuté sur le terminal>]`,
      `Script terminé sur ${NOW} [COMMAND_EXIT_CODE="0"]`,
    ],
    ['Polish', `Skrypt uruchomiony ${NOW} ${LIST}`, `Skrypt wykonany ${NOW} [KOD_WYJŚCIA="0"]`],
    ['Swedish', `Skriptet startade på ${NOW} ${LIST}`, `Skriptet färdigt ${NOW} [COMMAND_EXIT_CODE=”0”]\n`],
    [
      'Ukrainian',
      `Сценарій на ${NOW} запущено ${LIST}`,
      `Сценарій на ${NOW} завершено [<max output size exceeded>]`,
    ],
    [
      'Chinese',
      `脚本启动于 ${NOW} [COMMAND="a\nb" <not executed on terminal>]`,
      `脚本完成于 ${NOW} [COMMAND_EXIT_CODE="0"]`,
    ],
    [
      'an older form, with a local date',
      '脚本启动于 2014年01月01日 12时00分00秒',
      '脚本完成于 2014年01月01日 12时00分09秒',
    ],
    [
      'the form of the BSDs',
      'Script started on Mon Jan  1 12:00:00 2024\nCommand: date',
      'Command exit status: 0\nScript done on Mon Jan  1 12:00:09 2024',
    ],
  ]) {
    it(`are left out in ${name}, with or without a timing file`, () => {
      const file = Buffer.from(`${first}\n${SESSION}\n${last}\n`);
      for (const { data, warnings, term } of [
        readRecording(file),
        readScript(file, `0.5 ${SESSION.length}\n`),
      ])
        assert.deepEqual([data, warnings, term], [SESSION, [], first.includes(LIST) ? 'xterm' : undefined]);
    });
  }

  it('are left out when an editor has changed the ends of their lines', () => {
    for (const end of ['\r\n', '\r', '  \r\n']) {
      const file = [`Skript gestartet auf ${NOW} ${LIST}`, '$', `Skript beendet auf ${NOW} [<x>]`, ''].join(
        end,
      );
      assert.equal(readRecording(file).data.trim(), '$');
    }
  });

  it('are not seen in a log whose lines have times', () => {
    for (const end of ['\r\n', '\n']) {
      const log = ['boot 12:00:00 [<c0de>]', 'halt 12:00:09 [ok]', ''];
      assert.equal(readRecording(log.join(end)).data, log.join('\r\n'));
    }
  });

  it('do not hide a timing file that is cut off', () => {
    const file = Buffer.from(
      `Skript gestartet auf ${NOW} ${LIST}\n${SESSION}\nSkript beendet auf ${NOW} [<>]\n`,
    );
    assert.match(readScript(file, '0.5 8\n').warnings[0], /cut off/);
  });

  it('plays the output of script -r of the BSDs, without the keys', () => {
    const record = (seconds, direction, text = '') =>
      Buffer.concat([
        Buffer.from(Uint32Array.of(text.length, 0, 1.7e9 + seconds, 0, 0, direction.charCodeAt(0)).buffer),
        bytes(text),
      ]);
    const file = [
      record(0, 's'),
      record(1, 'o', '$ '),
      record(2, 'i', 'x'),
      record(3, 'o', 'x'),
      record(4, 'e'),
    ];
    const { data, frames, warnings } = readRecording(Buffer.concat(file));
    assert.deepEqual([data, frames.map(({ time }) => time), warnings], ['$ x', [1, 3], []]);
  });
});

describe('an asciicast that a JSON tool has rewritten', () => {
  const LONG = 'é'.repeat(40_000);
  const casts = {
    2: [
      { version: 2, width: 80, height: 24, env: { TERM: 'vt220' }, title: 'a } [1' },
      [1, 'o', '],'],
      [2, 'm', 'här'],
      [2, 'r', '100x30'],
      [4, 'o', LONG],
    ],
    3: [
      { version: 3, term: { cols: 80, rows: 24, type: 'vt220' }, tags: ['a'] },
      [1, 'o', '],'],
      [1, 'm', 'här'],
      [0, 'r', '100x30'],
      [2, 'o', LONG],
    ],
  };
  const lines = (items, indent) => items.map((item) => JSON.stringify(item, null, indent));
  const forms = {
    'one array': (items) => JSON.stringify(items),
    'an indented array': (items) => JSON.stringify(items, null, 2),
    'an array with a BOM and CRLF': (items) => `\ufeff[\r\n${lines(items).join(',\r\n')},\r\n]\r\n`,
    'an array in a fence': (items) => `\`\`\`json\n[${lines(items).join(',\n')}]\n\`\`\`\n`,
    'indented values': (items) => `${lines(items, 2).join('\n')}\n`,
    'a comma after each line': (items) => `${lines(items).join(',\n')},\n`,
    'a comma after each last item': (items) => lines(items).join('\n').replace(/.$/gm, ',$&'),
  };

  for (const [version, items] of Object.entries(casts)) {
    for (const [name, form] of Object.entries(forms)) {
      it(`plays version ${version} as ${name}`, () => {
        const { data, frames, markers, sizes, term, warnings } = readRecording(form(items));
        assert.ok(data === Buffer.from(`],${LONG}`).toString('latin1'));
        assert.deepEqual(
          [frames.map(({ time }) => time), markers, sizes.map(({ columns }) => columns), term, warnings],
          [[1, 4], [{ time: 2, label: 'här' }], [80, 100], 'vt220', []],
        );
      });
    }
  }

  it('plays up to a cut or a fault, and names its line', () => {
    const file = `[\n${lines(casts[2]).join(',\n')}\n]`;
    assert.match(readRecording(file.slice(0, -9)).warnings[0], /cut off at line 6/);
    const { data, warnings } = readRecording(file.replace('[2,"m"', '[x,"m"'));
    assert.deepEqual(
      [data, warnings],
      ['],', ['Line 4 is not [time, "code", "text"], so playing ends there.']],
    );
  });

  it('is refused without its header', () => {
    assert.throws(() => readRecording(JSON.stringify(casts[2].slice(1))), /not a whole asciicast header/);
  });
});

describe('a capture with the parity bit', () => {
  const TEXT = '\x1b[2J\x1b[1;1HRT-11SJ V05.03\r\n\r\n.DIR\r\nSWAP  .SYS    26  20-Dec-85\r\n';
  const ones = (byte) => byte.toString(2).replaceAll('0', '').length;
  const BITS = { mark: () => 1, even: (byte) => ones(byte) % 2, odd: (byte) => 1 - (ones(byte) % 2) };

  for (const [parity, bitOf] of Object.entries(BITS)) {
    const capture = (text) => bytes(text).map((byte) => byte | (bitOf(byte) << 7));

    it(`plays without ${parity} parity, and says so`, () => {
      const { data, encoding, warnings } = readRecording(capture(TEXT));
      assert.deepEqual([data, encoding], [TEXT, undefined]);
      assert.deepEqual(warnings, [`The file has ${parity} parity, so it plays without its eighth bit.`]);
    });

    it(`knows ${parity} parity in spite of a logger's heading`, () => {
      const file = Buffer.concat([bytes('Log of COM1\r\n'), capture(TEXT.repeat(2000))]);
      assert.ok(readRecording(file).data === `Log of COM1\r\n${TEXT.repeat(2000)}`);
    });
  }

  const everyByte = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);
  for (const [name, file] of Object.entries({
    'UTF-8 whose bytes are all even': Buffer.from(`${'═é'.repeat(200)}0359:ABDGH\r\n`),
    'Chinese in UTF-8': Buffer.from(`${'终端上的文字都是八位的'.repeat(40)}\r\n`),
    'Chinese in EUC': Buffer.from([...everyByte(0xa1, 0xff), 0x0d, 0x0a]),
    'DEC multinational text': bytes('\x9b1mCr\xe8me br\xfbl\xe9e, \xe0 la fran\xe7aise\x9bm\r\n'),
    'a rule of one 8-bit sign': bytes(`${'\xb7'.repeat(200)}\r\n`),
    'a soft font with 8-bit controls': bytes(`\x901;1;1{ @${'~~AAAA~~/BB????BB;'.repeat(4)}\x9c\r\n`),
    'a Tektronix plot': bytes('\x1b\x0c\x1d!`!@7k>_#t5Q\x1fLabel\r\n'),
  })) {
    it(`is not seen in ${name}`, () => {
      const { data, warnings } = readRecording(file);
      assert.deepEqual([data, warnings], [file.toString('latin1'), []]);
    });
  }
});

it('inline content is the same with a BOM and decomposed accents', () => {
  assert.equal(unescape('\ufeffpa\u030a'), unescape('på'));
});
