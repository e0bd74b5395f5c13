import { register } from '../../components/terminal/register.js';
import { Ti924 } from './element.js';

export type { VdtEventMap } from '../../components/terminal/events.js';
export { Ti924 };

register('ti-924', Ti924);

declare global {
  interface HTMLElementTagNameMap {
    'ti-924': Ti924;
  }
}
