import { register } from '../../components/terminal/register.js';
import { DecVt220 } from './element.js';

export type { VdtEventMap } from '../../components/terminal/events.js';
export { DecVt220 };

register('dec-vt220', DecVt220);

declare global {
  interface HTMLElementTagNameMap {
    'dec-vt220': DecVt220;
  }
}
