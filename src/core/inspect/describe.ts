import type { ControlLabel } from '../ansi/control.js';
import { SPACE } from '../codes.js';
import type { Model } from '../model.js';
import type { Entry, Meaning } from './entry.js';
import type { Call } from './readers.js';
import { renditionsOf } from './renditions.js';
import { mnemonicOf } from './terms.js';

/** The titles of functions that are declared only so that they leave no debris. */
const IDLE = /^(Ignored|Skipped|Dropped)/;
const MODE = /^CSI (\? )?(\d+) [hl]$/;

function titleOf({ control: { sequence, title }, values }: Call): string {
  const pieces = sequence.split(' ');
  const slots = pieces.filter(
    (piece) => /^(P[a-z]+|\d+)$/.test(piece) && (pieces[0] !== 'ESC' || piece > 'P'),
  );
  const given = slots.flatMap((slot, index) => {
    if (index >= values.length || !slot.startsWith('P')) return [];
    const value = values[index];
    if (pieces[0] !== 'ESC') return `${slot} = ${value || (slot === 'Ps' ? 0 : 'default')}`;
    // In the syntaxes of letters, an address is sent plus 0x1F.
    const isAddress = slots.length > 1 && ['Pl', 'Pr', 'Pc'].includes(slot);
    if (isAddress) return `${slot === 'Pc' ? 'column' : 'row'} ${value - SPACE + 1}`;
    return `${slot} = 0x${value.toString(16).toUpperCase()}`;
  });
  return given.length > 0 ? `${title} (${given.join(', ')})` : title;
}

/** The numbers of a mode sequence that no function took. */
function unknownModes(calls: Call[]): Meaning[] {
  const modes = calls.filter(({ control }) => MODE.test(control.sequence));
  const numberOf = ({ sequence }: ControlLabel) => Number(MODE.exec(sequence)?.[2]);
  return (modes.at(0)?.values ?? [])
    .filter((value) => !modes.some(({ control }) => numberOf(control) === value))
    .map((value) => ({ text: `mode ${value}`, ignored: true }));
}

/** Names the functions that one sequence has called. Without a model, the terms are xterm's. */
export function describe(
  calls: Call[],
  switches: object,
  model: Model | undefined,
): Pick<Entry, 'name' | 'meanings' | 'ignored'> {
  const meanings = calls.flatMap((call): Meaning[] => {
    const { control } = call;
    if (control.mnemonic === 'SGR') return renditionsOf(call, switches, model);
    return [IDLE.test(control.title) ? { text: control.title, ignored: true } : { text: titleOf(call) }];
  });
  return {
    name: [...new Set(calls.map(({ control }) => mnemonicOf(model ?? {}, control)))].join(', '),
    meanings: [...meanings, ...unknownModes(calls)],
    ignored: meanings.every(({ ignored }) => ignored),
  };
}
