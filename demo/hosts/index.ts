import type { PageHost } from '../../src/connect/index.js';
import { echo } from './echo.js';
import { glyphStudio } from './glyph-studio.js';
import { mirror } from './mirror.js';
import { orderDesk } from './order-desk.js';
import { telegram } from './telegram.js';
import { ticketOffice } from './ticket-office.js';
import { till } from './till.js';

export { TRAVEL_CARD } from './ticket-office.js';

export const programs = { echo, glyphStudio, mirror, orderDesk, telegram, ticketOffice, till };

export interface Demo {
  about: string;
  /** For `pageLink`. */
  program: (host: PageHost) => Promise<void>;
  /** Those that must differ from the terminal's defaults. */
  switches?: Record<string, string>;
  prints?: boolean;
  /** It puts a 912 or 920 in block mode. */
  isForm?: boolean;
  /** It draws no screen of its own. */
  startsBlank?: boolean;
}

const DEMOS: Partial<Record<string, Demo>> = {
  'dec-vt220': { about: 'Draw a character of the soft font.', program: glyphStudio },
  'tvi-9220': {
    about: 'Ring up an order, and print its receipt.',
    program: till,
    switches: { mode: 'tvs9220' },
    prints: true,
  },
  'ti-924': { about: 'Draw, and let the host read the screen.', program: mirror },
  'tdv-2230': { about: 'Buy a ticket with a PUSH key and a card.', program: ticketOffice },
  'tvi-912': { about: 'Write a telegram in block mode.', program: telegram, isForm: true },
  'tvi-920': { about: 'Fill in an order form in block mode.', program: orderDesk, isForm: true },
};

export const demoFor = (model: string): Demo =>
  DEMOS[model] ?? { about: 'Type, and the host sends it back.', program: echo, startsBlank: true };
