import { register } from '../../components/terminal/register.js';
import { Tvi9220 } from './element.js';

export type { VdtEventMap } from '../../components/terminal/events.js';
export { Tvi9220 };

register('tvi-9220', Tvi9220);

declare global {
  interface HTMLElementTagNameMap {
    'tvi-9220': Tvi9220;
  }
}
