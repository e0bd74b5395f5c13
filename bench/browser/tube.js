/** What the `crt` effects cost on a screen as large as a 4K kiosk's. */
/* global self, document, OffscreenCanvasRenderingContext2D */
import { interleave, percentile } from '../measure.js';
import { atMost, ms, printTable } from '../report.js';
import { PLAIN, workload } from '../workloads.js';
import { withPage } from './stage.js';

const SIZE = { width: 2880, height: 2160 };
const SCROLLS = 40;
const SWITCHES = 6;

/** In the worker: times each frame up to the task after it, so that handing it to the compositor counts. */
function timeFrames() {
  const channel = new BroadcastChannel('frames');
  const { requestAnimationFrame } = self;
  const { prototype } = OffscreenCanvasRenderingContext2D;
  const { putImageData } = prototype;
  const { port1, port2 } = new MessageChannel();
  let written = false;
  let drew = false;
  let requested = 0;
  self.addEventListener('message', ({ data }) => (written ||= data.type === 'write'));
  prototype.putImageData = function (...args) {
    drew = true;
    putImageData.apply(this, args);
  };
  self.requestAnimationFrame = (callback) => {
    requested++;
    return requestAnimationFrame((time) => {
      const start = performance.now();
      requested--;
      callback(time);
      port2.postMessage({ start, written: written && drew, last: requested === 0 });
      if (drew) written = drew = false;
    });
  };
  port1.onmessage = ({ data }) => channel.postMessage({ ...data, time: performance.now() - data.start });
}

/** In the page: scrolls by a line in each frame, then switches columns and fills the screen again. */
async function play(terminal, lines, scrolls, switches) {
  document.body.style.display = 'block';
  document.body.append(terminal);
  const channel = new BroadcastChannel('frames');
  /** The time of the frame that shows `text`, or with `toRest`, of all frames until the picture rests. */
  const show = (text, toRest) =>
    new Promise((done) => {
      let total = 0;
      channel.onmessage = ({ data: { time, written, last } }) => {
        if (written || total > 0) total += time;
        if (total > 0 && (last || !toRest)) done(total);
      };
      terminal.write(text);
    });
  const screenful = lines.slice(0, 24).join('');
  const times = { scrolls: [], switches: [] };
  await show(screenful, true);
  for (let at = 0; at < scrolls; at++) times.scrolls.push(await show(lines[24 + at]));
  await show('\r\n', true);
  for (let at = 0; at < switches; at++)
    times.switches.push(await show(`\x1b[?3${at % 2 ? 'l' : 'h'}${screenful}`, true));
  return { ...times, screen: (await terminal.snapshot()).lines.map(({ text }) => text) };
}

export async function tube(plan) {
  const lines = new TextDecoder().decode(workload(PLAIN, 80 * (24 + SCROLLS))).split(/(?<=\n)/);
  const run = (crt) => () =>
    withPage(async ({ page }) => {
      await page.setViewport(SIZE);
      const terminal = await page.evaluateHandle(async (crt) => {
        await import('/vdt-elements.js');
        const made = Object.assign(document.createElement('dec-vt220'), { cursor: 'off', scrolling: 'jump' });
        made.toggleAttribute('crt', crt);
        await made.snapshot();
        return made;
      }, crt);
      await page.workers()[0].evaluate(timeFrames);
      const { scrolls, switches, screen } = await page.evaluate(play, terminal, lines, SCROLLS, SWITCHES);
      return { frame: percentile(scrolls, 0.5), change: percentile(switches, 0.5), screen };
    });
  const { flat, crt } = await interleave({ flat: run(false), crt: run(true) }, { ...plan, warmUps: 0 });
  printTable(`The tube at ${SIZE.width} by ${SIZE.height} pixels`, [
    ['measure', 'with crt', 'against', 'its time', 'ratio', 'target'],
    [
      'a scrolling frame',
      ms(crt.frame),
      'one without',
      ms(flat.frame),
      ...atMost(crt.frame / flat.frame, 2.5),
    ],
    [
      'an 80/132 switch',
      ms(crt.change),
      'a frame with crt',
      ms(crt.frame),
      ...atMost(crt.change / crt.frame, 3),
    ],
  ]);
}
