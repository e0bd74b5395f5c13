import { existsSync, readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

const terminalFolders = readdirSync('src/terminals').filter((name) =>
  existsSync(`src/terminals/${name}/element.ts`),
);

/** Forbids some files to import from the folders named. */
const layer = (files, forbidden, more = []) => ({
  files: [`src/${files}`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...forbidden, 'headless', 'node', 'markdown'].join('|')})[/.]`,
            message: 'Imports run one way: terminals -> components -> worker -> render -> core.',
          },
          ...more,
        ],
      },
    ],
  },
});
const noOtherTerminal = {
  regex: `^(\\.\\./)+(${terminalFolders.join('|')})/`,
  message: "A terminal's folder can be deleted. What two terminals share belongs to their family's folder.",
};
const nothingOfThePage = {
  regex: '^\\.[./]*(/[^/]+)?/(element|key-map|keyboard-layout|cabinet)\\.js$',
  message: 'This file runs in the worker and in Node, so it imports nothing of the page.',
};
const noEngineCode = {
  regex: '/engine/',
  allowTypeImports: true,
  message: 'The page reaches the engine through messages.',
};
const noPackages = { regex: '^(?!\\.|virtual:)', message: 'This layer has no dependencies.' };

export default defineConfig(
  globalIgnores(['dist', '**/.vitepress/{.temp,cache,dist}', 'storybook-static']),
  js.configs.recommended,
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // A terminal's characters are code points, never grapheme clusters.
      '@typescript-eslint/no-misused-spread': ['error', { allow: ['string'] }],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['test/browser/**'], languageOptions: { globals: { ...globals.browser, ...globals.mocha } } },
  // These hand functions to a browser.
  { files: ['test/package/**'], languageOptions: { globals: globals.browser } },
  // The fake canvas puts these two in Node's global scope.
  {
    files: ['test/{render,support}/**'],
    languageOptions: { globals: { ImageData: true, OffscreenCanvas: true } },
  },
  { rules: { 'no-control-regex': 'off' } },
  {
    files: ['src/components/**', 'src/terminals/*/element.ts'],
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']],
  },
  {
    // An element's switches are properties made from a table, and are typed by merging an interface.
    files: ['src/components/terminal/{events,terminal-element}.ts', 'src/terminals/*/element.ts'],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
  layer('core/**', ['render', 'worker', 'components', 'terminals', 'connect', 'bridge'], [noPackages]),
  layer('render/**', ['worker', 'components', 'terminals', 'connect', 'bridge'], [noPackages]),
  layer('worker/engine/**', ['client', 'components', 'terminals', 'connect', 'bridge'], [noPackages]),
  layer('worker/{client/**,*}', ['components', 'terminals', 'connect', 'bridge'], [noPackages, noEngineCode]),
  layer('connect/**', ['core', 'render', 'worker', 'components', 'terminals', 'bridge'], [noPackages]),
  layer('components/**', ['terminals', 'bridge'], [noEngineCode]),
  layer('terminals/*/**', ['bridge'], [noOtherTerminal]),
  layer(
    'terminals/*/{firmware/**/*.ts,font.ts,profiles.ts,spec.ts,switches.ts,worker.ts}',
    ['worker', 'components', 'connect', 'bridge'],
    [noPackages, noOtherTerminal, nothingOfThePage],
  ),
  layer('cpm/**', ['render', 'worker', 'components', 'terminals', 'bridge']),
  layer('bridge/**', ['render', 'worker', 'components']),
  {
    files: ['src/{core,render,terminals,worker}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ExportNamedDeclaration > VariableDeclaration[kind!="const"]',
          message: "The worker's chunks copy each other's exports, so an export cannot change.",
        },
      ],
    },
  },
  {
    files: ['src/core/**', 'src/terminals/*/firmware/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        'window',
        'document',
        'self',
        'process',
        'setTimeout',
        'setInterval',
      ],
    },
  },
);
