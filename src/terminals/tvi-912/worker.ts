/** What the engine needs of this terminal. */
export { face } from '../televideo-900/font.js';
export { model } from './firmware/index.js';
