import { COLOURS } from './colours.js';
import styles from './terminal.css?inline';

const phosphorRules = Object.entries(COLOURS).map(
  ([name, { phosphor, glass }]) => `.${name}{--preset-phosphor:${phosphor};--preset-glass:${glass}}`,
);
const COMMON = styles + phosphorRules.join('');

const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/**
 * Gives a shadow root the common styles and `more`. A sheet serves one document, and a move to
 * another takes it away.
 */
export function adoptStyles(root: ShadowRoot, more: string): void {
  const { ownerDocument } = root;
  const view = ownerDocument.defaultView;
  if (!view) return;
  const known = sheets.get(ownerDocument) ?? new Map<string, CSSStyleSheet>();
  sheets.set(ownerDocument, known);
  const wanted = [COMMON, more].map((rules) => {
    const sheet = known.get(rules) ?? new view.CSSStyleSheet();
    if (!known.has(rules)) sheet.replaceSync(rules);
    known.set(rules, sheet);
    return sheet;
  });
  if (root.adoptedStyleSheets[1] !== wanted[1]) root.adoptedStyleSheets = wanted;
}
