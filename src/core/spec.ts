import type { SwitchSet, Values } from './setup/settings.js';

/** The size of a terminal's screen, in characters. */
export interface Geometry {
  /** The rows that the host addresses. */
  rows: number;
  /** A model with a `columns` switch follows that instead. At most `MAX_COLUMNS`. */
  columns: number;
  /** The tube has room for one more row below the others. */
  statusLine?: true;
}

/** What a host must be told about a terminal in one mode. */
export interface HostProfile {
  /** The terminfo entry, for `TERM`. */
  term: string;
  /** The entry while the terminal sends 8-bit controls. A mode without one never sends them. */
  eightBitTerm?: string;
  /** The code that the rub-out key sends. */
  erase: 'DEL' | 'BS';
  /** The width of a mode that does not follow the `columns` switch. */
  columns?: number;
}

export const PHOSPHORS = ['white', 'green', 'amber'] as const;
export type Phosphor = (typeof PHOSPHORS)[number];

/** The facts about a terminal that the page, the engine and the bridge all need. */
export interface Spec extends SwitchSet {
  /** What a screen reader and a menu call it. */
  title: string;
  /** Its place in lists. The first is the default of the bridge and the demo. */
  order: number;
  /** The colour of its tube, unless another is asked for. */
  phosphor: Phosphor;
  geometry: Geometry;
  /** By the values of its `mode` switch. A model without that switch has one entry. */
  profiles: Readonly<Record<string, HostProfile>>;
}

/** The mode of a terminal whose switches have these values. */
export const modeOf = ({ profiles }: Spec, { mode }: Readonly<Partial<Values>>): string =>
  String(mode ?? Object.keys(profiles)[0]);
