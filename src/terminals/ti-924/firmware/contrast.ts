import type { Firmware } from '../../../core/firmware.js';
import { CONTRASTS, ti924Switches } from '../switches.js';
import type { Ti924 } from './machine.js';

/** What one step is worth on the page's contrast knob: a quarter more light. */
const KNOB_STEP = 10;

/** 3.2: in set-up, Shift-Up raises the contrast and Shift-Down lowers it. */
export function withContrast({ switches, settings }: Ti924, firmware: Firmware): Firmware {
  return {
    ...firmware,
    press(key, modifiers) {
      if (firmware.setUp?.menu && modifiers.shift && (key === 'Up' || key === 'Down')) {
        const next = switches.videoContrast + (key === 'Up' ? 1 : -1);
        if (CONTRASTS.includes(next)) settings.set('videoContrast', next);
      } else {
        firmware.press(key, modifiers);
      }
    },
    picture: () => ({
      ...firmware.picture(),
      contrast: KNOB_STEP * (switches.videoContrast - ti924Switches.videoContrast.factory),
    }),
  };
}
