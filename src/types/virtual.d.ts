/** Registers every terminal. `scripts/build/all-terminals.ts` makes it. */
declare module 'virtual:terminals';
