import type { AnyTerminal } from '../companion/companion-element.js';
import type { VdtEventMap } from '../terminal/events.js';
import { OPTIONS } from '../terminal/settings/options.js';
import type { Attributes } from './attributes.js';
import type { TerminalClass } from './terminals.js';

/** So many of the newest messages to the host are shown, and so many characters of each. */
const KEPT = { messages: 8, characters: 200 };
/** The last run's picture covers the next until that has been written and painted, but no longer than `most`. */
const COVER_MILLISECONDS = { paint: 60, most: 400 };

export interface Sent {
  data: string;
  /** The kind of report, or else where the bytes came from. */
  label: string;
  /** Its start has been dropped. */
  cut?: boolean;
}

const SOURCES = { keyboard: 'typed', report: 'reply', block: 'block', flow: 'flow', printer: 'printer' };

const textOf = (data: Uint8Array) => String.fromCharCode(...data.subarray(-KEPT.characters - 1));

function withAttributes<E extends Element>(element: E, attributes: Attributes): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/**
 * One terminal's place in an example. Each run gets a new element, because a reset keeps what the host has
 * saved, such as programmed keys.
 */
export class Screen {
  readonly box = Object.assign(document.createElement('div'), { className: 'screen' });
  terminal: AnyTerminal | undefined;
  sent: Sent[] = [];
  private cover: AnyTerminal | undefined;

  constructor(
    readonly type: TerminalClass,
    readonly attributes: Attributes,
    private readonly id: string,
    private readonly changed: () => void,
  ) {}

  /** Writes to a terminal that has just been switched on. A `quiet` one does not ring for this data. */
  run(data: string, quiet: boolean): void {
    const before = this.terminal;
    if (this.cover) before?.remove();
    else this.cover = before;
    if (this.cover) Object.assign(this.cover, { className: 'cover', id: '', inert: true });
    const terminal = this.start();
    const uncover = () => {
      if (terminal !== this.terminal) return;
      this.cover?.remove();
      this.cover = undefined;
    };
    const written = new AbortController();
    if (quiet) terminal.addEventListener('vdt-bell', (event) => event.preventDefault(), written);
    if (this.cover) setTimeout(uncover, COVER_MILLISECONDS.most);
    void this.write(data).then(() => {
      written.abort();
      if (this.cover) setTimeout(uncover, COVER_MILLISECONDS.paint);
    });
  }

  /** A terminal that fails says so itself. */
  async write(data: string): Promise<void> {
    await this.terminal?.write(data).catch(() => undefined);
  }

  /** Puts a recording on a terminal that has just been switched on. */
  play({ loop = 'off', autoplay = 'off', ...attributes }: Attributes): void {
    this.box.replaceChildren();
    // A player resets its terminal to seek, and the XON that follows is no answer to the recording.
    this.start('flow');
    const player = withAttributes(document.createElement('vdt-player'), {
      poster: 'end',
      ...attributes,
      for: this.id,
      exportparts: 'panel: player',
    });
    for (const [name, value] of Object.entries({ loop, autoplay }))
      player.toggleAttribute(name, OPTIONS.loop.parse(value.trim().toLowerCase()) !== false);
    this.box.append(player);
  }

  private start(unlisted?: keyof typeof SOURCES): AnyTerminal {
    const attributes = { ...this.attributes, id: this.id, part: 'terminal' };
    const terminal = (this.terminal = withAttributes(new this.type(), attributes));
    /** The reports that have yet to be transmitted. */
    let reported = 0;
    const listen = <N extends keyof VdtEventMap>(type: N, heard: (event: VdtEventMap[N]) => void) =>
      terminal.addEventListener(type, (event) => {
        if (terminal === this.terminal) heard(event);
      });
    listen('vdt-report', ({ detail: { kind, data } }) => {
      reported += data.length - this.takeBack(textOf(data));
      this.note(textOf(data), kind.replaceAll('-', ' '), false);
    });
    listen('vdt-transmit', ({ detail: { data, source } }) => {
      if (source === unlisted) return;
      const listed = source === 'report' ? Math.min(reported, data.length) : 0;
      reported -= listed;
      if (listed < data.length) this.note(textOf(data.subarray(listed)), SOURCES[source], true);
    });
    this.sent = [];
    this.box.prepend(terminal);
    this.changed();
    return terminal;
  }

  /** All of a report or its start may be transmitted before it is announced. Unlists that, and gives its length. */
  private takeBack(report: string): number {
    const last = this.sent.at(-1);
    if (last?.label !== SOURCES.report) return 0;
    let length = report.length;
    while (!last.data.endsWith(report.slice(0, length))) length--;
    last.data = last.data.slice(0, last.data.length - length);
    if (!last.data) this.sent.pop();
    return length;
  }

  private note(text: string, label: string, runsOn: boolean): void {
    const last = runsOn && this.sent.at(-1)?.label === label ? this.sent.pop() : undefined;
    const data = (last?.data ?? '') + text;
    const message = { data: data.slice(-KEPT.characters), label, cut: data.length > KEPT.characters };
    this.sent = [...this.sent, message].slice(-KEPT.messages);
    this.changed();
  }
}
