/** In the page: the steps that the sections drive, as `window.bench`. */
/* global window, document, Worker */
import { chunksOf, PLAIN, workload } from '../workloads.js';
import { now, ours, xterm } from './sides.js';

/** Leaves the debugger's task, which the browser would not report as a long one. */
const ownTask = () => new Promise((done) => setTimeout(done));

const AFTERGLOW_MILLISECONDS = 400;

const terminals = [];
const latencies = [];
let side;
let chunks;
let flooding = false;
let floodEnded;
let keyAnswered;
let pageFrames = 0;

const requestFrame = window.requestAnimationFrame.bind(window);
window.requestAnimationFrame = (callback) => {
  pageFrames++;
  return requestFrame(callback);
};

const inView = (box) => box.getBoundingClientRect().top < window.innerHeight;

window.bench = {
  /** Gets the input ahead of any timing. Made here, it would leave garbage that either side would be charged for. */
  async prepare(bytes) {
    chunks = chunksOf(new Uint8Array(await (await fetch(`/input/${bytes}`)).arrayBuffer()));
  },

  /** Loads the library, opens terminals with a screenful each, and waits until those in view show it. */
  async open(name, count) {
    const screenful = chunksOf(workload(PLAIN, 2000));
    const boxes = Array.from({ length: count }, () =>
      document.body.appendChild(document.createElement('div')),
    );
    const visible = boxes.filter(inView).length;
    const start = now();
    side = await { ours, xterm }[name]();
    terminals.push(...boxes.map(side.open));
    await Promise.all(terminals.map((terminal) => terminal.write(screenful)).slice(0, visible));
    return { time: (await side.paintedAt(visible)) - start, visible };
  },

  /** Canvases of a terminal's size, and no terminal. */
  openCanvases(count) {
    const worker = new Worker('/browser/bare.js');
    for (let left = count; left > 0; left--) {
      const element = Object.assign(document.createElement('canvas'), { width: 640, height: 480 });
      const canvas = document.body.appendChild(element).transferControlToOffscreen();
      worker.postMessage(canvas, [canvas]);
    }
  },

  screen: (index = 0) => terminals[index].screen(),

  /** A flood that ended on the picture which it began with could leave nothing to paint. */
  async clear() {
    await terminals[0].write([new TextEncoder().encode('\x1b[H\x1b[2J')]);
    await side.paintedAt(1);
    await new Promise((done) => setTimeout(done, AFTERGLOW_MILLISECONDS));
  },

  /** Writes the input so many times, each once the last is processed. */
  async flood(repeats = 1) {
    const longTasks = [];
    const observer = new PerformanceObserver((list) => longTasks.push(...list.getEntries()));
    observer.observe({ type: 'longtask' });
    await ownTask();
    const start = now();
    for (let left = repeats; left > 0; left--) await terminals[0].write(chunks);
    const time = (await side.paintedAt(1)) - start;
    const screen = await terminals[0].screen();
    await ownTask();
    longTasks.push(...observer.takeRecords());
    observer.disconnect();
    return { time, longTasks: longTasks.length, screen };
  },

  /** Times keys on the first terminal, while the one at `flooded`, if any, never runs out of input. */
  listen(flooded) {
    let pressedAt;
    // An event's time stamp is from before it waited for the main thread.
    window.addEventListener('keydown', ({ timeStamp }) => (pressedAt = timeStamp), true);
    terminals[0].onKey(() => {
      latencies.push(performance.now() - pressedAt);
      keyAnswered?.();
    });
    terminals[0].focus();
    flooding = flooded !== null;
    const pour = async () => {
      while (flooding) await terminals[flooded].write(chunks);
    };
    floodEnded = Promise.all([pour(), pour()]);
  },

  async answered(count) {
    while (latencies.length < count) await new Promise((done) => (keyAnswered = done));
  },

  async stopListening() {
    flooding = false;
    await floodEnded;
    await side.paintedAt(1);
    return latencies;
  },

  focus: () => terminals[0].focus(),
  scrollAway() {
    document.body.style.height = '1000vh';
    window.scrollTo(0, 5 * window.innerHeight);
  },
  write: () => terminals[0].write(chunks),
  frames: async () => pageFrames + (await side.workerFrames()),
};
