import { utf8Bytes } from './bytes.js';
import {
  addFrame,
  addSize,
  cutOff,
  emptyRecording,
  isTime,
  shownOf,
  warn,
  type Change,
  type Recording,
} from './recording.js';

interface Header {
  version?: unknown;
  width?: number;
  height?: number;
  term?: { cols?: number; rows?: number; type?: unknown };
  env?: { TERM?: unknown };
  idle_time_limit?: number;
  /** Our recorder's: each character of the output is a byte, in this encoding. */
  vdt_bytes?: string;
  /** Our recorder's: the terminal, and its switches at the start. */
  vdt?: { terminal?: unknown };
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

const textOf = (value: unknown) => (typeof value === 'string' ? value : undefined);

/** Takes one of our recorder's notes, from the header or from a `v` event. */
function addNote({ changes, data }: Recording, time: number, note: unknown): void {
  const { switches, reset, picture } = Object(note) as Change;
  changes.push({ time, at: data.length, switches: shownOf(switches), reset, picture });
}

/** Version 1 is one JSON document. It is read a frame at a time, so that a damaged one plays up to the damage. */
function readVersion1(text: string, from: number, recording: Recording): void {
  const lineAt = (index: number) => text.slice(0, index).split('\n').length;
  const [width, height] = ['width', 'height'].map((name) => RegExp(`"${name}"\\s*:\\s*(\\d+)`).exec(text));
  if (width && height) addSize(recording, 0, lineAt(width.index), +width[1], +height[1]);
  recording.term = /"TERM"\s*:\s*"([^"]+)/.exec(text)?.[1];
  // The text ends at a quote after an even run of backslashes. A group for each escape would overflow the stack.
  const frame = /\s*(\[[^"\]]*"[^]*?(?<!\\)(?:\\\\)*"\s*\])\s*,?/y;
  for (let time = 0; ; from = frame.lastIndex) {
    frame.lastIndex = from;
    const [delay, data] = (parse(frame.exec(text)?.[1] ?? '') ?? []) as [unknown?, string?];
    if (!isTime(delay)) break;
    addFrame(recording, (time += delay), utf8Bytes(data ?? ''));
  }
  const rest = text.slice(from).trimStart();
  const line = lineAt(text.length - rest.length);
  if (rest.startsWith(']')) return;
  warn(
    recording,
    /\}\s*$/.test(rest)
      ? `Line ${line} is not [delay, "text"], so playing ends there.`
      : cutOff(`line ${line}`),
  );
}

export function readAsciicast(text: string): Recording {
  const recording = emptyRecording('asciicast');
  const stdout = /"stdout"\s*:\s*\[/.exec(text);
  if (stdout) {
    readVersion1(text, stdout.index + stdout[0].length, recording);
    return recording;
  }
  const lines = text.trimEnd().split(/(?<!\r)\r*\n|\r/);
  let header: Header | undefined;
  let time = 0;
  for (const [index, content] of lines.entries()) {
    if (/^\s*(#|\/\/|```|$)/.test(content)) continue;
    const [line, value] = [index + 1, parse(content)];
    if (!header) {
      header = value ?? {};
      const { version, term, env, vdt, vdt_bytes: bytes, idle_time_limit: limit } = header;
      if (version !== 2 && version !== 3)
        throw new SyntaxError(`Line ${line} is not a whole asciicast header of version 1, 2 or 3.`);
      recording.term = textOf(term?.type ?? env?.TERM);
      recording.terminal = textOf(vdt?.terminal);
      if (recording.terminal) addNote(recording, 0, vdt);
      addSize(recording, 0, line, term?.cols ?? header.width, term?.rows ?? header.height);
      if (isTime(limit)) recording.idleLimit = limit;
      if (bytes === '8-bit' || bytes === 'utf-8') recording.encoding = bytes;
      continue;
    }
    const [stamp, code, data] = (Array.isArray(value) ? value : []) as unknown[];
    if (!isTime(stamp) || typeof code !== 'string' || (typeof data !== 'string' && 'omr'.includes(code))) {
      const cut = value === undefined && line === lines.length;
      warn(
        recording,
        cut ? cutOff(`line ${line}`) : `Line ${line} is not [time, "code", "text"], and is skipped.`,
      );
      continue;
    }
    const said = data as string;
    time = header.version === 3 ? time + stamp : Math.max(time, stamp);
    if (code === 'o') addFrame(recording, time, recording.encoding ? said : utf8Bytes(said));
    if (code === 'm') recording.markers.push({ time, label: said });
    if (code === 'r') addSize(recording, time, line, ...said.split('x', 2).map(Number));
    if (code === 'v' && recording.terminal) addNote(recording, time, parse(said));
  }
  return recording;
}
