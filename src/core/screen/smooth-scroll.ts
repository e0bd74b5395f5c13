import type { Clock } from '../clock.js';
import type { Picture, Roll } from './picture.js';
import type { Direction, Screen } from './screen.js';

type Movement = Omit<Roll, 'progress'> & { duration: number };

/**
 * Paces scrolling. Text keeps arriving while a row slides in. If the screen scrolls again before
 * the slide ends, the picture from before that scroll stays on show and the host's data waits.
 */
export class SmoothScroll {
  private current: (Movement & { start: number; cancel: () => void }) | undefined;
  private next: (Movement & { shown: Pick<Picture, 'rows'> & { row: number; column: number } }) | undefined;

  constructor(
    private readonly screen: Screen,
    private readonly clock: Clock,
  ) {}

  /** Whether a second scroll waits for the first. */
  get waiting(): boolean {
    return this.next !== undefined;
  }

  /** Call just before the screen scrolls. */
  add(direction: Direction, duration: number): void {
    const { top, bottom, rows, row, column } = this.screen;
    const movement = {
      top,
      bottom,
      direction,
      duration,
      leaving: rows[direction > 0 ? top : bottom].clone(),
    };
    if (this.current) {
      const shown = this.next?.shown ?? { rows: rows.map((each) => each.clone()), row, column };
      this.next = { ...movement, shown };
    } else {
      this.begin(movement, this.clock.now());
    }
  }

  stop(): void {
    this.current?.cancel();
    this.current = this.next = undefined;
  }

  /** The picture as it looks at this moment of the slide. */
  apply(picture: Picture): Picture {
    if (!this.current || picture.dark || picture.graphics) return picture;
    const { start, duration } = this.current;
    const roll = { ...this.current, progress: Math.min(1, (this.clock.now() - start) / duration) };
    if (!this.next) return { ...picture, roll };
    const { rows, row, column } = this.next.shown;
    return { ...picture, roll, rows, cursor: { ...picture.cursor, row, column } };
  }

  private begin(movement: Movement, start: number): void {
    const end = start + movement.duration;
    const cancel = this.clock.after(end - this.clock.now(), () => {
      const { next } = this;
      this.current = this.next = undefined;
      // A slightly late timer must not slow the rate, nor a very late one cause a rush.
      if (next) this.begin(next, Math.max(end, this.clock.now() - next.duration / 4));
    });
    this.current = { ...movement, start, cancel };
  }
}
