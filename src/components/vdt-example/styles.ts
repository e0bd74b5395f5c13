import { css } from 'lit';

/** Every colour is made from the page's text colour, so any theme suits, however the page switches it. */
export const styles = css`
  :host {
    --accent: var(--vdt-example-accent, #5b87c2);
    --line: color-mix(in srgb, currentColor 22%, transparent);
    --tint: color-mix(in srgb, currentColor 6%, transparent);
    --code: var(--vdt-example-font, ui-monospace, Menlo, Consolas, monospace);
    display: block;
    margin-block: 1em;
    break-inside: avoid;
  }

  /* Where the content sets the width, as in a row of flex items, this keeps it from being none. */
  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 800px);
  }

  .container {
    container-type: inline-size;
  }

  :host([hidden]) {
    display: none;
  }

  .frame {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    padding: 10px;
    border: 1px solid var(--line);
    border-radius: 8px;
    font-size: 14px;
    line-height: 1.5;
  }

  .source {
    display: flex;
    flex-direction: column;
    gap: 8px;
  }

  .editor {
    flex: 1;
    position: relative;
    border-radius: 5px;
    background: var(--tint);
  }

  pre,
  textarea {
    box-sizing: border-box;
    margin: 0;
    padding: 8px 10px;
    border: 0;
    border-radius: inherit;
    font: 13px/1.55 var(--code);
    font-variant-ligatures: none;
    letter-spacing: 0;
    word-spacing: 0;
    text-align: left;
    direction: ltr;
    tab-size: 8;
    white-space: break-spaces;
    word-break: normal;
    overflow-wrap: anywhere;
  }

  pre {
    visibility: hidden;
  }

  mark {
    visibility: visible;
    border-radius: 2px;
    color: transparent;
    background: color-mix(in srgb, var(--accent) 40%, transparent);
  }

  textarea {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    overflow: hidden;
    resize: none;
    color: inherit;
    background: none;
  }

  .bar {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    align-items: center;
  }

  button {
    min-height: 26px;
    padding: 0 7px;
    border: 1px solid var(--line);
    border-radius: 5px;
    font: inherit;
    font-size: 13px;
    color: inherit;
    background: none;
    cursor: pointer;
  }

  button:hover {
    background: var(--tint);
  }

  [aria-disabled='true'] {
    opacity: 0.45;
    cursor: default;
  }

  :is(button, textarea):focus-visible {
    outline: 2px solid var(--accent);
  }

  output {
    font-size: 13px;
  }

  .results {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    align-content: start;
  }

  figure,
  p,
  ul {
    margin: 0;
    padding: 0;
    overflow-wrap: anywhere;
  }

  figcaption {
    margin-bottom: 2px;
    font-weight: 600;
  }

  .screen {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
  }

  /* The last run covers the next, and keeps its room while a crop of auto grows. */
  .screen > [part='terminal'] {
    grid-area: 1 / 1;
  }

  /* The glass may have the page's own colour. */
  [part='terminal']:not([cabinet], .cover) {
    box-shadow: 0 0 0 1px var(--line);
  }

  .step.said,
  .sent {
    margin-top: 6px;
  }

  .sent {
    display: flex;
    gap: 8px;
  }

  .sent > span {
    flex: none;
    font-weight: 600;
  }

  ul {
    list-style: none;
  }

  code {
    font: 13px var(--code);
    white-space: break-spaces;
  }

  code b {
    margin-right: 1px;
    padding: 0 3px;
    border: 1px solid var(--line);
    border-radius: 3px;
    font-size: 11px;
    font-weight: 400;
    white-space: nowrap;
  }

  li span {
    font-style: italic;
  }

  .message {
    grid-column: 1 / -1;
    padding: 4px 10px;
    border-left: 4px solid #d9483b;
    background: #d9483b1f;
  }

  /* A live region must be in the page before its text is, and must take no room until then. */
  .message:not(.said),
  output:not(.said) {
    position: absolute;
    clip-path: inset(50%);
  }

  ::slotted([slot='caption']) {
    grid-column: 1 / -1;
    margin: 0 !important;
  }

  ::slotted(img) {
    max-width: 100%;
    height: auto;
  }

  @container (width >= 560px) {
    .editable {
      grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    }
  }

  /* iOS zooms in on a field with smaller text. */
  @media screen and (pointer: coarse) {
    pre,
    textarea {
      font-size: 16px;
    }

    button {
      flex: 1;
      min-height: 40px;
    }
  }

  @media (forced-colors: active) {
    .editor {
      border: 1px solid;
    }

    mark {
      forced-color-adjust: none;
      background: none;
      outline: 2px solid Highlight;
    }

    [aria-disabled='true'] {
      color: GrayText;
    }
  }

  @media print {
    textarea,
    .bar,
    output,
    .cover,
    vdt-player {
      display: none;
    }

    pre {
      visibility: visible;
    }

    mark {
      color: inherit;
    }
  }
`;
