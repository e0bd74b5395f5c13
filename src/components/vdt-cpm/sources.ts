/** Where the computer's files come from: the URLs of `src`, and what a visitor drops or picks. */
import { codesOf } from '../../cpm/disk/names.js';
import { isLitter, isZip, MOST_BYTES, MOST_FILES, readZip } from '../../cpm/disk/zip.js';
import { turnTaker } from '../../cpm/turns.js';
import { messageOf } from '../../worker/messages.js';

/** A file or a zip, not yet read. */
export interface Source {
  /** Its name, after any folders. It is empty for a `data:` URL that gives none. */
  readonly path: string;
  open(): Promise<ReadableStream<Uint8Array> | null>;
}

export interface Gathered {
  readonly files: (readonly [path: string, data: Uint8Array])[];
  /** A message for each source that could not be read. */
  readonly failures: string[];
}

/** The most that is read at one time, from all sources together. */
const MOST_TOGETHER = 64 << 20;
const BASE64 = /^data:[^,]*;base64,/i;
const BASE64_PIECE = 1 << 14;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The URLs in `src`. Base64 may run over several lines. */
function urlsOf(src: string): string[] {
  const urls: string[] = [];
  let inBase64 = false;
  for (const word of src.split(/\s+/).filter(Boolean)) {
    const continues: boolean = inBase64 && /^[a-z\d+/=]*(#.*)?$/i.test(word);
    if (continues) urls[urls.length - 1] += word;
    else urls.push(word);
    inBase64 = (continues || BASE64.test(word)) && !word.includes('#');
  }
  return urls;
}

/** `fetch()` would take a long task over a URL of some megabytes. */
function base64Stream(text: string): ReadableStream<Uint8Array> {
  const takeTurns = turnTaker();
  let at = 0;
  return new ReadableStream({
    async pull(stream) {
      await takeTurns();
      try {
        stream.enqueue(codesOf(atob(text.slice(at, (at += BASE64_PIECE)))));
      } catch {
        throw new Error('Its base64 is damaged.');
      }
      if (at >= text.length) stream.close();
    },
  });
}

async function fetchBody(url: string, signal: AbortSignal): Promise<ReadableStream<Uint8Array> | null> {
  if (BASE64.test(url)) return base64Stream(decoded(url.slice(url.indexOf(',') + 1)));
  if (new URL(url, document.baseURI).protocol === 'file:')
    throw new Error(
      'A page on file:// cannot read other files. Put it in a data: URL, as examples/cpm-zip.html does.',
    );
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.body;
}

/** A file takes the name after `#`, or else the last part of its URL. */
export const sourcesOfSrc = (src: string, signal: AbortSignal): Source[] =>
  urlsOf(src).map((url) => {
    const [address, fragment = ''] = url.split('#');
    const own = /^(data|blob):/i.test(url) ? '' : address.replace(/\?.*/, '').replace(/.*\//, '');
    return { path: decoded(fragment || own), open: () => fetchBody(address, signal) };
  });

export const sourceOfFile = (file: File, path = file.name): Source => ({
  path,
  open: () => Promise.resolve(file.stream()),
});

/** The files of a drop, those in its folders too. It must be called while the event is dispatched. */
export async function sourcesOfDrop({ items, files }: DataTransfer): Promise<Source[]> {
  const waiting = Array.from(items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  if (!waiting.some(({ isDirectory }) => isDirectory)) return Array.from(files, (file) => sourceOfFile(file));
  const sources: Source[] = [];
  for (const entry of waiting) {
    if (waiting.length > MOST_FILES) throw new RangeError(`The folder holds more than ${MOST_FILES} files.`);
    if (isLitter(entry.name)) continue;
    if (entry.isFile) {
      const file = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
      sources.push(sourceOfFile(file, entry.fullPath.slice(1)));
      continue;
    }
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const more = () => new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    for (let batch; (batch = await more()).length > 0;) waiting.push(...batch);
  }
  return sources;
}

async function read(source: Source): Promise<Uint8Array> {
  const reader = (await source.open())?.getReader();
  const pieces: Uint8Array[] = [];
  let length = 0;
  for (let piece; (piece = (await reader?.read())?.value); pieces.push(piece)) {
    if ((length += piece.length) <= MOST_BYTES) continue;
    await reader?.cancel();
    throw new RangeError(`It is larger than ${MOST_BYTES >> 20} MB.`);
  }
  const data = new Uint8Array(length);
  pieces.reduce((at, piece) => (data.set(piece, at), at + piece.length), 0);
  return data;
}

async function filesOf(source: Source): Promise<Gathered['files']> {
  const { path } = source;
  const data = await read(source);
  if (/\.zip$/i.test(path) || isZip(data)) {
    const files = [...(await readZip(data))];
    if (files.length === 0) throw new Error('It holds no files.');
    return files;
  }
  if (/\.(7z|rar|tar|tgz|gz|bz2|xz)$/i.test(path))
    throw new Error('Unpack it first: only zip archives are read.');
  if (!path) throw new Error('It is no zip, so it needs a name. End the URL with one, as in #HELLO.COM.');
  return [[path, data]];
}

/** Reads the sources in turn, and unpacks the zips among them. */
export async function gather(sources: Source[]): Promise<Gathered> {
  const gathered: Gathered = { files: [], failures: [] };
  let total = 0;
  for (const source of sources.filter(({ path }) => !isLitter(path))) {
    try {
      const files = await filesOf(source);
      total += files.reduce((sum, [, data]) => sum + data.length, 0);
      if (total > MOST_TOGETHER)
        throw new RangeError(`The files come to more than ${MOST_TOGETHER >> 20} MB together.`);
      gathered.files.push(...files);
    } catch (error) {
      gathered.failures.push(
        `Cannot load ${source.path ? `"${source.path}"` : 'a URL in src'}. ${messageOf(error)}`,
      );
      if (total > MOST_TOGETHER) break;
    }
  }
  return gathered;
}
