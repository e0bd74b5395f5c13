import { END_OF_TEXT } from '../disk/drive.js';
import type { KeyPoll } from '../machine/key-poll.js';
import { ALLOCATION, DISK_PARAMETERS, IO_BYTE } from '../machine/memory-map.js';
import type { Pace } from '../machine/pace.js';
import type { Ports } from '../machine/ports.js';
import type { Processor } from '../machine/processor.js';
import { WarmStart, type Task } from '../machine/task.js';
import type { Bios } from './bios.js';
import type { Console } from './console.js';
import { ControlBlock } from './control-block.js';
import type { DriveState } from './drive-state.js';
import { FileCalls } from './file-calls.js';

const VERSION = 0x0022;
const DOLLAR = 0x24;
/** For function 6, in place of a character. The first is CP/M 3's, and programs written on emulators use it. */
const [WAIT_FOR_KEY, ASK_STATUS, ASK_KEY] = [0xfd, 0xfe, 0xff];
/** The cycles that a call takes, and those that a call on a file takes besides: about those of a RAM disk. */
const CALL_CYCLES = 150;
const FILE_CYCLES = 4000;

const FILE_CALLS: Readonly<Partial<Record<number, keyof FileCalls>>> = {
  15: 'open',
  16: 'close',
  17: 'searchFirst',
  19: 'erase',
  20: 'readSequential',
  21: 'writeSequential',
  22: 'make',
  23: 'rename',
  30: 'setAttributes',
  33: 'readRandom',
  34: 'writeRandom',
  35: 'fileSize',
  36: 'setRandomRecord',
  40: 'writeRandom',
};

/** The system calls of CP/M 2.2. A number that it lacks gives 0. */
export class Bdos {
  private readonly files: FileCalls;

  constructor(
    private readonly processor: Processor,
    private readonly pace: Pace,
    private readonly ports: Ports,
    private readonly poll: KeyPoll,
    private readonly console: Console,
    private readonly state: DriveState,
    private readonly bios: Bios,
  ) {
    this.files = new FileCalls(processor, state);
  }

  /** Makes the call that C names. The result is in HL, and in B and A. */
  *call(): Task {
    const { registers } = this.processor;
    const { c, e, de } = registers;
    const isPoll = c === 11 || (c === 6 && e >= ASK_STATUS);
    if (!isPoll) this.poll.reset();
    this.pace.spend(CALL_CYCLES);
    const result = (c <= 11 ? yield* this.deviceCall(c, e, de) : this.diskCall(c, e, de)) ?? 0;
    registers.hl = result;
    registers.b = result >> 8;
    this.processor.answer(result & 0xff);
  }

  private *deviceCall(number: number, e: number, de: number): Task<number | undefined> {
    const { console, ports, processor } = this;
    switch (number) {
      case 0:
        throw new WarmStart();
      case 1:
        return yield* console.read();
      case 2:
        yield* console.write(e);
        break;
      case 3:
        return END_OF_TEXT;
      case 5:
        yield* ports.print(e);
        break;
      case 6:
        return yield* this.direct(e);
      case 7:
        return processor.memory[IO_BYTE];
      case 8:
        processor.store(IO_BYTE, [e]);
        break;
      case 9: {
        const end = processor.memory.indexOf(DOLLAR, de);
        if (end < 0) throw new WarmStart('The program ran wild: it printed a text that has no end.');
        for (const code of processor.fetch(de, end - de)) yield* console.write(code);
        break;
      }
      case 10: {
        const line = yield* console.readLine(processor.memory[de] || 1);
        processor.store(de + 1, [line.length, ...line]);
        break;
      }
      case 11:
        return (yield* this.poll.hasKey()) ? 0xff : 0;
    }
    return undefined;
  }

  private *direct(e: number): Task<number> {
    if (e === WAIT_FOR_KEY) return yield* this.ports.read();
    if (e < ASK_STATUS) {
      yield* this.ports.write(e);
      return 0;
    }
    if (!(yield* this.poll.hasKey())) return 0;
    this.poll.reset();
    return e === ASK_KEY ? yield* this.ports.read() : 0xff;
  }

  private diskCall(number: number, e: number, de: number): number | undefined {
    const { state } = this;
    const onFile = FILE_CALLS[number];
    if (onFile) {
      this.pace.spend(FILE_CYCLES);
      return this.files[onFile](new ControlBlock(this.processor, state, de));
    }
    switch (number) {
      case 12:
        return VERSION;
      case 13:
        state.reset();
        this.bios.select(0);
        break;
      case 14:
        state.select(e);
        this.bios.select(e);
        break;
      case 18:
        return this.files.searchNext();
      case 24:
        return state.loggedIn;
      case 25:
        return state.current;
      case 26:
        state.dma = de;
        break;
      case 27:
        this.bios.select(state.current);
        return ALLOCATION;
      case 28:
        state.readOnly |= 1 << state.current;
        break;
      case 29:
        return state.readOnly;
      case 31:
        return DISK_PARAMETERS;
      case 32:
        if (e === 0xff) return state.user;
        state.user = e & 0x0f;
        break;
      case 37:
        state.loggedIn &= ~de;
        state.readOnly &= ~de;
    }
    return undefined;
  }
}
