/** Provides the modules that hold something of every terminal, from the folders of `src/terminals`. */
import { existsSync } from 'node:fs';
import type { Plugin } from 'vite';
import { terminalTags } from '../folders.js';
import { sourcePath } from './worker-chunks.js';

const pathOf = (tag: string, file: string) => JSON.stringify(sourcePath(`terminals/${tag}/${file}`));

const withDemo = terminalTags.filter((tag) => existsSync(sourcePath(`terminals/${tag}/demo/index.ts`)));

const MODULES: Partial<Record<string, string>> = {
  'virtual:terminals': terminalTags.map((tag) => `export * from ${pathOf(tag, 'index.ts')};`).join('\n'),
  'virtual:terminal-tags': `export const terminalTags = ${JSON.stringify(terminalTags)};`,
  'virtual:keyboard-layouts': `${terminalTags.map((tag, at) => `import { layout as layout${at} } from ${pathOf(tag, 'keyboard-layout.ts')};`).join('\n')}
    export const layouts = { ${terminalTags.map((tag, at) => `'${tag}': layout${at}`).join()} };`,
  'virtual:demos': `${withDemo.map((tag, at) => `import { demo as demo${at} } from ${pathOf(tag, 'demo/index.ts')};`).join('\n')}
    export const demos = { ${terminalTags.map((tag) => `'${tag}': ${withDemo.includes(tag) ? `demo${withDemo.indexOf(tag)}` : 'undefined'}`).join()} };`,
  'virtual:worker': `import { engine, version } from 'virtual:engine';
    ${terminalTags.map((tag, at) => `import code${at} from ${pathOf(tag, 'worker.js?embedded')};`).join('\n')}
    engine.load().serve(self, [${terminalTags.map((_, at) => `code${at}.load()`).join()}], version);`,
};

export const allTerminals = (): Plugin => ({
  name: 'all-terminals',
  resolveId: (name) => (MODULES[name] ? `\0${name}` : undefined),
  load: (id) => (id.startsWith('\0') ? MODULES[id.slice(1)] : undefined),
});
