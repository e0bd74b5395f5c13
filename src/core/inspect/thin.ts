import { CAN, DEL, ESC, SPACE } from '../codes.js';

const [DC2, DC4, BRACKET, DIGIT_0, SEMICOLON] = [0x12, 0x14, 0x5b, 0x30, 0x3b];
/** The finals of the control sequences that only move, erase or set a rendition. */
const DRAWING = new Set(Array.from('@ABCDGHJKLMPXdfmr', (final) => final.charCodeAt(0)));
/** CAN, and FS to US: the controls that lead into graphics mode, between its modes, and out. */
const selectsGraphics = (code: number) => code === CAN || (code > ESC && code < SPACE);
/** Enough to finish a sequence that the last write left open. */
const MARGIN = 64;

/**
 * Data without the text and the drawing that make up most of a flood, and cannot change a mode.
 * What follows any other sequence is kept for a while, as it may be that sequence's parameters.
 */
export function thinned(data: Uint8Array, utf8: boolean): Uint8Array {
  const kept = new Uint8Array(data.length);
  let count = 0;
  let keepUntil = MARGIN;
  for (let at = 0; at < data.length; at++) {
    const code = data[at];
    if (code < SPACE || code > DEL) {
      if (code === ESC && data[at + 1] === BRACKET) {
        let end = at + 2;
        while (data[end] >= DIGIT_0 && data[end] <= SEMICOLON) end++;
        const draws = DRAWING.has(data[end]);
        if (draws && at >= keepUntil) at = end;
        else keepUntil = Math.max(keepUntil, end + (draws ? 1 : MARGIN));
      } else if (code === ESC || code === DC2 || code === DC4 || (code > DEL && !utf8)) {
        keepUntil = Math.max(keepUntil, at + MARGIN);
      }
    }
    if (at < keepUntil || selectsGraphics(code)) kept[count++] = code;
  }
  return kept.subarray(0, count);
}
