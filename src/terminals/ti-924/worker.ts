/** What the engine needs of this terminal. */
export { model } from './firmware/index.js';
export { face } from './font.js';
