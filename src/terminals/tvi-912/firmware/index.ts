import { tvi912Keys } from '../../televideo-900/firmware/keys.js';
import { withKeys } from '../../televideo-900/firmware/model.js';
import { spec } from '../spec.js';

export const model = withKeys(spec, tvi912Keys);
