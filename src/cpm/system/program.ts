import { CycleFinder } from '../machine/cycle-finder.js';
import * as map from '../machine/memory-map.js';
import type { Pace } from '../machine/pace.js';
import type { Ports } from '../machine/ports.js';
import type { Processor } from '../machine/processor.js';
import { WarmStart, type Task } from '../machine/task.js';
import type { Bdos } from './bdos.js';
import { BIOS_CALLS, type Bios } from './bios.js';

/** The instructions between two chances to pause. */
const STRETCH = 2048;

const hex = (address: number) => `${address.toString(16).toUpperCase().padStart(4, '0')}h`;

/** Runs the program that is in memory, serves its calls, and ends it if it goes wrong. */
export class ProgramRunner {
  constructor(
    private readonly processor: Processor,
    private readonly pace: Pace,
    private readonly ports: Ports,
    private readonly bdos: Bdos,
    private readonly bios: Bios,
  ) {}

  /** Returns if the program returns to the prompt. Any other end is a `WarmStart`. */
  *run(): Task {
    const { processor } = this;
    const { registers } = processor;
    const loop = new CycleFinder();
    registers.pc = map.PROGRAM;
    registers.sp = map.STACK;
    processor.store(map.STACK, [map.RETURN_TRAP & 0xff, map.RETURN_TRAP >> 8]);
    for (;;) {
      const before = processor.tStateCount;
      const halted = processor.run(STRETCH);
      const { pc } = registers;
      this.pace.spend(processor.tStateCount - before);
      if (processor.trespass !== undefined)
        throw new WarmStart(`The program ran wild: it wrote over the system at ${hex(processor.trespass)}.`);
      if (halted) {
        if (pc === map.RETURN_TRAP) return;
        loop.reset();
        yield* this.serve(pc);
        processor.returnFromCall();
      } else if (loop.next(processor.fingerprint() + String(registers.r & 0x7f))) {
        // No call and no interrupt can get it out.
        throw new WarmStart(`The program ran wild: it is in an endless loop at ${hex(pc)}.`);
      }
      yield* this.ports.pause();
    }
  }

  private serve(address: number): Task {
    if (address === map.BDOS_TRAP) return this.bdos.call();
    const call = address >= map.BIOS_TRAPS && BIOS_CALLS.at(address - map.BIOS_TRAPS);
    if (call) return this.bios.call(call);
    const isOurs = address < map.RESTARTS_END || address >= map.PROMPT;
    throw new WarmStart(
      isOurs ? `The program ran wild: it reached ${hex(address)}.` : `The program halted at ${hex(address)}.`,
    );
  }
}
