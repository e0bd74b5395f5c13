import { css } from 'lit';

/**
 * The keyboard is always at the foot. A wide display has the label, the terminal and the menu side by side above it.
 * An upright one has the label on top, and a tall one the label and the menu.
 */
export const styles = css`
  :host {
    display: block;
    position: relative;
    height: 100dvh;
    container-type: size;
    overflow: hidden;
    color: var(--vdt-exhibit-text, #e9e2d3);
    background: var(--vdt-exhibit-background, radial-gradient(70% 75% at 50% 42%, #36312a, #121110));
    font-family: Georgia, 'Times New Roman', serif;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
    --accent: var(--vdt-exhibit-accent, #ffb53c);
  }
  :host([hidden]) {
    display: none;
  }
  /* A page cannot undo a visitor's zoom, so there is none by touch. */
  :host,
  .room,
  .fitted {
    touch-action: pan-y;
  }
  .room,
  .over {
    --size: max(16px, 2.05cqmin);
    font-size: var(--size);
  }
  .room {
    --whole: 1;
    --standless: 1;
    --shape-now: var(--whole);
    display: grid;
    grid-template:
      'tools desk side' auto
      'label desk side' minmax(0, 1fr)
      'keys keys keys' auto / minmax(0, 1fr) min(50cqw, 63cqh * var(--standless)) minmax(0, 1fr);
    gap: 1.2cqmin 2.2cqmin;
    box-sizing: border-box;
    height: 100%;
    padding: 1.5cqmin;
  }
  .desk {
    grid-area: desk;
    display: grid;
    place-items: end center;
    container-type: size;
  }
  .terminal {
    width: min(100cqw, 100cqh * var(--shape-now));
  }
  .terminal ::slotted(*) {
    width: 100%;
    --shape: var(--shape-now);
    --vdt-focus-ring: color-mix(in srgb, var(--accent) 35%, transparent);
    overflow: clip;
  }
  /* Where the glass would be small, the stand is taken to be behind the keyboard. */
  @container (max-height: 900px) {
    .terminal {
      --shape-now: var(--standless);
    }
  }
  .keys {
    grid-area: keys;
    justify-self: center;
    width: min(100%, max(780px, 96cqh));
  }
  .tools,
  [part='label'],
  .side {
    min-width: 0;
    min-height: 0;
    width: 100%;
    max-width: calc(28 * var(--size));
    justify-self: center;
  }
  .side {
    grid-area: side;
    display: flex;
    flex-direction: column;
    gap: 0.6em;
    box-sizing: border-box;
    padding: 3px;
    font-family: system-ui, sans-serif;
  }
  .side > * {
    flex: none;
  }
  .fitted {
    overflow: hidden auto;
    overscroll-behavior: contain;
    font-size: calc(var(--scale, 1) * 1em);
    line-height: 1.4;
  }
  [part='label'] {
    grid-area: label;
    display: flex;
    flex-direction: column;
  }
  /* Margins centre it, and leave the top of a long label in reach. */
  [part='label']::before,
  [part='label']::after {
    content: '';
    margin: auto;
  }
  .side::before,
  .side::after {
    content: '';
    margin: auto 0 -0.6em;
  }
  .side::after {
    margin: -0.6em 0 auto;
  }
  .side ::slotted(*) {
    flex: none;
    margin: 0;
    font-size: 0.8em;
  }
  .side ::slotted(vdt-printer),
  .side ::slotted(vdt-inspector) {
    height: 17em;
  }

  @container (aspect-ratio < 1.15) {
    .room {
      grid-template:
        'label label' minmax(0, 1fr)
        'desk tools' min-content
        'desk side' calc(min(65cqw / var(--standless), 72cqh - 30cqw) - 3em)
        'keys keys' auto / minmax(0, 1fr) 29cqw;
    }
    [part='label'] {
      max-width: none;
    }
  }
  @container (aspect-ratio < 0.66) {
    .room {
      grid-template:
        'label tools' auto
        'label side' minmax(0, 1fr)
        'desk desk' min(97cqw / var(--whole), 49cqh)
        'keys keys' auto / minmax(0, 3fr) minmax(0, 2fr);
    }
  }
  /* On a phone the keyboard is compact, and tall. The menu keeps some room, and the whole scrolls if it must. */
  @container (width < 578px) {
    :host(:not([no-keyboard])) .room {
      grid-template:
        'label tools' max-content
        'label side' minmax(10em, 1fr)
        'desk desk' min(97cqw / var(--whole), max(49cqh, 280px))
        'keys keys' max-content / minmax(0, 3fr) minmax(0, 2fr);
      overflow: hidden auto;
    }
    [part='label'] {
      contain: size;
    }
  }

  .tools,
  .tools div,
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em;
    font-family: system-ui, sans-serif;
  }
  .tools {
    grid-area: tools;
    font-size: 0.8em;
  }
  button {
    min-height: max(36px, 2.3em);
    padding: 0.2em 0.9em;
    border: 1px solid color-mix(in srgb, currentColor 45%, transparent);
    border-radius: 0.5em;
    color: inherit;
    background: color-mix(in srgb, currentColor 7%, transparent);
    font: inherit;
    line-height: 1.15;
    cursor: pointer;
  }
  :focus-visible {
    outline: 3px solid var(--accent);
    outline-offset: -1px;
  }
  [aria-pressed='true'],
  [aria-current='true'],
  [part~='next'],
  [part~='action'] {
    color: var(--accent);
    border-color: currentColor;
    box-shadow: inset 0 0 0 1px;
  }
  [aria-disabled='true'] {
    opacity: 0.5;
    cursor: default;
  }
  [part='menu'] {
    display: grid;
    gap: 0.35em;
  }
  h2 {
    margin: 0;
    font-size: 0.8em;
    letter-spacing: 0.12em;
    text-transform: uppercase;
    color: var(--accent);
  }
  [part~='entry'] {
    display: flex;
    align-items: center;
    gap: 0.7em;
    padding-inline: 0.7em;
    text-align: start;
    overflow-wrap: anywhere;
  }
  kbd {
    font: inherit;
    font-weight: 700;
    text-transform: uppercase;
    color: var(--accent);
  }
  /* What runs needs the room for its caption, and has a button that leads back. */
  .chosen [part='menu'] > :not([aria-current='true']) {
    display: none;
  }
  [part='caption'] p {
    margin: 0.3em 0;
  }
  [part='caption'] img {
    max-width: 100%;
  }
  .advice {
    color: var(--accent);
  }
  .spent {
    visibility: hidden;
  }
  .actions span {
    flex: 1;
    white-space: nowrap;
  }

  .over {
    position: absolute;
    inset: 0;
    z-index: 2;
    display: grid;
    place-content: center;
    gap: 1em;
    padding: 1em;
    font-family: system-ui, sans-serif;
    pointer-events: none;
  }
  [part='warning'],
  [part='problems'] {
    max-width: 32em;
    padding: 1em 1.5em;
    border: 2px solid var(--accent);
    border-radius: 0.6em;
    color: #1c1a17;
    background: #fbf6ea;
    box-shadow: 0 0.5em 2em #000a;
    overflow-wrap: anywhere;
  }
  [part='warning'] {
    display: grid;
    gap: 0.3em;
    font-size: 1.25em;
    text-align: center;
    font-variant-numeric: tabular-nums;
    pointer-events: auto;
  }
  [part='problems'] {
    border-color: #d0342c;
  }
  @media (forced-colors: active) {
    [aria-pressed='true'],
    [aria-current='true'] {
      border: 3px solid Highlight;
    }
  }
`;

/** For the label and the companions, which are in the page. Any rule of the page's own outranks these. */
export const pageStyles = css`
  @layer vdt-exhibit {
    vdt-exhibit :is(h1, h2) {
      margin: 0.1em 0 0.25em;
      font-size: 2.3em;
      font-weight: normal;
      line-height: 1.05;
    }
    vdt-exhibit h2 {
      font-size: 1.4em;
    }
    vdt-exhibit p {
      margin: 0.5em 0;
    }
    vdt-exhibit img {
      max-width: 100%;
    }
    vdt-exhibit a {
      color: inherit;
    }
    vdt-exhibit .vdt-receipts::part(paper) {
      --columns: 34;
    }
    vdt-exhibit vdt-player::part(loop),
    vdt-exhibit vdt-printer::part(download) {
      display: none;
    }
  }
`;

/** For a page whose body holds the exhibit directly. */
export const bodyStyles = css`
  @layer vdt-exhibit {
    html {
      overscroll-behavior: none;
    }
    body {
      margin: 0;
    }
  }
`;
