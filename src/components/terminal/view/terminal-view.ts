import { html, type LitElement, type TemplateResult } from 'lit';
import type { RemoteTerminal } from '../../../worker/client/remote-terminal.js';
import { messageOf } from '../../../worker/messages.js';
import type { Description, Phosphor } from '../description.js';
import type { EventDispatcher } from '../event-dispatcher.js';
import { tubeOf, type Options } from '../settings/options.js';
import { cabinetRules, cabinetTemplate } from './cabinet.js';
import { COLOURS } from './colours.js';
import { LiveRegion } from './live-region.js';
import { ScreenText } from './screen-text.js';
import { adoptStyles } from './styles.js';
import { Viewport } from './viewport.js';

/** The size of a screenshot of a terminal that has no size in the page. */
const UNSEEN_SIZE = { width: 1024, height: 768 };

/** Ample time for a frame to get from the worker to the compositor. */
const LAST_FRAME_MILLISECONDS = 250;

/** What is seen of a terminal: its tube and cabinet, and the text that stands for the picture. */
export class TerminalView {
  readonly text = new ScreenText(() => this.element.renderRoot.querySelector('textarea') as HTMLElement);
  readonly liveRegion: LiveRegion;
  viewport: Viewport | undefined;

  constructor(
    private readonly element: LitElement & { phosphor: Phosphor },
    private readonly description: Description,
    private readonly options: Readonly<Options>,
    private readonly terminal: RemoteTerminal,
  ) {
    this.liveRegion = new LiveRegion(element);
    terminal.on('text', (text) => {
      this.text.show(text);
      this.liveRegion.show(text.rows);
      if (this.viewport) this.viewport.printout = text.printout;
    });
    terminal.on('restarted', () => this.restart());
  }

  render(input: unknown): TemplateResult {
    const { cabinet, crt } = this.options;
    return html`<div class="frame">
      <div class=${cabinet ? 'cased' : ''}>
        ${cabinet ? cabinetTemplate(this.description.cabinet) : ''}
        <div class="tube ${this.element.phosphor} ${crt.includes('curvature') ? 'curved' : ''}" part="screen">
          <canvas aria-hidden="true"></canvas>${input}${this.liveRegion.region}
        </div>
      </div>
    </div>`;
  }

  /** Hands the rendered canvas to the terminal. */
  start(): void {
    const canvas = this.canvas.transferControlToOffscreen();
    this.terminal.command({ type: 'canvas', canvas }, [canvas]);
    this.viewport = new Viewport(
      this.canvas,
      () => tubeOf(this.options),
      (look, visible) => this.terminal.command({ type: 'view', look, visible }),
    );
    if (this.element.isConnected) this.viewport.observe();
  }

  /**
   * Ends the drawing, and keeps the canvas from the collector until its last frames have arrived. Frames sent
   * to a collected canvas are never acknowledged, and Chromium then gives the whole worker no more.
   */
  stop(): void {
    if (!this.viewport) return;
    const { canvas } = this;
    this.viewport.unobserve();
    this.terminal.call({ type: 'sync' }, () => setTimeout(() => canvas, LAST_FRAME_MILLISECONDS));
  }

  /** A canvas can be handed over only once, so a terminal that starts again gets a new one. */
  private restart(): void {
    if (!this.viewport) return;
    this.stop();
    this.canvas.replaceWith(this.canvas.cloneNode());
    this.start();
  }

  adoptStyles(): void {
    adoptStyles(
      this.element.renderRoot as ShadowRoot,
      this.options.cabinet ? cabinetRules(this.description.cabinet) : '',
    );
  }

  screenshot(): Promise<Blob> {
    const viewport = this.element.isConnected ? this.viewport : undefined;
    const look = viewport?.lookNow(UNSEEN_SIZE) ?? {
      ...UNSEEN_SIZE,
      ...COLOURS[this.element.phosphor],
      ...tubeOf(this.options),
    };
    return this.terminal.request({ type: 'screenshot', look });
  }

  toggleFullScreen(events: EventDispatcher): void {
    const { element } = this;
    const refused = (cause: unknown) => events.fail(`Full screen was refused: ${messageOf(cause)}`);
    // An iPhone has none, and to it `:fullscreen` is a syntax error.
    if (!(element as Partial<Element>).requestFullscreen) refused('this browser has none.');
    else if (element.matches(':fullscreen')) element.ownerDocument.exitFullscreen().catch(refused);
    else element.requestFullscreen().catch(refused);
  }

  /** Where the cursor is, as fractions of the glass. */
  async cursorPoint(): Promise<{ x: number; y: number }> {
    const { cursor, columns, lines } = await this.terminal.request({ type: 'snapshot' });
    return { x: 0.03 + (0.94 * cursor.column) / columns, y: 0.03 + (0.94 * cursor.row) / lines.length };
  }

  private get canvas(): HTMLCanvasElement {
    return this.element.renderRoot.querySelector('canvas') as HTMLCanvasElement;
  }
}
