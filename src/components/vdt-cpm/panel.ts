import { html, nothing, type TemplateResult } from 'lit';
import type { CpmFile } from '../../cpm/index.js';
import type { Say } from '../companion/words.js';

/** The panel shows so many problems. Every one is a `vdt-error`. */
const MOST_PROBLEMS = 3;
/** The list shows so many files, since a longer one takes a long task to lay out. */
const MOST_LISTED = 1024;

export interface Panel {
  readonly say: Say;
  readonly files: readonly CpmFile[];
  readonly chosen: string | undefined;
  readonly loading: boolean;
  /** Whether files may be added, and whether some are being dragged over it. */
  readonly open: boolean;
  readonly over: boolean;
  readonly problems: readonly string[];
  choose(name: string): void;
  download(): void;
  add(files: File[]): void;
  reset(): void;
}

/** An option collapses ordinary spaces. */
const lineOf = ({ name, size }: CpmFile) =>
  `${name.padEnd(16, '\xa0')} ${String(Math.ceil(size / 1024)).padStart(4, '\xa0')} kB`;

function statusOf({ loading, files: { length: count }, open, say }: Panel): string {
  if (loading) return say('Loading');
  const counted = say(
    count > MOST_LISTED ? 'Files: {count}, of which {most} are listed.' : 'Files: {count}.',
    { count, most: MOST_LISTED },
  );
  return open ? `${counted} ${say('Drop files or a zip here to add them.')}` : counted;
}

export function panelTemplate(panel: Panel): TemplateResult {
  const { files, chosen, problems, say } = panel;
  const pick = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    panel.add([...(input.files ?? [])]);
    // Otherwise the same file could not be picked again.
    input.value = '';
  };
  const browse = ({ target }: Event) => ((target as Element).nextElementSibling as HTMLElement).click();
  return html`<div
    class="panel ${panel.over ? 'over' : ''}"
    part="panel"
    role="group"
    aria-label=${say('CP/M computer')}
  >
    <select
      part="files"
      size="6"
      aria-label=${say('Files')}
      @change=${({ target }: Event) => panel.choose((target as HTMLSelectElement).value)}
    >
      ${files.slice(0, MOST_LISTED).map((file) => html`<option value=${file.name} .selected=${file.name === chosen}>${lineOf(file)}</option>`)}
    </select>
    <div class="side">
      <strong>${say('CP/M computer')}</strong>
      <p role="status">${statusOf(panel)}</p>
      <div role="alert">
        ${problems.slice(0, MOST_PROBLEMS).map((problem) => html`<p>${problem}</p>`)}
        ${problems.length > MOST_PROBLEMS ? html`<p>And ${problems.length - MOST_PROBLEMS} more.</p>` : nothing}
      </div>
      <div class="buttons">
        <button part="download" ?disabled=${chosen === undefined} @click=${() => panel.download()}>
          ${say('Download')}
        </button>
        ${panel.open ? html`<button @click=${browse}>${say('Add files')}</button><input type="file" multiple hidden @change=${pick} />` : nothing}
        <button @click=${() => panel.reset()}>${say('Reset')}</button>
      </div>
    </div>
  </div>`;
}
