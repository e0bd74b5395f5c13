import type { Point } from './plane.js';

const FIVE_BITS = 0x1f;
const [HIGH, LOW, EXTRA] = [FIVE_BITS << 7, FIVE_BITS << 2, 3];
const [FIRST_LOW_X, FIRST_LOW_Y] = [0x40, 0x60];

const withBits = (value: number, mask: number, bits: number) => (value & ~mask) | (bits & mask);

/**
 * The registers into which an address is read. Its bytes are high Y, the 4014's extra byte, low Y, high X and low X.
 * Only the last is needed: a byte that is left out keeps its value.
 */
export class Address implements Point {
  x = 0;
  y = 0;
  /** Whether some of an address has come, and whether its low Y has. */
  begun = false;
  private hasLowY = false;

  /** Returns whether the byte completes the address. */
  take(code: number): boolean {
    this.begun = true;
    if (code >= FIRST_LOW_Y) {
      // The extra byte looks like a low Y, and is known for what it is once another follows.
      if (this.hasLowY) {
        this.x = withBits(this.x, EXTRA, this.y >> 2);
        this.y = withBits(this.y, EXTRA, this.y >> 4);
      }
      this.y = withBits(this.y, LOW, code << 2);
      this.hasLowY = true;
    } else if (code >= FIRST_LOW_X) {
      this.x = withBits(this.x, LOW, code << 2);
      this.restart();
    } else if (this.hasLowY) {
      this.x = withBits(this.x, HIGH, code << 7);
    } else {
      this.y = withBits(this.y, HIGH, code << 7);
    }
    return !this.begun;
  }

  restart(): void {
    this.begun = this.hasLowY = false;
  }
}

/** A point as a report gives it, in the 4010's 10 bits. */
export const reported = ({ x, y }: Point): Point => ({ x: x >> 2, y: y >> 2 });

/** The four bytes of such a point. */
export const spelled = ({ x, y }: Point): string =>
  String.fromCharCode(...[x >> 5, x, y >> 5, y].map((part) => 0x20 | (part & FIVE_BITS)));
