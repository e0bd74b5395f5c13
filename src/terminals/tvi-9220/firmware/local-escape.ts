/** What follows ESC in a whole sequence: a control sequence, a string, a single shift and its character, or another. */
const WHOLE = /^(\[[ -?]*[@-~]|[P\]^_][^]*\p{Cc}\\|[NO][^]|[ -/]+[0-~]|[^ -/NOP[\]^_])$/u;
const WHOLE_IN_VT52 = /^(Y[^]{2}|[^Y])$/;
const CANCELS = '\x18\x1a';

/** More than a soft font takes. A longer sequence is handed on as it stands. */
const LIMIT = 4096;

/**
 * The Loc Esc key: the sequence typed after it is for the terminal alone. It is gathered first, so
 * that what the host sends meanwhile cannot land in the middle of it.
 */
export class LocalEscape {
  /** What has been typed since the key; undefined outside a sequence. */
  typed: string | undefined = undefined;

  constructor(private readonly obey: (sequence: string) => void) {}

  /** Takes the bytes that belong to a sequence under way, and returns the others. */
  take(bytes: string, vt52: boolean): string {
    let at = 0;
    while (this.typed !== undefined && at < bytes.length) {
      const byte = bytes[at++];
      const typed = this.typed + byte;
      const ended =
        CANCELS.includes(byte) || typed.length >= LIMIT || (vt52 ? WHOLE_IN_VT52 : WHOLE).test(typed);
      this.typed = ended ? undefined : typed;
      if (ended) this.obey(`\x1b${typed}`);
    }
    return bytes.slice(at);
  }
}
