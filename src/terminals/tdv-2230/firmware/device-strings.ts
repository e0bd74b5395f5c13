import { controlString, type Control, type StringSink } from '../../../core/ansi/control.js';
import { DEL, SPACE } from '../../../core/codes.js';
import { PUSH_NUMBERS, pushCapacity, UNSTORABLE, type PushNumber } from '../switches.js';
import { cardCommand } from './card-reader.js';
import { finishWork, hasHandshake, startWork } from './flow.js';
import type { Tdv } from './machine.js';

/** TDV 2230 7.5.1: the time for each code. */
const STORING_MILLISECONDS = 40;

/** Writes a PUSH key's string to the non-volatile memory, so that it outlives a reset. */
export function storePushKey({ settings }: Tdv, key: PushNumber, text: string): void {
  settings.set(`push${key}`, text);
  settings.save(`push${key}`);
}

/** TDV 2230 7.5: reads what follows `DCS P`: two digits for the key, and two in hex for each code. */
function loadPushKey(machine: Tdv): StringSink {
  let key: PushNumber | undefined;
  let text = '';
  let pair = '';
  return {
    put(code) {
      pair += String.fromCharCode(code);
      if (!(key ? /^[\da-f]+$/i : /^\d+$/).test(pair)) return false;
      if (pair.length < 2) return true;
      if (key) text += String.fromCharCode(parseInt(pair, 16));
      else key = PUSH_NUMBERS.find((each) => each === Number(pair));
      pair = '';
      return key !== undefined && text.length <= pushCapacity(key);
    },
    end(complete) {
      if (!complete || !key || pair) return;
      // TDV 2230 7.5.1: a code that cannot be stored ends the string.
      const [stored] = text.split(UNSTORABLE);
      startWork(
        machine,
        { prints: false, stopsHost: hasHandshake(machine) },
        stored.length * STORING_MILLISECONDS,
      );
      storePushKey(machine, key, stored);
      finishWork(machine);
    },
  };
}

const KINDS = new Map([
  ['P', loadPushKey],
  ['M', cardCommand],
]);

/** TDV 2230 7.5.1: a wrong character ends the string, and those after it are shown or obeyed. */
function deviceString(machine: Tdv): StringSink {
  let sink: StringSink | undefined;
  let failed = false;
  return {
    put(code) {
      if (code === DEL) return true;
      if (failed || code < SPACE) return false;
      if (sink) failed = !sink.put(code);
      else failed = !(sink = KINDS.get(String.fromCharCode(code))?.(machine));
      return true;
    },
    end: (complete) => sink?.end(complete && !failed),
  };
}

export const deviceStringControls: Control<Tdv>[] = [
  controlString('DCS', 'ESC P', 'Load a PUSH key (P), or work the card reader (M), up to ST', deviceString),
];
