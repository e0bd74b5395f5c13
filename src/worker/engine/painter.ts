import type { Picture } from '../../core/screen/picture.js';
import { areaOf } from '../../render/crop.js';
import { Display, release, type Look } from '../../render/display.js';
import type { Face } from '../../render/face.js';
import { printoutOf } from '../../render/printout.js';
import type { ScreenRows } from '../messages.js';
import type { FaultBoundary } from './fault-boundary.js';
import type { FrameScheduler } from './frame-scheduler.js';
import { readableRows, type TextScheduler } from './text-scheduler.js';

/** How long each phase of a blink lasts. Terminals of one rate keep the same beat, and so share frames. */
export const BLINK_MILLISECONDS = 533;

/** A very narrow crop of a wide box would otherwise make a screenshot too large to hold. */
const GREATEST_HEIGHT = 8192;

/** Keeps one terminal's canvas and the page's copy of its text up to date, and draws nothing that nobody can see. */
export class Painter {
  canvas: OffscreenCanvas | undefined;
  display: Display | undefined;
  private look = '';
  private visible = false;
  private hasPixels = false;
  private fades = false;
  private blinkTimer: ReturnType<typeof setTimeout> | undefined;
  private cursor = { row: 0, column: 0, since: -Infinity };
  private told = '';
  /** The shape that the page was last told to give the picture. */
  private shape = 4 / 3;

  constructor(
    private readonly face: Face,
    private readonly services: { frames: FrameScheduler; texts: TextScheduler; boundary: FaultBoundary },
    private readonly picture: () => Picture,
    private readonly onText: (text: ScreenRows) => void,
  ) {}

  setView(look: Look | undefined, visible: boolean): void {
    const { canvas } = this;
    const key = JSON.stringify(look ?? null);
    if (key !== this.look)
      this.display = canvas && look && new Display(canvas, this.face, look, () => this.invalidate());
    // Chromium keeps a canvas that was changed outside a frame, until the next frame.
    if (this.hasPixels && !look) this.services.frames.request(this.drawSafely);
    this.look = key;
    this.visible = visible;
    clearTimeout(this.blinkTimer);
    if (!this.display) this.services.texts.cancel(this.readSafely);
    this.invalidate();
  }

  /** A blink alone leaves no afterglow, so that an idle terminal draws nothing else. */
  invalidate(fades = true): void {
    this.fades ||= fades;
    if (this.visible && this.display) this.services.frames.request(this.drawSafely);
    if (fades && this.display) this.services.texts.request(this.readSafely);
  }

  /** A PNG of the screen, with whatever blinks in its bright phase. */
  screenshot(look: Look): Promise<Blob> {
    const picture = this.picture();
    const canvas = new OffscreenCanvas(look.width, look.height);
    const height = Math.round(look.width / areaOf(this.face.geometry, picture, look.crop).shape);
    // The page's box may have yet to follow the picture.
    if (Math.abs(height - look.height) > 1) look.height = Math.min(height, GREATEST_HEIGHT);
    new Display(canvas, this.face, look).draw(picture, { textLit: true, cursorLit: true });
    return canvas.convertToBlob();
  }

  private readonly readSafely = () => this.services.boundary.run(() => this.read());
  private readonly drawSafely = () => this.services.boundary.run(() => this.draw());

  private read(): void {
    if (!this.display) return;
    const picture = this.picture();
    const area = this.display.areaOf(picture);
    const { highlight } = picture;
    const seen = {
      rows: readableRows(picture, area),
      highlight,
      crop: this.display.look.crop,
      shape: area.shape,
    };
    this.shape = area.shape;
    const text = this.visible
      ? { ...seen, places: this.display.placesOf(picture) }
      : {
          ...seen,
          printout: {
            ...printoutOf(picture, this.face, this.display.paletteFor(picture), area),
            ink: this.display.ink,
          },
        };
    // A printout is too large to keep for comparing.
    const key = this.visible ? JSON.stringify(text) : '';
    if (!key || key !== this.told) this.onText(text);
    this.told = key;
  }

  private draw(): void {
    if (this.canvas && !this.display) {
      if (this.hasPixels) release(this.canvas);
      this.hasPixels = false;
    }
    if (!this.visible || !this.display) return;
    this.hasPixels = true;
    const now = performance.now();
    const picture = this.picture();

    const { row, column, visible, blinks } = picture.cursor;
    if (row !== this.cursor.row || column !== this.cursor.column) this.cursor = { row, column, since: now };
    const phase = this.face.blinkMilliseconds ?? BLINK_MILLISECONDS;
    const { still } = this.display.look;
    if (still) picture.roll = undefined;
    const textLit = still || Math.floor(now / phase) % 2 === 0;
    // A cursor on the move stays lit, so that the eye can follow it.
    const cursorLit = textLit || now - this.cursor.since < phase;
    const drawn = this.display.draw(picture, { textLit, cursorLit }, this.fades ? now : undefined);

    // A box that must grow does not wait for the text's turn.
    if (drawn.shape !== this.shape) this.read();
    this.fades = false;
    clearTimeout(this.blinkTimer);
    if (picture.roll || drawn.fading) {
      this.invalidate();
    } else if (!still && (drawn.blinks || (visible && blinks))) {
      this.blinkTimer = setTimeout(() => this.invalidate(false), phase - (now % phase));
    }
  }
}
