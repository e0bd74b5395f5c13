/** What only a recording needs. An app that is built with a bundler downloads this when it first plays one. */
export { limitIdle } from '../../../connect/recordings/idle.js';
export { fetchFile, inlineFile } from '../../../connect/recordings/load.js';
export { reading } from '../../../connect/recordings/read.js';
export { inTurns } from '../../../connect/recordings/work.js';
export { Playback } from './playback.js';
