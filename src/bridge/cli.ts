#!/usr/bin/env node
import { messageOf } from './errors.js';
import { parseFlags, USAGE } from './flags.js';
import { ignoreOutputErrors, log } from './output.js';
import { startBridge } from './server.js';
import { takeToken } from './token.js';

async function main(): Promise<void> {
  ignoreOutputErrors();
  const { help, tokenFile, ...options } = parseFlags(process.argv.slice(2));
  if (help) {
    console.log(USAGE);
    return;
  }

  const token = takeToken(tokenFile, log);
  const bridge = await startBridge({ ...options, token, log });
  if (token && !options.port)
    log('warning: without --port, the URL still changes each time the bridge starts');
  // `on`, not `once`: a second Ctrl-C must not stop the bridge before it has ended its children.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']) {
    // Lines that nobody reads would keep the process from ending by itself.
    process.on(signal, () => void bridge.close().then(() => process.exit()));
  }

  // The output of a service is a log, which is no place for a token that lasts.
  const url = token ? bridge.url.replace(token, 'YOUR_TOKEN') : bridge.url;
  const { model, mode, encoding, dialect } = options;
  const attributes = [
    `host="${url}"`,
    ...(mode ? [`mode="${mode}"`] : []),
    ...(encoding === 'utf-8' ? ['encoding="utf-8"'] : []),
    ...(dialect === 'xterm' ? ['dialect="xterm"'] : []),
  ].join(' ');
  console.log(`${url}\n<${model} ${attributes}></${model}>`);
}

main().catch((error: unknown) => {
  log(messageOf(error));
  process.exitCode = 1;
});
