/** The modules that `scripts/build/embedded.ts` makes. */

declare module 'virtual:engine' {
  export const engine: import('./embedded.js').Embedded<typeof import('../engine/serve.js')>;
  /** The package's version, and a digest of the worker's code. */
  export const version: string;
  /** How many kinds of terminal the package has. */
  export const terminalCount: number;
}

declare module '*/worker.js?embedded' {
  const code: import('./embedded.js').Embedded<import('../engine/running-terminal.js').Hardware>;
  export default code;
}
