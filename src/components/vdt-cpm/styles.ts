import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    font:
      14px system-ui,
      sans-serif;
  }

  :host([hidden]) {
    display: none;
  }

  .panel {
    display: flex;
    flex-wrap: wrap;
    gap: 0.8em 1em;
    padding: 1em;
    border-radius: 0.5em;
    color: #2b2923;
    background: linear-gradient(#ddd6c1, #c7bfa8);
  }

  .over {
    outline: 3px dashed #2b2923;
    outline-offset: -0.5em;
  }

  select {
    flex: 1 1 18em;
    min-width: 0;
    padding: 0.4em;
    border: 0;
    border-radius: 0.25em;
    font:
      1em ui-monospace,
      Menlo,
      Consolas,
      monospace;
    color: #23232e;
    background: #f7f5ea;
  }

  .side {
    flex: 1 1 18em;
    display: flex;
    flex-direction: column;
    gap: 0.6em;
    min-width: 0;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6em;
    margin-top: auto;
  }

  p {
    margin: 0;
    overflow-wrap: anywhere;
  }

  [role='alert'] {
    display: grid;
    gap: 0.4em;
    color: #6b1208;
  }

  button {
    padding: 0.45em 0.8em;
    border: 0;
    border-radius: 0.25em;
    font: inherit;
    color: #f3efe2;
    background: #45423a;
    box-shadow: 0 2px #1f1e1a;
    cursor: pointer;
  }

  button:disabled {
    opacity: 0.5;
    cursor: default;
  }

  @media (forced-colors: active) {
    .panel,
    button,
    select {
      border: 1px solid;
    }
  }
`;
