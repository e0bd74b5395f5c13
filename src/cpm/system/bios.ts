import type { Disks } from '../disk/disks.js';
import { BLOCKS, END_OF_TEXT, ENTRIES, RECORDS, RECORDS_PER_TRACK } from '../disk/drive.js';
import { RECORD } from '../disk/entry.js';
import { DRIVES } from '../disk/names.js';
import type { KeyPoll } from '../machine/key-poll.js';
import * as map from '../machine/memory-map.js';
import type { Ports } from '../machine/ports.js';
import { HALT, type Processor } from '../machine/processor.js';
import { WarmStart, type Task } from '../machine/task.js';
import type { DriveState } from './drive-state.js';

/** In the order of the jump table. */
export const BIOS_CALLS = [
  'BOOT',
  'WBOOT',
  'CONST',
  'CONIN',
  'CONOUT',
  'LIST',
  'PUNCH',
  'READER',
  'HOME',
  'SELDSK',
  'SETTRK',
  'SETSEC',
  'SETDMA',
  'READ',
  'WRITE',
  'LISTST',
  'SECTRAN',
] as const;
type BiosCall = (typeof BIOS_CALLS)[number];

const words = (...values: number[]) => values.flatMap((value) => [value & 0xff, value >> 8]);
const jump = (address: number) => [0xc3, ...words(address)];

/** The BIOS, for programs that call it directly. */
export class Bios {
  private drive = 0;
  private track = 0;
  private sector = 0;

  constructor(
    private readonly processor: Processor,
    private readonly ports: Ports,
    private readonly poll: KeyPoll,
    private readonly disks: Disks,
    private readonly state: DriveState,
  ) {}

  /** Lays the system out in memory, as each warm start does. The last program stays, for SAVE. */
  install(): void {
    const { memory } = this.processor;
    // Whatever strays into the system, or into a restart that nobody has set, meets a HALT.
    memory.fill(HALT, map.RESTARTS, map.RESTARTS_END).fill(HALT, map.PROMPT);
    memory.set(jump(map.BIOS + 3), 0);
    memory.set(jump(map.BDOS_ENTRY), 5);
    memory.set(jump(map.BDOS_TRAP), map.BDOS_ENTRY);
    BIOS_CALLS.forEach((_, index) => memory.set(jump(map.BIOS_TRAPS + index), map.BIOS + 3 * index));
    // SPT; BSH, BLM and EXM for blocks of 2 kB; DSM, DRM, AL0 and AL1, CKS, OFF.
    memory.set(
      [...words(RECORDS_PER_TRACK), 4, 15, 0, ...words(BLOCKS - 1, ENTRIES - 1, 0xffff, 0, 0)],
      map.DISK_PARAMETERS,
    );
    memory.set(
      words(0, 0, 0, 0, map.DIRECTORY_BUFFER, map.DISK_PARAMETERS, 0, map.ALLOCATION),
      map.DISK_HEADER,
    );
    // CP/M 1.4 has a byte each for SPT, DRM, BSH, BLM, DSM, AL0 and OFF, and blocks of 1 kB.
    memory.set([RECORDS_PER_TRACK, 0xff, 3, 7, 0xff, 0xff, 0], map.OLD_DISK_PARAMETERS);
    this.processor.trespass = undefined;
  }

  /** Makes a drive the one that READ and WRITE use. All drives share one allocation vector, which this fills. */
  select(drive: number): void {
    const taken = this.disks.drive(drive).blocksTaken;
    const vector = this.processor.memory.subarray(map.ALLOCATION, map.ALLOCATION + BLOCKS / 8).fill(0);
    for (let block = 0; block < BLOCKS; block++) vector[block >> 3] |= taken[block] << (7 - (block & 7));
    this.drive = drive;
  }

  *call(name: BiosCall): Task {
    // A program that asks after a busy printer waits for more than a key.
    if (name !== 'CONST' && (name !== 'LISTST' || !this.ports.printerReady)) this.poll.reset();
    const answer = yield* this.answerTo(name);
    if (answer !== undefined) this.processor.answer(answer);
  }

  /** Gives the value for register A, if the call has one. */
  private *answerTo(name: BiosCall): Task<number | undefined> {
    const { ports, processor } = this;
    const { registers } = processor;
    const { c, bc, de } = registers;
    switch (name) {
      case 'BOOT':
      case 'WBOOT':
        throw new WarmStart();
      case 'CONST':
        return (yield* this.poll.hasKey()) ? 0xff : 0;
      case 'CONIN':
        return yield* ports.read();
      case 'CONOUT':
        yield* ports.write(c);
        break;
      case 'LIST':
        yield* ports.print(c);
        break;
      case 'LISTST':
        return ports.printerReady ? 0xff : 0;
      case 'PUNCH':
        break;
      case 'READER':
        return END_OF_TEXT;
      case 'SELDSK':
        if (c < DRIVES) this.select(c);
        registers.hl = c < DRIVES ? map.DISK_HEADER : 0;
        break;
      case 'HOME':
        this.track = 0;
        break;
      case 'SETTRK':
        this.track = bc;
        break;
      case 'SETSEC':
        this.sector = bc;
        break;
      case 'SETDMA':
        this.state.dma = bc;
        break;
      case 'READ':
      case 'WRITE':
        return this.transfer(name) ? 0 : 1;
      case 'SECTRAN':
        registers.hl = de ? processor.readMemory(de + bc) : bc;
    }
    return undefined;
  }

  private transfer(direction: 'READ' | 'WRITE'): boolean {
    const { processor, state } = this;
    const index = this.track * RECORDS_PER_TRACK + this.sector;
    if (this.sector >= RECORDS_PER_TRACK || index >= RECORDS) return false;
    const drive = this.disks.drive(this.drive);
    if (direction === 'READ') {
      processor.store(state.dma, drive.sector(index));
    } else {
      drive.sector(index).set(processor.fetch(state.dma, RECORD));
      drive.edited();
    }
    return true;
  }
}
