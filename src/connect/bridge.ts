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

/** Sends each new width, once the bridge has asked for that with an empty text frame. An older one never does. */
export function followColumns(socket: WebSocket, terminal: LinkTerminal, signal: AbortSignal): void {
  let told = terminal.settings.columns;
  function tell(): void {
    const { columns } = terminal.settings;
    if (columns !== told && socket.readyState === socket.OPEN) socket.send(`columns=${(told = columns)}`);
  }
  socket.addEventListener('message', ({ data }) => {
    if (data !== '') return;
    terminal.addEventListener('switch-change', tell, { signal });
    tell();
  });
}
