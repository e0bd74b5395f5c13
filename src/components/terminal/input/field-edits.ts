import { isApple } from './pc-keys.js';

/** A space of no width. */
const FILLER = '\u200b';

const isTouched = () => matchMedia('(pointer: coarse)').matches;

/** Some phones report no Backspace in an empty field. Elsewhere it is left empty, as a screen reader would read a filler. */
export const restingText = (): string => (isTouched() ? FILLER : '');

/** From here up are the scripts that an input method converts, or builds from parts: Hangul, kana and Chinese. */
const CONVERTED = /[^\0-\u10ff]/;

/** Apple's keyboards compose only what they will convert. */
const isAndroidLike = () => isTouched() && !isApple();

/** Turns what happens to the text in a field into keys, and sends each of them once. */
export class FieldEdits {
  /** Whether the keyboard is one that composes even plain words, as Android's do. */
  private composesWords: boolean | undefined;
  /** How much of the field's text has been sent. */
  private sent = '';

  constructor(
    private readonly type: (text: string, field: HTMLTextAreaElement) => void,
    private readonly rubOut: () => void,
  ) {}

  /** Such a keyboard names no keys, and so differs from a real one whose input method starts with Latin letters. */
  noteKey({ key, code }: KeyboardEvent): void {
    this.composesWords = !code && (key === 'Unidentified' || isAndroidLike());
  }

  /** Sends the letters of a word as they come, and rubs out those that are taken back. Other compositions wait. */
  follow(field: HTMLTextAreaElement, composing: boolean, inputType?: string): void {
    const { sent } = this;
    if (inputType === 'deleteContentBackward' && !field.value) this.rubOut();
    const text = field.value.replace(FILLER, '');
    const waits = composing && (!(this.composesWords ?? isAndroidLike()) || CONVERTED.test(text));
    field.classList.toggle('composing', waits);
    if (waits) return;
    let same = 0;
    while (same < sent.length && text[same] === sent[same]) same++;
    for (let left = sent.length; left > same; left--) this.rubOut();
    this.sent = text;
    if (!composing) this.empty(field);
    this.type(text.slice(same), field);
  }

  empty(field: HTMLTextAreaElement): void {
    this.sent = '';
    field.value = this.composesWords ? FILLER : restingText();
  }
}
