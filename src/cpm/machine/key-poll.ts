import type { Clock } from '../../core/clock.js';
import { CycleFinder } from './cycle-finder.js';
import type { Ports } from './ports.js';
import type { Processor } from './processor.js';
import type { Task } from './task.js';

/** A loop of no more instructions than this has no room for real work. */
const SMALL_LOOP = 128;
/** The cycles for which such a loop runs freely, since it may be timing a pause: five seconds at 4 MHz. */
const PATIENCE = 20_000_000;
/** After that it gets `BURST` cycles in each `DOZE` milliseconds. */
const BURST = 20_000;
const DOZE = 250;
const LONGEST_DELAY = 256;

/**
 * Answers "is there a key?", and rests the computer while a program does nothing but ask.
 *
 * A BASIC asks after every statement, and a game times its moves by asking, so a count of polls says nothing. But
 * once the registers and the memory are as they were at an earlier poll, only a key can change what follows. A
 * loop that stirs a random number, as Zork's does, never comes round. It is known by its few instructions, and slowed.
 */
export class KeyPoll {
  private readonly cycles = new CycleFinder();
  /** The count of cycles at which a small loop is next made to wait. */
  private dozeAt = PATIENCE;
  /** How many more polls are told that there is no key. */
  private delay = 0;

  constructor(
    private readonly processor: Processor,
    private readonly ports: Ports,
    private readonly clock: Clock,
  ) {}

  /** The program has done something else. */
  reset(): void {
    this.cycles.reset();
    this.delay = 0;
    this.watchAnew();
  }

  *hasKey(): Task<boolean> {
    const { processor, ports } = this;
    if (this.delay > 0) {
      this.delay--;
      return false;
    }
    if (ports.keys.length > 0) return true;
    if (processor.footprint > SMALL_LOOP) this.watchAnew();
    const period = this.cycles.next(processor.fingerprint());
    if (period > 0) {
      yield* ports.waitForKey();
      this.reset();
      // A game that counts its polls to get a random number would otherwise always get the same.
      this.delay = Math.floor(this.clock.now()) % Math.min(period, LONGEST_DELAY);
    } else if (processor.tStateCount > this.dozeAt) {
      this.dozeAt = processor.tStateCount + BURST;
      yield* ports.waitForKey(DOZE);
    }
    return false;
  }

  private watchAnew(): void {
    this.processor.forgetFootprint();
    this.dozeAt = this.processor.tStateCount + PATIENCE;
  }
}
