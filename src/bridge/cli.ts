#!/usr/bin/env node
import { messageOf } from './errors.js';
import { parseFlags, USAGE } from './flags.js';
import { ignoreOutputErrors, log } from './output.js';
import { startBridge } from './server.js';

async function main(): Promise<void> {
  ignoreOutputErrors();
  const { help, ...options } = parseFlags(process.argv.slice(2));
  if (help) {
    console.log(USAGE);
    return;
  }

  const bridge = await startBridge({ ...options, log });
  // `on`, not `once`: a second Ctrl-C must not stop the bridge before it has ended its children.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']) {
    // Lines that nobody reads would keep the process from ending by itself.
    process.on(signal, () => void bridge.close().then(() => process.exit()));
  }

  const { model, mode, encoding, dialect } = options;
  const attributes = [
    `host="${bridge.url}"`,
    ...(mode ? [`mode="${mode}"`] : []),
    ...(encoding === 'utf-8' ? ['encoding="utf-8"'] : []),
    ...(dialect === 'xterm' ? ['dialect="xterm"'] : []),
  ].join(' ');
  console.log(`${bridge.url}\n<${model} ${attributes}></${model}>`);
}

main().catch((error: unknown) => {
  log(messageOf(error));
  process.exitCode = 1;
});
