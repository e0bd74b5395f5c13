import { register } from '../../components/terminal/register.js';
import { Tvi920 } from './element.js';

export type { VdtEventMap } from '../../components/terminal/events.js';
export { Tvi920 };

register('tvi-920', Tvi920);

declare global {
  interface HTMLElementTagNameMap {
    'tvi-920': Tvi920;
  }
}
