/** What only a recording needs. An app that is built with a bundler downloads this when it first plays one. */
export { fetchFile, readRecording } from '../../../connect/recordings/read.js';
export { limitIdle } from '../../../connect/recordings/recording.js';
export { Playback } from './playback.js';
