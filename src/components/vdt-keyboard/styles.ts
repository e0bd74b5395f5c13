import { css } from 'lit';

/** Every length is in em, and 1em is the pitch of the rows. --across is that of the keys in a row. */
export const styles = css`
  :host {
    display: block;
    container-type: inline-size;
  }
  :host([hidden]) {
    display: none;
  }
  .desk {
    --across: calc(100cqw / var(--columns));
    --u: var(--across);
    font:
      500 var(--u) / 1.05 'Helvetica Neue',
      Helvetica,
      Arial,
      sans-serif;
    direction: ltr;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
    --down: #ffd779;
    --led: #2fd651;
    --ink: #26241f;
    --print: #33302a;
  }
  .capitals {
    text-transform: uppercase;
  }
  [part='case'] {
    position: relative;
    height: calc(var(--rows) * var(--u));
    border-radius: 0.3em;
    color: var(--print);
    background: linear-gradient(#fff3, #fff0 15%, #0000 85%, #0002) var(--vdt-keyboard-case, var(--case));
    box-shadow:
      inset 0 0.05em 0.04em #fff9,
      inset 0 -0.12em 0.08em #0004;
  }
  [part='case'] > * {
    position: absolute;
    left: calc(var(--x) * var(--across));
    top: calc(var(--y) * var(--u));
  }
  [part='badge'] {
    font-size: 0.42em;
    font-weight: 700;
    letter-spacing: 0.06em;
    text-transform: none;
  }
  .indicator {
    display: grid;
    justify-items: center;
    justify-content: center;
    gap: calc(0.08 * var(--u));
    width: var(--across);
    font-size: 0.19em;
    white-space: nowrap;
  }
  [part~='lamp'] {
    width: calc(0.26 * var(--u));
    height: calc(0.14 * var(--u));
    border-radius: calc(0.04 * var(--u));
    background: color-mix(in srgb, var(--vdt-lamp, var(--led)) 20%, #222);
  }
  [part~='lit'] {
    background: var(--vdt-lamp, var(--led));
    box-shadow: 0 0 calc(0.16 * var(--u)) var(--vdt-lamp, var(--led));
  }
  @media (prefers-reduced-motion: no-preference) {
    .blinks {
      animation: blink 1s step-end infinite;
    }
  }
  @keyframes blink {
    50% {
      opacity: 0.2;
    }
  }
  button {
    box-sizing: border-box;
    margin: 0;
    padding: 0;
    border: 0;
    font: inherit;
    text-transform: inherit;
    cursor: pointer;
  }
  button:disabled,
  [aria-disabled='true'] {
    cursor: default;
  }
  button:focus-visible {
    z-index: 1;
    outline: 3px solid var(--vdt-focus-ring, #1668dc);
  }

  [part~='key'] {
    --cap: var(--vdt-key, var(--key));
    display: grid;
    width: calc(var(--width) * var(--across));
    height: calc(var(--height) * 1em);
    padding: 0.04em 0.08em 0.14em;
    border: 0.03em solid #1d1b18;
    border-radius: 0.11em;
    color: var(--vdt-legend, var(--ink));
    background: linear-gradient(#0001, #0002 75%, #0005) var(--cap);
    box-shadow: 0 0 0 0.035em #1d1b18;
    touch-action: pinch-zoom;
    transition: padding 40ms;
  }
  .special {
    --cap: var(--vdt-special-key, var(--special));
  }
  [part~='down'] {
    --cap: var(--vdt-key-down, var(--down));
    padding-block: 0.1em 0.08em;
  }
  [part~='key'] span {
    display: grid;
    place-content: center;
    min-width: 0;
    min-height: 0;
    border-radius: calc(0.09 * var(--u));
    font-size: 0.22em;
    white-space: pre-line;
    pointer-events: none;
    background: linear-gradient(90deg, #fff2, #0000000d 50%, #fff2) var(--cap);
    box-shadow: inset 0 calc(0.015 * var(--u)) 0 #fff5;
  }
  .large[part] span {
    font-size: 0.38em;
  }
  .pair[part] span {
    font-size: 0.31em;
  }
  .large,
  .pair {
    text-transform: none;
  }
  .small[part] span {
    font-size: 0.185em;
    letter-spacing: -0.02em;
  }
  .tall[part] span {
    align-content: start;
    padding-top: 1.4em;
  }
  .spare {
    padding-bottom: 0.08em;
    border-color: #0006;
    box-shadow: none;
  }
  [part~='key'] i {
    position: absolute;
    top: 0.07em;
    right: 0.12em;
    width: 0.1em;
    height: 0.1em;
    pointer-events: none;
  }

  .board {
    display: flex;
    justify-content: space-between;
    margin-top: 0.2em;
    padding: 0.3em 0.5em 0.4em;
    border-radius: 0.2em;
    color: #f2f5ea;
    background: #1d4a30;
  }
  .board[hidden] {
    display: none;
  }
  .board p {
    margin: 0 0 0.5em;
    font-size: 0.25em;
    white-space: nowrap;
  }
  .bank,
  .jumpers {
    display: flex;
    padding: 0.12em 0.08em 0.08em;
    border-radius: 0.05em;
  }
  .bank {
    background: #a3231c;
    box-shadow: 0 0.05em 0.08em #0008;
  }
  [part='switch'] {
    display: grid;
    justify-items: center;
    gap: 0.3em;
    width: 1.95em;
    font-size: 0.22em;
    color: #fff;
    background: none;
  }
  [part='switch'] i {
    box-sizing: border-box;
    width: 1.2em;
    height: 2.8em;
    padding: 0.1em 0.1em 1.5em;
    background:
      linear-gradient(#f6f1e2 0 0) content-box,
      #33100e;
    transition: padding 80ms;
  }
  [aria-checked='true'] i {
    padding-block: 1.5em 0.1em;
  }
  [part='switch']:disabled i {
    opacity: 0.55;
  }
  .jumpers button {
    width: 2.8em;
  }
  .jumpers i {
    padding: 0;
    background: radial-gradient(circle, #e3c565 0.3em, #0000 0.36em) 0 0 / 100% 50%;
  }
  .jumpers [aria-checked='true'] i {
    border-radius: 0.2em;
    background: linear-gradient(#e3c565 0 0) 50% / 25% 65% no-repeat #111;
  }

  .compact {
    --u: var(--vdt-key-height, 44px);
  }
  .compact [part='case'] {
    border-radius: 0.15em;
  }
  .compact [part='badge'] {
    font-size: 11px;
    letter-spacing: 0;
  }
  .compact .indicator {
    gap: 2px;
    font-size: 9px;
    text-transform: none;
  }
  .compact [part~='key'] {
    padding-inline: 0.04em;
    box-shadow: none;
  }
  .compact [part~='key'] span {
    font-size: 12px;
  }
  .compact.capitals [part~='key'] span {
    font-size: 11px;
  }
  .compact .small[part] span {
    font-size: 10px;
  }
  .compact .pair[part] span {
    font-size: 14px;
  }
  .compact .large[part] span {
    font-size: 19px;
  }
  [part='tab'] {
    width: calc(var(--width) * var(--across));
    height: var(--u);
    font-size: 13px;
    text-transform: none;
    color: inherit;
    background: none;
    touch-action: manipulation;
  }
  [aria-expanded='true'] {
    font-weight: 700;
    background: #0002;
    text-decoration: underline 2px;
    text-underline-offset: 5px;
  }
  .compact .board {
    flex-direction: column;
    gap: 8px;
    padding: 8px;
  }
  .compact .board p,
  .compact [part='switch'] {
    flex: 1;
    font-size: 11px;
  }

  @media (prefers-reduced-motion: reduce) {
    [part~='key'],
    [part='switch'] i {
      transition: none;
    }
  }
  @media (forced-colors: active) {
    [part='case'],
    .board {
      outline: 1px solid;
      outline-offset: -1px;
    }
    [part~='key'],
    [part~='key'] span {
      background: ButtonFace;
    }
    [part~='down'],
    [part~='down'] span {
      forced-color-adjust: none;
      color: HighlightText;
      background: Highlight;
    }
    i {
      forced-color-adjust: none;
      outline: 1px solid CanvasText;
    }
    [part~='lamp'] {
      background: Canvas;
    }
    [part~='lit'] {
      background: CanvasText;
      box-shadow: none;
    }
    [part='switch'] i {
      background:
        linear-gradient(CanvasText 0 0) content-box,
        Canvas;
    }
    .jumpers i {
      background: Canvas;
    }
    .jumpers [aria-checked='true'] i {
      background: CanvasText;
    }
  }
`;
