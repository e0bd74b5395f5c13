import type { Phosphor } from '../../../core/spec.js';

export const COLOURS: Readonly<Record<Phosphor, { phosphor: string; glass: string }>> = {
  white: { phosphor: '#cfdcf2', glass: '#0c0e10' },
  green: { phosphor: '#45ff78', glass: '#080f0a' },
  amber: { phosphor: '#ffb53c', glass: '#110c06' },
};
