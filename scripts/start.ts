/** Serves the demo page, and a shell behind it. */
import { parseArgs } from 'node:util';
import { createServer } from 'vite';
import { parseDialect, parseEncoding } from '../src/bridge/profiles.js';
import { startBridge } from '../src/bridge/server.js';

const { values, positionals } = parseArgs({
  options: {
    port: { type: 'string', default: '5220' },
    encoding: { type: 'string' },
    dialect: { type: 'string' },
  },
  allowPositionals: true,
});
/** Without a flag, the page goes by what was last chosen in it. */
const choices = {
  ...(values.encoding !== undefined && { encoding: parseEncoding(values.encoding) }),
  ...(values.dialect !== undefined && { dialect: parseDialect(values.dialect) }),
};

const page = await createServer({
  root: 'demo',
  configFile: 'vite.config.ts',
  logLevel: 'warn',
  server: { host: '127.0.0.1', port: Number(values.port) },
});
await page.listen();
const { origin } = new URL(page.resolvedUrls?.local[0] ?? '');
const command = positionals.length > 0 ? positionals : undefined;
const bridge = await startBridge({ origins: [origin], command, log: console.error });

// The token travels in the fragment, which no server sees: asking for the page does not give a shell.
const { port, searchParams } = new URL(bridge.url);
const fragment = new URLSearchParams({ bridge: port, token: searchParams.get('token') ?? '', ...choices });
console.log(
  `\nOpen ${origin}/#${fragment.toString()}\n\nThat address gives your shell to whoever has it. Ctrl+C stops it.`,
);

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.once(signal, () => void Promise.all([bridge.close(), page.close()]).then(() => process.exit()));
}
