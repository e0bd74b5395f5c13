/**
 * What follows ESC in a whole sequence: a control sequence, a single shift and its character, or another. A string is
 * never whole. It ends with the sequence that its next ESC starts, which is as a rule the terminator.
 */
const WHOLE = /^(\[[ -?]*[^ -?]|[NO][^]|[ -/]+[^ -/]|[^ -/NOP[\]^_])$/;
const WHOLE_IN_VT52 = /^(Y[^]{2}|[^Y])$/;
const CANCELS = '\x18\x1a';

/** Controls are obeyed in passing, and are no part of a sequence. */
function isWhole(typed: string, vt52: boolean): boolean {
  const last = typed.slice(typed.lastIndexOf('\x1b') + 1).replace(/\p{Cc}/gu, '');
  return (vt52 ? WHOLE_IN_VT52 : WHOLE).test(last);
}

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

  /** Within a sequence the key is a second ESC, which is how a string is ended (chapter 5, Creating a Soft Character Set). */
  start(): void {
    this.typed = this.typed === undefined ? '' : `${this.typed}\x1b`;
  }

  /** Takes the bytes that belong to a sequence under way, and returns the others. */
  take(bytes: string, vt52: boolean, graphics: boolean): string {
    let at = 0;
    while (this.typed !== undefined && at < bytes.length) {
      const byte = bytes[at++];
      const typed = this.typed + byte;
      // In graphics mode a control after ESC is a command.
      const ended =
        CANCELS.includes(byte) ||
        (graphics && typed.length === 1 && byte < ' ') ||
        typed.length >= LIMIT ||
        isWhole(typed, vt52);
      this.typed = ended ? undefined : typed;
      if (ended) this.obey(`\x1b${typed}`);
    }
    return bytes.slice(at);
  }
}
