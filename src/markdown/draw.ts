/** markdown-it cannot wait for a promise, so pictures are drawn in a thread, and this one stands still meanwhile. */
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { PictureOptions } from '../node/index.js';
import type { ModelName } from '../terminals/index.js';

export interface Order {
  tag: ModelName;
  options: PictureOptions<object>;
  /** The answer comes here, and then `done` is set. */
  port: MessagePort;
  done: Int32Array;
}

export type Answer = { png: Uint8Array } | { error: string };

const MOST_SECONDS = 120;

let worker: Worker | undefined;

/** `toPNG`, without its promise. */
export function draw(tag: ModelName, options: Order['options']): Buffer {
  // The flags of this process, such as --input-type, may not suit a thread.
  worker ??= new Worker(new URL('markdown-worker.js', import.meta.url), { execArgv: [] });
  worker.unref();
  const { port1, port2: port } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  worker.postMessage({ tag, options, port, done } satisfies Order, [port]);
  Atomics.wait(done, 0, 0, MOST_SECONDS * 1000);
  const answer = receiveMessageOnPort(port1)?.message as Answer | undefined;
  port1.close();
  if (!answer) {
    void worker.terminate();
    worker = undefined;
    throw new Error(`The picture was not drawn in ${MOST_SECONDS} seconds. Give this fence picture=off.`);
  }
  if ('error' in answer) throw new Error(`The picture cannot be drawn. ${answer.error}`);
  return Buffer.from(answer.png);
}
