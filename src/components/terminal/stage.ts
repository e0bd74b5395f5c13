import type { Stage } from './playback.js';
import type { Feed } from './feed.js';
import type { HostLine } from './host-line.js';
import type { SwitchPanel } from './switch-panel.js';

/** A terminal element, as a recording sees it. */
export const stageOf = (
  element: { reset(): Promise<void> },
  panel: SwitchPanel,
  line: HostLine,
  feed: Feed,
): Stage => ({
  get settings() {
    return line.port.settings;
  },
  replay: (data, quiet) => feed.replay(data, quiet),
  reset: () => element.reset(),
  borrow: (switches) => panel.borrow(switches),
});
