/** Long recordings: what reading one costs the page, and what a step costs at each end of one. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { models } from '../../src/terminals/index.js';
import { percentile } from '../measure.js';
import { atMost, megabytes, ms, printTable, times, verdict } from '../report.js';
import { PLAIN, workload, WORKLOADS } from '../workloads.js';
import { memoryOf } from './memory.js';
import { withPage } from './stage.js';

const LIMIT = 32 << 20;
const LONG_TASK = 50;
const SAMPLE_MILLISECONDS = 20;
const STEPS = 15;
const V2 = { version: 2, width: 80, height: 24 };

const median = (values) => percentile(values, 0.5);

/** As many of the pieces that `piece(index)` gives as fit into `size` bytes. */
function filled(size, start, piece, end = '') {
  const pieces = [Buffer.from(start)];
  for (let left = size - start.length - end.length; ;) {
    const next = Buffer.from(piece(pieces.length));
    if ((left -= next.length) < 0) return Buffer.concat([...pieces, Buffer.from(end)]);
    pieces.push(next);
  }
}

function filesOf(size) {
  const [plain, styled] = [PLAIN, WORKLOADS[1]].map((name) =>
    new TextDecoder().decode(workload(name, 1e6)).split(/(?<=\n)/),
  );
  const line = (lines, at) => lines[at % lines.length];
  const cast = (header, text) =>
    filled(size, `${JSON.stringify(header)}\n`, (at) => `${JSON.stringify([at / 100, 'o', text(at)])}\n`);
  const frame = (at, text) => {
    const header = Uint32Array.of(at / 100, (at % 100) * 1e4, text.length);
    return Buffer.concat([Buffer.from(header.buffer), Buffer.from(text)]);
  };
  const lines = cast(V2, (at) => line(plain, at));
  const quoted = (at) => JSON.stringify(line(plain, at));
  return {
    'asciicast v2, a line an event': lines,
    'the same, gzipped': gzipSync(lines),
    'SGR and UTF-8, with an idle limit': cast(
      { ...V2, idle_time_limit: 0.005 },
      (at) => `é${line(styled, at)}`,
    ),
    'a character an event': cast(V2, () => 'a'),
    'one event': filled(size, `${JSON.stringify(V2)}\n[0,"o","`, (at) => quoted(at).slice(1, -1), '"]'),
    'asciicast v1': filled(size, '{"version":1,"stdout":[', (at) => `[0.01,${quoted(at)}],`, '[0,""]]}'),
    ttyrec: filled(size, '', (at) => frame(at, line(plain, at))),
    'raw, without CRs': filled(size, '', (at) => line(plain, at).replace('\r', '')),
    'malformed lines': filled(size, `${JSON.stringify(V2)}\n`, () => '[0,\n'),
  };
}

async function serve(files) {
  const page = `<!doctype html><meta charset="utf-8">
    <script type="module" src="/vdt-elements.js"></script><script type="module" src="/vdt-player.js"></script>`;
  const server = createServer(({ url }, response) => {
    const name = decodeURIComponent(url.slice(1));
    const [type, body] = /^vdt-\w+\.js$/.test(name)
      ? ['text/javascript', readFileSync(new URL(`../../dist/${name}`, import.meta.url))]
      : name
        ? ['application/octet-stream', files[name]]
        : ['text/html', page];
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** In the page: shows a terminal with a player. */
async function open(tag) {
  const { body } = globalThis.document;
  body.innerHTML = `<${tag} id="screen" style="width: 640px"></${tag}><vdt-player for="screen"></vdt-player>`;
  await body.firstChild.screenshot();
}

/** In the page: gives a file to the player or the terminal, and waits until it plays or is refused. */
async function load(name, byPlayer) {
  const [terminal, player] = globalThis.document.body.children;
  const element = byPlayer ? player : terminal;
  const start = performance.now();
  element.src = `/${encodeURIComponent(name)}`;
  await new Promise((done) => {
    element.addEventListener(byPlayer ? 'vdt-load' : 'vdt-receive', done);
    element.addEventListener('vdt-error', (event) => done(event.preventDefault()));
  });
  return performance.now() - start;
}

/** In the page: seeks to each share of the length, and gives the time until the terminal had taken its last write. */
async function seekTo(shares) {
  const [terminal, player] = globalThis.document.body.children;
  const { playbackTarget: target } = terminal;
  const { write } = target;
  let [writing, finished] = [0, 0];
  target.write = async (...given) => {
    writing++;
    await write(...given);
    writing--;
    finished = performance.now();
  };
  const taken = [];
  for (const share of shares) {
    const start = performance.now();
    player.currentTime = share * player.duration;
    while (finished < start || writing > 0 || performance.now() - finished < 100)
      await new Promise((wake) => setTimeout(wake, 20));
    taken.push(finished - start);
  }
  target.write = write;
  return taken;
}

/** Gives the events of a trace of `work`. */
async function traced(page, category, work) {
  await page.tracing.start({ categories: ['-*', category] });
  await work();
  return JSON.parse(Buffer.from(await page.tracing.stop()).toString()).traceEvents;
}

/** The page's process and thread. A new browser is still starting others, which would count as its work. */
async function threadOf(page) {
  const events = await traced(page, 'blink.user_timing', () =>
    page.evaluate(() => void performance.mark('page')),
  );
  return events.find(({ name }) => name === 'page');
}

const readOnce = (url, name, byPlayer) =>
  withPage(async ({ page }) => {
    await page.goto(url);
    await page.evaluate(open, 'dec-vt220');
    const { pid, tid } = await threadOf(page);
    let [time, peak] = [undefined, 0];
    const events = await traced(page, 'disabled-by-default-devtools.timeline', async () => {
      const before = memoryOf([pid]).all;
      const loading = page.evaluate(load, name, byPlayer);
      while (time === undefined) {
        time = await Promise.race([loading, sleep(SAMPLE_MILLISECONDS)]);
        peak = Math.max(peak, memoryOf([pid]).all - before);
      }
    });
    const tasks = events.filter(
      (event) => event.name === 'RunTask' && event.pid === pid && event.tid === tid,
    );
    if (tasks.length === 0) throw new Error('The trace has no task of the page.');
    return { time, peak, task: tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur / 1000), 0) };
  });

const stepsOn = (url, name, tag) =>
  withPage(async ({ page }) => {
    await page.goto(url);
    await page.evaluate(open, tag);
    await page.evaluate(load, name, true);
    const [first] = await page.evaluate(seekTo, [1]);
    const back = (from) => Array.from({ length: STEPS }, (_, at) => from - 0.0031 * at);
    const shares = back(0.1).flatMap((share) => [share, share + 0.89]);
    const taken = await page.evaluate(seekTo, shares);
    const [early, late] = [0, 1].map((side) => median(taken.filter((_, at) => at % 2 === side)));
    return [tag, ms(first), ms(early), ms(late), ...atMost(late / early, 2)];
  });

export async function recordings(plan) {
  const size = plan.runs > 1 ? LIMIT : LIMIT / 8;
  const files = filesOf(size);
  const [usual] = Object.keys(files);
  const server = await serve(files);
  const url = `http://127.0.0.1:${server.address().port}/`;
  try {
    const rows = [['file', 'time', 'peak memory', 'over the file', 'longest task', 'target']];
    for (const [name, byPlayer] of [[usual, false], ...Object.keys(files).map((each) => [each, true])]) {
      const runs = [];
      while (runs.length < Math.min(plan.runs, 3)) runs.push(await readOnce(url, name, byPlayer));
      const [time, peak, task] = ['time', 'peak', 'task'].map((key) => median(runs.map((run) => run[key])));
      const target = verdict(`≤ ${LONG_TASK} ms`, task <= LONG_TASK);
      const title = byPlayer ? name : `${name}, by \`src\``;
      rows.push([title, ms(time), megabytes(peak), times(peak / size), ms(task), target]);
    }
    printTable(`Reading a recording of ${size >> 20} MiB`, rows);
    const steps = [
      ['terminal', 'first seek to the end', 'step near the start', 'step near the end', 'ratio', 'target'],
    ];
    for (const tag of Object.keys(models)) steps.push(await stepsOn(url, usual, tag));
    printTable('Seeking in it', steps);
  } finally {
    server.close();
  }
}
