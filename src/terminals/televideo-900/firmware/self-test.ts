import { characterTime } from '../../../core/line/pacer.js';
import type { Tvi912 } from './machine.js';
import { Tvi912Parser } from './parser.js';

const CHARACTERS = String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 0x20 + at));

/** The commands before each pass. The figure in 7.9.1 has three passes, a gap and five more. */
const PASSES = ['q', '^', ')q', '(_', 'j', 'l', 'jl', 'j^', ')j'];

/** Stacks attributes in one cell. Write protect takes no cell, so nothing backs over it. */
const stacked = (commands: string) =>
  commands.replace(
    /./g,
    (command, at: number) => `${/[a-z]/.test(commands.charAt(at - 1)) ? '\b' : ''}\x1b${command}`,
  );

const PATTERN = `\x1b'\x1b(\x1b+${PASSES.map((pass) => `${stacked(pass)}${CHARACTERS}\x1f`).join('')}\x1b(\x1bq\x07`;

/** 912/920 7.9: the screen is brought up to date after this many characters. */
const BATCH = 100;

/** Shows the test pattern, as if it went round a loopback plug. The host hears nothing of it. */
export class SelfTest {
  private readonly parser: Tvi912Parser;
  private cancel: (() => void) | undefined;

  constructor(private readonly machine: Tvi912) {
    this.parser = new Tvi912Parser(machine, 'local');
  }

  start(): void {
    const { port, timing } = this.machine.switches;
    this.stop();
    // 912/920 7.9: the plug joins the RS-232 pins, which a current loop does not listen to.
    if (port === '20ma') return;
    if (timing === 'authentic') this.pace(PATTERN);
    else this.show(PATTERN);
  }

  stop(): void {
    this.cancel?.();
    this.cancel = undefined;
    this.parser.reset();
  }

  private show(text: string): void {
    this.parser.take(text);
    this.machine.resetDialect('screen');
  }

  private pace(rest: string): void {
    const { clock, switches } = this.machine;
    const batch = rest.slice(0, BATCH);
    this.cancel = clock.after(batch.length * characterTime(switches, switches.baud), () => {
      this.show(batch);
      if (rest.length > BATCH) this.pace(rest.slice(BATCH));
    });
  }
}
