import { register } from '../terminal/register.js';
import { VdtExample } from './vdt-example.js';

export { VdtExample };

register('vdt-example', VdtExample);

declare global {
  interface HTMLElementTagNameMap {
    'vdt-example': VdtExample;
  }
}
