import type { Parameters } from './parameters.js';
import type { PenChanges } from './styled-text.js';

/** How a manual names a control function. */
export interface ControlLabel {
  mnemonic: string;
  sequence: string;
  title: string;
}

/** Takes the content of a control string as it arrives, so that none of it need be stored. */
export interface StringSink {
  /** Returns false to abort the string. That code and the rest are then received as usual. */
  put(code: number): boolean;
  /** `complete` says that the string ended with its terminator. */
  end(complete: boolean): void;
}

export interface Handler<M> {
  (machine: M, parameters: Parameters): void;
  /** Of an SGR that does nothing but change the pen, so that the parser may obey it in passing. */
  penChanges?: PenChanges<M>;
}

export type StringHandler<M> = (machine: M, parameters: Parameters) => StringSink | undefined;

/**
 * One control function, for machines that have at least the parts of `M`. The sequence is written
 * as in the manuals, with spaces between its pieces:
 *
 * - `LF`: a C0 control.
 * - `ESC # 6`, `ESC SP F`: an escape sequence. One from `ESC @` to `ESC _` also serves as a C1 control.
 * - `ESC ( Dscs`: an escape sequence that ends in the name of a character set.
 * - `ESC Y Pl Pc`: in a syntax of letters, an escape sequence with a byte for each parameter.
 * - `CSI Pn A`, `CSI ? Ps J`: a control sequence. A number, as in `CSI 6 n`, is a value that the first
 *   parameter must have; in the mode sequences `h` and `l`, any parameter.
 * - `DCS Pc ; Pl |`: the start of a device control string.
 */
export type Control<M> = ControlLabel & ({ run: Handler<M> } | { open: StringHandler<M> });

export const control = <M>(
  mnemonic: string,
  sequence: string,
  title: string,
  run: Handler<M>,
): Control<M> => ({
  mnemonic,
  sequence,
  title,
  run,
});

export const controlString = <M>(
  mnemonic: string,
  sequence: string,
  title: string,
  open: StringHandler<M>,
): Control<M> => ({ mnemonic, sequence, title, open });

/** The two sequences that set and reset a mode. `number` is as in them: `'4'`, `'? 6'`. */
export function mode<M>(
  mnemonic: string,
  number: string,
  [whenSet, whenReset]: readonly [string, string],
  change: (machine: M, set: boolean) => void,
): Control<M>[] {
  return [
    control(mnemonic, `CSI ${number} h`, whenSet, (machine: M) => change(machine, true)),
    control(mnemonic, `CSI ${number} l`, whenReset, (machine: M) => change(machine, false)),
  ];
}

/** The functions of a shared group that have these mnemonics. */
export const only = <M>(group: readonly Control<M>[], mnemonics: string): Control<M>[] =>
  group.filter(({ mnemonic }) => mnemonics.split(' ').includes(mnemonic));

/** The functions of a shared group, each with its handler inside another. */
export const around = <M>(
  group: readonly Control<M>[],
  wrap: (handler: Handler<M>) => Handler<M>,
): Control<M>[] => group.map((each) => ('run' in each ? { ...each, run: wrap(each.run) } : each));
