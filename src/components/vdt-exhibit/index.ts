import '../vdt-keyboard/index.js';
import '../vdt-player/index.js';
import '../vdt-printer/index.js';
import { register } from '../terminal/register.js';
import { VdtExhibit } from './vdt-exhibit.js';

export { VdtExhibit };

register('vdt-exhibit', VdtExhibit);

declare global {
  interface HTMLElementTagNameMap {
    'vdt-exhibit': VdtExhibit;
  }
}
