import { COLOURS } from './colours.js';
import styles from './terminal.css?inline';

const phosphorRules = Object.entries(COLOURS).map(
  ([name, { phosphor, glass }]) => `.${name}{--preset-phosphor:${phosphor};--preset-glass:${glass}}`,
);

const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/**
 * Gives a shadow root the common styles and `more`. A sheet serves one document, and a move to
 * another takes it away.
 */
export function adoptStyles(root: ShadowRoot, more = ''): void {
  const { ownerDocument } = root;
  const view = ownerDocument.defaultView;
  if (!view) return;
  const known = sheets.get(ownerDocument) ?? new Map<string, CSSStyleSheet>();
  sheets.set(ownerDocument, known);
  const sheet = known.get(more) ?? new view.CSSStyleSheet();
  if (!known.has(more)) sheet.replaceSync(styles + phosphorRules.join('') + more);
  known.set(more, sheet);
  if (root.adoptedStyleSheets[0] !== sheet) root.adoptedStyleSheets = [sheet];
}
