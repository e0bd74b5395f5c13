export { tvi912KeyMap as keyMap } from '../televideo-900/key-map.js';
