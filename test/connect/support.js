import { EventEmitter, once } from 'node:events';
import { setImmediate as turn } from 'node:timers/promises';

export { turn };
export const bytesOf = (text) => Uint8Array.from(Buffer.from(text, 'latin1'));
export const textOf = (bytes) => Buffer.from(bytes).toString('latin1');

/** Stands in for a terminal: reads a link as an element does, and notes all that the link tells it. */
export class StandIn extends EventTarget {
  signals = { dtr: true, rts: true };
  text = '';
  states = [];
  errors = [];
  lines = [];
  lineErrors = [];
  echo = false;
  #life = new AbortController();
  #news = new EventEmitter();
  #reader;
  #writer;

  constructor(link, settings) {
    super();
    const line = { baud: 9600, dataBits: 8, parity: 'none', stopBits: 1, encoding: '8-bit' };
    this.settings = { terminalType: 'vt220', columns: 80, rows: 24, ...line, ...settings };
    this.#reader = link.readable.getReader();
    this.#writer = link.writable.getWriter();
    link.attach?.(this, this.#life.signal);
    /** Gives the error that ended the link, if one did. */
    this.ended = this.#run().catch((error) => error);
  }

  async #run() {
    for (let chunk; (chunk = (await this.#reader.read()).value); this.#news.emit('news'))
      this.text += textOf(chunk);
  }

  #note(list, item) {
    list.push(item);
    this.#news.emit('news');
  }

  linkUp = () => this.#note(this.states, 'up');
  setSignals = (lines) => this.#note(this.lines, lines);
  lineError = (kind) => this.#note(this.lineErrors, kind);
  needEcho = (needed) => void (this.echo = needed);
  linkDown = async (error) => {
    if (error) this.errors.push(error.message);
    this.#note(this.states, 'down');
  };

  async until(check) {
    while (!check()) await once(this.#news, 'news');
  }

  shows = (pattern) => this.until(() => pattern.test(this.text));
  type = (text) => this.#writer.write(bytesOf(text));
  fire = (type, detail) => this.dispatchEvent(new CustomEvent(type, { detail }));

  configure(settings) {
    Object.assign(this.settings, settings);
    this.fire('switch-change');
  }

  disconnect() {
    this.#life.abort();
    return Promise.allSettled([this.#writer.close(), this.#reader.cancel()]);
  }
}

/** Connects a stand-in until the end of the test. */
export function plug(t, link, settings) {
  const terminal = new StandIn(link, settings);
  t.after(() => terminal.disconnect());
  return terminal;
}

/** Makes this process a page until the end of the test. Gives a function that leaves the page. */
export function bePage(t) {
  const page = new EventTarget();
  globalThis.addEventListener = page.addEventListener.bind(page);
  t.after(() => delete globalThis.addEventListener);
  return () => (page.dispatchEvent(new Event('pagehide')), turn());
}

/** Stops the clock. Gives a function that lets time pass, and then lets all that was due happen. */
export function stopClock(t) {
  t.mock.timers.enable({ apis: ['setTimeout', 'Date'] });
  return async (milliseconds = 0) => {
    await turn();
    t.mock.timers.tick(milliseconds);
    await turn();
  };
}
