/** Gets files into a page without holding it up. Each comes as a text with one character a byte. */
import { bytesOf } from '../../bytes.js';
import { fileBytes, fileString } from './bytes.js';
import { bySlices, LongText, type Text } from './long-text.js';
import { checkSize } from './recording.js';
import { inTurns } from './work.js';

/** How many seconds a server may be silent. */
const PATIENCE = 30;

/** A browser unpacks all that it is given at once, and a byte may stand for a thousand. */
const PACKED_PIECE = 1 << 11;

/** Gives up as soon as the file would be over the limit. */
function append(file: LongText, bytes: Uint8Array, signal: AbortSignal): Promise<Text> {
  checkSize(file.length + bytes.length);
  return inTurns(
    bySlices(bytes.length, (from, to) => fileString(bytes.subarray(from, to)), file),
    signal,
  );
}

/** Ends early, and calls `broken`, if the stream fails. */
async function collect(
  stream: ReadableStream<Uint8Array>,
  signal: AbortSignal,
  broken: (file: Text) => undefined,
  heard?: () => void,
): Promise<Text> {
  const reader = stream.getReader();
  for (const file = new LongText(); ;) {
    const bytes = (await reader.read().catch(() => broken(file)))?.value;
    if (!bytes) return file;
    await append(file, bytes, signal);
    heard?.();
  }
}

async function download(url: string, signal: AbortSignal): Promise<Text> {
  const request = new AbortController();
  const end = () => request.abort();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const wait = () => {
    clearTimeout(timer);
    timer = setTimeout(end, 1000 * PATIENCE);
  };
  const fail = (cause: string) => (): never => {
    throw new Error(request.signal.aborted ? `The server has sent nothing for ${PATIENCE} seconds.` : cause);
  };
  signal.throwIfAborted();
  signal.addEventListener('abort', end);
  wait();
  try {
    const { ok, status, body } = await fetch(url, { signal: request.signal }).catch(
      fail('It could not be fetched. Check the URL and CORS; a file:// page needs inline content.'),
    );
    if (!ok) throw new Error(`The server answered ${status}. Check the URL.`);
    wait();
    return body ? await collect(body, signal, fail('The download broke off.'), wait) : '';
  } finally {
    clearTimeout(timer);
    end();
  }
}

type Warn = (message: string) => void;

/** Unpacks a file if it is gzipped. `warn` hears of damage in spite of which a part can be read. */
export function unpack(file: Text, signal: AbortSignal, warn: Warn): Text | Promise<Text> {
  if (file.slice(0, 3) !== '\x1f\x8b\x08') return file;
  let at = 0;
  const packed = new ReadableStream<BufferSource>({
    pull: (stream) =>
      at < file.length
        ? stream.enqueue(bytesOf(file.slice(at, (at += PACKED_PIECE))) as BufferSource)
        : stream.close(),
  });
  return collect(packed.pipeThrough(new DecompressionStream('gzip')), signal, (unpacked) => {
    if (!unpacked.length) throw new SyntaxError('The gzip data is damaged.');
    warn('The gzip data is damaged or cut off, and plays up to there.');
  });
}

export const fetchFile = async (url: string, signal: AbortSignal, warn: Warn): Promise<Text> =>
  unpack(await download(url, signal), signal, warn);

/** The file that a text in the page stands for. */
export const inlineFile = (text: string, signal: AbortSignal): Promise<Text> =>
  append(new LongText(), fileBytes(text), signal);
