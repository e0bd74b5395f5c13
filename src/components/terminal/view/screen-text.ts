import type { ScreenRows } from '../../../worker/messages.js';

/** Changes only what differs, so that a selection or a reader's place elsewhere in the row stays. */
function edit(node: Text, text: string): void {
  const old = node.data;
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  node.replaceData(head, old.length - head - tail, text.slice(head, text.length - tail));
}

/** The screen as transparent text over the picture: what the browser selects, finds and reads out. */
export class ScreenText {
  readonly layer = document.createElement('div');
  private places = '';

  /** `field` gives the text field that lies beneath, and takes the keys. */
  constructor(private readonly field: () => HTMLElement) {
    const { layer } = this;
    layer.className = 'text';
    // The focus comes here with the mouse, as a selection cannot last while a field has it.
    layer.tabIndex = -1;
    layer.spellcheck = false;
    layer.onclick = () => this.selected || field().focus({ preventScroll: true });
    layer.onmousedown = (event) => {
      if (event.button === 0) {
        this.confine();
        return;
      }
      event.preventDefault();
      if (event.button === 2 && this.selected) return;
      field().focus({ preventScroll: true });
      this.giveWay();
    };
    layer.ondragenter = () => this.giveWay();
    // Dropped on the terminal, the text would be typed; and only the terminal may change it.
    layer.ondragstart = layer.onbeforeinput = () => false;
  }

  /** What is selected, without the line end that a selection of whole lines takes along. */
  get selected(): string {
    return this.selection?.toString().replace(/\r/g, '').trimEnd() ?? '';
  }

  clear(): void {
    if (this.focused) this.field().focus({ preventScroll: true });
    this.selection?.removeAllRanges();
  }

  show({ rows, places }: ScreenRows): void {
    const { layer } = this;
    const { children } = layer;
    // Asking for the selection makes the browser lay out the page, so a flood does not.
    const selected = this.focused && this.selected;
    while (children.length > rows.length) layer.lastChild?.remove();
    while (children.length < rows.length) layer.appendChild(document.createElement('div')).append('');
    rows.forEach((text, at) => edit(children[at].firstChild as Text, `${text}\n`));
    if (places && String(places) !== this.places) {
      this.places = String(places);
      places.forEach((place, at) => {
        const { style } = children[at] as HTMLElement;
        ['--x', '--y', '--w', '--h'].forEach((name, part) => style.setProperty(name, String(place[part])));
      });
    }
    if (selected && selected !== this.selected) this.clear();
  }

  private get root(): Partial<Pick<Document, 'activeElement' | 'getSelection'>> {
    return this.layer.getRootNode() as Document;
  }

  private get focused(): boolean {
    return this.root.activeElement === this.layer;
  }

  /** Some browsers show a shadow root's selection only to that root, and some name no node of it. */
  private get selection(): Selection | undefined {
    const selection = this.root.getSelection?.() ?? this.layer.ownerDocument.getSelection();
    if (!selection || this.focused || this.layer.contains(selection.anchorNode))
      return selection ?? undefined;
    // Safari names the node only when it is given the root, which Safari 17 takes in no other form than this.
    const range = (selection as Partial<Selection>).getComposedRanges?.(this.root as object)[0];
    return range && this.layer.contains(range.startContainer) ? selection : undefined;
  }

  /** Keeps a drag within the screen. Browsers do that only for what can be edited. */
  private confine(): void {
    const { layer } = this;
    const release = () => layer.removeAttribute('contenteditable');
    layer.contentEditable = 'true';
    layer.onblur = release;
    layer.ownerDocument.addEventListener('mouseup', release, { once: true, capture: true });
  }

  /** Lets the field have the pointer until it moves on, so that its menu offers Paste and it takes a drop. */
  private giveWay(): void {
    const field = this.field();
    this.layer.classList.add('aside');
    field.onpointermove = field.onpointerdown = (event) => {
      if (event.type === 'pointerdown' || !event.buttons) this.layer.classList.remove('aside');
    };
  }
}
