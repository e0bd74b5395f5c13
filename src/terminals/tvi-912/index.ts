import { register } from '../../components/terminal/register.js';
import { Tvi912 } from './element.js';

export type { VdtEventMap } from '../../components/terminal/events.js';
export { Tvi912 };

register('tvi-912', Tvi912);

declare global {
  interface HTMLElementTagNameMap {
    'tvi-912': Tvi912;
  }
}
