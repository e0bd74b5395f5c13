import { ROWS } from './spec.js';
import { COLUMNS } from './switches.js';

/** The nearest thing to an ANSI control sequence in the language of the 912 and 920. Their attributes take a cell, so they have none. */
export function fromAnsi(parameters: string, final: string): string {
  const [first, second = 0] = parameters.split(';').map(Number);
  const place = (at: number, most: number) => String.fromCharCode(31 + Math.min(at || 1, most));
  if (/[Hf]/.test(final)) return `\x1b=${place(first, ROWS)}${place(second, COLUMNS)}`;
  if (final === 'J') return first === 2 ? '\x1a' : first ? '' : '\x1bY';
  if (final === 'K') return first === 2 ? '\r\x1bT' : first ? '' : '\x1bT';
  if (final === 'G') return `\r${'\f'.repeat(Math.min(first || 1, COLUMNS) - 1)}`;
  const step = { A: '\v', B: '\n', C: '\f', D: '\b', L: '\x1bE', M: '\x1bR', P: '\x1bW', '@': '\x1bQ' }[
    final
  ];
  return step?.repeat(Math.min(first || 1, COLUMNS)) ?? '';
}
