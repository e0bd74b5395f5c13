/**
 * The worker's code travels inside the page's, since a worker that is loaded by URL fails from a CDN, from
 * file:// and under some bundlers. The build cuts that code into CommonJS chunks, so that terminals share what
 * they have in common, and this file puts chunks together again.
 */

type Body = (exports: object, require: (name: string) => unknown) => void;

/** The body is a function or, in a build that passes through its user's compiler, that function's text. */
export type Chunk<B = Body | string> = readonly [name: string, body: B];

/** What `import code from './module.js?embedded'` gives. */
export interface Embedded<Exports> {
  /** Each chunk comes after those that it requires. The last is the module itself. */
  chunks: readonly Chunk[];
  /** Runs the module on the main thread. */
  load(): Exports | Promise<Exports>;
}

const loaded = new Map<string, object>();

/** Runs those of a module's chunks that have not run yet, and gives its exports. */
export function runChunks(chunks: readonly Chunk<Body>[]): unknown {
  for (const [name, body] of chunks) {
    if (loaded.has(name)) continue;
    const exports = {};
    body(exports, (required) => loaded.get(required));
    // A chunk exports getters, and a copy has plain values, which are faster to read.
    loaded.set(name, { ...exports });
  }
  return loaded.get(chunks[chunks.length - 1][0]);
}

/** A classic script that does what `runChunks` does, and then serves the worker which runs it. */
export function workerScript(
  engine: Embedded<unknown>,
  hardware: Embedded<unknown>[],
  version: string,
): string {
  const quote = JSON.stringify;
  const exportsOf = ({ chunks }: Embedded<unknown>) => `loaded[${quote(chunks[chunks.length - 1][0])}]`;
  const chunks = new Map([engine, ...hardware].flatMap((each) => each.chunks));
  return [
    '"use strict"; const loaded = {};',
    'function run(name, body) { const exports = {}; body(exports, (each) => loaded[each]); loaded[name] = { ...exports }; }',
    ...Array.from(chunks, ([name, body]) => `run(${quote(name)}, ${String(body)});`),
    `${exportsOf(engine)}.serve(self, [${hardware.map(exportsOf).join()}], ${quote(version)});`,
  ].join('\n');
}
