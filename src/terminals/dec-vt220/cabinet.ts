import type { Cabinet } from '../../components/terminal/view/cabinet.js';

/** A wedge of 33 by 28 cm that rests on its front edge. */
export const vt220Cabinet: Cabinet = {
  height: 83,
  stand: 2,
  glass: [11, 10, 78],
  bezel: [4.5, 5, 4.5, 5],
  radius: 2,
  neck: 84,
  foot: 0,
  caseColour: '#d6d2c2',
  bezelColour: '#9b988c',
  badge: 'VT220',
  badgeColour: '#55534b',
  badgeAt: [6.5, 76.2],
};
