import type { LitElement, ReactiveController } from 'lit';

/** Below this width in pixels, the keys of a whole keyboard are less than about 24 pixels apart. */
const NARROW = 560;

/** Knows whether an element is too narrow for a whole keyboard. */
export class Narrowness implements ReactiveController {
  narrow = false;
  private observer: ResizeObserver | undefined;

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  hostConnected(): void {
    // A change of height within the observer's own turn would be reported as a loop.
    this.observer = new ResizeObserver(() => requestAnimationFrame(() => this.measure()));
    this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
  }

  /** The first rendering has the right form already, where the element has a width by then. */
  hostUpdate(): void {
    if (!this.host.hasUpdated) this.measure();
  }

  private measure(): void {
    const width = this.host.clientWidth;
    if (width === 0 || width < NARROW === this.narrow) return;
    this.narrow = !this.narrow;
    this.host.requestUpdate();
  }
}
