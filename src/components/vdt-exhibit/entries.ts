/** Reads the entries of an exhibit's menu. */
import { withLatin1 } from '../../bytes.js';
import type { Link } from '../../connect/link.js';
import { ASCIICAST } from '../../connect/recordings/recording.js';
import { webSocketLink } from '../../connect/websocket-link.js';
import type { Demo } from '../../demos/demo.js';
import { inlineText, unescape } from '../terminal/playback/inline.js';
import { inLanguage, plain } from './languages.js';

export const DEMO_NAMES = ['signature', 'guess-number', 'name-in-lights', 'characters', 'graphics'] as const;
export type DemoName = (typeof DEMO_NAMES)[number];

/** An element that supplies a host. */
export interface LinkSupplier extends Element {
  createLink(): Link;
  reset?(): void;
}

/** Gives what is written in the page, for a reader of a language. `spell` rewrites the steps of a tour. */
type TextIn = (language: string, spell?: (text: string) => string) => string;

export type Source =
  | { kind: 'demo'; name: DemoName }
  | { kind: 'host'; url: string }
  | { kind: 'element'; element: LinkSupplier }
  | { kind: 'content'; textIn: TextIn }
  | { kind: 'recording'; src: string; textIn?: TextIn; tour: boolean };

export interface Entry {
  item: HTMLElement;
  source: Source;
  /** The language of its host. */
  dialect?: 'xterm';
}

const ATTRIBUTES = ['demo', 'src', 'host', 'tour', 'dialect'];
const CONTENT = 'script[type="text/vdt" i]';
/** In seconds: how long a tour takes over each line of a step that is written in the page. */
const LINE_TIME = 0.06;

export const isCustom = ({ localName }: Element): boolean => localName.includes('-');

export const missingScript = ({ localName }: Element): string =>
  `<${localName}> is not loaded. Check its spelling, and that the page has a <script> for dist/${localName}.iife.js.`;

/** The words on an entry's button. */
export function nameOf(item: Element, language: string): string {
  const parts = [...item.childNodes].filter((node) =>
    node instanceof Element ? !node.matches('p, script') && !isCustom(node) : node instanceof Text,
  );
  return plain(inLanguage(parts, language).reduce((name, part) => name + (part.textContent ?? ''), ''));
}

/** The paragraphs that are shown while an entry runs, or at a marker of its tour. */
export function captionsOf({ item, source }: Entry, language: string, marker?: string): Element[] {
  const stepped = source.kind === 'recording' && source.tour && isStepped(item);
  const scripts = scriptsOf(item, language);
  let steps: number | undefined;
  const paragraphs = [...item.children].filter((child) => {
    if (child.matches(CONTENT)) steps = (steps ?? 0) + Number(scripts.includes(child));
    if (!(child instanceof HTMLParagraphElement)) return false;
    return (stepped && steps !== undefined ? String(steps) : child.dataset.marker) === marker;
  });
  return inLanguage(paragraphs, language);
}

const scriptsOf = (item: Element, language: string) =>
  inLanguage([...item.querySelectorAll(CONTENT)], language);

function textOf(item: Element, scripts: Element[]): string {
  const holder = item.ownerDocument.createElement('div');
  holder.append(...scripts.map((script) => script.cloneNode(true)));
  return inlineText(holder);
}

/** Whether an entry's content is written in the page as text, and is not a recording's file. */
const isStepped = (item: Element) =>
  item.querySelector(CONTENT) !== null && !ASCIICAST.test(inlineText(item));

/** A recording of a tour's steps, with a marker after each that has the step's number. */
function recordingOf(item: Element, language: string, spell = (text: string) => text): string {
  const events = scriptsOf(item, language).flatMap((script, at) => {
    const lines = spell(withLatin1(unescape(`${textOf(item, [script])}\n`))).match(/[^\n]*\n|[^\n]+/g) ?? [];
    return [...lines.map((line) => [LINE_TIME, 'o', line]), [LINE_TIME, 'm', String(at + 1)]];
  });
  return [{ version: 3, term: { cols: 80, rows: 24 } }, ...events]
    .map((line) => JSON.stringify(line))
    .join('\n');
}

function demoSource(given: string, own: Demo | undefined): Source {
  const name = DEMO_NAMES.find((each) => each === given.trim().toLowerCase());
  if (!name) throw new RangeError(`There is no demo "${given}". Choose one of ${DEMO_NAMES.join(', ')}.`);
  if (name === 'signature' && !own) throw new RangeError('This terminal has no signature demo.');
  if (name === 'graphics' && !own?.graphics) throw new RangeError('This terminal has no graphics.');
  return { kind: 'demo', name };
}

function sourceOf(item: HTMLElement, own: Demo | undefined): Source {
  const { demo, src, host } = item.dataset;
  const tour = 'tour' in item.dataset;
  const script = item.querySelector(CONTENT) ?? undefined;
  const element = [...item.children].find(isCustom);
  const count = [demo, src, host, script, element].filter((each) => each !== undefined).length;
  if (count !== 1) {
    throw new RangeError(
      `It ${count ? 'can have only' : 'needs'} one of data-demo, data-src, data-host, a <script type="text/vdt"> and an element that supplies a link.`,
    );
  }
  if (src?.trim() === '') throw new RangeError('Its data-src needs the name of a file.');
  if (src) return { kind: 'recording', src: src.trim(), tour };
  if (script) {
    const textIn: TextIn = (language) => textOf(item, scriptsOf(item, language));
    if (!isStepped(item)) return { kind: 'recording', src: '', textIn, tour };
    if (!tour) return { kind: 'content', textIn };
    return {
      kind: 'recording',
      src: '',
      textIn: (language, spell) => recordingOf(item, language, spell),
      tour,
    };
  }
  if (tour) throw new RangeError('A tour needs data-src, or steps in <script type="text/vdt">.');
  if (demo !== undefined) return demoSource(demo, own);
  if (element) {
    if (!element.matches(':defined')) throw new RangeError(missingScript(element));
    if (!('createLink' in element)) throw new RangeError(`<${element.localName}> supplies no link.`);
    return { kind: 'element', element: element as LinkSupplier };
  }
  // This only checks the address. A link dials once it is connected.
  webSocketLink(host ?? '');
  return { kind: 'host', url: host ?? '' };
}

/** Throws an error that tells a curator what is wrong with the entry. `own` is the terminal's signature demo. */
export function entryOf(item: HTMLElement, own: Demo | undefined): Entry {
  const bare = ATTRIBUTES.find((name) => item.hasAttribute(name));
  if (bare) throw new RangeError(`Write data-${bare} in place of ${bare}.`);
  const { dialect } = item.dataset;
  if (dialect !== undefined && dialect !== 'xterm')
    throw new RangeError(`data-dialect cannot be "${dialect}". Allowed: xterm.`);
  const source = sourceOf(item, own);
  if (!nameOf(item, '')) throw new RangeError('It needs a name, for its button.');
  return { item, source, dialect };
}
