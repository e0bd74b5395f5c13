import type { Meta } from '@storybook/web-components-vite';
import { tag } from '../kit/markup.js';
import { story } from '../kit/story.js';
import { prefer } from '../kit/terminal-stories.js';
import { allTerminals, wall } from '../kit/wall.js';

/** `crop` shows only the top left of the screen, and `content` gives it something to show. */
export default {
  title: 'Showroom/Cropping',
  argTypes: { crop: { control: { type: 'text' } }, content: { control: { type: 'text' } } },
} satisfies Meta;

const content = String.raw`\e#6Cropped\r\nPlain, \e[4munderlined\e[m and \e[7mreverse\e[m`;

export const Playground = story((args) => ({ markup: [tag(prefer('tvi-9220'), args)] }), {
  crop: '40x3',
  content,
});

export const Values = story(
  wall(
    ['1', '5', '30x2', 'auto', '2 status'].map((crop) => [
      `crop="${crop}"`,
      tag(prefer('tvi-9220'), { crop, 'status-line': crop.includes('status') || undefined, content }),
    ]),
  ),
);

export const EveryTerminal = story(allTerminals((model) => tag(model, { crop: '30x2', content })));
