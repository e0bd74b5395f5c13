import { C0_NAMES, CR, DEL, LF } from '../codes.js';
import { setName } from '../screen/character-sets.js';
import type { Control, Handler, StringHandler } from './control.js';
import { carriageReturn, lineFeed } from './controls/basic.js';
import type { Parameters } from './parameters.js';

/** In the key of an escape sequence, stands for the name of any character set. */
export const ANY_SET = 0xff;

/** The key of a control sequence or string. `marker` is `?` or `>`; it and `intermediate` may be 0. */
export const sequenceKey = (marker: number, intermediate: number, final: number): number =>
  (marker << 16) | (intermediate << 8) | final;

/** The entries whose keys are one 7-bit code, as an array, which is quicker to index. */
export const byCode = <T>(entries: ReadonlyMap<number, T>): (T | undefined)[] =>
  Array.from({ length: DEL + 1 }, (_, code) => entries.get(code));

const isPlaceholder = (piece: string) => /^(P[a-z]+|;|\.\.\.)$/.test(piece);
const spelled = (piece: string) =>
  piece === 'SP' ? ' ' : piece === 'Dscs' ? String.fromCharCode(ANY_SET) : piece;

/** The control functions of one operating mode, indexed for dispatch. */
export class ControlTable<M> {
  /** Without those that a later one with the same sequence replaces. */
  readonly controls: readonly Control<M>[];
  readonly c0 = new Array<Handler<M> | undefined>(0x20).fill(undefined);
  /** By the bytes after ESC. */
  readonly escape = new Map<number, Handler<M>>();
  /** How many bytes follow an escape sequence as its parameters. */
  readonly argumentCounts = new Map<number, number>();
  /** The escape sequences that open a string, by the byte after ESC. */
  readonly strings = new Map<number, StringHandler<M>>();
  readonly csi = new Map<number, Handler<M>>();
  readonly dcs = new Map<number, StringHandler<M>>();
  /** Whether CR and LF are the usual ones, so that the parser may obey the pair at once. */
  readonly plainNewLine: boolean;
  private readonly selections = new Map<number, Map<number, Handler<M>>>();
  private byFinal: (Handler<M> | undefined)[] | undefined;

  constructor(...groups: (readonly Control<M>[])[]) {
    this.controls = [...new Map(groups.flat().map((each) => [each.sequence, each])).values()];
    for (const each of this.controls) this.add(each);
    this.plainNewLine = this.c0[CR] === carriageReturn && this.c0[LF] === lineFeed;
  }

  /** The control sequence without a marker or an intermediate. `csi` must be complete by the first call. */
  plainSequence(final: number): Handler<M> | undefined {
    this.byFinal ??= byCode(this.csi);
    return this.byFinal[final];
  }

  private add(control: Control<M>): void {
    const [introducer, ...pieces] = control.sequence.split(' ');
    const fixed = pieces.filter((piece) => !isPlaceholder(piece) || (introducer === 'ESC' && piece === ';'));
    if (introducer === 'ESC') {
      const key = setName(fixed.map(spelled).join(''));
      if ('open' in control) this.strings.set(key, control.open);
      else this.escape.set(key, control.run);
      if (pieces.length > fixed.length) this.argumentCounts.set(key, pieces.length - fixed.length);
    } else if (pieces.length > 0) {
      const [, marker, selector, intermediate, final] = /^([<-?]?)(\d*)([ -/]?)(.)$/.exec(
        fixed.map(spelled).join(''),
      ) as string[];
      const key = sequenceKey(setName(marker), setName(intermediate), setName(final));
      if ('open' in control) this.dcs.set(key, control.open);
      else if (selector)
        this.selection(key, final === 'h' || final === 'l').set(Number(selector), control.run);
      else this.csi.set(key, control.run);
    } else if ('run' in control) {
      this.c0[C0_NAMES.indexOf(introducer)] = control.run;
    }
  }

  /** The functions that share a sequence and are told apart by a parameter's value. */
  private selection(key: number, everyParameter: boolean): Map<number, Handler<M>> {
    const known = this.selections.get(key);
    if (known) return known;
    const handlers = new Map<number, Handler<M>>();
    this.selections.set(key, handlers);
    this.csi.set(key, (machine: M, parameters: Parameters) => {
      const count = everyParameter ? parameters.count : 1;
      for (let index = 0; index < count; index++) handlers.get(parameters.at(index))?.(machine, parameters);
    });
    return handlers;
  }
}
