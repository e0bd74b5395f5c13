import { register } from '../../components/terminal/register.js';
import { Tdv2230 } from './element.js';

export type { VdtEventMap } from '../../components/terminal/events.js';
export type { Card, CardError, CharacterGenerator } from './firmware/index.js';
export { Tdv2230 };

register('tdv-2230', Tdv2230);

declare global {
  interface HTMLElementTagNameMap {
    'tdv-2230': Tdv2230;
  }
}
