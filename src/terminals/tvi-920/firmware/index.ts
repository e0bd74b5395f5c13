import { withKeys } from '../../televideo-900/firmware/model.js';
import { spec } from '../spec.js';
import { tvi920Keys } from './keys.js';

export const model = {
  ...withKeys(spec, tvi920Keys),
  pcKeys: {
    CharInsert: 'Insert',
    CharDelete: 'ForwardDelete',
    LineErase: 'End',
    SendLine: 'PageUp',
    SendPage: 'PageDown',
  },
};
