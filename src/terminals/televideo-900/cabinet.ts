import type { Cabinet } from '../../components/terminal/view/cabinet.js';

/** One moulding of 41 by 34 cm, with a 12-inch tube in a dark face above the keyboard's shelf. */
export const familyCabinet = (model: string): Cabinet => ({
  height: 70,
  stand: 6,
  glass: [17, 9, 66],
  bezel: [5, 12, 7.5, 12],
  radius: 5,
  neck: 96,
  foot: 100,
  caseColour: '#d9ceb2',
  bezelColour: '#33291f',
  badge: `TeleVideo ${model}`,
  badgeColour: '#d9ceb2',
  badgeAt: [17, 61],
});
