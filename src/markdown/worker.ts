/** The thread of `draw.ts`. */
import { parentPort } from 'node:worker_threads';
import { toPNG } from '../node/index.js';
import { messageOf } from '../worker/messages.js';
import type { Answer, Order } from './draw.js';

async function answerTo({ tag, options }: Order): Promise<Answer> {
  try {
    // The plug-in has given a recording's warnings already.
    return { png: await toPNG(tag, { ...options, onWarning: () => undefined }) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

parentPort?.on('message', (order: Order) => {
  void answerTo(order).then((answer) => {
    order.port.postMessage(answer);
    Atomics.store(order.done, 0, 1);
    Atomics.notify(order.done, 0);
  });
});
