import type { Look, Printout } from '../../../worker/messages.js';
import { coverForPrint } from './print.js';

/** Below this width a scan line would be thinner than a pixel, so the browser scales a larger picture down. */
const LEAST_WIDTH = 400;
/** Beyond this width or height a frame takes too long to paint, so the browser scales a smaller picture up. */
const GREATEST_SIDE = 4096;

interface Size {
  width: number;
  height: number;
}

const NO_SIZE: Size = { width: 0, height: 0 };

/** The size of the picture for a box of so many device pixels. */
function pictureSize(width: number, height: number): Size {
  if (!(height >= 1)) return NO_SIZE;
  // WebKit makes a canvas a sixty-fourth of a pixel narrower than its box.
  const whole = Math.round(width) || 1;
  const scale = Math.min(GREATEST_SIDE / Math.max(width, height), Math.ceil(LEAST_WIDTH / whole));
  return { width: Math.round(width * scale), height: Math.round(height * scale) };
}

/** Follows a canvas's size in device pixels, its colours, and whether it is on screen. */
export class Viewport {
  /** What is printed in place of the canvas, which is not painted off screen. */
  printout: Printout | undefined;
  private size = NO_SIZE;
  private visible = false;
  private stop: (() => void) | undefined;

  /** `changed` gets no look while the canvas has no size. */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly tube: () => Omit<Look, keyof Size | 'phosphor' | 'glass'>,
    private readonly changed: (look: Look | undefined, visible: boolean) => void,
  ) {}

  /** The look of the canvas now, ahead of the observers; at `fallback` size if it has none. */
  lookNow(fallback: Size): Look {
    const { canvas } = this;
    const ratio = canvas.ownerDocument.defaultView?.devicePixelRatio ?? 1;
    const { width, height } = getComputedStyle(canvas);
    const size = pictureSize(parseFloat(width) * ratio, parseFloat(height) * ratio);
    if (canvas.clientWidth === 0 || size === NO_SIZE) return this.look(fallback);
    return this.look(
      Math.abs(size.width - this.size.width) < 2 && Math.abs(size.height - this.size.height) < 2
        ? this.size
        : size,
    );
  }

  observe(): void {
    const { canvas } = this;
    const view = canvas.ownerDocument.defaultView ?? window;
    const listening = new AbortController();
    const { signal } = listening;
    const sizes = new view.ResizeObserver(([entry]) => this.resize(entry, view.devicePixelRatio));
    const measure = () => {
      sizes.disconnect();
      try {
        sizes.observe(canvas, { box: 'device-pixel-content-box' });
      } catch {
        sizes.observe(canvas);
      }
      // Not every browser reports a new pixel ratio as a new size.
      view
        .matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`)
        .addEventListener('change', measure, { once: true, signal });
    };
    const sight = new view.IntersectionObserver(
      (entries) => {
        this.visible = entries[entries.length - 1].isIntersecting;
        this.report();
      },
      { rootMargin: '100px' },
    );
    this.stop?.();
    measure();
    sight.observe(canvas);
    canvas.parentElement?.addEventListener('transitionend', () => this.report(), { signal });
    view.matchMedia('(prefers-reduced-motion)').addEventListener('change', () => this.report(), { signal });
    view.addEventListener('beforeprint', () => this.printout && coverForPrint(canvas, this.printout), {
      signal,
    });
    this.stop = () => {
      sizes.disconnect();
      sight.disconnect();
      listening.abort();
    };
  }

  unobserve(): void {
    this.stop?.();
    this.stop = undefined;
    this.size = NO_SIZE;
    this.visible = false;
    this.report();
  }

  report(): void {
    this.changed(this.size.width && this.canvas.isConnected ? this.look(this.size) : undefined, this.visible);
  }

  private look(size: Size): Look {
    const tube = this.canvas.parentElement as HTMLElement;
    // Until its transition ends, a colour that has just changed reads as the old one.
    for (const transition of tube.getAnimations()) transition.finish();
    const { color, backgroundColor } = getComputedStyle(tube);
    return { ...size, ...this.tube(), phosphor: color || '#fff', glass: backgroundColor || '#000' };
  }

  private resize({ contentRect, devicePixelContentBoxSize }: ResizeObserverEntry, ratio: number): void {
    let width = contentRect.width * ratio;
    let height = contentRect.height * ratio;
    // The exact size is missing in Safari, and takes no account of an emulated pixel ratio.
    const exact = (devicePixelContentBoxSize as readonly ResizeObserverSize[] | undefined)?.[0];
    if (exact && Math.abs(exact.inlineSize - width) < 2)
      [width, height] = [exact.inlineSize, exact.blockSize];
    this.size = pictureSize(width, height);
    this.report();
  }
}
