import type { Phosphor } from '../description.js';
import { css } from './css.js';

export const COLOURS: Readonly<Record<Phosphor, { phosphor: string; glass: string }>> = {
  white: { phosphor: '#cfdcf2', glass: '#0c0e10' },
  green: { phosphor: '#45ff78', glass: '#080f0a' },
  amber: { phosphor: '#ffb53c', glass: '#110c06' },
};

const phosphorRules = Object.entries(COLOURS).map(
  ([name, { phosphor, glass }]) => `.${name}{--preset-phosphor:${phosphor};--preset-glass:${glass}}`,
);

const styles = css`
  :host {
    display: block;
    position: relative;
    aspect-ratio: 4 / 3;
    border-radius: 2.4% / 3.2%;
  }

  /* Where the content sets the width, as in a row of flex items, this keeps it from being none. */
  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 800px);
  }

  :host([hidden]) {
    display: none;
  }

  :host(:focus-within) {
    outline: 2px solid var(--vdt-focus-ring, #5b87c2);
    outline-offset: 2px;
  }

  :host(:fullscreen) {
    outline: 0;
    border-radius: 0;
  }

  .frame {
    container-type: size;
    display: grid;
  }

  .frame > * {
    border-radius: inherit;
  }

  .frame,
  .tube,
  textarea {
    position: absolute;
    inset: 0;
    box-sizing: border-box;
    width: 100%;
    height: 100%;
    border-radius: inherit;
  }

  .tube {
    container-type: size;
    display: grid;
    --lit: var(--vdt-phosphor, var(--preset-phosphor));
    color: var(--lit);
    background-color: var(--vdt-background, var(--preset-glass));
    forced-color-adjust: none;
    /* The end of this transition is how the element learns that a colour has changed. */
    transition:
      color 1ms,
      background-color 1ms;
  }

  ${phosphorRules.join('')}

  /* In a box of another shape, the picture keeps its own. */
  canvas,
  .text {
    position: absolute;
    inset: 0;
    margin: auto;
    border-radius: inherit;
    width: min(100cqw, 100cqh * 4 / 3);
    height: min(100cqh, 100cqw * 3 / 4);
  }

  /* The room, reflected in the curved glass. */
  .curved::after {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: inherit;
    pointer-events: none;
    background: radial-gradient(60% 50% at 30% 12%, #ffffff0e, #fff0), radial-gradient(#0000 62%, #0005);
  }

  .text {
    container-type: size;
    overflow: clip;
    outline: 0;
    cursor: text;
    user-select: text;
  }

  /* The rows stay in the flow, where a drag past the end of one finds it. Nothing of the page's text style may move them. */
  .text div {
    all: initial;
    direction: ltr;
    display: block;
    box-sizing: border-box;
    font: 9px monospace;
    white-space: pre;
    color: transparent;
    forced-color-adjust: none;
    visibility: inherit;
    pointer-events: inherit;
    user-select: inherit;
    -webkit-user-modify: inherit;
  }

  /*
   * Rows are placed once the terminal has been seen. Until then they share one style, which takes far less memory.
   * Skipping them with content-visibility would save more, but hides them from some assistive tools.
   */
  .text [style] {
    height: calc(var(--h) * 100cqh);
    padding-left: calc(var(--x) * 100cqw);
    font: min(var(--h) * 80cqh, var(--w) * 166cqw) / calc(var(--h) * 100cqh) monospace;
    font-variant-ligatures: none;
    letter-spacing: calc(var(--w) * 100cqw - 1ch);
  }

  .text [style]:first-child {
    margin-top: calc(var(--y) * 100cqh);
  }

  .text ::selection {
    color: transparent;
    background: color-mix(in srgb, var(--lit) 38%, transparent);
  }

  .aside {
    pointer-events: none;
  }

  /* A long press selects on text, and offers Paste beside it. */
  @media (pointer: coarse) {
    .text {
      pointer-events: none;
    }

    .text:not(.aside) div {
      width: fit-content;
      pointer-events: auto;
    }
  }

  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: pre;
    user-select: none;
  }

  .entered:read-write:focus ~ .hint::after {
    content: attr(data-text);
    position: absolute;
    inset: auto 4% 4% auto;
    padding: 0.3em 0.7em;
    border: 1px solid;
    border-radius: 0.3em;
    font: 13px system-ui;
    color: CanvasText;
    background: Canvas;
  }

  @media (forced-colors: active) {
    .tube {
      --lit: CanvasText;
      --vdt-focus-ring: Highlight;
      background-color: Canvas;
      box-shadow: 0 0 0 1px !important;
    }

    .curved::after {
      content: none;
    }
  }

  /* It fills the screen, so that wherever a tap or a right click reaches it, a keyboard or Paste is offered. */
  textarea {
    margin: 0;
    border: 0;
    outline: 0;
    padding: 0;
    overflow: hidden;
    resize: none;
    /* iOS zooms in on a field with smaller text. */
    font: 16px monospace;
    color: transparent;
    background: none;
    caret-color: transparent;
  }

  textarea::selection {
    color: transparent;
    background: none;
  }

  textarea.composing {
    color: inherit;
  }
`;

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
  if (!known.has(more)) sheet.replaceSync(styles + more);
  known.set(more, sheet);
  if (root.adoptedStyleSheets[0] !== sheet) root.adoptedStyleSheets = [sheet];
}
