import { demos } from 'virtual:demos';
import type { Demo } from '../../src/demos/demo.js';
import { echo } from './echo.js';

const ECHO: Demo = { name: 'echo', about: 'Type, and the host sends it back.', program: echo };

export const demoFor = (model: string): Demo => demos[model] ?? ECHO;

/** By the names of their functions. */
export const programs = Object.fromEntries(
  [ECHO, ...Object.keys(demos).map(demoFor)]
    .flatMap((demo) => [demo].concat(demo.graphics ?? []))
    .map(({ name, program }) => [name, program]),
);
