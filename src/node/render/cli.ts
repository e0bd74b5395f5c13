#!/usr/bin/env node
import { constants } from 'node:os';
import { messageOf } from '../../bridge/errors.js';
import { render } from './command.js';
import { readFlags, requestOf, switchList, USAGE } from './flags.js';
import { Messages } from './messages.js';

const messages = new Messages(process.stderr.on('error', () => undefined));
const interruption = new AbortController();

// The work ends by itself, and so takes its unfinished file away. A second signal ends the process at once.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
  process.once(signal, () => interruption.abort(128 + constants.signals[signal]));

try {
  const flags = readFlags(process.argv.slice(2));
  if (flags.help) console.log(flags.model ? `${USAGE}\n\n${switchList(flags.model)}` : USAGE);
  else await render(requestOf(flags), messages, interruption.signal);
  messages.clear();
} catch (error) {
  const { aborted } = interruption.signal;
  messages.say(aborted ? 'Interrupted.' : messageOf(error));
  process.exitCode = aborted ? Number(interruption.signal.reason) : 1;
}
