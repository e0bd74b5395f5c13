import { css } from 'lit';

export const styles = css`
  :host {
    --receive: var(--vdt-receive-color, #8fe3a2);
    --transmit: var(--vdt-transmit-color, #ffc873);
    --tint: color-mix(in srgb, currentColor 12%, transparent);
    display: flex;
    flex-direction: column;
    height: 24em;
    overflow: hidden;
    border-radius: 8px;
    font:
      14px/1.5 system-ui,
      sans-serif;
    color: #d9dcd6;
    background: #161918;
    color-scheme: dark;
    container-type: inline-size;
  }

  :host([hidden]) {
    display: none;
  }

  .bar {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    align-items: center;
    padding: 8px 10px;
    background: #2d3230;
  }

  p {
    flex: 1;
    margin: 0;
  }

  form p {
    flex-basis: 100%;
    max-height: 4.5em;
    overflow: hidden;
    font-size: 0.9em;
  }

  button,
  input {
    padding: 3px 10px;
    border: 1px solid #7b847f;
    border-radius: 4px;
    font: inherit;
    color: inherit;
    background: var(--tint);
  }

  button {
    cursor: pointer;
  }

  [aria-pressed='true'] {
    border-color: var(--transmit);
    background: color-mix(in srgb, var(--transmit) 22%, transparent);
    box-shadow: inset 0 0 0 1px var(--transmit);
  }

  input {
    flex: 1;
    min-width: 8em;
    background: none;
  }

  input::placeholder {
    color: inherit;
    opacity: 0.75;
  }

  input,
  code {
    font-family: ui-monospace, Menlo, Consolas, monospace;
  }

  :focus-visible {
    outline: 2px solid var(--receive);
    outline-offset: -2px;
  }

  .log {
    flex: 1;
    display: flex;
    /* This keeps the newest entry in view. */
    flex-direction: column-reverse;
    overflow: hidden auto;
  }

  ol {
    flex: 1 0 auto;
    margin: 0;
    padding: 0;
    list-style: none;
    font-size: 0.9em;
  }

  li {
    --way: var(--receive);
    display: grid;
    grid-template-columns: 1em minmax(0, 4fr) minmax(0, 2fr) minmax(0, 5fr);
    gap: 0 10px;
    padding: 2px 10px;
    border-bottom: 1px solid #252a28;
    overflow-wrap: anywhere;
  }

  .transmit {
    --way: var(--transmit);
    background: color-mix(in srgb, var(--transmit) 6%, transparent);
  }

  .way,
  li strong {
    color: var(--way);
    font-weight: 600;
  }

  code {
    white-space: break-spaces;
  }

  /* This shows how far spaces reach. */
  .text code {
    justify-self: start;
    background: var(--tint);
  }

  b,
  mark {
    padding: 0 4px;
    border-radius: 3px;
    font-size: 0.85em;
    font-weight: 400;
    white-space: nowrap;
  }

  b {
    margin: 0 1px;
    background: color-mix(in srgb, currentColor 20%, transparent);
  }

  mark {
    color: inherit;
    background: #d9483b66;
  }

  @container (width < 420px) {
    li {
      grid-template-columns: 1em minmax(0, 1fr) auto;
    }

    .meaning {
      grid-column: 2 / -1;
    }
  }
`;
