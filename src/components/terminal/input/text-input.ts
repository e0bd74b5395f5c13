import { html, type TemplateResult } from 'lit';
import { chordName, keyOf, meaningOf, withAlt, withXtermKeys, type KeyMap, type Stroke } from './key-map.js';
import { mayRepeat, startRepeat } from './key-repeat.js';

/** What typing needs from the terminal. */
export interface InputTarget {
  type(text: string): void;
  paste(text: string): void;
  press(stroke: Stroke): void;
  /** A key has gone down, or repeated. */
  click(): void;
  repeats(): boolean;
  /** Whether the terminal repeats keys at its own pace, in place of the browser. */
  pacesRepeat(): boolean;
  /** Whether the keypad is in numeric mode. */
  keypadTypes(): boolean;
  /** Whether the keys are those of an xterm. */
  isXterm(): boolean;
  /** Hands over the selected text, if there is any. */
  selectedText(): string;
  clearSelection(): void;
  toggleFullScreen(): void;
  /** Where the cursor is, across and down, in shares of the glass's width. */
  cursorPoint(): Promise<{ x: number; y: number }>;
}

const MODIFIERS = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/;

const fieldOf = ({ currentTarget }: Event) =>
  (currentTarget as Element).firstElementChild as HTMLTextAreaElement;

/** The code that browsers give a key which an input method has taken. */
const IME_KEY_CODE = 229;

/**
 * Typing, paste and copy, through a real text field. Keys that have a meaning are taken as they go
 * down. Everything else reaches the field as the system composes it, and is sent from there once.
 */
export class TextInput {
  private keypadNext = false;
  private altNext = false;
  private tabReleased = false;
  /** The `code` of the last key to go down, while it is held. */
  private held: string | undefined;
  /** Set while the terminal repeats that key itself, in place of the browser. */
  private stopRepeat: (() => void) | undefined;

  constructor(
    private readonly keys: KeyMap,
    private readonly target: InputTarget,
  ) {}

  /** `screen` lies over the field, and has the focus while text is selected in it. */
  render(label: string, readonly: boolean, screen: Element): TemplateResult {
    const wayOut = readonly ? '' : `To leave the terminal, press ${chordName()}+Q and then Tab.`;
    return html`<div
      @keydown=${this.onKeyDown}
      @paste=${this.onPaste}
      @copy=${this.onCopy}
      @cut=${this.onCopy}
    >
      <textarea
        aria-label=${label}
        aria-description=${wayOut}
        ?readonly=${readonly}
        autocapitalize="off"
        autocomplete="off"
        autocorrect="off"
        spellcheck="false"
        @keyup=${this.onKeyUp}
        @beforeinput=${this.onBeforeInput}
        @input=${this.onInput}
        @compositionstart=${this.onCompositionStart}
        @compositionend=${this.onCompositionEnd}
        @blur=${this.onBlur}
      ></textarea
      >${screen}
      <div class="hint" aria-hidden="true" data-text=${wayOut}></div>
    </div>`;
  }

  /** Drops a chord, a composition or a repeat that is under way. */
  forget(field: HTMLTextAreaElement): void {
    this.onBlur();
    field.value = field.className = '';
  }

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Safari ends a composition before its last key
    if (event.isComposing || event.keyCode === IME_KEY_CODE || MODIFIERS.test(event.key)) return;
    const field = fieldOf(event);
    field.classList.remove('entered');
    const { target, tabReleased } = this;
    if (event.repeat && this.stopRepeat) {
      event.preventDefault();
      return;
    }
    this.hold(event.code);
    const xterm = target.isXterm();
    let meaning = meaningOf(event, xterm ? withXtermKeys(this.keys) : this.keys, this.keypadNext);
    // With Num Lock on, an xterm's keypad types its characters in either mode.
    if (
      xterm &&
      event.code.startsWith('Numpad') &&
      event.key.length === 1 &&
      !event.altKey &&
      !this.keypadNext
    )
      meaning = undefined;
    // The keypad's + stands in for a comma key only where it would not be typing a character.
    if (event.key === '+' && !this.altNext && target.keypadTypes()) meaning = undefined;
    if (this.altNext) meaning = withAlt(event, meaning);
    this.altNext = meaning === 'alt-next' || (this.altNext && meaning === 'keypad-next');
    this.keypadNext = meaning === 'keypad-next';
    this.tabReleased = meaning === 'release-tab';
    if (tabReleased && keyOf(event) === 'Tab') return;
    if (typeof meaning === 'object' && meaning.ctrl && meaning.key === 'c' && target.selectedText())
      meaning = 'copy';
    // The key's character goes to whatever has the focus once this returns.
    if (meaning !== 'copy' && !field.readOnly && /^(.|Dead|Insert)$/u.test(event.key))
      field.focus({ preventScroll: true });

    if (field.readOnly && meaning !== 'copy' && meaning !== 'full-screen') return;

    const unrepeated = typeof meaning === 'object' && !mayRepeat(this.keys, meaning);
    const muted = event.repeat && (unrepeated || !target.repeats());
    if (meaning || muted) event.preventDefault();
    if (muted) return;
    target.click();
    if (typeof meaning === 'object') {
      target.clearSelection();
      target.press(meaning);
      if (!unrepeated) this.repeat(field, () => target.press(meaning));
    } else if (meaning === 'full-screen') {
      target.toggleFullScreen();
    } else if (meaning === 'copy' && target.selectedText()) {
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- the clipboard API is missing on plain http
      field.ownerDocument.execCommand('copy');
    }
  };

  private readonly onKeyUp = (event: KeyboardEvent): void => {
    const { code, key, target } = event;
    // A Tab that went down elsewhere has brought the focus here, so the way out is shown.
    if (keyOf(event) === 'Tab' && !this.held) (target as Element).classList.add('entered');
    // A Mac does not tell of keys that are let go under Command.
    if (code === this.held || key === 'Meta') this.hold();
  };

  private readonly onBeforeInput = (event: InputEvent): void => {
    const field = event.target as HTMLTextAreaElement;
    if (event.isComposing || field.readOnly) return;
    // A phone's keyboard may edit without naming a key, and the empty field has nothing to delete.
    if (event.inputType === 'deleteContentBackward') {
      event.preventDefault();
      const key = this.keys.plain.Backspace;
      if (key) this.target.press(typeof key === 'string' ? { key } : key);
    } else if (event.inputType.startsWith('history')) {
      event.preventDefault();
    } else if (event.inputType === 'insertText' && event.cancelable && this.held) {
      // An edit needs a frame, and after a key Chromium holds back the worker's answer until that is drawn.
      event.preventDefault();
      this.typed(field, event.data ?? '');
    }
  };

  private readonly onInput = (event: InputEvent): void => {
    const field = event.target as HTMLTextAreaElement;
    if (!event.isComposing) this.typed(field, takeFrom(field));
  };

  /** Shows the text being composed at the cursor, where the input method puts its choices too. */
  private readonly onCompositionStart = (event: CompositionEvent): void => {
    const field = event.target as HTMLTextAreaElement;
    field.classList.add('composing');
    void this.target.cursorPoint().then(({ x, y }) => {
      // Padding in percent is of the width, on every side.
      field.style.padding = `${100 * y}% 0 0 ${100 * Math.min(x, 0.8)}%`;
    });
  };

  private readonly onCompositionEnd = (event: CompositionEvent): void => {
    const field = event.target as HTMLTextAreaElement;
    field.classList.remove('composing');
    this.send(takeFrom(field));
  };

  private readonly onPaste = (event: ClipboardEvent): void => {
    event.preventDefault();
    const text = event.clipboardData?.getData('text/plain');
    if (!text || fieldOf(event).readOnly) return;
    this.target.clearSelection();
    this.target.paste(text);
  };

  private readonly onCopy = (event: ClipboardEvent): void => {
    const text = this.target.selectedText();
    event.preventDefault();
    if (text) event.clipboardData?.setData('text/plain', text);
    this.target.clearSelection();
  };

  private readonly onBlur = (): void => {
    this.keypadNext = this.altNext = this.tabReleased = false;
    this.hold();
  };

  private hold(code?: string): void {
    this.stopRepeat?.();
    this.stopRepeat = undefined;
    this.held = code;
  }

  /** With authentic timing, does `action` again and again while the key is held. */
  private repeat(field: HTMLTextAreaElement, action: () => void): void {
    if (!this.target.pacesRepeat()) return;
    this.stopRepeat ??= startRepeat(this.keys.repeat, () => {
      if (!field.isConnected || field.readOnly || !this.target.repeats()) return false;
      this.target.click();
      action();
      return true;
    });
  }

  private typed(field: HTMLTextAreaElement, text: string): void {
    this.send(text);
    if (this.held && text.length === 1) this.repeat(field, () => this.send(text));
  }

  private send(text: string): void {
    if (!text) return;
    this.target.clearSelection();
    this.target.type(text.replace(/\r?\n/g, '\r'));
  }
}

function takeFrom(field: HTMLTextAreaElement): string {
  const text = field.value;
  field.value = '';
  return text;
}
