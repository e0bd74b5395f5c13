import type { TerminalElement } from '../src/components/terminal/terminal-element.js';
import type { ModelName } from '../src/terminals/index.js';
import '../src/components/vdt-inspector/index.js';
import '../src/components/vdt-keyboard/index.js';
import '../src/components/vdt-printer/index.js';
import 'virtual:terminals';
import { choose, chosen, LISTS, optionsOf, usualMode, type List } from './choices.js';
import { demoFor } from './hosts/index.js';
import { setUpNote, shellNotes } from './notes.js';
import { Station, type Plan } from './station.js';

const find = (selector: string) => document.querySelector(selector) as HTMLElement;
const listOf = (list: List) => find(`#${list}`) as HTMLSelectElement;
const make = (tag: string, textContent: string, className = '') =>
  Object.assign(document.createElement(tag), { textContent, className });
const spaced = (name: string) => name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
const chordsOf = (terminal: Element) =>
  (terminal.constructor as typeof TerminalElement).description.keys.chords;
const hasSetUp = (terminal: Element) => 'Backspace' in chordsOf(terminal);

/** Every station that has been chosen. The others are hidden and go on running, so that no choice ends a shell. */
const stations = new Map<string, Station>();
let station: Station;
let made = 0;

const companions = (['keyboard', 'inspector', 'printer'] as const).map((name) =>
  find(`#${name}-panel`).appendChild(document.createElement(`vdt-${name}`)),
);

function chosenPlan(): Plan {
  const model = chosen('model') as ModelName;
  const host = chosen('host');
  if (host === 'demo')
    return {
      model,
      host,
      mode: demoFor(model).switches?.mode ?? usualMode(),
      dialect: 'native',
      encoding: '8-bit',
    };
  const dialect = chosen('dialect');
  return {
    model,
    host,
    mode: chosen('mode'),
    dialect,
    encoding: dialect === 'xterm' ? 'utf-8' : chosen('encoding'),
  };
}

/** Setting the same text again would have a screen reader say it again. */
function say(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

function showState(): void {
  const { status, error, terminal } = station;
  say(find('#status'), status.text);
  find('#status').classList.toggle('attention', status.attention);
  find('#error').hidden = !error;
  say(find('#error p'), error && `Error: ${error}`);
  const lamps = Object.entries(terminal.indicators);
  find('#lamps').replaceChildren(
    ...lamps.map(([name, lit]) => make('li', spaced(name).toLowerCase(), lit ? 'lit' : '')),
  );
}

function showLists(): void {
  const { plan, terminal } = station;
  const shown = { ...plan, mode: chosen('mode'), phosphor: terminal.phosphor, alt: chosen('alt') };
  for (const list of LISTS) {
    const select = listOf(list);
    const options = optionsOf(list);
    if (Array.from(select.options, ({ value }) => value).join() !== options.join())
      select.replaceChildren(...options.map((value) => new Option(value)));
    select.value = shown[list];
    const isShells = list === 'mode' || list === 'dialect' || list === 'encoding' || list === 'alt';
    (select.parentElement as HTMLElement).hidden =
      options.length === 0 || (isShells && plan.host !== 'shell');
  }
  listOf('encoding').disabled = plan.dialect === 'xterm';
}

function showHelp(): void {
  const { plan, terminal } = station;
  find('#limits').hidden = plan.host !== 'shell';
  find('#limits ul').replaceChildren(...shellNotes(plan).map((note) => make('li', note)));
  find('#set-up').textContent = setUpNote(plan.model);
  const isMeta = terminal.altKey === 'meta';
  find('#meta-note').hidden = !isMeta;
  const chord = isMeta ? 'Ctrl+Comma, then Backspace' : 'Alt+Backspace';
  const setUp = hasSetUp(terminal) ? `In set-up (${chord}), the arrows move and Enter chooses. ` : '';
  find('#caption').textContent = `${setUp}Help with the keys is under the keyboard.`;
  find('#swipe').hidden = !demoFor(terminal.localName).action;
  const rows = Object.entries(chordsOf(terminal)).flatMap(([key, target]) =>
    typeof target === 'string' ? [make('dt', `Alt+${key.toUpperCase()}`), make('dd', spaced(target))] : [],
  );
  find('#chords').replaceChildren(...rows);
}

function showPrinter(inUse: boolean): void {
  find('#printer-panel').classList.toggle('in-use', inUse);
  find('#printer-panel').toggleAttribute('open', inUse);
}

function addStation(plan: Plan): Station {
  const added = new Station(plan, { changed: showState, startAgain });
  const { terminal } = added;
  terminal.id = `terminal-${++made}`;
  terminal.addEventListener('vdt-print', () => {
    if (added !== station) return;
    showPrinter(true);
    find('#printer-panel').scrollIntoView({ block: 'nearest' });
  });
  terminal.addEventListener('vdt-save', ({ detail }) => {
    const { mode } = (JSON.parse(detail.settings) as { switches: { mode?: string } }).switches;
    if (added !== station || plan.host !== 'shell' || !mode) return;
    choose('mode', mode);
    showLists();
  });
  stations.set(JSON.stringify(plan), added);
  return added;
}

/** Puts the chosen station on the desk, and starts it if it is new. */
function showChosen(): void {
  const plan = chosenPlan();
  station = stations.get(JSON.stringify(plan)) ?? addStation(plan);
  const { terminal } = station;
  if (chosen('phosphor')) terminal.setAttribute('phosphor', chosen('phosphor'));
  terminal.altKey = plan.host === 'shell' ? chosen('alt') : 'chords';
  for (const each of stations.values()) each.terminal.hidden = each !== station;
  if (!terminal.isConnected) find('#desk').append(terminal);
  for (const companion of companions) companion.for = terminal.id;
  showPrinter(plan.host === 'demo' && demoFor(plan.model).prints === true);
  showLists();
  showHelp();
  showState();
}

/** Ends the station on the desk. After a mode was saved in set-up, the chosen one is in that mode. */
function startAgain(): void {
  stations.delete(JSON.stringify(station.plan));
  station.terminal.remove();
  showChosen();
  station.terminal.focus();
}

function watchList(list: List): void {
  const select = listOf(list);
  // Each arrow key changes a closed list, so one that is worked with keys keeps the focus.
  let byKeys = true;
  select.addEventListener('pointerdown', () => (byKeys = false));
  for (const type of ['keydown', 'blur']) select.addEventListener(type, () => (byKeys = true));
  select.addEventListener('change', () => {
    choose(list, select.value);
    if (list === 'phosphor') station.terminal.setAttribute('phosphor', select.value);
    else showChosen();
    if (!byKeys) station.terminal.focus();
  });
}

function onButton(id: string, action: () => unknown): void {
  find(`#${id}`).addEventListener('click', () => {
    action();
    station.terminal.focus();
  });
}

LISTS.forEach(watchList);
onButton('reset', () => station.reset());
onButton('restart', startAgain);
onButton('dismiss', () => station.showError(''));
onButton('swipe', () => demoFor(station.plan.model).action?.run(station.terminal));
onButton('forget', () => {
  station.forgetSetUp();
  if (station.plan.host === 'shell') choose('mode', usualMode());
  startAgain();
});
for (const type of ['keyup', 'pointerup'])
  find('main').addEventListener(type, () => void station.restartErasedDemo());
find('#keyboard-panel').addEventListener('click', () => {
  if (!hasSetUp(station.terminal)) void station.keepSwitches();
});
addEventListener('hashchange', () => location.reload());
showChosen();
find('#desk > *').focus();
