import { html, type TemplateResult } from 'lit';
import SHARED from './cabinet.css?inline';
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
    <div part="badge" aria-hidden="true">${badge}</div>`;
