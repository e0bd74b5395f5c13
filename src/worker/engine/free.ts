const { port1: nowhere, port2 } = new MessageChannel();
port2.close();

/**
 * Gives an array's memory back at once, by sending it where nobody receives it. Left to the collector, a flood's
 * arrays would pile up. `ArrayBuffer.transfer(0)` is worse: Chromium keeps a buffer that came in a message, and
 * no longer counts it.
 */
export function free({ buffer }: Uint8Array): void {
  nowhere.postMessage(null, [buffer]);
}
