/** What a terminal tells vdt-bridge about itself. Other servers get none of this. */
import type { LinkSettings, LinkTerminal } from './link.js';

export const isBridge = (url: URL): boolean => url.searchParams.get('flow') === 'ack';

/** The URL with those of the terminal's settings that it does not give already. */
export function bridgeUrl(url: URL, { encoding, dialect, columns, controlBits }: LinkSettings): URL {
  const told = new URL(url);
  for (const [name, value] of Object.entries({ encoding, dialect, columns, 'control-bits': controlBits }))
    if (value && !url.searchParams.has(name)) told.search += `&${name}=${value}`;
  return told;
}

/** Sends each new width and each Break, once an empty text frame has said that the bridge has a pty. An older one never does. */
export function followTerminal(socket: WebSocket, terminal: LinkTerminal, signal: AbortSignal): void {
  let told = terminal.settings.columns;
  function tell(): void {
    const { columns } = terminal.settings;
    if (columns !== told && socket.readyState === socket.OPEN) socket.send(`columns=${(told = columns)}`);
  }
  socket.addEventListener('message', ({ data }) => {
    if (data !== '') return;
    terminal.keepsInput = true;
    terminal.addEventListener('switch-change', tell, { signal });
    terminal.addEventListener('break', () => socket.readyState === socket.OPEN && socket.send('break'), {
      signal,
    });
    tell();
  });
}
