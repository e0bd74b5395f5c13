/** Provides the modules that hold the worker's code. `src/worker/client/build.d.ts` declares them. */
import { basename, dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { terminalTags } from '../folders.js';
import {
  buildWorkerChunks,
  chunksOf,
  ENGINE,
  sourcePath,
  specOf,
  workerOf,
  type WorkerChunks,
} from './worker-chunks.js';

const quote = JSON.stringify;
const unmapped = (code: string) => ({ code, map: { mappings: '' } });

/**
 * A self-contained script holds each chunk once, as a `function`: its text goes to the worker, and a call serves
 * the main thread. A user's compiler may make a function depend on helpers outside it, so a build that passes
 * through one holds each chunk as `text`, and imports the main thread's copy on demand.
 */
type Form = 'function' | 'text';

export function embeddedWorker(form: Form, given?: WorkerChunks): Plugin {
  // A module whose id starts with NUL is left out of source maps, so one that holds functions has none.
  const prefix = `${form === 'text' ? '\0' : ''}embedded:`;
  let built: Promise<WorkerChunks> | undefined;

  function embedded(worker: WorkerChunks, path: string): string {
    const names = chunksOf(worker, path);
    const imports = names.map((name, at) => `import chunk${at} from ${quote(`${prefix}chunk/${name}`)};`);
    if (form === 'function')
      imports.push(`import { runChunks } from ${quote(sourcePath('worker/client/embedded.ts'))};`);
    return `${imports.join('\n')}
      const chunks = [${names.map((_, at) => `chunk${at}`).join()}];
      const code = { chunks, load: () => ${form === 'function' ? 'runChunks(chunks)' : `import(${quote(path)})`} };`;
  }

  return {
    name: 'embedded-worker',
    enforce: 'pre',
    watchChange() {
      built = undefined;
    },
    resolveId(name, importer = '') {
      if (name.startsWith(prefix)) return name;
      if (name === 'virtual:engine') return `${prefix}engine`;
      const tag = basename(resolve(dirname(importer), dirname(name)));
      if (name.endsWith('/worker.js?embedded')) return `${prefix}terminal/${tag}`;
      // Where the worker's code has the spec apart, the page needs no copy of its own.
      return name === './spec.js' && given?.chunks.has(`${tag}.spec.js`) ? `${prefix}spec/${tag}` : undefined;
    },
    async load(id) {
      if (!id.startsWith(prefix)) return undefined;
      const worker = given ?? (await (built ??= buildWorkerChunks()));
      for (const { moduleIds } of given ? [] : worker.chunks.values())
        for (const file of moduleIds) if (!file.startsWith('\0')) this.addWatchFile(file);

      const [kind, name] = id.slice(prefix.length).split('/');
      if (kind === 'terminal') return unmapped(`${embedded(worker, workerOf(name))} export default code;`);
      if (kind === 'spec')
        return unmapped(`${embedded(worker, specOf(name))} export const { spec } = code.load();`);
      if (kind === 'engine') {
        return unmapped(`${embedded(worker, ENGINE)} export { code as engine };
          export const version = ${quote(worker.version)}, terminalCount = ${terminalTags.length};`);
      }
      const { code = '', map } = worker.chunks.get(name) ?? {};
      const chunk = (body: string) => `export default [${quote(`./${name}`)}, ${body}];`;
      // The function's first line is its head alone, so the map still fits.
      if (form === 'text') return unmapped(chunk(quote(code)));
      return map?.mappings ? { code: chunk(code), map: map.toString() } : unmapped(chunk(code));
    },
  };
}
