/** Builds the engine and each terminal's `worker.ts` together, as the chunks that `worker/client/embedded.ts` runs. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { build, normalizePath, type Rolldown } from 'vite';
import { terminalTags } from '../folders.js';

export const sourcePath = (path: string): string => normalizePath(resolve('src', path));
export const ENGINE = sourcePath('worker/engine/serve.ts');
export const workerOf = (tag: string): string => sourcePath(`terminals/${tag}/worker.ts`);

export interface WorkerChunks {
  /** By file name. The code of each is a function expression. */
  chunks: Map<string, Rolldown.OutputChunk>;
  /** The package's version, and a digest of the code. */
  version: string;
}

export async function buildWorkerChunks(): Promise<WorkerChunks> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      write: false,
      target: 'es2022',
      sourcemap: 'hidden',
      lib: {
        formats: ['cjs'],
        entry: { engine: ENGINE, ...Object.fromEntries(terminalTags.map((tag) => [tag, workerOf(tag)])) },
      },
      rolldownOptions: {
        // A constant in another chunk would otherwise be looked up in the parsers' inner loops.
        optimization: { inlineConst: { mode: 'all' } },
        preserveEntrySignatures: 'allow-extension',
        output: {
          // Small chunks of the core would cost more in imports and exports than a terminal saves by leaving some out.
          codeSplitting: { groups: [{ name: 'core', test: /src[\\/](core|render|worker)[\\/]/ }] },
          minify: true,
          comments: false,
          charset: 'ascii',
          generatedCode: { symbols: false },
          entryFileNames: '[name].js',
          chunkFileNames: '[name].js',
          postBanner: 'function(exports,require){',
          postFooter: '}',
          sourcemapPathTransform: (path, map) => normalizePath(resolve(dirname(map), path)),
        },
      },
    },
  })) as Rolldown.RolldownOutput[];
  const chunks = output.filter((file) => file.type === 'chunk');
  const digest = createHash('sha256')
    .update(chunks.map(({ code }) => code).join())
    .digest('hex');
  const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };
  return {
    chunks: new Map(chunks.map((chunk) => [chunk.fileName, chunk])),
    version: `${version}+${digest.slice(0, 8)}`,
  };
}

/** The file names of a module's chunk and of all that it requires, each after its own requirements. */
export function chunksOf({ chunks }: WorkerChunks, path: string): string[] {
  const ordered = new Set<string>();
  function add({ fileName, imports }: Rolldown.OutputChunk, requiredBy: string[]): void {
    if (requiredBy.includes(fileName))
      throw new Error(`The worker's chunks require each other: ${requiredBy.join(', ')}.`);
    for (const each of chunks.values())
      if (imports.includes(each.fileName)) add(each, [...requiredBy, fileName]);
    ordered.add(fileName);
  }
  const entry = [...chunks.values()].find(
    ({ isEntry, facadeModuleId }) => isEntry && facadeModuleId === path,
  );
  if (!entry)
    throw new Error(`${path} cannot be embedded: it is neither the engine nor a terminal's worker.ts.`);
  add(entry, []);
  return [...ordered];
}
