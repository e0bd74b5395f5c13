import { html, svg, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Say } from '../companion/words.js';

/** What the controls show and set. */
interface Player {
  readonly paused: boolean;
  readonly duration: number;
  readonly markers: readonly { time: number; label: string }[];
  currentTime: number;
  readonly speed: number;
  readonly loop: boolean;
  play(): void;
  pause(): void;
}

/** One setting that a visitor has changed. */
export interface Choice {
  speed?: number;
  loop?: boolean;
}

/** What the controls show besides. */
interface State {
  loaded: boolean;
  loading: boolean;
  message: string;
  say: Say;
  choose: (choice: Choice) => void;
  /** Told when the slider is taken hold of, and when it is let go. */
  drag: (dragging: boolean) => void;
}

const SPEEDS = [0.25, 0.5, 1, 1.5, 2, 4, 8];
const MOST_MARKERS = 200;
const ICONS = {
  play: 'M4 2l12 7-12 7z',
  pause: 'M3 2h4v14H3zM11 2h4v14h-4z',
  loop: 'M2 9V4h10V1l5 4-5 4V6H4v3zM16 9v5H6v3l-5-4 5-4v3h8V9z',
};

const icon = (path: string) => html`<svg viewBox="0 0 18 18" aria-hidden="true"><path d=${path} /></svg>`;
const clock = (time: number) => `${Math.floor(time / 60)}:${String(Math.floor(time % 60)).padStart(2, '0')}`;
const faster = ({ speed }: Player) => SPEEDS.find((each) => each > speed);

/** Acts on a key, and says whether it was one of the player's. */
function obey(player: Player, key: string, choose: State['choose']): boolean {
  const { currentTime: now, duration, markers, speed } = player;
  const places: Partial<Record<string, number>> = {
    ArrowLeft: now - 5,
    ArrowDown: now - 5,
    ArrowRight: now + 5,
    ArrowUp: now + 5,
    PageDown: now - duration / 10,
    PageUp: now + duration / 10,
    Home: 0,
    End: duration,
    // While playing, the marker just passed is where the listener already is.
    '[': markers.filter(({ time }) => time < now - (player.paused ? 0 : 1)).at(-1)?.time ?? 0,
    ']': markers.find(({ time }) => time > now)?.time ?? duration,
  };
  const place = /^\d$/.test(key) ? (duration * Number(key)) / 10 : places[key];
  if (place !== undefined) player.currentTime = place;
  else if (key === ' ' || key === 'k') toggle(player);
  else if (key === 'l') choose({ loop: !player.loop });
  else if (key === '>') choose({ speed: faster(player) ?? speed });
  else if (key === '<') choose({ speed: SPEEDS.filter((each) => each < speed).at(-1) ?? speed });
  else return false;
  return true;
}

function toggle(player: Player): void {
  if (player.paused) player.play();
  else player.pause();
}

export function controls(
  player: Player,
  { loaded, loading, message, say, choose, drag }: State,
): TemplateResult {
  const { paused, currentTime, duration, speed } = player;
  const markers = player.markers.slice(0, MOST_MARKERS);
  const current = markers.filter(({ time }) => time <= currentTime).at(-1);
  const onKey = (event: KeyboardEvent) => {
    const { key, target, metaKey, ctrlKey, altKey } = event;
    // AltGr, which some layouts need for brackets, comes as both Ctrl and Alt.
    if (metaKey || ctrlKey !== altKey || (key === ' ' && (target as Element).localName === 'button')) return;
    if (obey(player, key, choose)) event.preventDefault();
  };
  const onSlide = ({ target }: Event) => {
    drag(true);
    player.currentTime = duration * (target as HTMLInputElement).valueAsNumber;
  };
  // There is no `change` where the slider is let go at the place where it was taken.
  const letGo = () => drag(false);
  return html`<div
    class="panel"
    part="panel"
    role="group"
    aria-label=${say('Recording')}
    aria-busy=${loading}
    @keydown=${onKey}
  >
    <button
      part="play"
      aria-label=${say(paused ? 'Play' : 'Pause')}
      ?disabled=${!loaded}
      @click=${() => toggle(player)}
    >
      ${icon(paused ? ICONS.play : ICONS.pause)}
    </button>
    <div class="track">
      <input
        part="seek"
        type="range"
        aria-label=${say('Position')}
        aria-valuetext=${say('{now} of {all}', { now: clock(currentTime), all: clock(duration) })}
        step="any"
        max="1"
        ?disabled=${!loaded}
        .value=${live(String(currentTime / duration || 0))}
        @input=${onSlide}
        @change=${letGo}
        @pointerup=${letGo}
        @pointercancel=${letGo}
        @blur=${letGo}
      />
      <svg class="ticks" aria-hidden="true">
        ${markers.map(({ time }) => `${(100 * time) / duration || 0}%`).map((x) => svg`<line x1=${x} x2=${x} y2="5" />`)}
      </svg>
    </div>
    <span class="time" part="time"
      >${loading ? `${say('Loading')}\u2026` : `${clock(currentTime)} / ${clock(duration)}`}</span
    >
    <button
      class="speed"
      part="speed"
      aria-label="${say('Speed')} ${speed}&times;"
      @click=${() => choose({ speed: faster(player) ?? SPEEDS[0] })}
    >
      ${speed}&times;
    </button>
    <button
      part="loop"
      aria-label=${say('Loop')}
      aria-pressed=${player.loop}
      @click=${() => choose({ loop: !player.loop })}
    >
      ${icon(ICONS.loop)}
    </button>
    ${
      markers.length
        ? html`<div class="markers" role="group" aria-label=${say('Markers')}>
            ${markers.map((marker) => html`<button part="marker" aria-current=${marker === current} @click=${() => (player.currentTime = marker.time)}>${marker.label.trim() || clock(marker.time)}</button>`)}
          </div>`
        : ''
    }
    <p part="message" role="status">${message}</p>
  </div>`;
}
