import type { LitElement } from 'lit';
import type { Modifiers } from '../../../core/machine.js';
import type { Values } from '../../../core/setup/settings.js';
import type { EventDispatcher } from '../event-dispatcher.js';
import { volumeOf, type Options } from '../settings/options.js';
import { clickKey } from '../view/sound.js';
import type { TerminalView } from '../view/terminal-view.js';
import { guardTab } from './browser-tab.js';
import type { KeyMap } from './key-map.js';
import { TextInput } from './text-input.js';

/** The element, as far as its keyboard acts on it. */
interface TypedElement extends Options, LitElement {
  readonly indicators: Readonly<Record<string, boolean>>;
  type(text: string): void;
  paste(text: string): void;
  press(key: string, modifiers: Modifiers): void;
}

/** Joins the real keyboard to an element. */
export const textInputOf = (
  element: TypedElement,
  keys: KeyMap,
  switches: Readonly<Values>,
  view: TerminalView,
  events: EventDispatcher,
): TextInput => {
  const input = new TextInput(keys, {
    switches,
    type: (text) => element.type(text),
    paste: (text) => element.paste(text),
    press: ({ key, ...modifiers }) => element.press(key, modifiers),
    click: () => clickKey(switches.keyClick, element.indicators, volumeOf(element)),
    repeats: () => switches.autoRepeat !== 'off',
    pacesRepeat: () => switches.timing === 'authentic',
    keypadTypes: () => switches.keypad !== 'application',
    isXterm: () => switches.dialect === 'xterm',
    altIsMeta: () => element.altKey === 'meta',
    selectedText: () => view.text.selected,
    clearSelection: () => view.text.clear(),
    toggleFullScreen: () => view.toggleFullScreen(events),
    cursorPoint: () => view.cursorPoint(),
  });
  element.addEventListener('vdt-idle-reset', () => {
    const field = element.shadowRoot?.querySelector('textarea');
    if (field) input.forget(field);
  });
  guardTab(element);
  return input;
};
