import { html, nothing, type TemplateResult } from 'lit';
import { dataTemplate } from '../vdt-inspector/entry-template.js';
import type { Screen } from './screen.js';
import type { Name } from './steps.js';

/** A button that keeps the focus while it has nothing to do, which a disabled one would lose. */
export const button = (label: string, able: boolean, act: () => unknown): TemplateResult =>
  html`<button type="button" part="button" aria-disabled=${!able} @click=${() => able && act()}>
    ${label}
  </button>`;

/** The source with one part marked. It lies behind the field, gives that its height, and is what gets printed. */
export function mirror(source: string, [from, to]: [number, number] = [0, 0]): TemplateResult {
  const marked = source.slice(from, to);
  // The space shows a marked line break, and keeps an empty last line.
  const parts = [
    source.slice(0, from),
    html`<mark>${marked.replace(/^\n/, ' \n')}</mark>`,
    source.slice(to),
    ' ',
  ];
  return html`<pre aria-hidden="true">${parts}</pre>`;
}

function nameTemplate({ name, meanings, ignored }: Name, index: number): TemplateResult {
  const texts = meanings.map((each) => `${each.text}${each.ignored && !ignored ? ' (ignored)' : ''}`);
  return html`${index > 0 ? '; ' : ''}<strong>${name}</strong>
    ${texts.join(', ')}${ignored ? ' (ignored)' : ''}`;
}

/** A terminal, with what it makes of the present step and what it has sent. */
export function result({ box, type, sent }: Screen, titled: boolean, names: Name[] = []): TemplateResult {
  const messages = sent.map(
    ({ data, label, cut }) =>
      html`<li><code>${cut ? '…' : ''}${dataTemplate(data)}</code> <span>${label}</span></li>`,
  );
  return html`<figure part="result">
    ${titled ? html`<figcaption part="title">${type.description.title}</figcaption>` : nothing} ${box}
    <p part="step" class="step ${names.length > 0 ? 'said' : ''}" role="status">${names.map(nameTemplate)}</p>
    ${
      sent.length > 0
        ? html`<div part="sent" class="sent">
            <span>Sent back</span>
            <ul>
              ${messages}
            </ul>
          </div>`
        : nothing
    }
  </figure>`;
}
