import type { Clock } from '../../core/clock.js';
import type { Disks } from '../disk/disks.js';
import { KeyPoll } from '../machine/key-poll.js';
import { CURRENT_DRIVE } from '../machine/memory-map.js';
import type { Pace } from '../machine/pace.js';
import type { Ports } from '../machine/ports.js';
import { Processor } from '../machine/processor.js';
import { WarmStart, type Task } from '../machine/task.js';
import { Bdos } from './bdos.js';
import { Bios } from './bios.js';
import { BuiltIns } from './built-ins.js';
import { Console } from './console.js';
import { BdosError, DriveState } from './drive-state.js';
import { ProgramRunner } from './program.js';
import { Prompt } from './prompt.js';

export interface Start {
  /** Lines that are shown under the sign-on. */
  readonly notes: readonly string[];
  /** Lines that are given to the prompt. */
  readonly commands: readonly string[];
}

/** Puts the system together and runs it, for ever. */
export function* boot(
  disks: Disks,
  ports: Ports,
  pace: Pace,
  clock: Clock,
  { notes, commands }: Start,
): Task {
  const processor = new Processor();
  const poll = new KeyPoll(processor, ports, clock);
  const console = new Console(ports);
  const state = new DriveState(disks);
  const bios = new Bios(processor, ports, poll, disks, state);
  const bdos = new Bdos(processor, pace, ports, poll, console, state, bios);
  const program = new ProgramRunner(processor, pace, ports, bdos, bios);
  const builtIns = new BuiltIns(processor, ports, console, state);
  const prompt = new Prompt(processor, console, state, builtIns, program, [...commands]);

  processor.memory[CURRENT_DRIVE] = prompt.place = disks.firstDrive;
  let message = ['64K Z80 computer for CP/M 2.2 programs', ...notes].join('\r\n').replace(/[^\r\n -~]/g, '?');
  let waitsForKey = false;
  for (;;) {
    try {
      if (message) yield* console.writeText(`\r\n${message}\r\n`);
      if (waitsForKey) yield* ports.read();
      bios.install();
      state.reset();
      poll.reset();
      yield* prompt.run();
    } catch (error) {
      if (!(error instanceof WarmStart)) throw error;
      ({ message } = error);
      waitsForKey = error instanceof BdosError;
      if (!message) continue;
      prompt.dropCommands();
      // A program that went wrong may have written anything there.
      processor.memory[CURRENT_DRIVE] = prompt.place;
    }
  }
}
