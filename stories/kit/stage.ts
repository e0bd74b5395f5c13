/** Puts a scene on the page, and keeps it running while its controls change. */
import { css } from 'lit';
import type { AnyTerminal } from '../../src/components/companion/companion-element.js';
import '../../src/components/vdt-inspector/index.js';
import '../../src/components/vdt-keyboard/index.js';
import '../../src/components/vdt-player/index.js';
import '../../src/components/vdt-printer/index.js';
import { pageLink } from '../../src/connect/index.js';
import 'virtual:terminals';
import { log } from './actions.js';
import { EVENTS } from './manifest.js';
import { helperOf, markupOf, type Call, type Scene } from './scene.js';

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
  p {
    grid-column: 1 / -1;
    margin: 0;
    text-align: center;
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

/** These erase the screen, or change what the same bytes mean. */
const REWRITE =
  /^(preset|mode|columns|dialect|encoding|data-bits|character-set.*|keyboard-language|vt100-charset|\w+-intensity)$/;

/** Sets the attributes in which `next` differs from `last`, and gives their names. */
function applyAttributes(live: Element, last: Element, next: Element): string[] {
  const names = [...new Set([...last.getAttributeNames(), ...next.getAttributeNames()])];
  const changed = names.filter((name) => last.getAttribute(name) !== next.getAttribute(name));
  for (const name of changed) {
    const value = next.getAttribute(name);
    if (value === null) live.removeAttribute(name);
    else live.setAttribute(name, value);
  }
  return changed;
}

export class Stage {
  /** Its shadow root keeps a scene's ids and styles from the others on a docs page. */
  readonly element = document.createElement('div');
  private readonly live: Element[];
  /** The scene as it was last applied, and as it was last drawn. They differ by what the elements did themselves. */
  private applied: Element[];
  private written: Element[];

  constructor(scene: Scene) {
    const root = this.element.attachShadow({ mode: 'open' });
    const content = parse(scene);
    this.element.className = scene.layout ?? '';
    root.adoptedStyleSheets = layouts.styleSheet ? [layouts.styleSheet] : [];
    root.append(document.importNode(content, true));
    this.applied = this.written = elementsOf(content);
    this.live = elementsOf(root);
    for (const type of EVENTS) root.addEventListener(type, log);
    const terminal = root.querySelector<AnyTerminal>('#terminal');
    if (terminal) start(scene, terminal, root);
  }

  find(selector: string): Element | undefined {
    return this.live.find((element) => element.matches(selector));
  }

  /** Puts a story's description under the scene. Of Markdown it knows only backticks. */
  describe(markdown: string): void {
    const pieces = markdown
      .split('`')
      .map((text, at) =>
        at % 2 ? Object.assign(document.createElement('code'), { textContent: text }) : text,
      );
    const caption = document.createElement('p');
    caption.append(...pieces);
    this.element.shadowRoot?.append(caption);
  }

  /**
   * Applies what differs, unless the elements are `already` so by their own doing.
   * False if the scene has other elements, and so needs a stage of its own.
   */
  update(scene: Scene, already = false): boolean {
    const wanted = elementsOf(parse(scene));
    const shape = (elements: Element[]) => elements.map(({ localName }) => localName).join();
    if (!this.element.isConnected || shape(wanted) !== shape(this.written)) return false;
    const { applied, written } = this;
    this.written = wanted;
    if (already || wanted.every((next, at) => next.isEqualNode(written[at]))) return true;
    wanted.forEach((next, at) => {
      const [last, live] = [written[at], this.live[at]];
      applyAttributes(live, applied[at], last);
      const changed = applyAttributes(live, last, next);
      const content = live.querySelector(':scope > script');
      if (content && changed.some((name) => REWRITE.test(name))) {
        // A terminal starts again only when it sees its content change.
        content.textContent = '';
        queueMicrotask(() => (content.textContent = next.firstElementChild?.textContent ?? ''));
      } else if (!next.firstElementChild && next.textContent !== last.textContent) {
        live.textContent = next.textContent;
      }
    });
    this.applied = wanted;
    return true;
  }
}

function start(scene: Scene, terminal: AnyTerminal, root: ShadowRoot): void {
  const { host, calls = [], button } = scene;
  const make = ([method, ...given]: Call) =>
    void Reflect.apply(Reflect.get(terminal, method) as () => unknown, terminal, given);
  const begin = () => {
    helperOf(scene)?.(terminal);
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
