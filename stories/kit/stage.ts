/** Puts a scene on the page, and keeps it running while its controls change. */
import { css } from 'lit';
import { action } from 'storybook/actions';
import { demoFor } from '../../demo/hosts/index.js';
import type { AnyTerminal } from '../../src/components/companion/companion-element.js';
import '../../src/components/vdt-inspector/index.js';
import '../../src/components/vdt-keyboard/index.js';
import '../../src/components/vdt-player/index.js';
import '../../src/components/vdt-printer/index.js';
import { pageLink } from '../../src/connect/index.js';
import 'virtual:terminals';
import { EVENTS } from './manifest.js';
import { markupOf, type Call, type Scene } from './scene.js';

const layouts = css`
  :host {
    display: grid;
    gap: 16px;
    align-items: start;
    grid-template-columns: minmax(0, 1fr);
    max-width: clamp(480px, (100vh - 120px) * 4 / 3, 1000px);
    margin: 16px auto;
    font:
      14px system-ui,
      sans-serif;
  }
  :host(.beside) {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr));
    max-width: 1500px;
  }
  :host(.under) {
    max-width: clamp(480px, 96vh, 1000px);
  }
  :host(.under) #terminal {
    width: 72%;
    margin: auto;
  }
  :host(.switches) {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 460px), 1fr));
    max-width: 1500px;
  }
  :host(.switches) #terminal {
    width: min(100%, max(360px, 56vh));
    margin: 0 auto;
  }
  :host(.wall) {
    grid-template-columns: repeat(auto-fit, minmax(max(260px, 30%), 1fr));
    align-items: end;
    max-width: 1800px;
  }
  :host(.portrait) {
    max-width: clamp(320px, 76vh, 720px);
  }
  vdt-inspector,
  vdt-printer {
    height: 30em;
  }
  figure {
    margin: 0;
  }
  figcaption {
    margin-top: 6px;
    text-align: center;
  }
  button {
    justify-self: center;
    padding: 6px 18px;
    font: inherit;
  }
`;

function parse(scene: Scene): DocumentFragment {
  return Object.assign(document.createElement('template'), { innerHTML: markupOf(scene) }).content;
}

const elementsOf = (root: ParentNode) => [...root.querySelectorAll('*')];

/** Logs bytes as text, which is easier to read than a list of numbers. */
function log(event: Event): void {
  const { detail } = event as CustomEvent<{ data?: unknown } | null>;
  const data = detail?.data;
  const text = data instanceof Uint8Array && Array.from(data, (byte) => String.fromCharCode(byte)).join('');
  action(event.type)(text === false ? detail : { ...detail, data: text });
}

export class Stage {
  /** Its shadow root keeps a scene's ids and styles from the others on a docs page. */
  readonly element = document.createElement('div');
  private readonly live: Element[];
  private written: Element[];

  constructor(scene: Scene) {
    const root = this.element.attachShadow({ mode: 'open' });
    const content = parse(scene);
    this.element.className = scene.layout ?? '';
    root.adoptedStyleSheets = layouts.styleSheet ? [layouts.styleSheet] : [];
    root.append(document.importNode(content, true));
    this.written = elementsOf(content);
    this.live = elementsOf(root);
    for (const type of EVENTS) root.addEventListener(type, log);
    const terminal = root.querySelector<AnyTerminal>('#terminal');
    if (terminal) start(scene, terminal, root);
  }

  /** Applies what differs. False if the scene has other elements, and so needs a stage of its own. */
  update(scene: Scene): boolean {
    const wanted = elementsOf(parse(scene));
    const shape = (elements: Element[]) => elements.map(({ localName }) => localName).join();
    if (!this.element.isConnected || shape(wanted) !== shape(this.written)) return false;
    wanted.forEach((next, at) => {
      const [last, live] = [this.written[at], this.live[at]];
      for (const { name } of last.attributes) if (!next.hasAttribute(name)) live.removeAttribute(name);
      for (const { name, value } of next.attributes)
        if (last.getAttribute(name) !== value) live.setAttribute(name, value);
      if (!next.firstElementChild && next.textContent !== last.textContent)
        live.textContent = next.textContent;
    });
    this.written = wanted;
    return true;
  }
}

function start({ host, calls = [], button }: Scene, terminal: AnyTerminal, root: ShadowRoot): void {
  const make = ([method, ...given]: Call) =>
    void Reflect.apply(Reflect.get(terminal, method) as () => unknown, terminal, given);
  const begin = () => {
    if (host) demoFor(terminal.localName).prepare?.(terminal);
    if (host) terminal.connect(pageLink(host));
    calls.forEach(make);
  };
  terminal.addEventListener('vdt-ready', begin, { once: true });
  if (!button) return;
  root.getElementById('button')?.addEventListener('click', () => {
    make(button.call);
    terminal.focus();
  });
}
