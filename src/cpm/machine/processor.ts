import { Z80, type Hal } from 'z80-emulator';
import { BIOS, GUARDED } from './memory-map.js';

export const HALT = 0x76;
const [IX, IY, EXTENDED] = [0xdd, 0xfd, 0xed];
const [LD_R_A, LD_A_R] = [0x4f, 0x5f];

/** Whether the prefixes DD and FD change an instruction: it names HL, H, L or (HL). */
function usesIndex(code: number): boolean {
  const isHl = (register: number) => register >= 4 && register <= 6;
  const [target, source] = [(code >> 3) & 7, code & 7];
  if (code < 0x40)
    return (code & 0x0f) === 9 || (isHl(target) && isHl(source)) || /^2[123ab]$/.test(code.toString(16));
  if (code < 0x80) return code !== HALT && (isHl(target) || isHl(source));
  return code < 0xc0 ? isHl(source) : [0xcb, 0xe1, 0xe3, 0xe5, 0xe9, 0xf9].includes(code);
}

/** Whether a code means something after the prefix ED. */
const isExtended = (code: number) => (code >> 6 === 1 && (code & 0xf7) !== 0x77) || (code & 0xe4) === 0xa0;

const INDEXED = /* @__PURE__ */ Array.from({ length: 256 }, (_, code) => usesIndex(code));

/** Spreads the bits of a number over all 32. */
function mix(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  value = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  return value ^ (value >>> 16);
}

/** The Z80 and its memory. No device answers on its ports. */
export class Processor implements Hal {
  readonly memory = new Uint8Array(0x10000);
  tStateCount = 0;
  /** The address within the BDOS that the program last wrote to, if any. */
  trespass: number | undefined;
  /** How many different instructions have run since `forgetFootprint()`. */
  footprint = 0;
  /** For each address, the `epoch` in which it last ran. */
  private readonly lastRun = new Uint32Array(0x10000);
  private epoch = 1;
  private readonly z80 = new Z80(this);
  readonly registers = this.z80.regs;
  /** Has the same value whenever the program has left the memory the same. */
  private memoryHash = 0;

  /** Runs so many instructions, or up to a HALT, where it leaves the program counter. Gives true at a HALT. */
  run(instructions: number): boolean {
    const { memory, registers, z80, lastRun, epoch } = this;
    for (; instructions > 0; instructions--) {
      const code = memory[registers.pc];
      if (code === HALT) return true;
      if (lastRun[registers.pc] !== epoch) this.footprint++;
      lastRun[registers.pc] = epoch;
      if (code === IX || code === IY || code === EXTENDED) this.stepPrefixed(code);
      else z80.step();
    }
    return false;
  }

  forgetFootprint(): void {
    this.epoch = (this.epoch + 1) >>> 0;
    this.footprint = 0;
  }

  /** Equal values mean that the program will do the same again. It leaves out the refresh register. */
  fingerprint(): string {
    const { af, bc, de, hl, afPrime, bcPrime, dePrime, hlPrime, ix, iy, sp, pc, i } = this.registers;
    return String.fromCharCode(
      af,
      bc,
      de,
      hl,
      afPrime,
      bcPrime,
      dePrime,
      hlPrime,
      ix,
      iy,
      sp,
      pc,
      i,
      this.memoryHash,
      this.memoryHash >> 16,
    );
  }

  /** A copy of some memory. Like `store`, it goes round from the last address to the first. */
  fetch(address: number, length: number): Uint8Array {
    const data = new Uint8Array(length);
    for (let at = 0; at < length; at++) data[at] = this.readMemory(address + at);
    return data;
  }

  /** Writes for the program, so a write into the BDOS is noted. */
  store(address: number, data: ArrayLike<number>): void {
    for (let at = 0; at < data.length; at++) this.writeMemory(address + at, data[at]);
  }

  /** Sets A. Real systems mostly leave the zero flag true to it, and some programs count on that. */
  answer(value: number): void {
    this.registers.af = (value << 8) | (value ? 0 : 0x40);
  }

  returnFromCall(): void {
    this.registers.pc = this.z80.popWord();
  }

  readMemory(address: number): number {
    return this.memory[address & 0xffff];
  }

  writeMemory(address: number, value: number): void {
    address &= 0xffff;
    if (address >= GUARDED && address < BIOS) this.trespass = address;
    this.memoryHash ^= mix((address << 8) | this.memory[address]) ^ mix((address << 8) | (value & 0xff));
    this.memory[address] = value;
  }

  readPort(): number {
    return 0xff;
  }

  writePort(): void {}
  contendMemory(): void {}
  contendPort(): void {}

  /**
   * Corrects z80-emulator 2.3. It logs a prefix that means nothing and then skips the instruction behind it. In
   * LD A,R it always clears bit 3, and it lets R count into bit 7.
   */
  private stepPrefixed(prefix: number): void {
    const { registers, z80 } = this;
    const code = this.readMemory(registers.pc + 1);
    if (prefix === EXTENDED ? !isExtended(code) : !INDEXED[code]) {
      const length = prefix === EXTENDED ? 2 : 1;
      registers.pc = (registers.pc + length) & 0xffff;
      registers.r += length;
      this.tStateCount += 4 * length;
      return;
    }
    z80.step();
    if (prefix !== EXTENDED) return;
    if (code === LD_R_A) registers.r7 = registers.a & 0x80;
    if (code !== LD_A_R) return;
    registers.a = registers.r7 | (registers.r & 0x7f);
    // Carry and parity are right already.
    registers.f = (registers.f & 0x05) | z80.sz53Table[registers.a];
  }
}
