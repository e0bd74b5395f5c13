import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { OPTIONS } from '../../src/components/terminal/settings/options.js';
import { attributeOf } from '../../src/core/setup/switch.js';
import { tags } from '../folders.js';

const literal = (value) => (typeof value === 'string' ? `'${value}'` : String(value));

function addProperty(element, name, facts) {
  element.members.push({ kind: 'field', name, attribute: attributeOf(name), ...facts });
  element.attributes.push({ name: attributeOf(name), fieldName: name, ...facts });
}

function addSwitches(element, { switches }) {
  for (const [name, declared] of Object.entries(switches)) {
    addProperty(element, name, {
      type: { text: declared.values?.map(literal).join(' | ') ?? 'string' },
      default: literal(declared.ready ?? declared.factory),
      description: `${declared.label}.${declared.hardware ? ' It has no meaning without hardware.' : ''}`,
    });
  }
}

function addOptions(element) {
  for (const [name, { label, initial }] of Object.entries(OPTIONS)) {
    addProperty(element, name, {
      type: { text: typeof initial },
      default: literal(initial),
      description: `${label}.`,
    });
  }
}

const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  !name.startsWith('#') && privacy === 'public' && !isStatic;

/** The analyzer lists private members, and cannot see attributes that are made from a table. */
const terminals = (models) => ({
  name: 'terminals',
  packageLinkPhase({ customElementsManifest }) {
    for (const module of customElementsManifest.modules) {
      for (const element of module.declarations.filter(({ tagName }) => tagName)) {
        element.members = element.members.filter(isPublic);
        if (!(element.tagName in models)) continue;
        addOptions(element);
        addSwitches(element, models[element.tagName]);
      }
    }
  },
});

/** The Custom Elements Manifest, with one module for each element at the path that the package has. */
export function manifest(models) {
  const modules = readdirSync('src', { recursive: true })
    .map((path) => `src/${path.replaceAll('\\', '/')}`)
    .filter((path) => /^src\/(components\/.*|terminals\/.*\/element)\.ts$/.test(path))
    .sort()
    .map((path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true));
  const { schemaVersion, modules: analyzed } = create({ modules, plugins: [terminals(models)] });
  const elements = analyzed.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
  const published = tags
    .map((tag) => elements.find(({ tagName }) => tagName === tag))
    .map((element) => {
      const path = `dist/lib/${element.tagName}.js`;
      const declaration = { name: element.name, module: path };
      return {
        kind: 'javascript-module',
        path,
        declarations: [{ ...element, superclass: { name: 'LitElement', package: 'lit' } }],
        exports: [
          { kind: 'js', name: element.name, declaration },
          { kind: 'custom-element-definition', name: element.tagName, declaration },
        ],
      };
    });
  // The base class is not exported, so nothing may point to it.
  return JSON.parse(
    JSON.stringify({ schemaVersion, modules: published }, (key, value) =>
      key === 'inheritedFrom' ? undefined : value,
    ),
  );
}
