/** Declaration files that teach React's JSX and Vue's templates the elements. */
import { REFUSED } from '../../src/components/vdt-example/attributes.js';
import { folderOf } from '../folders.js';

const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

const member = (name, type, description) =>
  `${description ? `  /** ${description.replaceAll('*/', '*\\/')} */\n` : ''}  '${name}'?: ${type};\n`;

/** The type of an attribute's property, narrowed or widened to what its setter takes. */
function valueOf({ name }, { fieldName, values, bare, type }) {
  if (!fieldName) return 'string | number | boolean';
  if (type?.text !== 'string') return `${name}['${fieldName}']`;
  return values?.map((value) => `'${value}'`).join(' | ') ?? (bare ? 'string | boolean' : 'string');
}

/** Both frameworks set a property if the element has one of the name given, and else an attribute. */
function attributeMember(element, attribute, name, isProperty = attribute.name === attribute.fieldName) {
  const type = `${isProperty ? 'PropertyValue' : 'AttributeValue'}<${valueOf(element, attribute)}>`;
  return member(name, type, attribute.description);
}

/** The example hands on the attributes of the terminals and of the player, and has no properties for them. */
function handedOn({ tagName, attributes }, elements) {
  if (tagName !== 'vdt-example') return [];
  const all = elements
    .filter((each) => each.tagName === 'vdt-player' || !each.tagName.startsWith('vdt-'))
    .flatMap((each) => each.attributes);
  return [...new Set(all.map(({ name }) => name))]
    .filter((name) => ![...REFUSED, 'for', ...attributes.map((own) => own.name)].includes(name))
    .map((name) => ({ name }));
}

function declarations(elements, { imports, membersOf, listenerName, augmentation }) {
  const props = elements.map((element) => {
    const { name, attributes, fields, events } = element;
    const members = [
      ...[...attributes, ...handedOn(element, elements)].flatMap((attribute) =>
        membersOf(element, attribute),
      ),
      ...fields
        .filter((field) => !field.readonly && !attributes.some(({ fieldName }) => fieldName === field.name))
        .map((field) => member(field.name, `${name}['${field.name}'] | undefined`, field.description)),
      ...events.map((event) =>
        member(listenerName(event.name), `Listener<${name}, '${event.name}'> | undefined`, event.description),
      ),
    ];
    return `interface ${name}Props {\n${members.join('')}}`;
  });
  return [
    imports,
    ...elements.map(({ name, tagName }) => `import type { ${name} } from './${folderOf(tagName)}/index.js';`),
    "import type { AttributeValue, Listener, PropertyValue } from './types/templates.js';",
    ...props,
    augmentation,
    'export {};\n',
  ].join('\n');
}

const tagMembers = (elements, wrapper) =>
  elements
    .map(
      ({ tagName, name, description }) =>
        `  /** ${description} */\n  '${tagName}': ${wrapper}<${name}, ${name}Props>;\n`,
    )
    .join('');

export const reactTypes = (elements) =>
  declarations(elements, {
    imports: "import type { DetailedHTMLProps, HTMLAttributes } from 'react';",
    membersOf: (element, attribute) => [
      attributeMember(element, attribute, attribute.name),
      ...(attribute.fieldName && attribute.fieldName !== attribute.name
        ? [attributeMember(element, attribute, attribute.fieldName, true)]
        : []),
    ],
    listenerName: (event) => `on${event}`,
    augmentation: `type Tag<E, Props> = Omit<DetailedHTMLProps<HTMLAttributes<E>, E>, keyof Props> & Props;
declare module 'react' { namespace JSX { interface IntrinsicElements {\n${tagMembers(elements, 'Tag')}} } }`,
  });

export const vueTypes = (elements) =>
  declarations(elements, {
    imports: "import type { HTMLAttributes, PublicProps } from 'vue';",
    // Vue's checker looks `auto-wrap` up as `autoWrap`.
    membersOf: (element, attribute) => [attributeMember(element, attribute, camel(attribute.name))],
    listenerName: (event) => camel(`on-${event}`),
    augmentation: `type Tag<E, Props> = new () => E & { $props: Omit<HTMLAttributes, keyof Props> & Props & PublicProps };
declare module 'vue' { interface GlobalComponents {\n${tagMembers(elements, 'Tag')}} }`,
  });
