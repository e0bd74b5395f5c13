// test/pages/node-pictures.test.js compares the pixels with the page's.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readRecording, record } from '../../src/connect/index.js';
import { createTerminal } from '../../src/headless.js';
import { toGIF, toPNG, toSVG } from '../../src/node/index.js';
import { models } from '../../src/terminals/index.js';
import { PAGE, path, US } from '../support/plots.js';
import { cast, difference, readGif, readPng, textOf } from './support.js';

const [MODEL] = Object.keys(models);
const shown = async (terminal, options) => textOf(await toSVG(terminal, { crop: 24, ...options }));
const STEPS = cast([
  [1, 'one '],
  [2, 'two '],
  [70, 'three'],
]);

function ttyrec(text) {
  const header = Buffer.alloc(12);
  header.writeUInt32LE(1_000_000_000);
  header.writeUInt32LE(text.length, 8);
  return Buffer.concat([header, Buffer.from(text)]);
}

describe('a picture of a core terminal', () => {
  it('is of the screen at the call, and leaves the terminal as it was', async () => {
    const terminal = createTerminal(MODEL);
    terminal.write('before');
    const svg = toSVG(terminal);
    terminal.write(' after');
    assert.equal(textOf(await svg), 'before');
    assert.equal(await shown(terminal, { content: 'other' }), 'other');
    assert.equal(await shown(terminal), 'before after');
  });

  it("plays content with that terminal's switches", async () => {
    const terminal = createTerminal(MODEL, { switches: { columns: 132 } });
    assert.equal(await shown(terminal, { content: 'x'.repeat(100) }), 'x'.repeat(100));
  });

  it('is 4:3 at any width, in the colours given', async () => {
    for (const width of [16, 200, 401, 1024]) {
      const png = readPng(await toPNG(MODEL, { width, phosphor: 'black', background: 'rgb(255 250 240)' }));
      assert.deepEqual([png.width, png.height], [width, Math.round(0.75 * width)]);
      assert.deepEqual([...png.data.subarray(-4)], [255, 250, 240, 255]);
    }
  });
});

describe('a letter of Latin-1 in inline content', () => {
  for (const tag of ['dec-vt220', 'tvi-9220', 'ti-924', 'tdv-2230']) {
    it(`is that letter on the ${tag}, whatever the line carries`, async () => {
      for (const switches of [{}, { dataBits: 7 }, { encoding: 'utf-8' }, { dialect: 'xterm' }])
        assert.equal(await shown(tag, { content: 'på kj\\u00e6re', switches }), 'på kjære');
    });
  }

  it('is still a byte when written as one', async () => {
    // DEC's multinational set has Œ at D7, where Latin-1 has ×.
    assert.equal(await shown('dec-vt220', { content: '\\xd7\\327' }), 'ŒŒ');
    assert.equal(await shown('dec-vt220', { content: '\\xe5', switches: { dataBits: 7 } }), 'e');
  });
});

describe('an SVG', () => {
  it('keeps text as text, and has none that is invisible or cropped away', async () => {
    const content = '</desc><script>{{ a }}&"\n\\e[3msecret\\e[m\nthird';
    const svg = await toSVG('tvi-9220', { content, crop: 2, switches: { mode: 'tvs9220' } });
    assert.equal(textOf(svg), '</desc><script>{{ a }}&"');
    assert.doesNotMatch(svg, /<script|\{\{|secret|third/);
  });

  it('widens bold on light glass, where it cannot be brighter', async () => {
    const dots = async (content, colours) => {
      const svg = await toSVG('dec-vt220', { content: `\\e[?25l${content}`, crop: 1, ...colours });
      return svg.match(/(?<=\dh)\d+/g).reduce((sum, length) => sum + Number(length), 0);
    };
    const light = { phosphor: '#000', background: '#fff' };
    assert.equal(await dots('\\e[1mHill'), await dots('Hill'));
    assert.ok((await dots('\\e[1mHill', light)) > 1.2 * (await dots('Hill', light)));
  });

  it("holds the tube's own pixels for glow and curvature", async () => {
    const options = { content: 'glow', crt: true, width: 400 };
    const [, png] = /base64,([^"]*)/.exec(await toSVG(MODEL, options));
    assert.equal(difference(readPng(Buffer.from(png, 'base64')), readPng(await toPNG(MODEL, options))), 0);
  });
});

describe('inline content', () => {
  it('is all there, however slow the line or the scrolling', async () => {
    const switches = { timing: 'authentic', baud: 300, scrolling: 'smooth' };
    const lines = Array.from({ length: 40 }, (_, at) => `line ${at}`);
    assert.equal(await shown(MODEL, { content: lines.join('\r\n'), switches }), lines.slice(-24).join('\n'));
  });

  it('may be a whole asciicast', async () => {
    assert.equal(await shown(MODEL, { content: STEPS }), 'one two three');
  });
});

describe('a warning', () => {
  async function warningsOf(options) {
    const heard = [];
    await toSVG(MODEL, { crop: 1, ...options, onWarning: (message) => heard.push(message) });
    return heard.join('\n');
  }

  it('names the line of a backslash that starts no escape', async () => {
    assert.match(await warningsOf({ content: 'one\r\n\\d[1m' }), /^Line 2: \\d is not an escape/);
    for (const content of ['\\e[1m\\\\ \\\r\nx', cast([[0, '"quoted"']])])
      assert.equal(await warningsOf({ content }), '');
  });

  it('tells of a light background that has been given no dark phosphor', async () => {
    assert.match(await warningsOf({ background: 'white' }), /Give a dark phosphor/);
    for (const options of [{ background: 'white', phosphor: 'black' }, { background: 'navy' }])
      assert.equal(await warningsOf(options), '');
  });
});

describe('a picture of a recording', () => {
  for (const [format, options] of Object.entries({
    'raw output': { recording: Buffer.from('one\ntwo') },
    'asciicast v1': { recording: '{"version":1,"width":80,"height":24,"stdout":[[1,"one\\r\\ntwo"]]}' },
    'asciicast v3': { recording: '{"version":3,"term":{"cols":80,"rows":24}}\n[1,"o","one\\r\\ntwo"]\n' },
    ttyrec: { recording: ttyrec('one\r\ntwo') },
    script: { recording: gzipSync('one\r\ntwo'), timingFile: '0.5 5\n0.5 3\n' },
    gzip: { recording: gzipSync(cast([[1, 'one\r\ntwo']])) },
    'what readRecording() gives': { recording: readRecording('one\ntwo') },
  }))
    it(`reads ${format}`, async () => assert.equal(await shown(MODEL, options), 'one\ntwo'));

  for (const model of Object.keys(models)) {
    it(`shows today's output on ${model}, and what record() made there`, async () => {
      const recording = cast([[0, '\x1b[?1049h\x1b[2;3H\x1b[38;5;9mred']]);
      assert.equal(await shown(model, { recording }), '\n  red');
      const terminal = createTerminal(model);
      const recorder = record(terminal);
      terminal.write('recorded\r\n');
      assert.equal(await toSVG(model, { recording: recorder.stop() }), await toSVG(terminal));
    });
  }

  it("takes the file's encoding and width, and leaves a chosen dialect alone", async () => {
    const wide = `${'-'.repeat(100)}é`;
    assert.equal(await shown(MODEL, { recording: cast([[0, wide]], { width: 120 }) }), wide);
    const recording = cast([[0, '\x1b[?1049h\x1b[5Gx']]);
    assert.equal(await shown(MODEL, { recording }), '    x');
    assert.equal(await shown(MODEL, { recording, switches: { dialect: 'native' } }), 'x');
  });

  it('shows a chosen moment, counted after the idle limit', async () => {
    const moments = [{ at: 0 }, { at: 1.5 }, { at: '1:09' }, { at: 'end' }, { at: 4, idleLimit: 2 }];
    assert.deepEqual(await Promise.all(moments.map((each) => shown(MODEL, { recording: STEPS, ...each }))), [
      ...['', 'one', 'one two', 'one two three', 'one two three'],
    ]);
    // At 300 baud, with ten bits each, 30 characters come in a second.
    const slow = { recording: 'x'.repeat(60), at: 1.01, switches: { baud: 300 } };
    assert.equal(await shown(MODEL, slow), 'x'.repeat(30));
  });

  it('says what is wrong with a file that plays nonetheless', async () => {
    for (const [options, warning] of [
      [{ recording: `${STEPS}[71, "o", "cut` }, /cut off/],
      [{ recording: gzipSync(STEPS).subarray(0, -4) }, /gzip data is damaged or cut off/],
      [{ recording: `${STEPS}[71, "o", "\\u001b[2J"]` }, /blank at the end. Choose a moment before 71.00 s/],
      [{ recording: STEPS, at: 99 }, /ends after 70.00 s/],
      [{ recording: STEPS, switches: { line: 'local' } }, /stopped taking the output/],
    ]) {
      const warnings = [];
      await toSVG(MODEL, { ...options, onWarning: (message) => warnings.push(message) });
      assert.match(warnings.join('\n'), warning);
    }
  });

  it('tells its progress, and stops when it is asked to', async () => {
    const [shares, stop] = [[], new AbortController()];
    const onProgress = (share) => shares.push(share) === 2 && stop.abort();
    const recording = 'x'.repeat(1 << 18);
    await assert.rejects(toPNG(MODEL, { recording, onProgress, signal: stop.signal }), {
      name: 'AbortError',
    });
    assert.deepEqual(shares, [0.25, 0.5]);
  });
});

describe('bad input', () => {
  for (const [terminal, options, message] of [
    ['vt100', {}, /no model "vt100". Allowed: /],
    [{}, {}, /a model's name, or a terminal of createTerminal/],
    [MODEL, 'text', /Options are given as an object/],
    [MODEL, { colour: 'red' }, /no option "colour" here. Allowed: content/],
    [MODEL, { columns: 132 }, /It belongs in switches/],
    [MODEL, { switches: { columns: 100 } }, /columns cannot be "100". Allowed: 80, 132/],
    [MODEL, { width: 5000 }, /width cannot be "5000". Allowed: a number from 16 to 4096/],
    [MODEL, { crop: '5x' }, /crop cannot be "5x"/],
    [MODEL, { crop: '1x24' }, /would be \d+ pixels high/],
    [MODEL, { phosphor: 'ambre' }, /phosphor cannot be "ambre". Allowed: white, green, amber, or a CSS/],
    [MODEL, { crt: 'flicker' }, /crt cannot be "flicker"/],
    [MODEL, { content: 'a', at: -1 }, /at cannot be "-1"/],
    [MODEL, { at: 1 }, /at needs content or a recording/],
    [MODEL, { content: 'a', recording: 'b' }, /not both/],
    [MODEL, { recording: 'casts/demo.cast' }, /is the name of a file/],
    [MODEL, { recording: '' }, /The file is empty/],
    [MODEL, { recording: Buffer.from('\x89PNG\r\n\x1a\n', 'latin1') }, /is a picture/],
    [MODEL, { recording: gzipSync(Buffer.alloc(33 << 20)) }, /over the limit of 32 MiB/],
  ])
    it(`is refused with ${message}`, () => assert.rejects(toPNG(terminal, options), message));
});

describe('a Tektronix plot', () => {
  const recording = `${PAGE}${path([0, 1560], [4095, 1560])}${US}${path([2048, 800])}${US}Label${path([0, 0])}`;
  async function pictured(make, model, options) {
    const warnings = [];
    const file = await make(model, { recording, onWarning: (text) => warnings.push(text), ...options });
    return { file, warnings };
  }

  it('is in a PNG, an SVG and a GIF of a 9220 with the graphics board', async () => {
    const options = { switches: { graphicsBoard: true }, crop: 'auto' };
    const [png, svg, gif] = await Promise.all(
      [toPNG, toSVG, toGIF].map((make) => pictured(make, 'tvi-9220', options)),
    );
    const { data, width, height } = readPng(png.file);
    const redAt = (y) => data[4 * (y * width + 100)];
    assert.ok(
      Math.max(...[-2, -1, 0, 1, 2].map((y) => redAt(Math.round(height / 2) + y))) > 128 && redAt(100) < 32,
    );
    assert.match(svg.file, /m0 124h800/);
    assert.match(textOf(svg.file), /^Plot\s+Label$/);
    assert.ok(readGif(gif.file).height > 600);
    assert.deepEqual(
      [png, svg, gif].flatMap(({ warnings }) => warnings),
      [],
    );
  });

  it('brings a warning without the board', async () => {
    for (const model of ['dec-vt220', 'tvi-9220'])
      assert.match(
        (await pictured(toSVG, model)).warnings.join(),
        /needs the terminal tvi-9220 and its switch graphics-board/,
      );
  });
});
