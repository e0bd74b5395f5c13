import type { StringSink } from '../../../core/ansi/control.js';
import { bytesOf } from '../../../core/codes.js';
import type { ReportValues } from '../../../core/events.js';
import { report } from '../../../core/machine.js';
import { isDeaf, type Tdv } from './machine.js';

/** TDV 2230 6.10. */
const ERROR_CODES = {
  timeout: 1,
  'too-slow': 2,
  'too-fast': 3,
  format: 4,
  overflow: 5,
  'one-minute-timeout': 9,
};

export type CardError = keyof typeof ERROR_CODES;

/** The bytes on a card, or the way in which reading it fails. */
export type Card = string | Uint8Array | { error: CardError };

declare module '../../../core/events.js' {
  interface Reports {
    'card-reader-status': { installed: boolean };
    'card-read': { text: string };
    'card-error': { error: CardError };
    'card-removed': unknown;
  }
}

const send = (machine: Tdv, values: ReportValues, body: string) =>
  report(machine, values, `\x1bPM${body}\x1b\\`);

/** Reads what follows `DCS M`: one digit. */
export function cardCommand(machine: Tdv): StringSink {
  let command = '';
  return {
    put(code) {
      command += String.fromCharCode(code);
      return /^[012]$/.test(command);
    },
    end(complete) {
      const installed = machine.switches.cardReader === 'on';
      if (!complete || command === '') return;
      if (command === '2') send(machine, { kind: 'card-reader-status', installed }, installed ? '21' : '20');
      else machine.cardReaderOn = command === '1';
    },
  };
}

function readingOf(card: unknown): Uint8Array | CardError {
  if (card instanceof Uint8Array) return card;
  if (typeof card === 'string') {
    if (/[^\0-\xff]/.test(card)) throw new RangeError('A card holds bytes, so nothing above U+00FF.');
    return bytesOf(card);
  }
  if (typeof card !== 'object' || card === null || !('error' in card))
    throw new TypeError(
      "swipeCard() takes a string, a Uint8Array, or a failure such as { error: 'too-fast' }.",
    );
  if (typeof card.error === 'string' && Object.hasOwn(ERROR_CODES, card.error))
    return card.error as CardError;
  throw new RangeError(
    `There is no card error "${String(card.error)}". Allowed: ${Object.keys(ERROR_CODES).join(', ')}.`,
  );
}

/** Passes a card through the reader, which takes notice only while the host has it on. */
export function swipeCard(machine: Tdv, card: unknown): void {
  const reading = readingOf(card);
  if (machine.switches.cardReader === 'off')
    throw new RangeError('No card reader is fitted. Set card-reader to on.');
  if (!machine.cardReaderOn || isDeaf(machine)) return;
  if (typeof reading === 'string') {
    send(machine, { kind: 'card-error', error: reading }, `9${ERROR_CODES[reading]}`);
    // A card that has timed out has not come through.
    if (reading.endsWith('timeout')) return;
  } else {
    const hex = Array.from(reading, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join('');
    const text = Array.from(reading, (byte) => String.fromCharCode(byte)).join('');
    send(machine, { kind: 'card-read', text }, `3${hex}`);
  }
  send(machine, { kind: 'card-removed' }, '0');
}
