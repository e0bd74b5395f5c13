/** Reads a zip archive's directory, as PKWARE's APPNOTE lays it out. The platform does the inflating. */
import { turnTaker } from '../turns.js';

/** The most that an archive may hold, packed or unpacked. */
export const MOST_BYTES = 16 << 20;
export const MOST_FILES = 4096;

const SIGNATURE = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50, end64: 0x06064b50 };
const [STORED, DEFLATED] = [0, 8];
/** In a field of 32 bits: the value is in the Zip64 extra field. */
const SEE_ZIP64 = 0xffffffff;

interface Member {
  path: string;
  encrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

/** What macOS, Windows and version control leave in a folder. */
export const isLitter = (path: string): boolean =>
  /(^|[/\\])(\.[^./\\]|__MACOSX[/\\]|(Thumbs\.db|desktop\.ini|Icon\r)$)/i.test(path);

export const isZip = (data: Uint8Array): boolean =>
  ['80,75,3,4', '80,75,5,6'].includes(data.subarray(0, 4).join());

const damaged = () => new Error('It is damaged or cut short.');

/**
 * The files of a zip archive by their paths, without hidden files. Rejects if the archive is damaged, encrypted,
 * or holds more than 16 MB or 4096 files.
 */
export async function readZip(archive: Uint8Array): Promise<Map<string, Uint8Array>> {
  if (!(archive instanceof Uint8Array)) throw new TypeError('readZip() takes a Uint8Array.');
  const members = membersOf(archive);
  if (members.length > MOST_FILES) throw new RangeError(`It holds more than ${MOST_FILES} files.`);
  if (members.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES)
    throw new RangeError(`It holds more than ${MOST_BYTES >> 20} MB.`);
  const files = new Map<string, Uint8Array>();
  const rest = turnTaker();
  for (const member of members) {
    if (files.has(member.path)) throw new Error(`It holds "${member.path}" twice.`);
    files.set(member.path, await unpack(member, rest));
    await rest();
  }
  return files;
}

function membersOf(archive: Uint8Array): Member[] {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  const part = (at: number, length: number) => {
    if (at < 0 || at + length > archive.length) throw damaged();
    return archive.subarray(at, at + length);
  };
  const number = (at: number, length: number) =>
    part(at, length).reduceRight((sum, byte) => sum * 256 + byte, 0);

  // A comment of up to 64 kB may follow the last record.
  let end = archive.length - 22;
  const earliest = Math.max(0, end - 0xffff);
  while (end >= earliest && view.getUint32(end, true) !== SIGNATURE.end) end--;
  if (end < earliest) throw isZip(archive) ? damaged() : new Error('It is not a zip archive.');
  if (number(end + 4, 2) % 0xffff !== 0) throw new Error('It is one part of a split archive.');
  const end64 = end - 76;
  const is64 = end64 >= 0 && number(end64, 4) === SIGNATURE.end64;
  const [count, length, offset] = is64
    ? [number(end64 + 32, 8), number(end64 + 40, 8), number(end64 + 48, 8)]
    : [number(end + 10, 2), number(end + 12, 4), number(end + 16, 4)];
  // A self-extracting archive has a program in front, which its offsets may leave out.
  const start = (is64 ? end64 : end) - length - offset;

  const members: Member[] = [];
  for (let index = 0, at = start + offset; index < count && members.length <= MOST_FILES; index++) {
    if (number(at, 4) !== SIGNATURE.central) throw damaged();
    const extras = at + 46 + number(at + 28, 2);
    const comment = extras + number(at + 30, 2);
    let wide = extras;
    while (wide < comment && number(wide, 2) !== 1) wide += 4 + number(wide + 2, 2);
    wide -= 4;
    const [size, packedSize, header] = [24, 20, 42]
      .map((field) => number(at + field, 4))
      .map((value) => (value === SEE_ZIP64 ? number((wide += 8), 8) : value));
    const local = start + header;
    if (number(local, 4) !== SIGNATURE.local) throw damaged();
    const path = new TextDecoder().decode(part(at + 46, number(at + 28, 2)));
    if (!/[/\\]$/.test(path) && !isLitter(path)) {
      members.push({
        path,
        encrypted: (number(at + 8, 2) & 1) === 1,
        method: number(at + 10, 2),
        checksum: number(at + 16, 4),
        size,
        packed: part(local + 30 + number(local + 26, 2) + number(local + 28, 2), packedSize),
      });
    }
    at = comment + number(at + 32, 2);
  }
  return members;
}

/** So much is inflated at a time. It cannot come to more than about 4 MB. */
const PIECE = 1 << 12;

async function unpack(member: Member, rest: () => Promise<void>): Promise<Uint8Array> {
  const { path, method, packed, size } = member;
  if (member.encrypted)
    throw new Error(`"${path}" in it is encrypted. Zip the files again without a password.`);
  if (method !== STORED && method !== DEFLATED)
    throw new Error(
      `"${path}" in it is packed by method ${method}. Unzip it, and zip the files again with Deflate.`,
    );
  let read = 0;
  const pieces = new ReadableStream<Uint8Array<ArrayBuffer>>({
    pull(stream) {
      if (read < packed.length) stream.enqueue(new Uint8Array(packed.subarray(read, (read += PIECE))));
      else stream.close();
    },
  });
  const inflates = method === DEFLATED && packed.length > 0;
  const reader = (inflates ? pieces.pipeThrough(new DecompressionStream('deflate-raw')) : pieces).getReader();
  const data = new Uint8Array(size);
  let [filled, checksum] = [0, 0];
  try {
    for (let piece; (piece = (await reader.read()).value); filled += piece.length) {
      // This throws once a member outgrows the size that it declared.
      data.set(piece, filled);
      checksum = crc32(piece, checksum);
      await rest();
    }
  } catch {
    filled = -1;
    await reader.cancel().catch(() => undefined);
  }
  if (filled !== size || checksum !== member.checksum) throw new Error(`"${path}" in it is damaged.`);
  return data;
}

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

function crc32(data: Uint8Array, before: number): number {
  let crc = ~before;
  for (let at = 0; at < data.length; at++) crc = CRC_TABLE[(crc ^ data[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
