import { XOFF } from '../../core/codes.js';
import { FIELD } from '../disk/entry.js';
import { codesOf, letterOf, USERS } from '../disk/names.js';
import { PROGRAM } from '../machine/memory-map.js';
import type { Ports } from '../machine/ports.js';
import type { Processor } from '../machine/processor.js';
import type { Task } from '../machine/task.js';
import { isBlank, isExact, readName, type TypedName } from './command-line.js';
import { CTRL_C, type Console } from './console.js';
import type { DriveState } from './drive-state.js';
import { shownText } from './text-file.js';

export const BUILT_INS = ['DIR', 'ERA', 'REN', 'SAVE', 'TYPE', 'USER'] as const;

const EVERY_FILE = '???????????';
const PAGE = 256;

/** The prompt's own commands. Each takes the rest of its line, and gives false if it cannot make sense of that. */
export class BuiltIns {
  constructor(
    private readonly processor: Processor,
    private readonly ports: Ports,
    private readonly console: Console,
    private readonly state: DriveState,
  ) {}

  *DIR(tail: string): Task<boolean> {
    const name = readName(tail);
    const { index, entries } = this.find(isBlank(name) ? { ...name, padded: EVERY_FILE } : name);
    const names = new Set(entries.filter(({ system }) => !system).map(({ padded }) => padded));
    for (const [at, padded] of [...names].entries()) {
      if (this.ports.keys.includes(CTRL_C)) break;
      const start = at % 4 === 0 ? `\r\n${letterOf(index)}` : ' ';
      yield* this.console.writeText(`${start}: ${padded.slice(0, 8)} ${padded.slice(8)}`);
    }
    return names.size > 0 || (yield* this.say('NO FILE'));
  }

  *ERA(tail: string): Task<boolean> {
    const name = readName(tail);
    if (isBlank(name) || name.rest.trim()) return false;
    if (name.padded === EVERY_FILE) {
      yield* this.say('ALL (Y/N)?');
      const answer = String.fromCharCode(...(yield* this.console.readLine(3)));
      if (!/^y(es)?$/i.test(answer)) return true;
    }
    const { index, drive, entries } = this.find(name);
    this.state.checkWritable(index, entries);
    drive.erase(entries);
    return entries.length > 0 || (yield* this.say('NO FILE'));
  }

  /** REN NEW=OLD */
  *REN(tail: string): Task<boolean> {
    const to = readName(tail);
    const from = readName(/^\s*=(.*)/.exec(to.rest)?.[1] ?? '');
    const driveCode = to.driveCode || from.driveCode;
    if (!isExact(to) || !isExact(from) || (from.driveCode || driveCode) !== driveCode) return false;
    if (this.find({ ...to, driveCode }).entries.length > 0) return yield* this.say('FILE EXISTS');
    const { index, drive, entries } = this.find({ ...from, driveCode });
    this.state.checkWritable(index, entries);
    for (const { bytes } of entries) bytes.set(codesOf(to.padded), FIELD.name);
    drive.edited();
    return entries.length > 0 || (yield* this.say('NO FILE'));
  }

  /** SAVE PAGES NAME */
  *SAVE(tail: string): Task<boolean> {
    const [, pages = '', rest = ''] = /^\s*(\d+)\s(.*)/.exec(tail) ?? [];
    const name = readName(rest);
    if (!isExact(name) || Number(pages) > 255) return false;
    const { index, drive, entries } = this.find(name);
    this.state.checkWritable(index, entries);
    const data = this.processor.fetch(PROGRAM, Number(pages) * PAGE);
    return drive.writeFile(this.state.user, name.padded, data) || (yield* this.say('NO SPACE'));
  }

  /** A key stops it, unless that was typed ahead. */
  *TYPE(tail: string): Task<boolean> {
    const name = readName(tail);
    if (!isExact(name)) return false;
    const data = this.find(name).drive.readFile(this.state.user, name.padded);
    if (!data) return yield* this.say('NO FILE');
    const { keys } = this.ports;
    const typedAhead = keys.length;
    yield* this.say('');
    for (const text of shownText(data)) {
      if (keys.length > typedAhead && keys[0] !== XOFF) {
        keys.splice(typedAhead, 1);
        break;
      }
      yield* this.console.writeText(text);
    }
    return true;
  }

  *USER(tail: string): Task<boolean> {
    if (!/^\s*\d+\s*$/.test(tail) || Number(tail) >= USERS) return false;
    this.state.user = Number(tail);
    yield;
    return true;
  }

  private find({ driveCode, padded }: TypedName) {
    const index = this.state.indexFor(driveCode);
    const drive = this.state.logIn(index);
    return { index, drive, entries: drive.find(this.state.user, padded) };
  }

  private *say(text: string): Task<true> {
    yield* this.console.writeText(`\r\n${text}`);
    return true;
  }
}
