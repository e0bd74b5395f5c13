/** The features of the platform that the code for pages uses, as paths in MDN's compatibility data. */
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

const entryOf = (path) => path.split('.').reduce((node, key) => node?.[key], data);
const isKnown = (path) => entryOf(path)?.__compat !== undefined;

/** The first version from which a browser has had a feature with no prefix or flag, or Infinity. */
export function firstVersion(path, browser) {
  const versions = [entryOf(path).__compat.support[browser]]
    .flat()
    .filter((each) => !each.prefix && !each.alternative_name && !each.flags)
    .map(({ version_added: added }) => parseFloat(String(added).replace('≤', '')) || Infinity);
  return Math.min(...versions);
}

const sources = (extension) =>
  readdirSync('src', { recursive: true })
    .filter((path) => path.endsWith(extension) && !path.startsWith('bridge'))
    .map((path) => join('src', path));

/** A type's name, and those of the types that it extends or joins. */
function namesOf(type) {
  const others = type.isUnionOrIntersection() ? type.types : ((type.target ?? type).getBaseTypes() ?? []);
  return [type.symbol?.name ?? [], ...others.map(namesOf)].flat();
}

function scriptFeatures() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const files = sources('.ts');
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const isBuiltIn = (node) =>
    checker
      .getSymbolAtLocation(node)
      ?.declarations?.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()));
  const found = [];

  function visit(node) {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    if (ts.isPropertyAccessExpression(node) && isBuiltIn(node.name)) {
      const member = node.name.text;
      const type = checker.getApparentType(checker.getTypeAtLocation(node.expression).getNonNullableType());
      const owners = [node.expression.getText(), ...namesOf(type)].map((name) =>
        name
          .replace(/^Readonly|Constructor$/, '')
          .replace(/^\w+\dArray$/, 'TypedArray')
          .replace('IteratorObject', 'Iterator'),
      );
      const paths = owners.flatMap((owner) => [
        `api.${owner}.${member}`,
        `api.${owner}.${member}_static`,
        `javascript.builtins.${owner}.${member}`,
      ]);
      found.push(paths.find(isKnown) ?? '');
    } else if (ts.isIdentifier(node) && node.parent.name !== node && isBuiltIn(node)) {
      found.push(...['api', 'api.Window', 'javascript.builtins'].map((scope) => `${scope}.${node.text}`));
    } else if (ts.isRegularExpressionLiteral(node)) {
      if (/\(\?<[=!]/.test(node.text)) found.push('javascript.regular_expressions.lookbehind_assertion');
      if (/v[a-z]*$/.test(node.text.split('/').at(-1))) found.push('javascript.builtins.RegExp.unicodeSets');
    } else if (ts.isClassStaticBlockDeclaration(node)) {
      found.push('javascript.classes.static.initialization_blocks');
    }
    ts.forEachChild(node, visit);
  }
  for (const file of files) visit(program.getSourceFile(file));
  return found;
}

function styleFeatures(css) {
  const all = (pattern, paths) => [...css.matchAll(pattern)].flatMap((match) => paths(...match.slice(1)));
  const { types } = data.css;
  return [
    ...all(/([a-z-]+): ([^;{]+);/g, (name, value) =>
      // With its prefixed twin, a property reaches further back than the data says.
      css.includes(`-webkit-${name}: ${value};`)
        ? []
        : ['', ...value.split(/[ ,]+/).map((word) => `.${word}`)].map(
            (end) => `css.properties.${name}${end}`,
          ),
    ),
    ...all(/\S:([a-z-]+)/g, (name) => `css.selectors.${name}`),
    ...all(/([a-z-]+)\(/g, (name) =>
      ['', ...Object.keys(types).map((type) => `${type}.`)].map((type) => `css.types.${type}${name}`),
    ),
    ...all(/@([a-z-]+)(?: \(([a-z-]+))?/g, (rule, feature) => [
      `css.at-rules.${rule}`,
      `css.at-rules.${rule}.${feature}`,
    ]),
    ...all(/\d(cq[a-z]+)/g, () => 'css.types.length.container_query_length_units'),
    ...all(/\d(r?lh|cap)\b/g, (unit) => `css.types.length.${unit}`),
    ...all(/^\s*&/gm, () => 'css.selectors.nesting'),
  ];
}

export function usedFeatures() {
  const read = (path) => readFileSync(path, 'utf8');
  const sheets = [
    ...sources('.css').map(read),
    ...sources('.ts')
      .map(read)
      .filter((text) => text.includes('css`')),
  ];
  const styles = sheets.flatMap((css) => styleFeatures(css.replace(/\/\*[^]*?\*\//g, '')));
  return [...new Set([...scriptFeatures(), ...styles])].filter(isKnown).sort();
}
