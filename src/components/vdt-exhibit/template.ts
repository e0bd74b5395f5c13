import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Say } from '../companion/words.js';
import { chordName } from '../terminal/input/pc-keys.js';
import { captionsOf, nameOf } from './entries.js';
import type { Kiosk } from './kiosk.js';
import { MENU_KEYS } from './programs.js';

export interface View {
  kiosk: Kiosk | undefined;
  say: Say;
  language: string;
  languages: ReadonlyMap<string, string>;
  problems: readonly string[];
  /** During the warning: the seconds that are left. */
  left: number | undefined;
  /** The visitor is using a real keyboard. */
  typing: boolean;
  /** Missing where no button for it is wanted. */
  fullScreen: (() => void) | undefined;
  chooseLanguage: (code: string) => void;
  focusTerminal: () => void;
  /** The focus has gone past the first control, or the last. */
  wrap: (event: FocusEvent) => void;
}

/** Where Alt is Meta, a chord has to start with Ctrl+Comma. */
export const wayOut = (say: Say, kiosk?: Kiosk): string =>
  say('To reach the buttons, press {chord}+Q and then Tab.', {
    chord: (kiosk?.terminal.altKey === 'meta' ? 'Ctrl+Comma, ' : '') + chordName(),
  });

/** A listener that acts, and then leaves the keys to the terminal. */
const thenType = (view: View, action: () => void) => () => {
  action();
  view.focusTerminal();
};

function tools({ languages, language, say, chooseLanguage, fullScreen }: View): TemplateResult {
  const buttons = Array.from(
    languages,
    ([code, name]) =>
      html`<button
        part="button language"
        lang=${code}
        aria-pressed=${code === language}
        @click=${() => chooseLanguage(code)}
      >
        ${name}
      </button>`,
  );
  return html`<div class="tools">
    ${languages.size > 1 ? html`<div role="group" aria-label=${say('Language')}>${buttons}</div>` : nothing}
    ${fullScreen ? html`<button part="button full-screen" @click=${fullScreen}>${say('Full screen')}</button>` : nothing}
  </div>`;
}

function menu(view: View, kiosk: Kiosk): TemplateResult {
  const { say, language } = view;
  const { entries } = kiosk.plan;
  const buttons = entries.map(
    (entry, at) =>
      html`<button
        part="button entry"
        aria-current=${entry === kiosk.entry}
        @click=${thenType(view, () => kiosk.choose(entry))}
      >
        <kbd aria-hidden="true">${MENU_KEYS[at]}</kbd>${nameOf(entry.item, language)}
      </button>`,
  );
  return html`<div part="menu" role="group" aria-label=${say('Things to try')}>
    <h2>${say('Things to try')}</h2>
    ${buttons}
  </div>`;
}

/** What the exhibit has to say of the present state, in the kit's words. */
function advice({ say }: View, { entry, show, plan }: Kiosk): string {
  const onward = say(
    plan.entries.length > 1 ? 'Press any key for the menu.' : 'Press any key to start again.',
  );
  if (!entry || !show) return say('Touch the screen or press any key');
  if (show.status === 'failed') return `${say('This is not available just now.')} ${onward}`;
  if (show.status === 'connecting') return `${say('Connecting')}\u2026`;
  return show.status === 'ended' && !show.tour ? onward : '';
}

/** The page's paragraphs for the entry, or for the stop that its tour has come to. */
function caption({ language }: View, { entry, show }: Kiosk): unknown {
  if (!entry) return nothing;
  const stop = show?.tour?.stop;
  const paragraphs = captionsOf(entry, language, stop?.label);
  if (stop && paragraphs.length === 0) return html`<p>${stop.label}</p>`;
  return guard([paragraphs.at(0)], () => paragraphs.map((paragraph) => paragraph.cloneNode(true)));
}

function actions(view: View, kiosk: Kiosk): TemplateResult {
  const { say } = view;
  const { tour, demo } = kiosk.show ?? {};
  const { action } = demo ?? {};
  const button = (part: string, words: string, act: () => void, disabled = false) =>
    html`<button part="button ${part}" aria-disabled=${disabled} @click=${act}>${say(words)}</button>`;
  return html`<div class="actions">
    ${tour ? button('back', 'Back', () => kiosk.stepBack(), tour.reached < 2) : nothing}
    ${tour ? button('next', 'Next', () => kiosk.stepOn()) : nothing}
    ${tour ? html`<span>${say('{now} of {all}', { now: Math.max(1, tour.reached), all: tour.stops.length })}</span>` : nothing}
    ${
      action
        ? button(
            'action',
            action.label,
            thenType(view, () => action.run(kiosk.terminal)),
          )
        : nothing
    }
    ${
      kiosk.entry && kiosk.plan.entries.length > 1
        ? button(
            'home',
            'Menu',
            thenType(view, () => kiosk.showMenu()),
          )
        : nothing
    }
  </div>`;
}

/** The seconds are kept from a screen reader, which would read the whole warning again for each. */
function warning({ say, left }: View): unknown {
  if (left === undefined) return nothing;
  const words = say('Starting afresh in {seconds} s. Touch the screen or press a key to stay.', {
    seconds: left,
  });
  return html`<div part="warning">
    <strong>${say('Are you still there?')}</strong><span aria-live="off">${words}</span>
  </div>`;
}

export function template(view: View): TemplateResult {
  const { kiosk, problems } = view;
  // The invitation keeps its room, or the buttons would move between a first touch and its end.
  const spent = kiosk?.visiting && !kiosk.entry;
  const shut = view.typing && kiosk?.visiting && !kiosk.takesKeys && (kiosk.entry ?? !kiosk.show);
  const note = kiosk ? advice(view, kiosk) : '';
  return html`<span class="end" @focus=${view.wrap}></span>
    <div class="room ${kiosk?.entry ? 'chosen' : ''}">
      <div class="desk">
        <div class="terminal"><slot name="terminal"></slot></div>
      </div>
      <div class="side fitted">
        ${kiosk?.plan.entries.length ? menu(view, kiosk) : nothing}
        <div part="caption" role="status">
          ${kiosk ? caption(view, kiosk) : nothing}${note ? html`<p class="advice ${spent ? 'spent' : ''}">${note}</p>` : nothing}
        </div>
        ${kiosk ? actions(view, kiosk) : nothing}
        ${shut ? html`<small>${wayOut(view.say, kiosk)}</small>` : nothing}
        <slot name="companions"></slot>
      </div>
      ${tools(view)}
      <div part="label" class="fitted"><slot name="label"></slot></div>
      <div class="keys"><slot name="keyboard"></slot></div>
    </div>
    <div class="over" role="alert">
      ${warning(view)}
      ${problems.length > 0 ? html`<div part="problems">${problems.map((problem) => html`<p>${problem}</p>`)}</div>` : nothing}
    </div>
    <span class="end" @focus=${view.wrap}></span>`;
}
