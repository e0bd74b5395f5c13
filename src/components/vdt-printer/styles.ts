import { css } from 'lit';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    height: 24em;
    font:
      14px system-ui,
      sans-serif;
  }

  :host([hidden]) {
    display: none;
  }

  .feed {
    flex: 1;
    display: flex;
    /* This keeps the newest line, at the print head, in view. */
    flex-direction: column-reverse;
    margin: 0 3%;
    overflow: hidden auto;
    container-type: inline-size;
  }

  .paper {
    --columns: 80;
    --hole: radial-gradient(circle, #0009 0 0.33em, #0000 0.38em);
    --rule: linear-gradient(#0002, #0002);
    flex: none;
    padding: 2.4em 0 0;
    /* A monospace character is 0.6em wide, and each strip of holes is 2.4em. */
    font:
      calc(100cqw / (var(--columns) * 0.603 + 6)) / 1.2 ui-monospace,
      Menlo,
      Consolas,
      monospace;
    color: var(--vdt-ink, #23232e);
    background:
      var(--hole) left top / 2.4em 3.6em repeat-y,
      var(--hole) right top / 2.4em 3.6em repeat-y,
      var(--rule) left 2.4em top / 1px 100% no-repeat,
      var(--rule) right 2.4em top / 1px 100% no-repeat,
      var(--vdt-paper, #f7f5ea);
    box-shadow: 0 0 4px #0006;
  }

  .wide {
    --columns: 132;
  }

  pre {
    margin: 0 2.4em;
    padding: 0 0.6em;
    font: inherit;
    background: repeating-linear-gradient(var(--vdt-paper-bars, #dcebd5) 0 3.6em, #0000 0 7.2em);
  }

  pre:not(:last-child) {
    height: 79.2em;
    border-bottom: 1px dashed #0005;
  }

  .bold {
    font-weight: bold;
  }

  .underline {
    text-decoration: underline;
  }

  .over {
    position: relative;
  }

  .over::before {
    content: attr(data-under);
    position: absolute;
  }

  .panel {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6em;
    align-items: center;
    padding: 0.8em 1em;
    border-top: 0.5em solid #37352f;
    border-radius: 0.3em 0.3em 0.6em 0.6em;
    color: #2b2923;
    background: linear-gradient(#ddd6c1, #c7bfa8);
  }

  p {
    flex: 1;
    margin: 0;
  }

  button {
    padding: 0.45em 0.8em;
    border: 0;
    border-radius: 0.25em;
    font: inherit;
    color: inherit;
    background: color-mix(in srgb, currentColor 10%, transparent);
    box-shadow:
      inset 0 0 0 1px color-mix(in srgb, currentColor 60%, transparent),
      0 2px;
    cursor: pointer;
  }

  [role='switch']::before {
    content: '';
    display: inline-block;
    width: 0.65em;
    height: 0.65em;
    margin-right: 0.5em;
    border: 1px solid;
    border-radius: 50%;
    background: #1d2a1d;
  }

  [aria-checked='true']::before {
    background: #5dff7f;
  }

  @media (forced-colors: active) {
    button {
      border: 1px solid;
    }

    [aria-checked='true']::before {
      forced-color-adjust: none;
    }
  }
`;
