import type { Cabinet } from '../../components/terminal/view/cabinet.js';

/** 32.5 cm wide and 38 high on its swivel, with a grooved panel below the screen. */
export const tvi9220Cabinet: Cabinet = {
  height: 95,
  stand: 22,
  glass: [9, 9, 82],
  bezel: [4.5, 4.5, 4.5, 4.5],
  radius: 3,
  neck: 34,
  foot: 90,
  caseColour: '#d9d3c5',
  bezelColour: '#4a4641',
  badge: 'TeleVideo 9220',
  badgeColour: '#4a4641',
  badgeAt: [5, 77.5],
  grille: [4.5, 84, 91, 7],
};
