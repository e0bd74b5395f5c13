/** The static pictures of an example. */
import { createHash } from 'node:crypto';
import { unescape } from '../components/terminal/playback/inline.js';
import { switchesIn, type Attributes } from '../components/vdt-example/attributes.js';
import { createTerminal } from '../headless.js';
import { models, type ModelName } from '../terminals/index.js';
import { draw } from './draw.js';
import type { Fence } from './fence.js';
import { element, type Element } from './markup.js';
import type { Files } from './recording.js';

/** Stores a picture, and returns its URL. The name is made from its content. */
export type Publish = (png: Uint8Array, name: string) => string;

/** The pixels across a picture. It is shown at half that, or less, so that it is sharp on a phone. */
const WIDTH = 1280;
const MOST_ALT = 300;
const LOOKS = ['preset', 'crop', 'phosphor', 'brightness', 'contrast', 'crt'];
const STOPPED_CLOCK = { now: () => 0, after: () => () => undefined };

function altOf(tag: ModelName, attributes: Attributes, source: string): string {
  const switches = { ...switchesIn(attributes, models[tag]), timing: 'instant' } as const;
  const terminal = createTerminal(tag, { preset: attributes.preset, switches, clock: STOPPED_CLOCK });
  terminal.write(unescape(source));
  const rows = terminal.snapshot().lines.filter(({ size }) => size !== 'double-bottom');
  const text = rows
    .map((row) => row.text)
    .join(' ')
    .replace(/[\s\u23ba-\u23bd\u2500-\u259f\ue000-\uf8ff]+/g, ' ')
    .trim();
  const shown = text.length > MOST_ALT ? `${text.slice(0, MOST_ALT)}…` : text;
  return `The screen of the ${models[tag].title}${shown && `: ${shown}`}`;
}

function pngOf(
  tag: ModelName,
  attributes: Attributes,
  player: Partial<Attributes>,
  shown: Files | string,
): Buffer {
  const looks = Object.entries(attributes).filter(([name]) => LOOKS.includes(name));
  const common = { ...Object.fromEntries(looks), width: WIDTH };
  const switches = switchesIn(attributes, models[tag]);
  if (typeof shown === 'string') {
    // An example's bytes are never translated, nor taken for an asciicast, as other content may be.
    const content = unescape(shown).replace(
      /[\0-\xff]/g,
      (byte) => `\\x${Buffer.from(byte, 'latin1').toString('hex')}`,
    );
    return draw(tag, { ...common, content, switches: { dialect: 'native', ...switches } });
  }
  const { poster: at, 'idle-limit': idleLimit } = player;
  return draw(tag, {
    ...common,
    switches,
    recording: shown.recording,
    ...(shown.timing && { timingFile: shown.timing }),
    ...(at && { at }),
    ...(idleLimit && { idleLimit: Number(idleLimit) }),
  });
}

function urlOf(png: Buffer, tag: string, publish: Publish | undefined): string {
  if (!publish) return `data:image/png;base64,${png.toString('base64')}`;
  const url: unknown = publish(
    png,
    `${tag}-${createHash('sha256').update(png).digest('hex').slice(0, 12)}.png`,
  );
  if (typeof url === 'string') return url;
  throw new TypeError('The function in the option pictures must return a URL, and cannot be async.');
}

/** An image for each terminal, of a source or of a recording's poster. */
export const picturesOf = ({ tags, shares }: Fence, shown: Files | string, publish?: Publish): Element[] =>
  tags.map((tag, at) => {
    const attributes = shares.terminals[at];
    const png = pngOf(tag, attributes, shares.player, shown);
    // A PNG's header has its width and height at these places.
    const [width, height] = [16, 20].map((offset) => String(Math.round(png.readUInt32BE(offset) / 2)));
    const titled = tags.length > 1;
    const image = element('img', {
      ...(!titled && { slot: 'picture' }),
      src: urlOf(png, tag, publish),
      alt:
        typeof shown === 'string' ? altOf(tag, attributes, shown) : `A recording on the ${models[tag].title}`,
      width,
      height,
      style: 'max-width:100%;height:auto',
    });
    const title = element('figcaption', {}, models[tag].title);
    return titled ? element('figure', { slot: 'picture', style: 'margin:0' }, title, image) : image;
  });
