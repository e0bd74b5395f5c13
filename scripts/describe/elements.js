import { models } from '../../src/terminals/index.js';
import { presetSwitch } from '../../src/core/setup/settings.js';
import { folderOf } from '../folders.js';
import { exportsOf, programOf } from './program.js';

const typesOf = ({ tagName }) => `dist/types/${folderOf(tagName)}/index.d.ts`;

/** The values in a type such as `80 | 132`, in their order. */
function valuesIn(text) {
  const words = text.split(' | ').filter((word) => !/^(null|undefined)$/.test(word));
  return words.every((word) => /^(['"].*['"]|\d+)$/.test(word))
    ? words.map((word) => word.replace(/^['"]|['"]$/g, ''))
    : undefined;
}

/** The manifest's elements. Each attribute gains `values` if they can be listed, and `bare` if it needs none. */
export function describeElements({ modules }) {
  const elements = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
  const program = programOf(elements.map(typesOf));
  const checker = program.getTypeChecker();

  return elements.map((element) => {
    const {
      tagName,
      name,
      attributes = [],
      members = [],
      events = [],
      cssProperties = [],
      cssParts = [],
    } = element;
    const exported = exportsOf(program, typesOf(element)).find((symbol) => symbol.name === name);
    if (!exported)
      throw new Error(`custom-elements.json is out of date at ${tagName}. Run: npm run generate`);
    const instance = checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(exported));

    /** The manifest has only the name of a type such as `Phosphor`. */
    function spelledOut(fieldName = '') {
      const property = instance.getProperty(fieldName);
      if (!property) return 'string';
      const type = checker.getTypeOfSymbol(property);
      return (type.isUnion() ? type.types : [type]).map((each) => checker.typeToString(each)).join(' | ');
    }

    function describe(attribute) {
      const text = attribute.type?.text ?? 'string';
      const values =
        attribute.name === 'preset' && tagName in models
          ? presetSwitch(models[tagName]).values
          : (valuesIn(text) ?? valuesIn(spelledOut(attribute.fieldName)));
      const initial = attribute.default?.replace(/^'(.*)'$/, '$1');
      return {
        ...attribute,
        values,
        initial,
        flag: text === 'boolean',
        bare: values?.includes('on') ?? initial === 'off',
      };
    }

    return {
      ...element,
      attributes: attributes.map(describe),
      fields: members.filter(({ kind }) => kind === 'field'),
      events: events.filter((event) => event.name),
      cssProperties,
      cssParts,
    };
  });
}
