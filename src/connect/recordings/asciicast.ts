import { utf8BytesOf } from '../../bytes.js';
import { utf8Text } from './bytes.js';
import { Cursor } from './cursor.js';
import { addSize, cutOff, draftOf, endFrame, isTime, warn, type Draft } from './draft.js';
import { bySlices, SLICE, type Text } from './long-text.js';
import { shownOf, type Change } from './recording.js';
import type { Work } from './work.js';

interface Header {
  version?: unknown;
  width?: number;
  height?: number;
  term?: { cols?: number; rows?: number; type?: unknown };
  env?: { TERM?: unknown };
  duration?: unknown;
  idle_time_limit?: number;
  /** Our recorder's: each character of the output is a byte, in this encoding. */
  vdt_bytes?: string;
  /** Our recorder's: the terminal, and its switches at the start. */
  vdt?: { terminal?: unknown };
}

const TRAILING_COMMAS = /(,\s*)?([\]}])\s*(,\s*)?$/;

/** Takes a comma after the last item, or after the whole, as JavaScript would. */
function parse(json: string, mended = false): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return mended ? undefined : parse(json.replace(TRAILING_COMMAS, '$2'), true);
  }
}

const textOf = (value: unknown) => (typeof value === 'string' ? value : undefined);

/** Takes one of our recorder's notes, from the header or from a `v` event. */
function addNote(draft: Draft, time: number, note: unknown): void {
  const { switches, reset, picture } = Object(note) as Change;
  draft.changes.push({ time, at: draft.data.length, switches: shownOf(switches), reset, picture });
}

/** A file is refused once more of its lines are malformed than sound, and this many: while it is read, and at its end. */
const MALFORMED = { early: 1000, atEnd: 10 };

/** A line, or the first part of a longer one. */
const LINE = /[^\r\n]{0,16384}/y;
const LINE_END = /(?<!\r)\r*\n|[\r\n]/y;
const OUTPUT = /^\[[^"]*"o"/;
const WIDE_ESCAPE = /\\u(?!00[0-7])/;
/** An event, or a frame of version 1, up to its text. */
const OPENING = /\s*\[([^"\]]{0,256}(?:"\w"\s*,\s*)?)"/y;
/** A piece of a JSON string that ends between two characters. */
const TEXT = /(?:[^"\\\r\n]{1,256}[\x80-\xbf]{0,3}|\\u.{4}(?:\\ud[c-f]..)?|\\.){1,64}/iy;
const CLOSING = /"[\s,]*\]/y;
/** What comes before a header that is in an array or has several lines, and that header up to its first event. */
const LOOSE_HEADER =
  /^([^[{]*(?:\[\s*|(?=\{\s*\n)))(\{(?:"(?:[^"\\]|\\.)*"|[^"])*?\})(?=[\s,]*(\[\s*\d|\]\s*$|$))/;
const LONGEST_HEADER = 1 << 14;

/** Reads an array that ends in a text, however long. Gives the values before it, and its pieces as `convert` makes them. */
function* takeEvent(cursor: Cursor, convert: (text: string) => string): Work<[unknown[], string[]] | []> {
  const values = parse(`[${cursor.take(OPENING)[1]}0]`) as unknown[] | undefined;
  const pieces = [];
  for (let piece; values && (piece = cursor.take(TEXT)[0]); yield) {
    const said = textOf(parse(`"${utf8Text(piece)}"`));
    if (said === undefined) return [];
    pieces.push(convert(said));
  }
  return values && cursor.take(CLOSING)[0] ? [values.slice(0, -1), pieces] : [];
}

/** Takes an event, whose text is in `pieces` as bytes if it is output, and is `said` otherwise. */
function* addEvent(
  draft: Draft,
  time: number,
  line: number,
  code: unknown,
  said: string,
  pieces: string[],
): Work<void> {
  if (code === 'm') draft.markers.push({ time, label: said });
  if (code === 'r') addSize(draft, time, line, ...said.split('x', 2).map(Number));
  if (code === 'v' && draft.terminal) addNote(draft, time, parse(said));
  if (code === 'x') draft.duration = Math.max(time, draft.duration ?? 0);
  if (code !== 'o') return;
  for (const piece of pieces) {
    draft.data.append(piece);
    yield;
  }
  endFrame(draft, time);
}

/** How many lines end between two places. */
function* linesBetween(file: Text, start: number, end: number): Work<number> {
  const ends = (from: number, to: number) => file.slice(start + from, start + to).replace(/[^\n]+/g, '');
  return (yield* bySlices(end - start, ends)).length;
}

/** Output is kept as bytes. Our recorder may have written it so. */
const bytesIn = ({ encoding }: Draft) => (encoding ? String : utf8BytesOf);

/**
 * Reads events however they are laid out: the frames of version 1, or a later version that a JSON tool has put in one
 * array or indented. They are read one at a time, so that a damaged file plays up to the damage.
 */
function* readList(cursor: Cursor, draft: Draft, version: unknown): Work<void> {
  const { file } = cursor;
  let [from, line] = [0, 1];
  for (let time = 0; ; yield) {
    cursor.take(/[\s,]*/y);
    line += yield* linesBetween(file, from, (from = cursor.at));
    const [[stamp, code = 'o'] = [], pieces] = yield* takeEvent(cursor, bytesIn(draft));
    if (!pieces || !isTime(stamp)) break;
    time = version === 2 ? Math.max(time, stamp) : time + stamp;
    yield* addEvent(draft, time, line, code, code === 'o' ? '' : utf8Text(pieces[0] ?? ''), pieces);
  }
  if (cursor.at === from && (version === 1 ? /^]/ : /^(]|`|$)/).test(file.slice(from, from + 1))) return;
  const end = file.slice(Math.max(from, file.length - SLICE), file.length);
  const form = version === 1 ? 'delay' : 'time, "code"';
  warn(
    draft,
    /[\]}]$/.test(end.trimEnd())
      ? `Line ${line} is not [${form}, "text"], so playing ends there.`
      : cutOff(`line ${line}`),
  );
}

/** Version 1 is one JSON document. */
function* readVersion1(cursor: Cursor, draft: Draft): Work<void> {
  const { file } = cursor;
  // The other fields may stand before the frames or after them.
  const start = file.slice(0, cursor.at);
  const ends = start + file.slice(Math.max(cursor.at, file.length - SLICE), file.length);
  const [width, height, duration] = ['width', 'height', 'duration'].map((name) =>
    RegExp(`"${name}"\\s*:\\s*([\\d.]+)`).exec(ends),
  );
  if (width && height) {
    const index = width.index + (width.index < start.length ? 0 : file.length - ends.length);
    addSize(draft, 0, 1 + (yield* linesBetween(file, 0, index)), +width[1], +height[1]);
  }
  if (duration && isTime(+duration[1])) draft.duration = +duration[1];
  draft.term = /"TERM"\s*:\s*"([^"]+)/.exec(utf8Text(ends))?.[1];
  yield* readList(cursor, draft, 1);
}

function readHeader(header: Header, line: number, draft: Draft): void {
  const { version, term, env, vdt, duration, vdt_bytes: bytes, idle_time_limit: limit } = header;
  if (version !== 2 && version !== 3)
    throw new SyntaxError(`Line ${line} is not a whole asciicast header of version 1, 2 or 3.`);
  draft.term = textOf(term?.type ?? env?.TERM);
  draft.terminal = textOf(vdt?.terminal);
  if (draft.terminal) addNote(draft, 0, vdt);
  addSize(draft, 0, line, term?.cols ?? header.width, term?.rows ?? header.height);
  if (isTime(limit)) draft.idleLimit = limit;
  if (isTime(duration)) draft.duration = duration;
  if (bytes === '8-bit' || bytes === 'utf-8') draft.encoding = bytes;
}

/** Versions 2 and 3 have a header and then an event on each line. */
function* readLines(cursor: Cursor, draft: Draft): Work<void> {
  const { file } = cursor;
  const bytesOf = (text: string) => bytesIn(draft)(text);
  let header: Header | undefined;
  let [time, sound, malformed, firstMalformed] = [0, 0, 0, 0];
  const refuseAt = (count: number) => {
    if (malformed >= count && malformed > sound)
      throw new SyntaxError(`The file is mostly not [time, "code", "text"], from line ${firstMalformed} on.`);
  };
  for (let line = 1; cursor.at < file.length; line++, cursor.take(LINE_END), yield) {
    const from = cursor.at;
    const bytes = cursor.take(LINE)[0];
    // Output is wanted as UTF-8, so it is not decoded unless an escape stands for more than a byte.
    const verbatim = !draft.encoding && OUTPUT.test(bytes) && !WIDE_ESCAPE.test(bytes);
    const content = verbatim ? bytes : utf8Text(bytes);
    const cut = cursor.at;
    while (cursor.take(LINE)[0]) yield;
    const [values = [], pieces] =
      header && cursor.at > cut ? yield* takeEvent(new Cursor(file, from), bytesOf) : [];
    if (/^\s*(#|\/\/|```|$)/.test(content)) continue;
    if (!header) {
      readHeader((header = parse(utf8Text(file.slice(from, cursor.at))) ?? {}), line, draft);
      continue;
    }
    // Of a long text that is not output, the first piece is enough.
    const value = pieces ? [...values, utf8Text(pieces[0] ?? '')] : parse(content);
    const [stamp, code, data] = (Array.isArray(value) ? value : []) as unknown[];
    if (!isTime(stamp) || typeof code !== 'string' || (typeof data !== 'string' && 'omr'.includes(code))) {
      const last = value === undefined && !/\S/.test(file.slice(cursor.at, cursor.at + SLICE));
      warn(
        draft,
        last ? cutOff(`line ${line}`) : `Line ${line} is not [time, "code", "text"], and is skipped.`,
      );
      firstMalformed ||= line;
      malformed++;
      refuseAt(MALFORMED.early);
      continue;
    }
    sound++;
    const said = data as string;
    time = header.version === 3 ? time + stamp : Math.max(time, stamp);
    yield* addEvent(
      draft,
      time,
      line,
      code,
      said,
      pieces ?? [verbatim ? said : code === 'o' ? bytesOf(said) : ''],
    );
  }
  refuseAt(MALFORMED.atEnd);
}

/** `file` has one character a byte, and begins at `first`. */
export function* readAsciicast(file: Text, first: number): Work<Draft> {
  const draft = draftOf('asciicast');
  const start = file.slice(0, SLICE);
  const stdout = /"stdout"\s*:\s*\[/.exec(start);
  const loose = LOOSE_HEADER.exec(start.slice(first, LONGEST_HEADER));
  if (stdout) yield* readVersion1(new Cursor(file, stdout.index + stdout[0].length), draft);
  else if (loose) {
    const header: Header = parse(utf8Text(loose[2])) ?? {};
    readHeader(header, loose[1].split('\n').length, draft);
    yield* readList(new Cursor(file, first + loose[0].length), draft, header.version);
  } else yield* readLines(new Cursor(file, first), draft);
  return draft;
}
