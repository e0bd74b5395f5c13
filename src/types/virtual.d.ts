/** `scripts/build/all-terminals.ts` makes these. */

/** Registers every terminal. */
declare module 'virtual:terminals';

/** The tag of every terminal, and none of its code. */
declare module 'virtual:terminal-tags' {
  export const terminalTags: readonly string[];
}

/** By tag, each terminal's keyboard as its switches have it. Only a page with a `<vdt-keyboard>` downloads them. */
declare module 'virtual:keyboard-layouts' {
  type Layout = import('../components/vdt-keyboard/layout.js').Layout;
  type Setting = import('../components/vdt-keyboard/layout.js').Setting;
  export const layouts: Readonly<Record<string, (setting: Setting) => Layout>>;
}

/** By tag, each terminal's own demo, if it has one. Only a page with a `<vdt-exhibit>` downloads them. */
declare module 'virtual:demos' {
  export const demos: Readonly<Record<string, import('../demos/demo.js').Demo | undefined>>;
}
