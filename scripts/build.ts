/** Builds `dist/`: the package's entries, the self-contained scripts, the worker, and what runs in Node. */
import { chmod, rm, writeFile } from 'node:fs/promises';
import { build, type BuildEnvironmentOptions, type Plugin, type Rolldown } from 'vite';
import { allTerminals } from './build/all-terminals.js';
import { embeddedWorker } from './build/embedded.js';
import { placeholderStyles } from './build/placeholder.js';
import { buildWorkerChunks, type WorkerChunks } from './build/worker-chunks.js';
import { companionTags, folderOf, tags, terminalTags } from './folders.js';

const run = (plugins: Plugin[], options: BuildEnvironmentOptions) =>
  build({
    configFile: false,
    logLevel: 'warn',
    plugins,
    ssr: { noExternal: ['colord', 'gifenc'] },
    build: { target: 'es2022', emptyOutDir: false, sourcemap: true, cssMinify: true, ...options },
  });

const entryOf = (tag: string) => `src/${folderOf(tag)}/index.ts`;
const worker = await buildWorkerChunks();

/** One file with all that it needs, in each of the given forms. */
const selfContained = (input: string, outputs: Rolldown.OutputOptions[], chunks = worker) =>
  run([allTerminals(), embeddedWorker('function', chunks)], {
    lib: { entry: input, name: 'VdtElements' },
    rolldownOptions: {
      input,
      checks: { bundlerTimings: false },
      // A classic script is read in its page's encoding, which may be any that includes ASCII.
      output: outputs.map((output) => ({
        name: 'VdtElements',
        minify: true,
        comments: false,
        charset: 'ascii',
        codeSplitting: false,
        ...output,
      })),
    },
  });

const forPages = (input: string, file: string, chunks?: WorkerChunks) =>
  selfContained(
    input,
    [
      { format: 'es', entryFileNames: `${file}.js` },
      { format: 'iife', entryFileNames: `${file}.iife.js`, extend: true, strict: true },
    ],
    chunks,
  );

await rm('dist', { recursive: true, force: true });

const entries = {
  index: 'virtual:terminals',
  core: 'src/headless.ts',
  connect: 'src/connect/index.ts',
  cpm: 'src/cpm/index.ts',
  ...Object.fromEntries(tags.map((tag) => [tag, entryOf(tag)])),
};
await run([allTerminals(), embeddedWorker('text', worker)], {
  minify: false,
  // The CP/M computer's processor is bundled, so that a terminal depends on Lit alone.
  license: { fileName: 'LICENSES.md' },
  lib: { formats: ['es'], entry: entries },
  rolldownOptions: {
    input: entries,
    external: /^lit\b/,
    // V8 folds a constant that is declared as one.
    output: {
      topLevelVar: false,
      entryFileNames: 'lib/[name].js',
      chunkFileNames: 'lib/chunks/[name]-[hash].js',
    },
  },
});

await forPages(entries.index, 'vdt-elements');
await forPages(entries.connect, 'vdt-connect');
for (const tag of companionTags) await forPages(entryOf(tag), tag);
for (const tag of terminalTags)
  await forPages(entryOf(tag), tag, { ...(await buildWorkerChunks(tag)), version: worker.version });
await selfContained('virtual:worker', [{ format: 'iife', entryFileNames: 'worker.js', strict: true }]);
await writeFile('dist/placeholder.css', await placeholderStyles());

await run([], { ssr: 'src/bridge/cli.ts', rolldownOptions: { output: { entryFileNames: 'bridge.js' } } });
await run([], {
  ssr: true,
  // The libraries are bundled, so that pictures need nothing else installed.
  license: { fileName: 'node/LICENSES.md' },
  rolldownOptions: {
    input: {
      markdown: 'src/markdown/index.ts',
      'markdown-worker': 'src/markdown/worker.ts',
      index: 'src/node/index.ts',
      render: 'src/node/render/cli.ts',
    },
    output: { topLevelVar: false, entryFileNames: 'node/[name].js', chunkFileNames: 'node/[name]-[hash].js' },
  },
});
for (const command of ['dist/bridge.js', 'dist/node/render.js']) await chmod(command, 0o755);
