import { html, type TemplateResult } from 'lit';
import { FieldEdits, restingText } from './field-edits.js';
import { withXtermKeys, type KeyMap, type Stroke } from './key-map.js';
import { mayRepeat, startRepeat } from './key-repeat.js';
import { meaningOf, withAlt, type Meaning } from './meaning.js';
import { isApple, keyOf } from './pc-keys.js';
import { parseRemapping, type Remapping } from './remapping.js';

/** What typing needs from the terminal. */
export interface InputTarget {
  readonly switches: object;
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
  altIsMeta(): boolean;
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

/** Under Caps Lock, a Chinese input method may type another letter than the key's. */
const isPlainLetter = ({ key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent) =>
  /^[a-z]$/.test(shiftKey ? key.toLowerCase() : key) && !(altKey || ctrlKey || metaKey);

/** The code that browsers give a key which an input method has taken. */
const IME_KEY_CODE = 229;

/**
 * Typing, paste and copy, through a real text field. Keys that have a meaning are taken as they go
 * down. Everything else reaches the field as the system composes it, and is sent from there once.
 */
export class TextInput {
  /** On-screen keyboards, each of which may take typed text in order to add its latched Ctrl or Shift. */
  readonly takers = new Set<(text: string) => boolean>();
  private remapping: Remapping = {};
  /** What the last key meant. */
  private after: Meaning;
  private altNext = false;
  /** The `code` of the last key to go down, while it is held. */
  private held: string | undefined;
  /** Set while the terminal repeats that key itself, in place of the browser. */
  private stopRepeat: (() => void) | undefined;
  private readonly edits = new FieldEdits(
    (text, field) => this.typed(field, text),
    () => this.target.press({ key: this.keys.plain.Backspace as string }),
  );

  constructor(
    private readonly keys: KeyMap,
    private readonly target: InputTarget,
  ) {}

  /** `screen` lies over the field, and has the focus while text is selected in it. */
  render(label: string, readonly: boolean, screen: Element): TemplateResult {
    // VoiceOver keeps Control+Option for itself.
    const chord = isApple() || this.target.altIsMeta() ? 'Control+Comma' : 'Alt+Q';
    const wayOut = readonly ? '' : `To leave the terminal, press ${chord} and then Tab.`;
    return html`<div
      @keydown=${this.onKeyDown}
      @paste=${this.onPaste}
      @copy=${this.onCopy}
      @cut=${this.onCopy}
    >
      <textarea
        aria-label=${label}
        aria-description=${wayOut}
        .value=${restingText()}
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
    field.className = '';
    this.edits.empty(field);
  }

  /** Takes a `key-map`, or throws. It may name an xterm's keys, since the page or a host may choose that dialect later. */
  remap(text: string): void {
    this.remapping = parseRemapping(text, this.keys);
  }

  /** What a key would mean if it went down now. */
  meaningOf(event: KeyboardEvent, map: KeyMap): Meaning {
    const { remapping, after, target } = this;
    const keypadTypes = target.keypadTypes() && !this.altNext;
    return meaningOf(event, {
      map,
      remapping,
      after,
      keypadTypes,
      xterm: target.isXterm(),
      altIsMeta: target.altIsMeta(),
    });
  }

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    const { key, code } = event;
    this.edits.noteKey(event);
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Safari ends a composition before its last key
    if (event.isComposing || event.keyCode === IME_KEY_CODE || MODIFIERS.test(key)) return;
    const field = fieldOf(event);
    field.classList.remove('entered');
    const { target, after } = this;
    if (event.repeat && this.stopRepeat) {
      event.preventDefault();
      return;
    }
    this.hold(code);
    let meaning = this.meaningOf(event, target.isXterm() ? withXtermKeys(this.keys) : this.keys);
    if (this.altNext) meaning = withAlt(event, meaning);
    this.altNext =
      meaning === 'alt-next' || (this.altNext && (meaning === 'keypad-next' || meaning === 'chord-next'));
    this.after = meaning;
    if (keyOf(event) === 'Tab' && (after === 'quote-next' || after === 'chord-next')) return;
    if (typeof meaning === 'object' && meaning.ctrl && meaning.key === 'c' && target.selectedText())
      meaning = 'copy';
    // The key's character goes to whatever has the focus once this returns.
    if (meaning !== 'copy' && !field.readOnly && /^(.|Dead|Insert)$/u.test(key))
      field.focus({ preventScroll: true });

    if (field.readOnly && meaning !== 'copy' && meaning !== 'full-screen') return;

    const unrepeated = typeof meaning === 'object' && !mayRepeat(this.keys, meaning);
    const muted = event.repeat && (unrepeated || !target.repeats());
    if (meaning || muted) event.preventDefault();
    if (muted) return;
    target.click();
    if (typeof meaning === 'object') {
      target.clearSelection();
      const { escaped, ...stroke } = meaning;
      const press = () => {
        if (escaped) target.type('\x1b');
        target.press(stroke);
      };
      press();
      if (!unrepeated) this.repeat(field, stroke.key, press);
    } else if (meaning === 'full-screen') {
      target.toggleFullScreen();
    } else if (meaning === 'copy' && target.selectedText()) {
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- the clipboard API is missing on plain http
      field.ownerDocument.execCommand('copy');
    } else if (!meaning && isPlainLetter(event) && isApple() && !this.remapping[code]) {
      // If a Mac types the letter itself, holding the key opens a choice of accents and nothing repeats.
      event.preventDefault();
      this.typed(field, key);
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
    if (event.inputType.startsWith('history') || this.remapping[this.held ?? ''] === 'none') {
      event.preventDefault();
    } else if (event.inputType === 'deleteContentBackward' && !field.value) {
      // An empty field does not change, so no input event need follow.
      event.preventDefault();
      this.edits.follow(field, false, event.inputType);
    } else if (event.inputType === 'insertText' && event.cancelable && this.held) {
      // An edit needs a frame, and after a key Chromium holds back the worker's answer until that is drawn.
      event.preventDefault();
      this.typed(field, event.data ?? '');
    }
  };

  private readonly onInput = (event: InputEvent): void => {
    this.edits.follow(event.target as HTMLTextAreaElement, event.isComposing, event.inputType);
  };

  /** Shows the text being composed at the cursor, where the input method puts its choices too. */
  private readonly onCompositionStart = (event: CompositionEvent): void => {
    const field = event.target as HTMLTextAreaElement;
    void this.target.cursorPoint().then(({ x, y }) => {
      // Padding in percent is of the width, on every side.
      field.style.padding = `${100 * y}% 0 0 ${100 * Math.min(x, 0.8)}%`;
    });
  };

  private readonly onCompositionEnd = (event: CompositionEvent): void => {
    this.edits.follow(event.target as HTMLTextAreaElement, false);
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
    this.after = undefined;
    this.altNext = false;
    this.hold();
  };

  private hold(code?: string): void {
    this.stopRepeat?.();
    this.stopRepeat = undefined;
    this.held = code;
  }

  /** With authentic timing, does `action` again and again while the key is held. */
  private repeat(field: HTMLTextAreaElement, key: string, action: () => void): void {
    if (!this.target.pacesRepeat()) return;
    this.stopRepeat ??= startRepeat(this.keys, key, this.target.switches, () => {
      if (!field.isConnected || field.readOnly) return false;
      // A key that is still held goes on when the host turns auto repeat on again.
      if (!this.target.repeats()) return true;
      this.target.click();
      action();
      return true;
    });
  }

  private typed(field: HTMLTextAreaElement, text: string): void {
    this.send(text);
    if (this.held && text.length === 1) this.repeat(field, text, () => this.send(text));
  }

  private send(text: string): void {
    if (!text || [...this.takers].some((take) => take(text))) return;
    this.target.clearSelection();
    this.target.type(text.replace(/\r?\n/g, '\r'));
  }
}
