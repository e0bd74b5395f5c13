import { RECORD } from '../disk/entry.js';
import { codesOf, letterOf } from '../disk/names.js';
import * as map from '../machine/memory-map.js';
import type { Processor } from '../machine/processor.js';
import type { Task } from '../machine/task.js';
import { BUILT_INS, type BuiltIns } from './built-ins.js';
import { isBlank, isExact, readName, type TypedName } from './command-line.js';
import type { Console } from './console.js';
import type { DriveState } from './drive-state.js';
import type { ProgramRunner } from './program.js';

export const LONGEST_LINE = 127;
/** SUBMIT leaves its commands in this file on A:, one to a record, with the first one last. */
const BATCH = '$$$     SUB';

/** The command prompt, which CP/M calls the CCP. */
export class Prompt {
  /** The user number and the drive of the last prompt, as they are kept in page zero. */
  place = 0;

  constructor(
    private readonly processor: Processor,
    private readonly console: Console,
    private readonly state: DriveState,
    private readonly builtIns: BuiltIns,
    private readonly program: ProgramRunner,
    /** Lines that are taken before any that are typed. */
    private readonly queued: string[],
  ) {}

  /** Takes commands until there is a warm start. */
  *run(): Task {
    const { console, state } = this;
    const { memory } = this.processor;
    state.user = memory[map.CURRENT_DRIVE] >> 4;
    state.select(memory[map.CURRENT_DRIVE] & 0x0f);
    for (;;) {
      memory[map.CURRENT_DRIVE] = this.place = (state.user << 4) | state.current;
      yield* console.writeText(`\r\n${letterOf(state.current)}>`);
      const given = this.nextOfBatch() ?? this.queued.shift();
      if (given !== undefined) yield* console.writeText(`${given}\r`);
      const line = given ?? String.fromCharCode(...(yield* console.readLine(LONGEST_LINE)));
      const command = line.trimStart().toUpperCase();
      if (command === '' || command.startsWith(';') || (yield* this.obey(command))) continue;
      // A control character would act on the terminal.
      yield* console.writeText(`\r\n${command.trimEnd().replace(/[\0-\x1f]/g, '')}?\r\n`);
      this.dropCommands();
    }
  }

  /** Forgets the commands that were to follow one that has failed. */
  dropCommands(): void {
    const drive = this.state.logIn(0);
    drive.erase(drive.find(this.state.user, BATCH));
    this.queued.length = 0;
  }

  private nextOfBatch(): string | undefined {
    const { user } = this.state;
    const drive = this.state.logIn(0);
    const batch = drive.readFile(user, BATCH);
    if (!batch) return undefined;
    const last = Math.max(0, Math.ceil(batch.length / RECORD) - 1) * RECORD;
    if (last > 0) drive.writeFile(user, BATCH, batch.subarray(0, last));
    else drive.erase(drive.find(user, BATCH));
    const line = batch.subarray(last + 1, last + 1 + Math.min(batch[last], LONGEST_LINE));
    return String.fromCharCode(...line.map((code) => code & 0x7f));
  }

  private *obey(command: string): Task<boolean> {
    const name = readName(command);
    const builtIn = BUILT_INS.find((each) => name.driveCode === 0 && name.padded.trimEnd() === each);
    if (builtIn) return yield* this.builtIns[builtIn](name.rest);
    if (isBlank(name) && name.driveCode > 0 && name.rest.trim() === '') {
      this.state.select(name.driveCode - 1);
      return true;
    }
    return isExact(name) && /^.{8}( {3}|COM)$/.test(name.padded) && (yield* this.start(name));
  }

  private *start({ driveCode, padded, rest: tail }: TypedName): Task<boolean> {
    const { console, state } = this;
    const { memory } = this.processor;
    const { current } = state;
    const code = state.logIn(state.indexFor(driveCode)).readFile(state.user, `${padded.slice(0, 8)}COM`);
    if (!code) return false;
    yield* console.writeText('\r\n');
    if (code.length > map.PROMPT - map.PROGRAM) {
      yield* console.writeText('BAD LOAD');
      return true;
    }
    memory.set(code, map.PROGRAM);
    memory.fill(0, map.DEFAULT_FCB, map.PROGRAM);
    const first = readName(tail);
    [first, readName(first.rest)].forEach((name, index) =>
      memory.set([name.driveCode, ...codesOf(name.padded)], map.DEFAULT_FCB + 16 * index),
    );
    memory.set([tail.length, ...codesOf(tail)], map.DEFAULT_BUFFER);
    state.dma = map.DEFAULT_BUFFER;
    yield* this.program.run();
    state.select(current);
    return true;
  }
}
