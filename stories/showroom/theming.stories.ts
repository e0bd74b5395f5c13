import type { ArgTypes, Meta } from '@storybook/web-components-vite';
import { styled } from '../../src/demos/screen.js';
import { PHOSPHORS } from '../../src/components/terminal/description.js';
import type { ModelName } from '../../src/headless.js';
import { argTypesOf, defaultsOf } from '../kit/manifest.js';
import { indent, inline, tag, type Attributes } from '../kit/markup.js';
import { banner, GRAPHICS, LETTERS, page, RENDITIONS, sampler } from '../kit/screens.js';
import { changed, story } from '../kit/story.js';
import { echoing, prefer, terminal, typable } from '../kit/terminal-stories.js';
import { allTerminals, wall } from '../kit/wall.js';

const rows = Object.values(argTypesOf(prefer('tvi-9220')));
const rowsIn = (category: string, more = {}): ArgTypes =>
  Object.fromEntries(
    rows
      .filter(({ table }) => table?.category === category)
      .map((row) => [String(row.name), { ...row, ...more }]),
  );

/** Attributes set the tube, and CSS custom properties and parts set the colours. */
export default {
  title: 'Showroom/Theming',
  argTypes: { ...rowsIn('Look'), ...rowsIn('CSS properties', { control: { type: 'color' } }) },
} satisfies Meta;

const card = (title: string) =>
  page([
    '',
    ...banner(title),
    '',
    ...sampler({
      Renditions: `normal  ${styled(1, 'bold')}  ${RENDITIONS}`,
      Letters: LETTERS,
      Graphics: GRAPHICS,
    }),
  ]);

const variants = (attribute: string, values: readonly string[]) =>
  story(
    wall(
      values.map((value) => [
        `${attribute}="${value}"`,
        tag(
          prefer('dec-vt220'),
          { [attribute]: value, ...typable(prefer('dec-vt220')) },
          inline(card(value)),
        ),
      ]),
    ),
  );

function themed(args: Attributes) {
  const given = Object.entries(changed(args, defaultsOf(prefer('tvi-9220'))));
  const colours = given
    .filter(([name]) => name.startsWith('--'))
    .map(([name, value]) => `${name}: ${String(value)};`);
  const attributes = Object.fromEntries(given.filter(([name]) => !name.startsWith('--')));
  return [
    tag(
      'style',
      {},
      `#terminal {\n${indent(colours.join('\n'))}\n}`,
      '#terminal::part(badge) {\n  color: ivory;\n}',
    ),
    terminal(prefer('tvi-9220'), { ...attributes, ...typable(prefer('tvi-9220')) }, card('Your own colours')),
  ];
}

export const Playground = story((args) => ({ markup: themed(args), layout: 'portrait' }), {
  cabinet: true,
  crt: 'glow',
  brightness: 50,
  contrast: 70,
  '--vdt-phosphor': '#7fe7ff',
  '--vdt-background': '#06121c',
  '--vdt-cabinet': '#b5483a',
  '--vdt-bezel': '#2b2523',
});

export const Phosphors = variants('phosphor', PHOSPHORS);

/** The bare attribute gives all three. Persistence shows only as the picture changes. */
export const TubeEffects = variants('crt', ['glow', 'curvature', 'glow persistence curvature']);

/** Five rows of three dots. */
const DIGITS: Record<string, string> = {
  0: '### #.# #.# #.# ###',
  1: '.#. ##. .#. .#. ###',
  2: '### ..# ### #.. ###',
  3: '### ..# .## ..# ###',
  4: '#.# #.# ### ..# ..#',
  9: '### #.# ### ..# ###',
};

/** The model's number as a line printer's banner, in the plain ASCII that all six know. */
function numberOf(model: ModelName): string {
  const rows = [0, 1, 2, 3, 4].flatMap((row) => {
    const dots = Array.from(model.replace(/\D/g, ''), (digit) => DIGITS[digit].split(' ')[row]).join('.');
    const line = dots.replace(/./g, (dot) => (dot === '#' ? '####' : '    '));
    return Array<string>(2).fill(line.padStart(40 + line.length / 2).trimEnd());
  });
  return `${'\r\n'.repeat(6)}${rows.join('\r\n')}\r\n`;
}

/** Each has its model's proportions. The colours and details are our impression. */
export const Cabinets = story(
  echoing(allTerminals((model) => tag(model, { cabinet: true, ...typable(model) }, inline(numberOf(model))))),
);
