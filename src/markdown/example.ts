/** Makes the element that a fence stands for. */
import { badEscapeIn } from '../components/vdt-example/source.js';
import { models } from '../terminals/index.js';
import { parseFence } from './fence.js';
import { element, type Element } from './markup.js';
import { picturesOf, type Publish } from './pictures.js';
import { filesOf } from './recording.js';

export interface MarkdownOptions {
  /**
   * Gives each example a static picture. With `true` it is a `data:` URL. A function gets the PNG and a file
   * name for it, stores it, and returns its URL.
   */
  pictures?: boolean | Publish;
}

export interface Example {
  element: Element;
  /** Each has its line, counted from that of the opening backticks as 0. */
  warnings: { line: number; message: string }[];
  /** The files that were read. */
  paths: string[];
}

/** A site may style a `<pre>` only within its own code blocks, and a long line would then widen the page. */
const WRAPPED = 'white-space:pre-wrap;overflow-wrap:anywhere';

export function checkOptions(options: MarkdownOptions): void {
  const { pictures = false, ...rest } = options as Record<string, unknown>;
  const stranger = Object.keys(rest).at(0);
  if (stranger) throw new RangeError(`vdt-elements/markdown has no option "${stranger}". It has: pictures.`);
  if (typeof pictures !== 'boolean' && typeof pictures !== 'function')
    throw new TypeError('pictures is true, false, or a function that stores a picture and returns its URL.');
}

/** `source` has no last line break, and `page` is the path of the Markdown file. Throws for a wrong fence. */
export function exampleOf(
  info: string,
  source: string,
  page: string | undefined,
  { pictures = false }: MarkdownOptions,
): Example {
  const fence = parseFence(info);
  const { tags, attributes } = fence;
  const files = filesOf(attributes, page);
  const recorded = 'src' in attributes;
  const drawable = !recorded || files !== undefined;
  if (fence.picture && !drawable)
    throw new RangeError('A picture needs the recording itself. Give src as a path from the Markdown file.');
  const publish = typeof pictures === 'function' ? pictures : undefined;
  const images = drawable && (fence.picture ?? pictures) ? picturesOf(fence, files ?? source, publish) : [];

  const children = [...images];
  // Within <samp> a first line break is kept by HTML and by Vue, and no highlighter takes the text for its own.
  if (!recorded) children.unshift(element('pre', { style: WRAPPED }, element('samp', {}, `${source}\n`)));
  else if (source.trim()) children.push(element('p', { slot: 'caption' }, source));
  else if (images.length === 0)
    children.push(element('p', {}, `A recording on the ${models[tags[0]].title}. It needs JavaScript.`));

  // With v-pre, Vue compiles nothing in the element, and does not look for a component of its name.
  const properties = { terminal: tags.join(' '), ...attributes, ...files?.urls, 'v-pre': '' };
  const bad = recorded ? undefined : badEscapeIn(source);
  return {
    element: element('vdt-example', properties, ...children),
    warnings: bad ? [bad] : (files?.warnings ?? []).map((message) => ({ line: 0, message })),
    paths: files?.paths ?? [],
  };
}
