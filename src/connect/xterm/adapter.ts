import { HOST_TAP } from '../host-tap.js';
import { Codec, withReturns } from './codec.js';
import { coreTarget, type CoreTerminal } from './core-target.js';
import { elementTarget, type TappedElement } from './element-target.js';
import { Emitter, guarded } from './emitter.js';
import { KeyWatcher } from './keys.js';
import { absentMembers } from './absent.js';
import type { AnyTerminal, Wiring } from './target.js';
import type { Addon, Idle, Missing, Size, Xterm, XtermStartOptions } from './types.js';

const [NARROW, WIDE] = [80, 132];

/** So many indexes bring the cursor's row to the top, wherever it was. The rest erases below it, and goes there. */
const clearing = (rows: number) => `${'\x1bD'.repeat(rows - 1)}\x1b[${rows - 2}A\x1b[2K\x1b[J\x1b[A`;

function checkText(method: string, data: unknown): void {
  if (typeof data !== 'string') throw new TypeError(`${method}() takes a string.`);
}

/**
 * Gives a terminal element, or a core terminal, the interface of xterm.js. Until `dispose()` the terminal is in the
 * xterm dialect, unless the page has set the element's `dialect`, or the option `dialect` is `native`.
 */
export function asXterm(
  terminal: AnyTerminal,
  given: XtermStartOptions | (XtermStartOptions & Record<string, unknown>) = {},
): Xterm {
  const element = HOST_TAP in Object(terminal) ? (terminal as AnyTerminal & TappedElement) : undefined;
  if (!element && !('writeFrom' in Object(terminal))) {
    throw new TypeError(
      'asXterm() takes a core terminal, or a terminal element whose script has been loaded.',
    );
  }
  const { dialect = 'xterm', cols, ...rest } = given;
  if (!['xterm', 'native'].includes(dialect))
    throw new RangeError(`dialect cannot be "${dialect}". Allowed: native, xterm.`);
  if (cols !== undefined && !Number.isInteger(cols)) throw new RangeError('cols is a whole number.');

  const options: Xterm['options'] = { convertEol: false, disableStdin: false, ...rest };
  const life = new AbortController();
  const { signal } = life;
  const text = new Emitter<string>(signal);
  const binary = new Emitter<string>(signal);
  const key = new Emitter<{ key: string; domEvent: KeyboardEvent }>(signal);
  const resized = new Emitter<Size>(signal);
  const bell = new Emitter(signal);
  const parsed = new Emitter(signal);
  const selection = new Emitter(signal);
  const codec = new Codec();
  const addons = new Set<Addon>();
  const keys =
    element &&
    new KeyWatcher(element, () => (key.entries.size > 0 ? element.exportSettings() : undefined), signal);
  let moved = false;
  let selected = '';

  const wiring: Wiring = {
    dialect: dialect === 'xterm' ? dialect : undefined,
    signal,
    transmitted({ data: bytes, source }) {
      // xterm.js never sends XON or XOFF by itself, so its users would take them for keys.
      if (source === 'flow' && target.settings().dialect === 'xterm') return;
      const { data, binary: isBinary } = codec.decode(bytes, isUtf8());
      if (!data || options.disableStdin) return;
      const domEvent = source === 'keyboard' && keys?.take(data);
      if (domEvent) key.fire({ key: data, domEvent });
      (isBinary ? binary : text).fire(data);
    },
    rang: () => bell.fire(),
    changed() {
      const now = size();
      if (now.cols === toldColumns) return;
      toldColumns = now.cols;
      resized.fire(now);
    },
  };
  const target = element
    ? elementTarget(element, wiring)
    : coreTarget(terminal as AnyTerminal & CoreTerminal, wiring);
  const isUtf8 = () => target.settings().encoding === 'utf-8';
  const size = (): Size => ({ cols: target.settings().columns, rows: target.settings().rows });
  let toldColumns = size().cols;

  function write(data: string | Uint8Array, callback?: () => void): void {
    if (typeof data !== 'string' && !ArrayBuffer.isView(data))
      throw new TypeError('write() takes a string or a Uint8Array.');
    if (signal.aborted) return;
    const encoded = typeof data === 'string' ? codec.encode(data, isUtf8()) : data;
    target.write(options.convertEol ? withReturns(encoded) : encoded, () => {
      if (callback) guarded(callback);
      parsed.fire();
    });
  }

  function setColumns(columns: number): void {
    if (!target.widens || signal.aborted) return;
    terminal.configure({ columns: columns > NARROW ? WIDE : NARROW });
    wiring.changed();
  }

  if (cols !== undefined) setColumns(cols);
  element?.ownerDocument.addEventListener(
    'selectionchange',
    () => {
      if (selected === element.selectedText) return;
      selected = element.selectedText;
      selection.fire();
    },
    { signal },
  );

  const xterm: Omit<Xterm, keyof Missing | keyof Idle> = {
    element,
    get textarea() {
      return element?.shadowRoot?.querySelector('textarea') ?? undefined;
    },
    get cols() {
      return size().cols;
    },
    get rows() {
      return size().rows;
    },
    get options() {
      return options;
    },
    set options(changes) {
      Object.assign(options, changes);
    },
    onData: text.subscribe,
    onBinary: binary.subscribe,
    onKey: key.subscribe,
    onResize: resized.subscribe,
    onBell: bell.subscribe,
    onWriteParsed: parsed.subscribe,
    onSelectionChange: selection.subscribe,
    onScroll: new Emitter<number>(signal).subscribe,
    onTitleChange: new Emitter<string>(signal).subscribe,
    write,
    writeln(data, callback) {
      write(data);
      write('\r\n', callback);
    },
    input(data) {
      checkText('input', data);
      if (!options.disableStdin) text.fire(data);
    },
    paste(data) {
      checkText('paste', data);
      if (!signal.aborted) terminal.paste(data);
    },
    clear() {
      if (signal.aborted) return;
      const { dialect, rows } = target.settings();
      if (dialect !== 'xterm')
        throw new Error(
          "clear() needs the xterm dialect. Use reset(), or write the terminal's own sequence.",
        );
      write(clearing(rows));
    },
    reset() {
      if (!signal.aborted) target.reset();
    },
    resize(columns, rows) {
      if (!Number.isInteger(columns) || !Number.isInteger(rows))
        throw new RangeError('resize() takes whole numbers of columns and rows.');
      setColumns(columns);
    },
    open(parent) {
      if (!element) throw new Error('open() needs a terminal element. A core terminal has no picture.');
      if (typeof (parent as Partial<HTMLElement> | null)?.append !== 'function')
        throw new TypeError('open() takes the element that is to hold the terminal.');
      if (parent.contains(element) || signal.aborted) return;
      parent.append(element);
      moved = true;
    },
    focus: () => element?.focus(),
    blur: () => element?.blur(),
    attachCustomKeyEventHandler(handler) {
      if (keys) keys.handler = handler;
    },
    hasSelection: () => Boolean(element?.selectedText),
    getSelection: () => element?.selectedText ?? '',
    clearSelection() {
      if (element?.selectedText) element.ownerDocument.getSelection()?.removeAllRanges();
    },
    loadAddon(addon) {
      if (typeof (addon as Partial<Addon> | null)?.activate !== 'function')
        throw new TypeError('loadAddon() takes an add-on, which has activate() and dispose().');
      const earlier = new Set(resized.entries);
      addon.activate(xterm as never);
      // As in xterm.js, an add-on is disposed of once, whether by its user or with the terminal.
      const dispose = addon.dispose.bind(addon);
      addon.dispose = () => {
        if (addons.delete(addon)) dispose();
      };
      addons.add(addon);
      // An add-on such as xterm-pty takes the screen to be 80 by 24 until it hears of a change.
      const joined = [...resized.entries].filter((entry) => !earlier.has(entry));
      if (size().cols !== NARROW) resized.fire(size(), joined);
    },
    dispose() {
      for (const addon of [...addons].reverse()) guarded(() => addon.dispose());
      life.abort();
      if (moved) element?.remove();
      moved = false;
    },
  };
  return Object.defineProperties(xterm, absentMembers()) as Xterm;
}
