/** A story is described once, as a scene. That is both what runs and what "Show code" gives. */
import hostScripts from 'virtual:host-scripts';
import { demoFor, programs } from '../../demo/hosts/index.js';
import { indent, tag } from './markup.js';

/** A method of the terminal, and its arguments. */
export type Call = [method: string, ...given: unknown[]];

export interface Scene {
  /** The rest of the scene acts on the element with the id `terminal`. */
  markup: string[];
  /** How the showroom arranges the elements. */
  layout?: 'beside' | 'under' | 'switches' | 'wall' | 'portrait';
  /** One of the demo programs, to be connected. */
  host?: (typeof programs)[keyof typeof programs];
  /** Made once, at the start. */
  calls?: Call[];
  /** A line for the reader, under the elements. */
  note?: string;
  button?: { label: string; call: Call };
}

export const markupOf = ({ markup, note, button }: Scene): string =>
  [
    ...markup,
    ...(note ? [`<p>${note}</p>`] : []),
    ...(button ? [`<button id="button">${button.label}</button>`] : []),
  ].join('\n');

/** What a terminal's own demo needs on the page's side, if that is the scene's host. */
export function helperOf({ markup, host }: Scene) {
  const demo = demoFor(/<([\w-]+)\s+id="terminal"/.exec(markup.join())?.[1] ?? '');
  return demo.program === host ? demo.prepare : undefined;
}

const statement = ([method, ...given]: Call) =>
  `terminal.${method}(${given.map((each) => JSON.stringify(each)).join(', ')});`;

function scriptOf(scene: Scene): string[] {
  const { host, calls = [], button } = scene;
  const helper = helperOf(scene)?.name;
  const [name] = Object.entries(programs).find(([, program]) => program === host) ?? [];
  const statements = [
    ...(helper ? [`${helper}(terminal);`] : []),
    ...(name ? [`terminal.connect(pageLink(${name}));`] : []),
    ...calls.map(statement),
    ...(button
      ? [
          'document.getElementById("button").addEventListener("click", () => {',
          indent(`${statement(button.call)}\nterminal.focus();`),
          '});',
        ]
      : []),
  ];
  if (statements.length === 0) return [];
  const lines = [
    ...(name ? ['import { pageLink } from "./dist/vdt-connect.js";', '', hostScripts[name], ''] : []),
    ...(helper ? [hostScripts[helper], ''] : []),
    'const terminal = document.getElementById("terminal");',
    ...statements,
  ];
  return [tag('script', { type: 'module' }, lines.join('\n'))];
}

/** Without its charset, a page that is served with none is read as Windows-1252. */
const HEAD = [
  '<!doctype html>',
  '<meta charset="utf-8">',
  '<meta name="viewport" content="width=device-width">',
  '<title>vdt-elements</title>',
];

/** The scene as a page that lies beside the package's `dist/`. */
export function sourceOf(scene: Scene): string {
  const markup = markupOf(scene);
  const bundles = new Set(['vdt-elements', ...(markup.match(/(?<=^ *<)vdt-\w+/gm) ?? [])]);
  const loaders = Array.from(bundles, (name) => tag('script', { type: 'module', src: `dist/${name}.js` }));
  return [[...HEAD, ...loaders].join('\n'), markup, ...scriptOf(scene)].join('\n\n');
}
