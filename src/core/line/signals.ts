/**
 * The modem lines that a terminal reads. One that is left out stays as it is. `null`, which each is
 * at first, says that nothing drives the line: it shows as off, and stops nothing.
 */
export interface InputSignals {
  cts?: boolean | null;
  dsr?: boolean | null;
  dcd?: boolean | null;
}

/** The lines that are given. Throws if a name or a level is wrong. */
export function checkedSignals(signals: InputSignals): InputSignals {
  const given = Object.entries(signals).filter(([, level]) => level !== undefined);
  for (const [name, level] of given) {
    if (!['cts', 'dsr', 'dcd'].includes(name))
      throw new RangeError(`There is no signal "${name}". Allowed: cts, dsr, dcd.`);
    if (level !== null && typeof level !== 'boolean') throw new TypeError(`${name} is true, false or null.`);
  }
  return Object.fromEntries(given);
}

/** The modem lines that a terminal drives. */
export interface OutputSignals {
  dtr: boolean;
  rts: boolean;
}

export const LINE_FAULTS = ['parity', 'framing', 'overrun', 'overflow'] as const;
export type LineFault = (typeof LINE_FAULTS)[number];
