import { shifted } from '../../core/keyboard/modifiers.js';
import type { AnyTerminal } from '../companion/companion-element.js';
import type { Description } from '../terminal/description.js';
import type { Stroke } from '../terminal/input/key-map.js';
import { mayRepeat, startRepeat } from '../terminal/input/key-repeat.js';
import type { Cap, Layout } from './layout.js';
import { volumeOf } from '../terminal/settings/options.js';
import { clickKey } from '../terminal/view/sound.js';

export const MODIFIERS = ['Shift', 'Ctrl', 'Alt'];

export const descriptionOf = (terminal: AnyTerminal): Description =>
  (terminal.constructor as unknown as { description: Description }).description;

/** What a cap presses under some modifiers. */
function strokesOf({ key, upper }: Cap, layout: Layout, modifiers: Omit<Stroke, 'key'>): Stroke[] {
  const { shift, ctrl, alt } = modifiers;
  if (layout.idleKeys?.includes(key)) return [];
  if (!upper) {
    const other = shift && layout.withShift?.[key];
    return [other ? { key: other, ctrl, alt } : { key, ...modifiers }];
  }
  const character = shift ? upper : key;
  const accent = !ctrl && !alt && layout.accents?.[character];
  if (accent) return accent === 'Compose' ? [{ key: accent }, { key: character }] : [{ key: accent }];
  // The terminal knows the American pairs, and is told the character of any other.
  return [shifted(key) === upper ? { key, ...modifiers } : { key: character, ctrl, alt }];
}

/** Works the caps: latches the modifiers, and clicks and repeats as the terminal does. */
export class CapInput {
  /** The modifiers that wait for a key. */
  readonly latched = new Set<string>();
  /** What each pointer holds down. */
  readonly held = new Map<number, Cap>();
  private repeating: { pointer: number; stop: () => void } | undefined;
  /** Whether a key has been struck since a modifier last went down. */
  private struck = false;

  /** Strikes a cap, and holds it if a pointer is given. The real Shift and Ctrl keys count too. */
  down(terminal: AnyTerminal, layout: Layout, cap: Cap, event: MouseEvent, pointer?: number): void {
    if (terminal.readonly) return;
    const { latched } = this;
    if (pointer !== undefined) this.held.set(pointer, cap);
    this.struck = !MODIFIERS.includes(cap.key);
    if (!this.struck) {
      if (!latched.delete(cap.key)) latched.add(cap.key);
      // Otherwise a visitor who leaves now would have started no wait, and the latch would stay.
      terminal.visit.noteKey();
      return;
    }
    const strokes = strokesOf(cap, layout, {
      shift: latched.has('Shift') || event.shiftKey,
      ctrl: latched.has('Ctrl') || event.ctrlKey,
      alt: latched.has('Alt'),
    });
    const strike = () => {
      clickKey(Reflect.get(terminal, 'keyClick'), terminal.indicators, volumeOf(terminal));
      for (const { key, ...modifiers } of strokes) terminal.press(key, modifiers);
    };
    strike();
    this.unlatch();
    this.repeating?.stop();
    const { keys } = descriptionOf(terminal);
    // Shift does not make a key repeat by giving it another name.
    const repeats = [{ key: cap.key }, ...strokes].every((stroke) => mayRepeat(keys, stroke));
    if (pointer === undefined || !repeats) return;
    const stop = startRepeat(keys, cap.key, terminal, () => {
      if (!terminal.isConnected || terminal.readonly) return false;
      if (Reflect.get(terminal, 'autoRepeat') !== 'off') strike();
      return true;
    });
    this.repeating = { pointer, stop };
  }

  /** Presses a character from another keyboard, such as a phone's, with what is latched. False if nothing is. */
  modify(terminal: AnyTerminal, text: string): boolean {
    const { latched } = this;
    if (latched.size === 0 || text.length !== 1) return false;
    terminal.press(text, { shift: latched.has('Shift'), ctrl: latched.has('Ctrl'), alt: latched.has('Alt') });
    this.struck = true;
    this.unlatch();
    return true;
  }

  up(pointer: number): void {
    this.held.delete(pointer);
    if (this.repeating?.pointer === pointer) this.repeating.stop();
    if (this.struck) this.unlatch();
  }

  /** Lets go of everything. */
  lift(): void {
    this.repeating?.stop();
    this.held.clear();
    this.latched.clear();
  }

  /** A modifier that another finger holds stays down. */
  private unlatch(): void {
    const held = [...this.held.values()].map(({ key }) => key);
    for (const key of this.latched) if (!held.includes(key)) this.latched.delete(key);
  }
}
