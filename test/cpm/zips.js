/** Writes zip archives for the tests, in Node and in browsers. */

function crc32(data) {
  let crc = ~0;
  for (const byte of data) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

const bytesOf = (data) => (typeof data === 'string' ? new TextEncoder().encode(data) : data);
const short = (value) => [value & 0xff, (value >> 8) & 0xff];
const long = (value) => [...short(value), ...short(value >>> 16)];
const deflated = async (data) =>
  new Uint8Array(
    await new Response(
      new Blob([data]).stream().pipeThrough(new CompressionStream('deflate-raw')),
    ).arrayBuffer(),
  );

/** `claims` replaces what each member's headers say: `flags`, `method`, `checksum` or `size`. */
export async function zipOf(files, claims = {}) {
  const [body, directory] = [[], []];
  for (const [path, content] of Object.entries(files)) {
    const [name, data] = [bytesOf(path), bytesOf(content)];
    const packed = await deflated(data);
    const { flags = 0, method = 8, checksum = crc32(data), size = data.length } = claims;
    const header = [
      ...short(20),
      ...short(flags),
      ...short(method),
      ...long(0),
      ...long(checksum),
      ...long(packed.length),
      ...long(size),
      ...short(name.length),
      ...short(0),
    ];
    directory.push(
      ...long(0x02014b50),
      ...short(20),
      ...header,
      ...Array(10).fill(0),
      ...long(body.length),
      ...name,
    );
    body.push(...long(0x04034b50), ...header, ...name, ...packed);
  }
  const count = short(Object.keys(files).length);
  const end = [
    ...long(0x06054b50),
    ...long(0),
    ...count,
    ...count,
    ...long(directory.length),
    ...long(body.length),
    0,
    0,
  ];
  return Uint8Array.from([...body, ...directory, ...end]);
}
