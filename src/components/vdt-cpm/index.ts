import { register } from '../terminal/register.js';
import { VdtCpm } from './vdt-cpm.js';

export { VdtCpm };
// A page on file:// can load only the classic script, so that has these too.
export { cpmLink, readZip, type CpmFile, type CpmLink, type CpmOptions } from '../../cpm/index.js';

register('vdt-cpm', VdtCpm);

declare global {
  interface HTMLElementTagNameMap {
    'vdt-cpm': VdtCpm;
  }
  interface GlobalEventHandlersEventMap {
    'vdt-files': CustomEvent<null>;
  }
}
