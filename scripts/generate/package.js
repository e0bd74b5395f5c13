/** The fields of `package.json` that follow from the elements' folders. */
import { folderOf, tags } from '../folders.js';

const entry = (types, code) => ({ types: `./dist/types/${types}.d.ts`, default: `./dist/${code}.js` });
const typesOf = (tag) => `${folderOf(tag)}/index`;

/** A file with all that it needs, as a module and as a classic script, which exports nothing. */
const selfContained = (file, types, onServer) => [
  // The file holds Lit's build for browsers, which needs a DOM. Conditions count in their order.
  [`./dist/${file}.js`, { types: '', node: `./dist/lib/${onServer}.js`, ...entry(types, file) }],
  [`./dist/${file}.iife.js`, entry('empty', `${file}.iife`)],
];

export const packageFields = () => ({
  exports: Object.fromEntries([
    ['.', entry('index', 'lib/index')],
    ...tags.map((tag) => [`./${tag}`, entry(typesOf(tag), `lib/${tag}`)]),
    ['./core', entry('headless', 'lib/core')],
    ['./connect', entry('connect/index', 'lib/connect')],
    ['./cpm', entry('cpm/index', 'lib/cpm')],
    ['./node', entry('node/index', 'node/index')],
    ['./markdown', entry('markdown/index', 'node/markdown')],
    ...['react', 'vue'].map((name) => [`./${name}`, entry(name, 'lib/empty')]),
    ...selfContained('vdt-elements', 'index', 'index'),
    ...tags.flatMap((tag) => selfContained(tag, typesOf(tag), tag)),
    ...selfContained('vdt-connect', 'connect/index', 'connect'),
    ['./dist/worker.js', entry('empty', 'worker')],
    ['./terminfo/*', './terminfo/*'],
    ['./dist/placeholder.css', './dist/placeholder.css'],
    ['./custom-elements.json', './custom-elements.json'],
    ['./package.json', './package.json'],
  ]),
  sideEffects: [
    './dist/*.js',
    './dist/*.css',
    './dist/lib/index.js',
    // An element that two entries share is registered by a chunk of its name.
    ...tags.map((tag) => `./dist/lib/**/${tag}*.js`),
    // Our own builds obey this list too.
    './src/**',
    './demo/**',
    './stories/**',
  ],
});
