/** `src/terminals/index.ts`: the one list of the terminals, made from their folders. */
import { readFileSync } from 'node:fs';
import { terminalTags } from '../folders.js';

const camel = (tag) => tag.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const pascal = (tag) => camel(`-${tag}`);
const hasMethods = (tag) =>
  /^export interface Methods\b/m.test(readFileSync(`src/terminals/${tag}/firmware/index.ts`, 'utf8'));

export async function terminalsIndex() {
  const specs = [];
  for (const tag of terminalTags) {
    const { spec } = await import(`../../src/terminals/${tag}/spec.js`);
    if (spec?.name !== tag)
      throw new Error(`src/terminals/${tag}/spec.ts must export a spec named "${tag}".`);
    specs.push(spec);
  }
  const ordered = specs.sort((one, other) => one.order - other.order).map(({ name }) => name);
  const lines = (line) => ordered.map(line).join('\n');
  const imports = (tag) => [
    `import { model as ${camel(tag)}${hasMethods(tag) ? `, type Methods as ${pascal(tag)}Methods` : ''} } from './${tag}/firmware/index.js';`,
    `import type { Switches as ${pascal(tag)}Switches } from './${tag}/spec.js';`,
  ];
  return `// Written by \`npm run generate\`, from the folders beside this file.
    ${lines((tag) => imports(tag).join('\n'))}

    /** Each model's name, and the values of its switches. */
    export interface ModelSwitches {\n${lines((tag) => `'${tag}': ${pascal(tag)}Switches;`)} }

    export type ModelName = keyof ModelSwitches;

    /** The methods that only some models have. */
    export interface ModelMethods {\n${lines((tag) => `'${tag}': ${hasMethods(tag) ? `${pascal(tag)}Methods` : 'unknown'};`)} }

    export const models = {\n${lines((tag) => `'${tag}': ${camel(tag)},`)} };
  `;
}

/** `src/terminals/faces.ts`. In the list above, the fonts would be loaded by all who want only the models. */
export const facesIndex = () => `// Written by \`npm run generate\`, from the folders beside this file.
  ${terminalTags.map((tag) => `import { face as ${camel(tag)} } from './${tag}/worker.js';`).join('\n')}

  export const faces = {\n${terminalTags.map((tag) => `'${tag}': ${camel(tag)},`).join('\n')} };
`;
