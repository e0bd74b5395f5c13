export { lk201KeyMap as keyMap } from '../dec/key-map.js';
