import { extname } from 'node:path';
import { parseArgs } from 'node:util';
import { OPTIONS } from '../../components/terminal/settings/options.js';
import type { Model } from '../../core/model.js';
import { presetValues } from '../../core/setup/settings.js';
import { attributeOf } from '../../core/setup/switch.js';
import { models } from '../../terminals/index.js';
import { modelNamed } from '../checks.js';
import { OWN_OPTIONS } from '../pictures/job.js';

const FORMATS = ['png', 'svg', 'gif'] as const;
const MODELS: Model[] = Object.values(models);

export const USAGE = `Usage: vdt-render [FILE] --terminal TAG --output OUT [options]

Makes a picture of what a terminal shows. FILE is raw output, asciicast or ttyrec,
and may be gzipped. Without FILE, or with -, standard input is read.

  vdt-render demo.cast --output demo.gif --idle-limit 2
  vdt-render --content '\\e[1mBold\\e[m text' --crop auto --output bold.svg

  -t, --terminal TAG   ${MODELS.map(({ name }) => name).join(', ')}
                       (the one that recorded the file, or else ${MODELS[0].name})
  -o, --output OUT     a .png, .svg or .gif file, or - for standard output
  --format FORMAT      ${FORMATS.join(', ')}, where OUT does not say
  -q, --quiet          shows no progress
  -h, --help           with --terminal, lists that terminal's switches too

Input
  --content TEXT       inline content, with escapes such as \\e, in place of FILE
  --inline             FILE holds inline content
  --timing-file FILE   the timing file, where FILE is the output of script
  --idle-limit SECONDS the longest pause, in place of the file's; 0 is none
  --at MOMENT          for PNG and SVG: seconds, m:ss or end (end)

Look
  --width PIXELS       16 to 4096 (1024, or for a GIF a pixel for each dot)
  --crop SIZE          rows, columns and rows, or auto: 5, 40x5, "auto status"
  --phosphor COLOUR    white, green, amber, or a CSS colour for the text
  --background COLOUR  a CSS colour for the glass
  --brightness N       0 to 100 (50)
  --contrast N         0 to 100 (50)
  --crt[=EFFECTS]      all of glow, persistence and curvature, or those named

GIF
  --from MOMENT, --to MOMENT   the part of the recording
  --speed N            0.1 to 100 (1)
  --fps N              the most frames in a second, 1 to 50 (25)
  --hold SECONDS       how long the last picture stays (1)
  --no-loop            plays once

Terminal
  --preset NAME        ready or factory (ready)
  --SWITCH VALUE       any switch, by its attribute's name, as in --columns 132`;

export function switchList(model: Model): string {
  const ready = presetValues(model);
  const lines = Object.entries(model.switches).map(
    ([name, { label, allowed }]) =>
      `  --${attributeOf(name)}\n      ${label}: ${allowed} (${ready[name] === '' ? 'empty' : ready[name]})`,
  );
  return [`Switches of ${model.name}`, ...lines].join('\n');
}

/** The options of a picture that a flag of the same name gives, as text. */
const PASSED = [
  ...[
    'content',
    'idleLimit',
    'at',
    'width',
    'crop',
    'phosphor',
    'background',
    'brightness',
    'contrast',
    'crt',
  ],
  ...['from', 'to', 'speed', 'fps', 'hold', 'preset'],
];

export const OWN_FLAGS = {
  ...Object.fromEntries(PASSED.map((name) => [attributeOf(name), { type: 'string' } as const])),
  terminal: { type: 'string', short: 't' },
  output: { type: 'string', short: 'o' },
  format: { type: 'string' },
  'timing-file': { type: 'string' },
  inline: { type: 'boolean' },
  'no-loop': { type: 'boolean' },
  quiet: { type: 'boolean', short: 'q' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** Every model's switches, by their flags. */
const SWITCHES = MODELS.flatMap(({ switches }) =>
  Object.entries(switches).map(([name, declared]) => [attributeOf(name), declared] as const),
);
const FLAGS = {
  ...Object.fromEntries(SWITCHES.map(([flag]) => [flag, { type: 'string' } as const])),
  ...OWN_FLAGS,
};

/** Like its attribute, a flag that can be `on` needs no value. What follows it is its value only if it can be. */
function withValues(args: string[]): string[] {
  return args.map((arg, at) => {
    const declared =
      arg === '--crt' ? [OPTIONS.crt] : SWITCHES.flatMap(([flag, each]) => (arg === `--${flag}` ? each : []));
    const next = args.at(at + 1);
    const takes = (text: string) => declared.some((each) => each.parse(text) !== undefined);
    const bare = takes('') && takes('false') && !takes('?') && !(next && takes(next.toLowerCase()));
    return bare ? `${arg}=on` : arg;
  });
}

function formatOf(given: string | undefined, output: string): (typeof FORMATS)[number] {
  const extension = extname(output).slice(1).toLowerCase();
  const [named, implied] = [given?.toLowerCase(), extension].map((text) =>
    FORMATS.find((each) => each === text),
  );
  if (given !== undefined && !named)
    throw new Error(`--format cannot be "${given}". Allowed: ${FORMATS.join(', ')}.`);
  if (named && implied && named !== implied)
    throw new Error(`--format is ${named}, but ${output} ends in .${implied}.`);
  const format = named ?? implied;
  if (format) return format;
  if (output === '-') throw new Error(`Standard output needs --format: ${FORMATS.join(', ')}.`);
  throw new Error(
    `The format of ${output} is unknown. End its name in .png, .svg or .gif, or give --format.`,
  );
}

export function readFlags(args: string[]) {
  const { values, positionals, tokens } = parseArgs({
    args: withValues(args),
    options: FLAGS,
    allowPositionals: true,
    // Its own messages do not say what to do.
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(FLAGS, name)) throw new Error(`There is no flag ${rawName}. See vdt-render --help.`);
    const needsValue = FLAGS[name as keyof typeof FLAGS].type === 'string';
    if (needsValue && (value === undefined || (!inlineValue && /^--[a-z]/.test(value))))
      throw new Error(`${rawName} needs a value.`);
    if (!needsValue && value !== undefined) throw new Error(`${rawName} takes no value.`);
  }
  const text = values as Partial<Record<string, string>>;
  const model = text.terminal === undefined ? undefined : modelNamed(text.terminal.toLowerCase());
  return { text, model, files: positionals, help: Boolean(values.help) };
}

/** What the flags ask for. Throws if they do not fit together. */
export function requestOf({ text, model, files }: ReturnType<typeof readFlags>) {
  const { output, content } = text;
  if (!output) throw new Error('Name the picture, as in --output screen.png. See vdt-render --help.');
  if (files.length > 1)
    throw new Error(`Give one FILE, and not ${files.map((file) => `"${file}"`).join(' and ')}.`);
  if (content !== undefined && files.length > 0) throw new Error('Give FILE or --content, and not both.');
  const format = formatOf(text.format, output);
  const kind = format === 'gif' ? ('animation' as const) : ('still' as const);
  const foreign = kind === 'still' ? [...OWN_OPTIONS.animation, 'no-loop'] : OWN_OPTIONS.still;
  const misplaced = foreign.find((flag) => flag in text);
  if (misplaced && kind === 'still')
    throw new Error(`--${misplaced} is for a GIF. --at chooses the moment of a ${format.toUpperCase()}.`);
  if (misplaced)
    throw new Error(`--${misplaced} is for a PNG or an SVG. --from and --to choose a GIF's part.`);
  return {
    model,
    file: content === undefined ? (files.at(0) ?? '-') : undefined,
    timingFile: text['timing-file'],
    inline: 'inline' in text,
    output,
    format,
    kind,
    quiet: 'quiet' in text,
    options: {
      ...Object.fromEntries(PASSED.map((name) => [name, text[attributeOf(name)]])),
      ...('no-loop' in text && { loop: false }),
      switches: Object.fromEntries(Object.entries(text).filter(([flag]) => !(flag in OWN_FLAGS))),
    },
  };
}
