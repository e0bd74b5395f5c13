import {
  BEL,
  CAN,
  characterOfCode,
  CR,
  CSI,
  DEL,
  ESC,
  isFlowCode,
  LF,
  NUL,
  SPACE,
} from '../../../../core/codes.js';
import { standInsFor } from '../../../../core/xterm/stand-ins.js';
import { obeyFlow, type Dec } from '../../../dec/firmware/machine.js';
import { AnsiWatch } from './ansi-watch.js';
import {
  BYPASSED,
  COMMANDS,
  DRAWN,
  ECHO,
  ENTER,
  ESCAPED,
  FLOW,
  IGNORED,
  LEAVE,
  type Command,
} from './commands.js';
import type { Tektronix } from './tektronix.js';

const ETX = 0x03;
/** After ESC, these are fill. A 4014 goes on waiting for the command. */
const FILL = [NUL, LF, CR, ESC, DEL];
/** After ESC these open an ANSI string, such as the window title in a shell's prompt. */
const STRINGS = ']^_';
/** A host that cannot send DEL as a low Y sends ESC and this. */
const FOR_DEL = '?';

const nearestAscii = standInsFor(new Set(Array(DEL).keys()));

/** Reads the host's data in graphics mode. */
export class Interpreter {
  private readonly ansi = new AnsiWatch();

  constructor(
    private readonly machine: Dec,
    private readonly terminal: Tektronix,
  ) {}

  /** Obeys a code, and gives the command that it completes. */
  take(given: number): Command | undefined {
    const { ansi, machine } = this;
    // A 4014 takes the eighth bit for parity.
    const code = given > 0xff || (given === CSI && machine.eightBit) ? given : given & DEL;
    if (isFlowCode(code)) {
      if (machine.switches.dialect !== 'xterm') obeyFlow(machine, code);
      return ansi.state === 'ground' ? FLOW : undefined;
    }
    if (this.terminal.isEcho(code) && code >= SPACE) return ECHO;
    if (ansi.state === 'escape') return this.afterEscape(code);
    if (code === ESC || code === CSI || (code >= SPACE && ansi.state !== 'ground'))
      return this.passOver(code);
    if (code >= SPACE) return this.printable(code);
    const inString = ansi.state === 'string';
    if (ansi.state !== 'ground' && (code === NUL || (inString && (code === CR || code === LF))))
      return undefined;
    ansi.state = 'ground';
    if (code === CAN) return LEAVE;
    return inString && code === BEL ? IGNORED : this.obey(COMMANDS.get(code));
  }

  private afterEscape(code: number): Command | undefined {
    const { ansi } = this;
    const character = String.fromCharCode(code);
    if (FILL.includes(code)) return undefined;
    const command = COMMANDS.get(ESCAPED + code);
    if (!command && code >= SPACE && character !== FOR_DEL && !STRINGS.includes(character))
      return this.passOver(code);
    ansi.state = STRINGS.includes(character) ? 'string' : 'ground';
    if (ansi.state === 'string') return undefined;
    if (character === FOR_DEL) return this.printable(DEL);
    // The other controls mean the same after ESC as without it.
    return code === ETX ? LEAVE : this.obey(command ?? COMMANDS.get(code));
  }

  /** ANSI sequences draw nothing. */
  private passOver(code: number): Command | undefined {
    const effect = this.ansi.take(code);
    return effect && (effect === 'leave' ? LEAVE : effect === 'enter' ? ENTER : IGNORED);
  }

  private obey(command = IGNORED): Command {
    command.run?.(this.terminal);
    return command;
  }

  private printable(code: number): Command | undefined {
    const { plot, bypass } = this.terminal;
    if (bypass) return BYPASSED;
    if (plot.mode === 'alpha') {
      if (code === DEL) return IGNORED;
      plot.write(code > DEL ? nearestAscii(characterOfCode(code)) : code);
      return DRAWN.text;
    }
    if (code > DEL) return IGNORED;
    if (plot.mode === 'incremental') {
      plot.step(code);
      return DRAWN.step;
    }
    const done = plot.take(code);
    return done && DRAWN[done];
  }
}
