import type { HostProfile } from '../../core/spec.js';

/** What a host is told about the modes that other makers took from DEC, for a keyboard that rubs out with `erase`. */
export const decProfiles = (
  erase: HostProfile['erase'],
): Record<'vt220' | 'vt100' | 'vt52', HostProfile> => ({
  vt220: { term: 'vt220', eightBitTerm: 'vt220', erase },
  vt100: { term: 'vt100', erase },
  vt52: { term: 'vt52', erase },
});
