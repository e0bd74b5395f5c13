import { html, type LitElement, type TemplateResult } from 'lit';
import { areaOf } from '../../../render/crop.js';
import type { RemoteTerminal } from '../../../worker/client/remote-terminal.js';
import { messageOf, type ScreenRows } from '../../../worker/messages.js';
import type { Description, Phosphor } from '../description.js';
import type { EventDispatcher } from '../event-dispatcher.js';
import { tubeOf, type Options } from '../settings/options.js';
import { cabinetRules, cabinetTemplate } from './cabinet.js';
import { COLOURS } from './colours.js';
import { LiveRegion } from './live-region.js';
import { ScreenText } from './screen-text.js';
import { adoptStyles } from './styles.js';
import { Viewport } from './viewport.js';

/** Keeps the corners of a flat picture round. */
const CROPPED_CORNER = 'max(3.2%,min(2.4%*var(--picture),20px))';

/** The size of a screenshot of a terminal that has no size in the page. */
const UNSEEN_SIZE = { width: 1024, height: 768 };

/** Ample time for a frame to get from the worker to the compositor. */
const LAST_FRAME_MILLISECONDS = 250;

/** What is seen of a terminal: its tube and cabinet, and the text that stands for the picture. */
export class TerminalView {
  readonly text = new ScreenText(() => this.element.renderRoot.querySelector('textarea') as HTMLElement);
  readonly liveRegion: LiveRegion;
  viewport: Viewport | undefined;
  /** What the engine last said of the picture's shape. */
  private told: Pick<ScreenRows, 'crop' | 'shape'> | undefined;

  constructor(
    private readonly element: LitElement & { phosphor: Phosphor },
    private readonly description: Description,
    private readonly options: Readonly<Options>,
    private readonly terminal: RemoteTerminal,
  ) {
    this.liveRegion = new LiveRegion(element);
    terminal.on('text', (text) => {
      const { shape } = this;
      this.told = { crop: text.crop, shape: text.shape };
      if (shape !== this.shape) this.adoptStyles();
      this.text.show(text);
      this.liveRegion.show(text.rows, text.highlight);
      if (this.viewport) this.viewport.printout = text.printout;
    });
    terminal.on('restarted', () => this.restart());
  }

  render(input: unknown, notice: Element): TemplateResult {
    const { cabinet, crt } = this.options;
    return html`<div class="frame">
      <div class=${cabinet ? 'cased' : ''}>
        ${cabinet ? cabinetTemplate(this.description.cabinet) : ''}
        <div class="tube ${this.element.phosphor} ${crt.includes('curvature') ? 'curved' : ''}" part="screen">
          <canvas aria-hidden="true"></canvas>${input}${notice}${this.liveRegion.region}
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
    const { cabinet, crop } = this.options;
    adoptStyles(
      this.element.renderRoot as ShadowRoot,
      (crop === 'off' ? '' : `:host{--picture:${this.shape};--corner-height:${CROPPED_CORNER}}`) +
        (cabinet ? cabinetRules(this.description.cabinet) : ''),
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

  /** Where the cursor is, across and down, in shares of the glass's width. */
  async cursorPoint(): Promise<{ x: number; y: number }> {
    const { cursor, columns, lines } = await this.terminal.request({ type: 'snapshot' });
    const { across } = areaOf(this.description.geometry, { columns }, this.options.crop);
    const x = 0.03 + (0.94 * cursor.column) / columns;
    const y = 0.75 * (0.03 + (0.94 * cursor.row) / lines.length);
    return { x: x / across, y: Math.min(y / across, 0.94 / this.shape) };
  }

  /** The picture's width over its height. Until the engine has seen the crop, the screen counts as blank. */
  private get shape(): number {
    const { geometry } = this.description;
    const { crop } = this.options;
    const { columns = geometry.columns } = this.terminal.switches.values as { columns?: number };
    return this.told?.crop === crop ? this.told.shape : areaOf(geometry, { columns }, crop).shape;
  }

  private get canvas(): HTMLCanvasElement {
    return this.element.renderRoot.querySelector('canvas') as HTMLCanvasElement;
  }
}
