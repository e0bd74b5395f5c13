import type { Cabinet } from '../../components/terminal/view/cabinet.js';

/** 38 by 31 cm around a 15-inch tube, on a stand that is at least 13 cm high. */
export const tdv2230Cabinet: Cabinet = {
  height: 81.5,
  stand: 26,
  glass: [11.5, 9, 77],
  bezel: [6, 8.5, 11.5, 8.5],
  radius: 4,
  neck: 22,
  foot: 70,
  caseColour: '#ddd3b8',
  bezelColour: '#46301f',
  badge: 'TANDBERG  TDV 2230',
  badgeColour: '#ecb25a',
  badgeAt: [11.5, 71.5],
};
