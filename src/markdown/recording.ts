/** A recording that lies beside its Markdown file travels within the page, where no site can misplace it. */
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { readRecording } from '../connect/recordings/read.js';
import { readScript } from '../connect/recordings/script.js';
import { messageOf } from '../worker/messages.js';

/** A page is not made heavier by more than this. */
const MOST_MEBIBYTES = 1;

export interface Files {
  recording: Uint8Array;
  timing: Uint8Array | undefined;
  /** `src` and `timing-src`, for the element. */
  urls: Record<string, string>;
  paths: string[];
  warnings: string[];
}

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder, and not a file.',
};

const isUrl = (src: string) => /^([a-z][a-z\d+.-]+:|\/)/i.test(src);

function read(path: string): Uint8Array {
  let bytes;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? `${messageOf(error)}.`;
    throw new Error(`${cause} A path leads from the Markdown file, and a URL starts with / or https:.`, {
      cause: error,
    });
  }
  return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes;
}

function dataUrl(bytes: Uint8Array): string {
  const packed = gzipSync(bytes, { level: 9 });
  if (packed.length <= MOST_MEBIBYTES << 20)
    return `data:application/gzip;base64,${packed.toString('base64')}`;
  throw new RangeError(
    `It is over ${MOST_MEBIBYTES} MiB when packed, too much to put in the page. Serve it, and give a URL that starts with /.`,
  );
}

/** Reads a fence's recording. Gives nothing for a URL, or where it is not known what a path leads from. */
export function filesOf(
  attributes: Partial<Record<string, string>>,
  page: string | undefined,
): Files | undefined {
  const { src, 'timing-src': timingSrc } = attributes;
  if (!src || !page) return undefined;
  if (timingSrc && isUrl(src) !== isUrl(timingSrc))
    throw new RangeError('src and timing-src must both be paths, or both be URLs.');
  if (isUrl(src)) return undefined;
  const paths = [src, ...(timingSrc ? [timingSrc] : [])].map((name) => resolve(dirname(page), name));
  let path = paths[0];
  try {
    const recording = read(path);
    const timing = timingSrc ? read((path = paths[1])) : undefined;
    path = paths[0];
    const { warnings } = timing ? readScript(recording, timing) : readRecording(recording);
    const urls = { src: dataUrl(recording), ...(timing && { 'timing-src': dataUrl(timing) }) };
    return { recording, timing, urls, paths, warnings: warnings.map((warning) => `${src}: ${warning}`) };
  } catch (error) {
    throw new Error(`${path}: ${messageOf(error)}`, { cause: error });
  }
}
