import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { FakeClock } from './fake-clock.js';

/** A canvas whose PNG is a digest of all that was put on it. */
class OffscreenCanvas {
  #hash = createHash('md5');

  getContext() {
    let colour = '';
    return {
      set fillStyle(value) {
        colour = value;
      },
      fillRect() {},
      getImageData: () => ({ data: Buffer.from(colour.slice(1).padEnd(8, 'f'), 'hex') }),
      putImageData: ({ data }) => this.#hash.update(data),
    };
  }

  async convertToBlob() {
    return this.#hash.digest('hex');
  }
}

class ImageData {
  constructor(width, height) {
    Object.assign(this, { width, data: new Uint8ClampedArray(4 * width * height) });
  }
}

/**
 * Runs a worker's script on a fake clock, and returns all that it says. A step is a message for it,
 * or milliseconds to wait.
 */
export async function conversation(script, steps) {
  const clock = new FakeClock();
  const said = [];
  const scope = {
    self: { postMessage: (messages) => said.push(...structuredClone(messages)) },
    performance: clock,
    setTimeout: (task, delay = 0) => clock.after(delay, task),
    clearTimeout: (cancel) => cancel?.(),
    requestAnimationFrame: (task) => clock.after(16, task),
    MessageChannel: class {
      port1 = { postMessage: (message, transfer) => structuredClone(message, { transfer }) };
      port2 = { postMessage: () => clock.after(0, () => this.port1.onmessage()), close: () => undefined };
    },
    OffscreenCanvas,
    ImageData,
  };
  new Function('globalThis', ...Object.keys(scope), script)(scope, ...Object.values(scope));
  for (const [call, step] of steps.entries()) {
    const before = said.length;
    if (typeof step === 'number') clock.advance(step);
    else scope.self.onmessage({ data: structuredClone({ id: 1, ...step, ...(step.call && { call }) }) });
    await setImmediate();
    if (said.slice(before).some(({ type }) => type === 'drain')) {
      scope.self.onmessage({ data: { id: 1, type: 'drained', byHost: true } });
      clock.advance(0);
    }
  }
  return said;
}
