import type { TerminalElement } from '../src/components/terminal/terminal-element.js';
import { models, type ModelName } from '../src/terminals/index.js';
import '../src/components/vdt-inspector/index.js';
import '../src/components/vdt-keyboard/index.js';
import '../src/components/vdt-printer/index.js';
import { pageLink } from '../src/connect/index.js';
import 'virtual:terminals';
import { demoFor, TRAVEL_CARD } from './hosts/index.js';

const byId = (id: string) => document.getElementById(id) as HTMLSelectElement;
const make = (tag: string, textContent: string, className = '') =>
  Object.assign(document.createElement(tag), { textContent, className });
const spaced = (name: string) => name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
const hasCardReader = (element: object): element is { swipeCard(card: unknown): Promise<void> } =>
  'swipeCard' in element;

const options = new URLSearchParams(location.hash.slice(1));
const port = Number(options.get('bridge'));
let terminal: TerminalElement<unknown>;

function say(text: string): void {
  byId('status').textContent = text;
}

function offer(id: string, values: readonly (string | number)[], chosen: string | null): void {
  byId(id).replaceChildren(
    ...values.map((value) => new Option(String(value), undefined, false, value === chosen)),
  );
  (byId(id).parentElement as HTMLElement).hidden = values.length === 0;
}

function showLamps(): void {
  const lamps = Object.entries(terminal.indicators);
  byId('lamps').replaceChildren(
    ...lamps.map(([name, lit]) => make('li', spaced(name).toLowerCase(), lit ? 'lit' : '')),
  );
}

function showChords(): void {
  const { chords } = (terminal.constructor as typeof TerminalElement).description.keys;
  for (const part of document.querySelectorAll<HTMLElement>('.set-up'))
    part.hidden = !('Backspace' in chords);
  const rows = Object.entries(chords).flatMap(([key, target]) =>
    typeof target === 'string' ? [make('dt', `Alt+${key.toUpperCase()}`), make('dd', spaced(target))] : [],
  );
  byId('chords').replaceChildren(...rows);
}

function startShell(model: ModelName, mode: string): void {
  const query = new URLSearchParams({
    token: options.get('token') ?? '',
    flow: 'ack',
    model,
    ...(mode && { mode }),
  });
  terminal.host = `ws://127.0.0.1:${port}/?${query.toString()}`;
  terminal.addEventListener('vdt-connect', () => say('A shell on this computer. Try vim, less or vttest.'));
  terminal.addEventListener(
    'vdt-disconnect',
    ({ target }) => target === terminal && say('The shell has ended.'),
  );
}

function startDemo(model: ModelName): void {
  const { about, program, prints, switches } = demoFor(model);
  say(port ? about : `${about} For a shell, open the whole address that npm start printed.`);
  if (prints) document.getElementById('printer-panel')?.setAttribute('open', '');
  Object.assign(terminal, switches);
  terminal.connect(pageLink(program));
}

/** Puts a new terminal on the desk, in its own mode unless one is given. */
function switchOn(mode?: string | null): void {
  const model = byId('model').value as ModelName;
  const shown = (terminal = document.createElement(model));
  const shell = byId('host').value === 'shell';
  terminal.id = 'terminal';
  if (mode && shell) terminal.setAttribute('mode', mode);
  if (shell) terminal.setAttribute('encoding', options.get('encoding') ?? '8-bit');
  offer(
    'mode',
    shell && 'mode' in shown ? (models[model].switches.mode.values ?? []) : [],
    String(Reflect.get(shown, 'mode')),
  );
  byId('phosphor').value = terminal.phosphor;
  terminal.addEventListener('vdt-ready', showLamps);
  terminal.addEventListener('vdt-indicators', showLamps);
  terminal.addEventListener('vdt-error', ({ detail }) => say(detail.message));
  byId('desk').replaceChildren(terminal);
  byId('swipe').hidden = !hasCardReader(shown);
  if (shell) startShell(model, byId('mode').value);
  else startDemo(model);
  showChords();
  terminal.focus();
}

function onControl(id: string, type: string, action: (value: string) => void): void {
  byId(id).addEventListener(type, () => {
    action(byId(id).value);
    terminal.focus();
  });
}

onControl('model', 'change', () => switchOn());
onControl('host', 'change', () => switchOn());
onControl('swipe', 'click', () => void (hasCardReader(terminal) && terminal.swipeCard(TRAVEL_CARD)));
onControl('mode', 'change', switchOn);
onControl('phosphor', 'change', (value) => terminal.setAttribute('phosphor', value));
onControl('reset', 'click', () => void terminal.reset());
onControl('restart', 'click', () => switchOn(byId('mode').value));
addEventListener('hashchange', () => location.reload());
offer('model', Object.keys(models), options.get('model'));
offer('host', port ? ['shell', 'demo'] : ['demo'], options.get('host'));
for (const name of ['keyboard', 'inspector', 'printer'] as const)
  byId(`${name}-panel`).append(Object.assign(document.createElement(`vdt-${name}`), { for: 'terminal' }));
switchOn(options.get('mode'));
