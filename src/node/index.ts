/** The entry `vdt-elements/node`: pictures of a terminal without a browser, and real programs on one. */
import type { Terminal } from '../core/terminal.js';
import type { ModelMethods, ModelName, ModelSwitches } from '../terminals/index.js';
import { animation } from './pictures/animation.js';
import { jobOf } from './pictures/job.js';
import type { AnimationOptions, PictureOptions } from './pictures/options.js';
import { still, STILLS } from './pictures/still.js';
import type { Program, RunOptions } from './run/program.js';
import { start } from './run/start.js';

export type { AnimationOptions, PictureOptions } from './pictures/options.js';
export type { Program, RunOptions } from './run/program.js';

/** A model's name, or a terminal of `createTerminal()`. */
type Subject = ModelName | Pick<Terminal<unknown>, 'switches' | 'write' | 'exportSettings'>;
type SwitchesOf<S extends Subject> = S extends ModelName
  ? ModelSwitches[S]
  : S extends { switches: infer V }
    ? V
    : never;

/** A PNG of a terminal's screen, or of what `content` or a `recording` leaves on it. */
export async function toPNG<S extends Subject>(
  terminal: S,
  options: PictureOptions<SwitchesOf<S>> = {},
): Promise<Uint8Array<ArrayBuffer>> {
  return still(jobOf(terminal, options, 'still'), STILLS.png);
}

/** The same as SVG, which stays sharp at any size, and has the screen's text as its description. */
export async function toSVG<S extends Subject>(
  terminal: S,
  options: PictureOptions<SwitchesOf<S>> = {},
): Promise<string> {
  return still(jobOf(terminal, options, 'still'), STILLS.svg);
}

/** An animated GIF of a `recording` or of `content`. Without either, it shows the terminal's screen as it blinks. */
export async function toGIF<S extends Subject>(
  terminal: S,
  options: AnimationOptions<SwitchesOf<S>> = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const pieces = [];
  for await (const piece of animation(jobOf(terminal, options, 'animation'))) pieces.push(piece);
  return Buffer.concat(pieces);
}

/** Starts a program on a new terminal, through a pty. It needs the package `@lydell/node-pty`. */
export async function run<M extends ModelName>(
  model: M,
  command: string,
  args: readonly string[] = [],
  options: RunOptions<ModelSwitches[M]> = {},
): Promise<Program<Terminal<ModelSwitches[M]> & ModelMethods[M]>> {
  return (await start(model, command, args, options)) as unknown as Program<never>;
}
