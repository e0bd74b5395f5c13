import { html, type TemplateResult } from 'lit';
import { css } from './css.js';

/** A cabinet from the front. Lengths are in hundredths of its width. */
export interface Cabinet {
  /** The height of the case, and of what it stands on. */
  height: number;
  stand: number;
  /** The glass: its left, top and width. */
  glass: readonly [number, number, number];
  /** How far the bezel reaches past the glass: above, to the right, below and to the left. */
  bezel: readonly [number, number, number, number];
  radius: number;
  /** The widths of the stand's neck and foot. */
  neck: number;
  foot: number;
  caseColour: string;
  bezelColour: string;
  badge: string;
  badgeColour: string;
  /** The badge's left and top. */
  badgeAt: readonly [number, number];
  /** The left, top, width and height of a grooved panel. */
  grille?: readonly [number, number, number, number];
}

const box = (part: string, ...[left, top, width, height]: readonly number[]) => css`
  .cased [part=${part}] {
    left: ${left}cqw;
    top: ${top}cqw;
    width: ${width}cqw;
    height: ${height}cqw;
  }
`;

/** The style sheet of a terminal that is in its cabinet. */
export function cabinetRules({
  height,
  stand,
  glass,
  bezel,
  radius,
  neck,
  foot,
  badgeAt,
  grille,
  ...colours
}: Cabinet): string {
  const [left, top, width] = glass;
  const [above, right, below, before] = bezel;
  const footHeight = Math.min(stand, 5);
  return css`
    ${SHARED}
    :host {
      --shape: ${100 / (height + stand)};
    }
    .cased {
      --case: var(--vdt-cabinet, ${colours.caseColour});
      --bezel: var(--vdt-bezel, ${colours.bezelColour});
      --badge: ${colours.badgeColour};
      --radius: ${radius}cqw;
    }
    ${box('case', 0, 0, 100, height)}
    ${box('bezel', left - before, top - above, width + before + right, 0.75 * width + above + below)}
    ${box('screen', left, top, width, 0.75 * width)}
    ${box('badge', ...badgeAt, 40, 4)}
    ${box('grille', ...(grille ?? [0, 0, 0, 0]))}
    ${box('neck', 50 - neck / 2, height - 1, neck, stand)}
    ${box('foot', 50 - foot / 2, height + stand - footHeight, foot, footHeight)}
  `;
}

export const cabinetTemplate = ({ badge }: Cabinet): TemplateResult =>
  html`<div part="neck"></div>
    <div part="foot"></div>
    <div part="case"></div>
    <div part="bezel"></div>
    <div part="grille"></div>
    <div part="badge" aria-hidden="true"><span>${badge}</span></div>`;

const SHARED = css`
  :host {
    aspect-ratio: var(--shape);
  }

  :host(:focus-within) {
    outline: 0;
  }

  .tube:focus-within {
    outline: 2px solid var(--vdt-focus-ring, #5b87c2);
  }

  .cased {
    position: relative;
    margin: auto;
    width: min(100cqw, 100cqh * var(--shape));
    aspect-ratio: var(--shape);
    container-type: size;
    font-family: system-ui, sans-serif;
  }

  .cased > * {
    position: absolute;
    box-sizing: border-box;
  }

  [part='case'] {
    border-radius: var(--radius);
    background: linear-gradient(#fff3, #fff0 12%, #0000 75%, #0002), var(--case);
    box-shadow:
      inset 0 0.5cqw 0.5cqw #fff7,
      inset 0 -0.7cqw 0.9cqw #0004,
      inset 0 0 1.2cqw #0003;
  }

  @media (forced-colors: active) {
    .cased > :not([part='badge'], [part='grille'], [part='neck'], .tube) {
      border: 1px solid;
      background: Canvas;
    }
  }

  [part='bezel'] {
    border-radius: calc(var(--radius) * 0.6 + 1cqw);
    background: linear-gradient(#0004, #0000 30%, #fff1), var(--bezel);
    box-shadow:
      inset 0 0.6cqw 1cqw #0007,
      inset 0 -0.3cqw 0.5cqw #fff2,
      0 0.25cqw 0.2cqw #fff8;
  }

  .cased [part='screen'] {
    border-radius: 4.2% / 5.6%;
    box-shadow:
      0 0 0 0.35cqw #000c,
      0 0 1.8cqw 0.9cqw #0008;
  }

  [part='grille'] {
    background: repeating-linear-gradient(#0005 0 0.35cqw, #fff4 0 0.5cqw, #0000 0 1.1cqw);
  }

  [part='badge'] span {
    display: block;
    font-size: 2.6cqw;
    font-weight: 600;
    letter-spacing: 0.04cqw;
    white-space: nowrap;
    color: var(--badge);
  }

  [part='neck'] {
    background:
      linear-gradient(#0009, #0002 55%), linear-gradient(90deg, #0005, #0000 35% 60%, #0006), var(--case);
  }

  [part='foot'] {
    border-radius: 5cqw 5cqw 0.8cqw 0.8cqw / 2.5cqw 2.5cqw 0.8cqw 0.8cqw;
    background: linear-gradient(#fff3, #0001 40%, #0006), var(--case);
  }
`;
