import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { WebSocketServer } from 'ws';

/** What the mock host does, by the path of its URL. It refuses any other. */
const MOCKS = {
  '/echo': (socket) => socket.on('message', (data, binary) => binary && socket.send(data)),
  '/echo-text': (socket) => socket.on('message', (data) => socket.send(String(data))),
  '/text': (socket) => socket.send('in a text frame'),
  '/leave'(socket) {
    socket.send(Buffer.from('goodbye'));
    socket.close(1000);
  },
  '/fail': (socket) => socket.close(1011, 'out of paper'),
  /** Drops its first call at a key, and its second at once. Then it echoes. */
  '/flaky'(socket, call) {
    if (call === 1) socket.once('message', () => socket.terminate());
    else if (call === 2) socket.close(1011);
    else socket.on('message', (data) => socket.send(data)).send(Buffer.from('back'));
  },
  /** Asks DO TERMINAL-TYPE, SEND and DO NAWS, and says WONT ECHO. */
  '/telnet': (socket) => socket.send(Buffer.from('fffd18fffa1801fff0fffd1ffffc01', 'hex')),
  '/acknowledged'(socket) {
    socket.send(Buffer.from('12345'));
    socket.once('message', (data, binary) => binary || socket.send(Buffer.from(` acknowledged ${data}`)));
  },
};

const pathOf = ({ url }) => url.split('?')[0];

/** Hosts on loopback: a mock WebSocket server, and the built bridge with a shell behind it. */
export function hostsPlugin() {
  /** How many connections each URL has had, and how many are open. */
  const calls = new Map();
  const heard = new Map();
  let mock, bridge, bridgeUrl;

  async function startBridge() {
    bridge = spawn(process.execPath, ['dist/bridge.js', '--', 'sh'], {
      env: { ...process.env, PS1: 'ready> ', ENV: '' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    for await (const url of createInterface(bridge.stdout)) return url;
    throw new Error('The bridge did not start.');
  }

  return {
    name: 'hosts',
    async serverStart() {
      const verifyClient = ({ req }) => Object.hasOwn(MOCKS, pathOf(req));
      mock = new WebSocketServer({ host: '127.0.0.1', port: 0, verifyClient });
      mock.on('connection', (socket, request) => {
        const count = calls.get(request.url) ?? { made: 0, open: 0 };
        calls.set(request.url, count);
        socket.on('message', (data) =>
          heard.set(request.url, (heard.get(request.url) ?? '') + data.toString('latin1')),
        );
        count.made++;
        count.open++;
        socket.on('close', () => count.open--);
        MOCKS[pathOf(request)](socket, count.made);
      });
      await once(mock, 'listening');
    },
    serverStop() {
      bridge?.kill();
      for (const socket of mock.clients) socket.terminate();
      mock.close();
    },
    executeCommand({ command, payload }) {
      if (command === 'mock-origin') return `ws://127.0.0.1:${mock.address().port}`;
      if (command === 'mock-calls') return calls.get(payload) ?? { made: 0, open: 0 };
      if (command === 'mock-heard') return { text: heard.get(payload) ?? '' };
      if (command === 'bridge-url') return (bridgeUrl ??= startBridge());
      return undefined;
    },
  };
}
