import { defineConfig } from 'vite';
import { allTerminals } from './scripts/build/all-terminals.js';
import { embeddedWorker } from './scripts/build/embedded.js';

/** For the demo page and Storybook. The package is built by `scripts/build.ts`. */
export default defineConfig({ plugins: [allTerminals(), embeddedWorker('text')] });
