import type { VdtPlayer } from '../vdt-player/vdt-player.js';

/** The place in a recording whose markers are the stops of a guided tour. */
export class Tour {
  constructor(private readonly player: VdtPlayer) {}

  /** Markers at one moment make one stop. */
  get stops(): VdtPlayer['markers'] {
    return this.player.markers.filter(({ time }, at, all) => time !== all[at - 1]?.time);
  }

  /** How many stops have been reached. */
  get reached(): number {
    return this.stops.filter(({ time }) => time <= this.player.currentTime).length;
  }

  /** The stop at which the tour is waiting. */
  get stop(): VdtPlayer['markers'][number] | undefined {
    return this.player.paused
      ? this.stops.findLast(({ time }) => time <= this.player.currentTime)
      : undefined;
  }

  /** Plays on, or skips to the next stop if it is on its way there. Returns false at the end. */
  next(): boolean {
    const { player } = this;
    if (player.currentTime >= player.duration) return false;
    if (player.paused) player.play();
    else this.goTo(this.stops.at(this.reached)?.time ?? player.duration);
    return true;
  }

  back(): void {
    const stop = this.stops.findLast(({ time }) => time < this.player.currentTime);
    if (stop) this.goTo(stop.time);
  }

  private goTo(time: number): void {
    this.player.pause();
    // A seek to 0 would have a marker there announced again.
    this.player.currentTime = time || Number.MIN_VALUE;
  }
}
