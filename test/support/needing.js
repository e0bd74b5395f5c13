import { spawnSync } from 'node:child_process';
import { it } from 'node:test';

const succeeds = (script, argument) => spawnSync('sh', ['-c', script, 'sh', argument]).status === 0;

function whatIsMissing(programs, term) {
  const absent = [programs].flat().find((program) => !succeeds('command -v "$1"', program));
  if (absent) return `${absent} is not installed`;
  if (term && !succeeds('infocmp "$1"', term)) return `terminfo has no entry for ${term}`;
  return false;
}

/** An `it` for tests that need one or more programs, and perhaps a terminfo entry. It skips if one is absent. */
export function needing(programs, term) {
  const skip = whatIsMissing(programs, term);
  return (name, body) => it(name, { skip }, body);
}
