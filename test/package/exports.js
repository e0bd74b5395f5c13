/** All that the package exports. A name is added here on purpose, or not at all. */
import { elements, terminals } from './project.js';

const cpm = { values: ['cpmLink', 'readZip'], types: ['CpmFile', 'CpmLink', 'CpmOptions'] };

/** What an element's entry exports beside its class and, for a terminal, `VdtEventMap`. */
const BESIDE = {
  'vdt-cpm': cpm,
  'tdv-2230': { types: ['Card', 'CardError', 'CharacterGenerator'] },
};

function exportsOf({ tagName, name }) {
  const { values = [], types = [] } = BESIDE[tagName] ?? {};
  return { values: [name, ...values], types: tagName.startsWith('vdt-') ? types : ['VdtEventMap', ...types] };
}

const ofTerminals = (kind) => [...new Set(terminals.flatMap((element) => exportsOf(element)[kind]))];
const all = { values: ofTerminals('values'), types: ofTerminals('types') };
const connect = {
  values: ['asXterm', 'pageLink', 'readRecording', 'readScript', 'record', 'serialLink', 'webSocketLink'],
  types: [
    'Link',
    'LinkTerminal',
    'PageHost',
    'Recorder',
    'Recording',
    'WebSocketOptions',
    'Xterm',
    'XtermOptions',
  ],
};

/** For each entry that is a module, its `values` and its `types`. */
export const EXPORTS = {
  '.': all,
  './dist/vdt-elements.js': all,
  './connect': connect,
  './dist/vdt-connect.js': connect,
  './cpm': cpm,
  './core': {
    values: ['createTerminal'],
    types: [
      'Clock',
      'InputSignals',
      'Line',
      'LineFault',
      'ModelName',
      'ModelSwitches',
      'Modifiers',
      'OutputSignals',
      'Snapshot',
      'Span',
      'Terminal',
      'TerminalEvents',
      'TerminalOptions',
    ],
  },
  './markdown': { values: ['markdownItVdt', 'remarkVdt'], types: ['MarkdownOptions'] },
  './node': {
    values: ['run', 'toGIF', 'toPNG', 'toSVG'],
    types: ['AnimationOptions', 'PictureOptions', 'Program', 'RunOptions'],
  },
  './react': { values: [], types: [] },
  './vue': { values: [], types: [] },
};

for (const element of elements) {
  EXPORTS[`./${element.tagName}`] = exportsOf(element);
  EXPORTS[`./dist/${element.tagName}.js`] = exportsOf(element);
}
