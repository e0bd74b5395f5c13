/** Finds the package's elements from the folders of `src/`. */
import { existsSync, readdirSync } from 'node:fs';

const foldersWith = (parent: string, file: string) =>
  readdirSync(parent)
    .filter((folder) => existsSync(`${parent}/${folder}/${file}`))
    .sort();

/** A folder with an element is a terminal's. The others are families. */
export const terminalTags = foldersWith('src/terminals', 'element.ts');
export const companionTags = foldersWith('src/components', 'index.ts');
export const tags = [...terminalTags, ...companionTags];

/** An element's folder, within `src/`. */
export const folderOf = (tag: string): string =>
  `${terminalTags.includes(tag) ? 'terminals' : 'components'}/${tag}`;
