/** Builds the engine and each terminal's `worker.ts` together, as the chunks that `worker/client/embedded.ts` runs. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { build, normalizePath, type Rolldown } from 'vite';
import { terminalTags } from '../folders.js';

export const sourcePath = (path: string): string => normalizePath(resolve('src', path));
export const ENGINE = sourcePath('worker/engine/serve.ts');
export const workerOf = (tag: string): string => sourcePath(`terminals/${tag}/worker.ts`);

export const specOf = (tag: string): string => sourcePath(`terminals/${tag}/spec.ts`);

export interface WorkerChunks {
  /** By file name. The code of each is a function expression. */
  chunks: Map<string, Rolldown.OutputChunk>;
  /** The package's version, and a digest of the code. */
  version: string;
}

/** Small chunks of the core would cost more in imports and exports than a terminal saves by leaving some out. */
const SHARED_CORE = [{ name: 'core', test: /src[\\/]((core|render|worker)[\\/]|bytes\.ts)/ }];
const ONE_PIECE = [
  { name: 'switches', test: /terminals[\\/].*[\\/]spec\.ts$/, priority: 1 },
  { name: 'core' },
];

/**
 * With `only`, the engine and that terminal are built as one piece, which is smaller than their shared chunks. Only
 * the spec stands apart, as the page runs that too. The piece's names are its own, so that a worker can hold it beside another script's.
 */
export async function buildWorkerChunks(only?: string): Promise<WorkerChunks> {
  const tags = only ? [only] : terminalTags;
  const fileNames = only ? `${only}.[name].js` : '[name].js';
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      write: false,
      target: 'es2022',
      sourcemap: 'hidden',
      lib: {
        formats: ['cjs'],
        entry: {
          engine: ENGINE,
          ...Object.fromEntries(tags.map((tag) => [tag, workerOf(tag)])),
          ...(only && { spec: specOf(only) }),
        },
      },
      rolldownOptions: {
        // A constant in another chunk would otherwise be looked up in the parsers' inner loops.
        optimization: { inlineConst: { mode: 'all' } },
        preserveEntrySignatures: 'allow-extension',
        output: {
          codeSplitting: { groups: only ? ONE_PIECE : SHARED_CORE },
          minify: true,
          comments: false,
          charset: 'ascii',
          generatedCode: { symbols: false },
          entryFileNames: fileNames,
          chunkFileNames: fileNames,
          topLevelVar: false,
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
