import { OPTIONS, parseOption } from '../../components/terminal/settings/options.js';
import { COLOURS } from '../../components/terminal/view/colours.js';
import type { Emulator } from '../../core/emulator.js';
import type { Model } from '../../core/model.js';
import { PHOSPHORS } from '../../core/spec.js';
import { CROP_ALLOWED, parseCrop } from '../../render/crop.js';
import type { Effect } from '../../render/crt-tube.js';
import type { Face } from '../../render/face.js';
import { faces } from '../../terminals/faces.js';
import type { ModelName } from '../../terminals/index.js';
import { checkNames, modelNamed } from '../checks.js';
import type { Setting } from '../playing/stage.js';
import type { Style } from './camera.js';
import { doubtsOf } from './doubts.js';
import type { AnimationOptions, PictureOptions } from './options.js';
import { colourOf, momentOf, numberOf, refusal } from './values.js';

type Options = PictureOptions<object> & AnimationOptions<object>;

const COMMON = [
  ...['content', 'recording', 'timingFile', 'idleLimit', 'preset', 'switches', 'width', 'crop', 'phosphor'],
  ...['background', 'brightness', 'contrast', 'crt', 'onProgress', 'onWarning', 'signal'],
];

/** The options that only one kind of picture has. */
export const OWN_OPTIONS = { still: ['at'], animation: ['from', 'to', 'speed', 'fps', 'hold', 'loop'] };

const WIDTH = { least: 16, usual: 1024, most: 4096 };
const DAY = 86_400;

/** The entry `core` has its own copy of the class, so `instanceof` would not know its terminals. */
function coreTerminal(given: unknown): Emulator {
  if (typeof given === 'object' && given !== null && 'picture' in given && 'model' in given)
    return given as Emulator;
  throw new TypeError(
    "Give a model's name, or a terminal of createTerminal(). That of run() is its .terminal.",
  );
}

/** Where each dot is one pixel, letters have few shades, and a GIF is half the size. The margins take a sixteenth more. */
const gifWidthOf = (face: Face): number =>
  Math.min(WIDTH.usual, (face.geometry.columns * face.cellWidth(face.geometry.columns) * 17) / 16);

function styleOf(model: Model, options: Options, animated: boolean): Style {
  const face = faces[model.name as ModelName];
  const width =
    numberOf('width', options.width, WIDTH.least, WIDTH.most) ?? (animated ? gifWidthOf(face) : WIDTH.usual);
  const { phosphor = model.phosphor, background, crop = 'off' } = options;
  const named = PHOSPHORS.find((name) => RegExp(`^ *${name} *$`, 'i').test(phosphor));
  const preset = COLOURS[named ?? model.phosphor];
  const crt = parseOption('crt', OPTIONS.crt, options.crt);
  const parsedCrop = parseCrop(String(crop));
  if (!parsedCrop) throw refusal('crop', crop, CROP_ALLOWED);
  return {
    face,
    width: Math.round(width),
    crop: parsedCrop,
    phosphor: colourOf('phosphor', named ? preset.phosphor : phosphor, `${PHOSPHORS.join(', ')}, or `),
    glass: colourOf('background', background ?? preset.glass),
    brightness: parseOption('brightness', OPTIONS.brightness, options.brightness),
    contrast: parseOption('contrast', OPTIONS.contrast, options.contrast),
    effects: crt === 'off' ? [] : (crt.split(' ') as Effect[]),
  };
}

/** A terminal that is given lends its switches to the one that plays, and is itself left alone. */
function settingOf(
  model: Model,
  terminal: Emulator | undefined,
  { preset, switches = {} }: Options,
): Setting {
  const { dialect } = switches as { dialect?: unknown };
  const keepsDialect = dialect !== undefined || terminal?.switches.dialect === 'xterm';
  return {
    model,
    preset,
    switches: terminal ? { ...terminal.switches, ...switches } : switches,
    keepsDialect,
  };
}

function checkSource(terminal: Emulator | undefined, options: Options): void {
  const { content, recording } = options;
  const given = (names: (keyof Options)[]) => names.find((name) => options[name] !== undefined);
  if (content !== undefined && typeof content !== 'string') throw new TypeError('content is a string.');
  if (content !== undefined && recording !== undefined)
    throw new TypeError('Give content or a recording, and not both.');
  if (recording === undefined && given(['timingFile']))
    throw new TypeError('timingFile needs the output of script as the recording.');
  if (terminal && given(['preset']))
    throw new TypeError("preset needs a model's name in place of the terminal.");
  const idle = content === undefined && recording === undefined;
  const useless =
    idle && given(['at', 'from', 'to', 'speed', 'idleLimit', ...(terminal ? ['switches' as const] : [])]);
  if (useless) throw new TypeError(`${useless} needs content or a recording.`);
}

/** Checks all that a picture is asked to be, before any work is done. */
export function jobOf(subject: unknown, options: Options, kind: keyof typeof OWN_OPTIONS) {
  const terminal = typeof subject === 'string' ? undefined : coreTerminal(subject);
  const model = modelNamed(terminal?.model.name ?? subject);
  checkNames(options, [...COMMON, ...OWN_OPTIONS[kind]], model);
  checkSource(terminal, options);
  const { content, recording, timingFile, onProgress, onWarning } = options;
  const [from, to] = [momentOf('from', options.from) ?? 0, momentOf('to', options.to) ?? Infinity];
  if (to < from)
    throw new RangeError(`to (${to} s) comes before from (${from < Infinity ? `${from} s` : 'the end'}).`);
  const job = {
    /** The terminal whose present screen is wanted, if nothing is to be played. */
    live: content === undefined && recording === undefined ? terminal : undefined,
    setting: settingOf(model, terminal, options),
    style: styleOf(model, options, kind === 'animation'),
    content,
    recording,
    timingFile,
    idleLimit: numberOf('idle-limit', options.idleLimit, 0, DAY),
    at: momentOf('at', options.at) ?? Infinity,
    from,
    to,
    speed: numberOf('speed', options.speed, 0.1, 100) ?? 1,
    fps: numberOf('fps', options.fps, 1, 50) ?? 25,
    hold: numberOf('hold', options.hold, 0, 3600) ?? 1,
    loop: parseOption('loop', OPTIONS.loop, options.loop ?? true),
    progress: onProgress ?? (() => undefined),
    warn: onWarning ?? ((message: string) => process.emitWarning(message)),
    signal: options.signal ?? new AbortController().signal,
  };
  for (const doubt of doubtsOf(options, job.style)) job.warn(doubt);
  return job;
}

export type Job = ReturnType<typeof jobOf>;
