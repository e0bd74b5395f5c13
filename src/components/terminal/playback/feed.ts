import type { Change, Playable } from '../../../connect/recordings/recording.js';
import { bytesOf } from '../../../core/codes.js';
import type { Values } from '../../../core/setup/settings.js';
import { modeOf, type HostProfile } from '../../../core/spec.js';
import { knowsAnsi, languageOf, SAMPLE, type Language } from './language.js';
import type { PlaybackTarget, Tap } from './target.js';

/** These say how bytes are read, so setting them back leaves the picture as it is. */
const LINE = ['dialect', 'encoding', 'dataBits'];
const WIDE = 132;
/** So much output before and after a change of size is searched for a change of width. */
const NEARBY = 1 << 14;

/** How far one playing of a recording has got. */
export interface Pass {
  /** What `record()` has said of the switches. */
  noted: Partial<Values>;
  picture?: boolean;
  /** Chosen at the first write, as the recording may go on to change the mode. */
  translating?: boolean;
  /** The sequence that sets the size of the hidden screen, and the same while it has yet to be written. */
  size?: string;
  resize?: string;
  ended?: boolean;
}

/** Writes a recording to a terminal, and borrows the switches that it needs. */
export class Feed {
  private readonly language: Language;
  /** The recording is of `record()`, in a mode that this terminal has. */
  private readonly familiar: boolean;
  private readonly loans = new Map<string, () => void>();
  protected pass: Pass = { noted: {} };

  /** `inline` content is written for its terminal, so it is translated only where it would leave debris. */
  constructor(
    private readonly target: PlaybackTarget,
    private readonly recording: Playable,
    inline?: boolean,
  ) {
    this.language = languageOf(recording, inline);
    this.familiar = Object.keys(target.spec.profiles).includes(
      recording.changes.at(0)?.switches?.mode as string,
    );
  }

  /** What is wrong with the file, or with playing it on this terminal. */
  get warnings(): string[] {
    const { terminal, warnings } = this.recording;
    const { rows } = this.target.spec.geometry;
    const size = this.familiar && 'columns' in this.target.switches ? undefined : this.oversize;
    const all = [...warnings];
    if (size) {
      const place = size.line ? `Line ${size.line}` : 'The output';
      all.push(
        `${place} asks for ${size.columns}x${size.rows}, but the screen has at most ${this.widest}x${rows}, so a part is not shown.`,
      );
    }
    if (terminal && !this.familiar && this.language === 'own')
      all.push(`It is in the language of <${terminal}>, which this terminal does not know.`);
    return all;
  }

  /** Gives back all switches, for a start from the beginning. */
  rewind(): void {
    this.giveBack([...this.loans.keys()]);
    this.target.taps.delete(this.tap);
    this.pass = { noted: {} };
  }

  /** The switches that make the picture stay until a reset, as if the output had set them. */
  finish(): void {
    this.giveBack(LINE);
    this.pass.ended = true;
  }

  async write(text: string, quiet = false): Promise<void> {
    const { target, pass, recording } = this;
    const { noted } = pass;
    const encoding =
      pass.picture || noted.dialect === 'xterm' ? 'utf-8' : (noted.encoding ?? recording.encoding);
    const xterm = this.takeDialect();
    if (encoding && recording.encoding) this.borrow({ encoding, dataBits: noted.dataBits ?? 8 });
    if (xterm) text = (pass.resize ?? '') + text;
    pass.resize = '';
    // With 7 data bits, a host's text was recorded as characters.
    const isUtf8 = encoding === 'utf-8' && !/[^\0-\xff]/.test(text);
    const data = isUtf8 ? bytesOf(text) : encoding && xterm ? new TextEncoder().encode(text) : text;
    const giveBack = target.borrow(quiet ? { timing: 'instant' } : {});
    await target.write(data, quiet ? 'seek' : 'recording').finally(giveBack);
  }

  /** Writes all at once, so that a script's next write may follow without waiting. */
  writeAll(): Promise<void> {
    // The dialect would be given back ahead of output that takes its time.
    if (this.takeDialect() && !this.target.keepsDialect)
      this.borrow({ timing: 'instant', scrolling: 'jump' });
    const written = this.write(this.recording.data.slice(0, Infinity));
    this.rewind();
    return written;
  }

  async change({ at, size, switches, reset, picture }: Change, quiet: boolean): Promise<void> {
    const { target, familiar, pass } = this;
    const { data } = this.recording;
    if (switches) {
      Object.assign(pass.noted, switches);
      pass.picture = picture;
      // Only what differs can be borrowed, and a borrowed value must be there for the reset to return to.
      if (reset) await target.reset();
      if (pass !== this.pass) return;
      if (familiar)
        this.borrow(Object.fromEntries(Object.entries(switches).filter(([name]) => !LINE.includes(name))));
      this.takeDialect();
      if (reset) await target.reset();
    }
    // The notes of `record()` say more than its sizes do.
    if (!size || (familiar && 'columns' in target.switches)) return;
    if (this.takeDialect()) {
      pass.resize = pass.size = `\x1b[8;${size.rows};${size.columns}t`;
      // A sequence that this one cuts short is begun again.
      await this.write(/\x1b(\[[0-?]*|[()])?$/.exec(data.slice(Math.max(0, at - 64), at))?.[0] ?? '', quiet);
    } else if (!at || !/(\x1b\[|\x9b)\?3[hl]/.test(data.slice(Math.max(0, at - NEARBY), at + NEARBY))) {
      // Where the output sets the width, a size comes after it, and would erase what was written between.
      if (size.columns > target.spec.geometry.columns) this.borrow({ columns: WIDE });
      else this.giveBack(['columns']);
    }
  }

  /** A host or a script is read with the terminal's own switches, even between two frames. */
  private readonly tap: Tap = ({ type, origin }) => {
    const { pass } = this;
    if (type === 'reset' && pass.ended) this.rewind();
    if (type !== 'write' || origin === 'recording' || origin === 'seek') return;
    if (this.loans.has('dialect')) pass.resize = pass.size;
    this.giveBack(LINE);
  };

  private get widest(): number {
    const { switches, geometry } = this.target.spec;
    return this.profile.columns ?? ('columns' in switches ? WIDE : geometry.columns);
  }

  private get oversize() {
    const { rows } = this.target.spec.geometry;
    return this.recording.sizes.find((size) => size.columns > this.widest || size.rows > rows);
  }

  private get needsTranslation(): boolean {
    const { language, recording, target } = this;
    if (this.familiar || language === 'own') return false;
    if (language === 'xterm' || this.oversize) return true;
    if (language === 'text') return false;
    // ESC < takes a terminal out of VT52 mode.
    if (target.switches.mode === 'vt52')
      return !recording.data.slice(0, SAMPLE).split('\x1b[', 1)[0].includes('\x1b<');
    return recording.terminal !== undefined || !knowsAnsi(this.profile.term);
  }

  private get profile(): HostProfile {
    const { spec, switches } = this.target;
    return spec.profiles[modeOf(spec, switches)];
  }

  /** Returns whether the terminal now takes xterm's language. */
  private takeDialect(): boolean {
    const { target, pass } = this;
    pass.translating ??= this.needsTranslation;
    const wanted = pass.translating || pass.noted.dialect === 'xterm';
    if (pass.picture || (wanted && !target.keepsDialect)) this.borrow({ dialect: 'xterm' });
    else this.giveBack(['dialect']);
    return target.switches.dialect === 'xterm';
  }

  /** Passes over the switches and the values that this terminal lacks. */
  protected borrow(wanted: Values): void {
    const { target } = this;
    target.taps.add(this.tap);
    for (const [name, given] of Object.entries(wanted)) {
      const value = name in target.switches ? target.spec.switches[name].parse(String(given)) : undefined;
      if (value !== undefined && value !== target.switches[name])
        this.loans.set(name, target.borrow({ [name]: value }));
    }
  }

  private giveBack(names: string[]): void {
    for (const name of names) {
      this.loans.get(name)?.();
      this.loans.delete(name);
    }
  }
}
