import type { Cabinet } from '../../components/terminal/view/cabinet.js';

/** A 14-inch tube on a base that tilts and swivels. The guide gives no dimensions. */
export const ti924Cabinet: Cabinet = {
  height: 86,
  stand: 14,
  glass: [10.5, 10, 79],
  bezel: [5.5, 6, 5.5, 6],
  radius: 3.5,
  neck: 42,
  foot: 76,
  caseColour: '#c9c8c2',
  bezelColour: '#76777a',
  badge: 'TI 924',
  badgeColour: '#3f4145',
  badgeAt: [6, 78.3],
};
