import { ASCIICAST, emptyRecording, nameOf, type Playable } from '../../../connect/recordings/recording.js';
import { messageOf } from '../../../worker/messages.js';
import type { EventDispatcher } from '../event-dispatcher.js';
import { Feed } from './feed.js';
import { inlineText, unescape } from './inline.js';
import type { Playback } from './playback.js';
import type { PlaybackTarget } from './target.js';

interface Source {
  src: string;
  text: string;
  loop: boolean;
}

/** A file goes on playing when `loop` changes. Inline content starts again, as it plays at the line's speed in a loop. */
const isSame = (one?: Source, other?: Source): boolean =>
  one?.src === other?.src && one?.text === other?.text && (Boolean(one?.src) || one?.loop === other?.loop);

/** What a terminal shows by itself: the file of its `src`, or else its `content` or its inline content. */
export class Content {
  /** The element's `src` and `content`. */
  readonly given = { src: '', content: '' };
  /** One of those has been set, and the rest of the element's attributes may follow. */
  private pending = false;
  /** What was last shown, to tell a change from a move in the page. */
  private shown: Source | undefined;
  /** That was a recording which the element's removal cut short. */
  private interrupted = false;
  /** A recording is on its way. */
  private loading = false;
  private life: AbortController | undefined;
  private playback: Playback | undefined;
  /** Kept, so that an exhibit starts afresh without its network. */
  private file: { src: string; recording: Playable } | undefined;

  constructor(
    private readonly element: HTMLElement & { loop: boolean },
    private readonly target: PlaybackTarget,
    private readonly events: EventDispatcher,
  ) {
    new MutationObserver(this.update).observe(element, {
      childList: true,
      subtree: true,
      characterData: true,
    });
    // Calls keep their order, so one that follows a new `content` comes after it.
    target.taps.add(({ type }) => {
      if (this.pending && ['write', 'snapshot', 'screenshot'].includes(type)) this.update();
    });
  }

  /** Whether the element has been given anything to show. */
  get exists(): boolean {
    return Boolean(this.given.src || this.given.content || (this.shown ?? inlineText(this.element)));
  }

  set(name: keyof Content['given'], value: string): void {
    this.given[name] = value;
    this.pending = true;
    queueMicrotask(this.update);
  }

  /** Shows the content, if it has changed. */
  readonly update = (): void => {
    const { element, playback } = this;
    const { loop, ownerDocument: page } = element;
    const { src, content } = this.given;
    this.pending = false;
    if (!element.isConnected) return;
    if (playback) playback.loop = loop;
    if (!src && !content && page.readyState === 'loading' && !element.nextSibling) {
      // The parser may still be within the element.
      page.addEventListener('DOMContentLoaded', this.update, { once: true });
      return;
    }
    const text = src ? '' : content.replace(/\r\n/g, '\n') || inlineText(element);
    const wanted = src || text ? { src, text, loop } : undefined;
    if (isSame(wanted, this.shown) && !this.interrupted) return;
    this.interrupted = false;
    this.stop();
    if (this.shown) this.target.reset().catch(() => undefined);
    this.shown = wanted;
    if (wanted) void this.show(src, text);
  };

  /** Shows the content again, on a terminal that has just been reset. */
  restart(): void {
    this.shown = undefined;
    this.update();
  }

  /** Shows the content again on a terminal that has failed, unless a visitor had stopped it. */
  recover(): void {
    if (this.life?.signal.aborted === false) this.restart();
  }

  /** Stops for an element that has left the page. A recording that was under way starts again if it returns. */
  suspend(): void {
    if (this.playback?.playing ?? (this.loading || this.given.src)) this.interrupted = true;
    this.stop();
  }

  stop(): void {
    this.life?.abort();
    this.playback?.stop();
    this.playback = undefined;
    this.setLoading(false);
  }

  /** The terminal's style sheet shows a notice for this attribute. */
  private setLoading(loading: boolean): void {
    if (loading) this.element.setAttribute('aria-busy', 'true');
    else if (this.loading) this.element.removeAttribute('aria-busy');
    this.loading = loading;
  }

  private async show(src: string, text: string): Promise<void> {
    const { element, target } = this;
    const { signal } = (this.life = new AbortController());
    const failed = (error: unknown) => {
      if (!signal.aborted) this.events.fail(`${nameOf(src)}: ${messageOf(error)}`);
    };
    try {
      const inline = !src && !ASCIICAST.test(text) && { ...emptyRecording('raw'), data: unescape(text) };
      if (inline && !element.loop) {
        await new Feed(target, inline, true).writeAll();
        return;
      }
      this.setLoading(true);
      const { fetchFile, inlineFile, inTurns, limitIdle, Playback, reading } = await import('./on-demand.js');
      let recording = inline || (src && this.file?.src === src && this.file.recording);
      if (!recording) {
        const file = await (src ? fetchFile(src, signal, failed) : inlineFile(text, signal));
        recording = await inTurns(limitIdle(await inTurns(reading(file), signal)), signal);
        this.file = { src, recording };
      }
      if (signal.aborted) return;
      const feed = new Feed(target, recording, Boolean(inline));
      const playback = (this.playback = new Playback(target, recording, failed, undefined, feed));
      playback.loop = element.loop;
      feed.warnings.forEach(failed);
      playback.play();
    } catch (error) {
      failed(error);
    }
    if (!signal.aborted) this.setLoading(false);
  }
}
