export type { CpmFile } from './disk/disks.js';
export { readZip } from './disk/zip.js';
export { cpmLink, type CpmLink, type CpmOptions } from './link.js';
