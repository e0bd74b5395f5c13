import type { Spec } from '../../core/spec.js';
import type { Embedded } from '../../worker/client/embedded.js';
import type { Hardware } from '../../worker/engine/running-terminal.js';
import type { KeyMap } from './input/key-map.js';
import type { Cabinet } from './view/cabinet.js';

export { PHOSPHORS, type Phosphor } from '../../core/spec.js';

/** All that the page knows of a kind of terminal. Companions read it from the terminal's class. */
export interface Description extends Spec {
  /** Its firmware and font, for the engine. */
  code: Embedded<Hardware>;
  /** The pitch of the bell, where it is not the usual one. */
  bellHertz?: number;
  keys: KeyMap;
  cabinet: Cabinet;
}
