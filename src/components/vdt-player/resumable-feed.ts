import type { Values } from '../../core/setup/settings.js';
import { Feed, type Pass } from '../terminal/playback/feed.js';

/** A feed that can go on from where it once was. */
export class ResumableFeed extends Feed {
  /** Gives a function that takes the feed from a `rewind()` back to where it is now, with these switches borrowed. */
  bookmark(borrowed: Readonly<Values>): () => void {
    const [pass, switches]: [Pass, Values] = structuredClone([this.pass, borrowed]);
    return () => {
      this.pass = structuredClone(pass);
      this.borrow(switches);
    };
  }
}
