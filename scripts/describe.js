/** The build's last step: describes the elements to compilers and editors, and trims the type files. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { cssData, htmlData, webTypes } from './describe/editors.js';
import { describeElements } from './describe/elements.js';
import { reactTypes, vueTypes } from './describe/frameworks.js';
import { trimTypes } from './describe/trim-types.js';
import { terminalTags } from './folders.js';
import { packageFields } from './generate/package.js';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const elements = describeElements(read('custom-elements.json'));

const files = {
  'dist/lib/empty.js': 'export {};\n',
  'dist/types/index.d.ts': terminalTags
    .map((tag) => `export * from './terminals/${tag}/index.js';\n`)
    .join(''),
  'dist/types/empty.d.ts': 'export {};\n',
  'dist/types/react.d.ts': reactTypes(elements),
  'dist/types/vue.d.ts': vueTypes(elements),
  'dist/editors/vscode.html-data.json': JSON.stringify(htmlData(elements)),
  'dist/editors/vscode.css-data.json': JSON.stringify(cssData(elements)),
  'dist/editors/web-types.json': JSON.stringify(webTypes(elements, read('package.json'))),
};
for (const [path, text] of Object.entries(files)) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

trimTypes(
  'dist/types',
  Object.values(packageFields().exports).flatMap(({ types }) => types ?? []),
);
