/// <reference types="vite/client" />
import type { Meta } from '@storybook/web-components-vite';
import '../../src/components/vdt-exhibit/index.js';
import { defaultsOf } from '../kit/manifest.js';
import { tag, type Attributes } from '../kit/markup.js';
import type { Scene } from '../kit/scene.js';
import { changed, story } from '../kit/story.js';

export default { title: 'Companions/Exhibit', component: 'vdt-exhibit' } satisfies Meta;

const pages = import.meta.glob<string>('../../examples/*.html', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The exhibit of a ready page. */
function sceneOf(page: string, attributes: Attributes = {}): Scene {
  const [, content = ''] =
    /<vdt-exhibit.*\n([^]*)\n *<\/vdt-exhibit>/.exec(pages[`../../examples/${page}.html`]) ?? [];
  const style = 'height: clamp(520px, 100vh - 64px, 66vw)';
  return {
    markup: [tag('vdt-exhibit', { ...attributes, style }, content.replace(/^ {8}/gm, ''))],
    layout: 'wall',
  };
}

const defaults = defaultsOf('vdt-exhibit');

/** Click anywhere, try something, change the language, and then leave it alone for `idle-reset` seconds. */
export const Playground = story((args) => sceneOf('exhibit', changed(args, defaults)), {
  ...defaults,
  'idle-reset': 20,
});

/** The signature demo of the 9220 brings a printer with it. */
export const WithAPrinter = story(sceneOf('tvi-9220'));

/** The menu and the demos are the same on a terminal that knows no ANSI. */
export const OnATeleVideo920 = story(sceneOf('tvi-920'));

/** In English and Norwegian. The signature demo has a button that stands for the card reader. */
export const InTwoLanguages = story(sceneOf('tdv-2230'));
