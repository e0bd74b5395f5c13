/** Hosts and commands for the samples, each on loopback and for one test. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';

/** Vite's server may outlive a SIGTERM that comes soon after its start. */
const GRACE_MILLISECONDS = 5000;

/** Runs a line of shell until the test ends. npx may use only what is installed. */
export function start(t, line, { cwd, env } = {}) {
  const child = spawn('sh', ['-c', line], {
    cwd,
    env: {
      PATH: `${process.env.PATH}:/usr/sbin`,
      HOME: cwd,
      npm_config_offline: 'true',
      npm_config_yes: 'false',
      npm_config_update_notifier: 'false',
      ...env,
    },
    detached: true,
  });
  let errors = '';
  child.stderr.on('data', (data) => (errors += data));
  // Its pipes close only when all that it started have ended too.
  const closed = once(child, 'close');
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  async function stop() {
    if (!isRunning()) return;
    process.kill(-child.pid, 'SIGTERM');
    const force = setTimeout(() => process.kill(-child.pid, 'SIGKILL'), GRACE_MILLISECONDS);
    await closed;
    clearTimeout(force);
  }
  t.after(stop);

  let printed = '';
  child.stdout.on('data', (data) => (printed += data));
  async function until(isDone) {
    while (!isDone()) {
      if (!isRunning() || t.signal.aborted) throw new Error(`${line}\n${printed}${errors}`);
      await Promise.race([closed, delay(10)]);
    }
  }
  return {
    stop,
    async prints(lines) {
      await until(() => printed.split('\n').length > lines);
      return printed;
    },
    listens(port) {
      const entry = `0100007F:${port.toString(16).toUpperCase().padStart(4, '0')} 00000000:0000 0A`;
      return until(() => readFileSync('/proc/net/tcp', 'latin1').includes(entry));
    },
  };
}

/** A TCP server that greets each caller. Returns its port. */
export async function greeter(t, greeting) {
  const server = createServer((socket) => {
    socket.on('error', () => socket.destroy()).write(greeting);
    t.after(() => socket.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  return server.address().port;
}
