export interface Disposable {
  dispose(): void;
}

export type Subscribe<T> = (listener: (value: T) => unknown) => Disposable;

export interface Size {
  cols: number;
  rows: number;
}

/** The options of xterm.js that have a meaning here. Any other is kept, and does nothing. */
export interface XtermOptions {
  /** Each LF that is written returns the carriage too. */
  convertEol?: boolean;
  /** Nothing reaches `onData`, `onBinary` or `onKey`. */
  disableStdin?: boolean;
}

/** What can be given only at the start. */
export interface XtermStartOptions extends XtermOptions {
  /** More than 80 chooses 132, on a terminal that has them. */
  cols?: number;
  /** With `native`, the terminal stays in its own language. */
  dialect?: 'xterm' | 'native';
}

/** An add-on's types ask for xterm.js's own class, which may differ from one version to the next. */
export interface Addon extends Disposable {
  activate(terminal: never): void;
}

/** Members of xterm.js that cannot work here. Reading one throws. */
export const MISSING = [
  'buffer',
  'markers',
  'modes',
  'parser',
  'unicode',
  'onCursorMove',
  'onLineFeed',
  'onRender',
  'registerCharacterJoiner',
  'deregisterCharacterJoiner',
  'registerDecoration',
  'registerLinkProvider',
  'registerMarker',
  'getSelectionPosition',
  'select',
  'selectAll',
  'selectLines',
] as const;

/** Methods that have nothing to do, as there is no scrollback and the picture keeps itself up to date. */
export const IDLE = [
  'attachCustomWheelEventHandler',
  'clearTextureAtlas',
  'refresh',
  'scrollLines',
  'scrollPages',
  'scrollToBottom',
  'scrollToLine',
  'scrollToTop',
] as const;

export type Missing = Readonly<Record<(typeof MISSING)[number], never>>;
export type Idle = Record<(typeof IDLE)[number], (...ignored: unknown[]) => void>;

/** A terminal with the interface of xterm.js. It can be given to whatever asks for that `Terminal`. */
export interface Xterm extends Missing, Idle, Readonly<Size> {
  /** The terminal element. A core terminal has none. */
  readonly element: HTMLElement | undefined;
  readonly textarea: HTMLTextAreaElement | undefined;
  /** Assigning an object changes the options that it names. */
  get options(): XtermOptions & Record<string, unknown>;
  set options(changes: XtermOptions | (XtermOptions & Record<string, unknown>));
  /** Keys and answers for the host, as text. */
  readonly onData: Subscribe<string>;
  /** Bytes for the host that are not text, one character each. */
  readonly onBinary: Subscribe<string>;
  readonly onKey: Subscribe<{ key: string; domEvent: KeyboardEvent }>;
  readonly onResize: Subscribe<Size>;
  readonly onBell: Subscribe<void>;
  readonly onWriteParsed: Subscribe<void>;
  readonly onSelectionChange: Subscribe<void>;
  /** Never fires. */
  readonly onScroll: Subscribe<number>;
  /** Never fires. */
  readonly onTitleChange: Subscribe<string>;
  /** Takes data from the host. `callback` runs once it is processed. */
  write(data: string | Uint8Array, callback?: () => void): void;
  writeln(data: string | Uint8Array, callback?: () => void): void;
  /** Gives text to `onData` as it is. */
  input(data: string, wasUserInput?: boolean): void;
  paste(data: string): void;
  /** Makes the cursor's row the first, and erases the others. It needs the xterm dialect. */
  clear(): void;
  reset(): void;
  /** Chooses 80 or 132 columns, where the terminal has both. `cols` and `rows` tell the size that it has. */
  resize(columns: number, rows: number): void;
  /** Moves the element into `parent`, unless it is there already. */
  open(parent: HTMLElement): void;
  focus(): void;
  blur(): void;
  /** The terminal leaves a key alone if `handler` returns false for it. */
  attachCustomKeyEventHandler(handler: (event: KeyboardEvent) => boolean): void;
  hasSelection(): boolean;
  getSelection(): string;
  clearSelection(): void;
  loadAddon(addon: Addon): void;
  /** Disposes of the add-ons, and gives the terminal back. An element that `open()` moved is removed. */
  dispose(): void;
}
