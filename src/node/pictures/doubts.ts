import { badEscapeIn } from '../../components/vdt-example/source.js';
import { ASCIICAST } from '../../connect/recordings/recording.js';
import { isInk } from '../../render/phosphor.js';
import type { Style } from './camera.js';
import type { PictureOptions } from './options.js';

const MID_GREY = [128, 128, 128];

/** Warnings for options that are allowed, but make a picture that is seldom the one meant. */
export function doubtsOf(
  { content = '', phosphor }: Pick<PictureOptions, 'content' | 'phosphor'>,
  { glass }: Style,
): string[] {
  const doubts = [];
  const bad = ASCIICAST.test(content) ? undefined : badEscapeIn(content.replace(/\r\n/g, '\n'));
  if (bad) doubts.push(`Line ${bad.line}: ${bad.message}`);
  if (phosphor === undefined && isInk(MID_GREY, glass))
    doubts.push(
      "The model's own phosphor is faint on a light background. Give a dark phosphor, such as black.",
    );
  return doubts;
}
