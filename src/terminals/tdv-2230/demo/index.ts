import { LINE_DRAWING, type Demo } from '../../../demos/demo.js';
import type { Tdv2230 } from '../element.js';
import { ticketOffice, TRAVEL_CARD } from './ticket-office.js';

export const demo: Demo = {
  name: 'ticketOffice',
  about: 'Buy a ticket with a PUSH key and a card.',
  program: ticketOffice,
  switches: { mode: 'ansi' },
  action: {
    label: 'Swipe a card',
    run: (terminal) => void (terminal as typeof terminal & Pick<Tdv2230, 'swipeCard'>).swipeCard(TRAVEL_CARD),
  },
  characterSets: [LINE_DRAWING],
};
