import { AnsiParser } from '../../../core/ansi/parser.js';
import { PrinterController } from '../../../core/ansi/printer-controller.js';
import { Vt52Parser } from '../../../core/ansi/vt52-parser.js';
import { bytesOf } from '../../../core/codes.js';
import type { Firmware } from '../../../core/firmware.js';
import type { Receiver } from '../../../core/machine.js';
import { BOLD, DIM, INVISIBLE, LEFT_HALF } from '../../../core/screen/cell.js';
import type { Screen } from '../../../core/screen/screen.js';
import { decFirmware, powerOn, PRINT_BUFFER } from '../../dec/firmware/firmware.js';
import { darkened, withScreenSaver } from '../../dec/firmware/screen-saver.js';
import { withSetUp } from '../../dec/firmware/setup/with-setup.js';
import { tvi9220Tables } from './controls.js';
import { withGraphics } from './graphics/with-graphics.js';
import { tvi9220Keyboard } from './keyboard.js';
import { LocalEscape } from './local-escape.js';
import { EIGHT_BIT_MODES, type Tvi9220 } from './machine.js';
import { moveSavedKeys, programmedKeys } from './programmed-keys.js';
import { tvi9220SetUp } from './setup.js';
import { statusLine } from './status-line.js';

const BUFFER_SIZE = 256;

/** Table 2-5: the handshake's number is the room that is left in the buffer. */
const XOFF_THRESHOLDS = {
  'xoff-64': BUFFER_SIZE - 64,
  'xoff-128': BUFFER_SIZE - 128,
  none: Infinity,
  dtr: BUFFER_SIZE - 64,
};

/** A character is of the normal intensity or of the other one, which is `flag`. */
function setOtherIntensity(screen: Screen, flag: number): void {
  const changed = (cell: number) => (cell & (BOLD | DIM) ? (cell & ~(BOLD | DIM)) | flag : cell);
  screen.pen = changed(screen.pen);
  for (const { cells } of screen.rows) cells.set(cells.map(changed));
}

export function tvi9220Firmware(machine: Tvi9220): Firmware {
  const { switches, settings, screen, printer, lamps, pagePrint } = machine;
  const localEscape = new LocalEscape((sequence) =>
    pagePrint.whenDone(() => machine.echo(bytesOf(sequence))),
  );
  const keyboard = tvi9220Keyboard(machine, localEscape, reset);
  const parsers = {
    tvs9220: new AnsiParser(machine, tvi9220Tables.tvs9220),
    vt220: new AnsiParser(machine, tvi9220Tables.vt220),
    vt100: new AnsiParser(machine, tvi9220Tables.vt100),
    vt52: new Vt52Parser(machine, tvi9220Tables.vt52),
  };
  const dec = decFirmware(machine, { parsers, eightBitModes: EIGHT_BIT_MODES, keyboard });
  const bidirectional = new PrinterController(
    machine,
    (code) => dec.flow(code),
    () => settings.set('printMode', 'normal'),
  );
  bidirectional.sequences = { enter: ['\x12'], leave: ['\x14'] };
  // Chapter 5, Control Transmission Mode: words have 8 bits in all four emulations.
  bidirectional.keepsEighthBit = dec.controller.keepsEighthBit = true;
  printer.delivered = () => pagePrint.update();
  const toPrinter = () => (switches.printMode === 'controller' ? dec.controller : bidirectional);

  /** Takes one code at a time: the printer's buffer may fill, and in copy print either side may end the mode. */
  const stepper: Receiver = {
    receive(codes, at) {
      toPrinter().take(codes[at]);
      if (switches.printCopy === 'off') return at + 1;
      machine.interrupted = false;
      return dec.screenReceiver().receive(codes, at, at + 1);
    },
  };

  /** Chapter 3: the same as turning the terminal off and on, which empties its buffers. */
  function reset(): void {
    localEscape.typed = undefined;
    pagePrint.cancel();
    printer.discard();
    machine.transmitter.cancel();
    dec.reset();
  }

  const firmware: Firmware = {
    ...dec,
    reset,
    programmedKeys: programmedKeys(machine),
    forgetSequences() {
      pagePrint.cancel();
      dec.forgetSequences?.();
    },
    receiver() {
      const receiver = dec.receiver();
      if (switches.printMode === 'normal' || switches.printMode === 'auto') return receiver;
      return switches.printCopy === 'on' || printer.busy ? stepper : toPrinter();
    },
    // Table 5-8: once the printer's buffer is full the main one fills, and the host is asked to stop.
    stalled: () =>
      pagePrint.haltsScreen ||
      (switches.printMode === 'controller' && printer.busy && printer.waiting >= PRINT_BUFFER),
    // Table 5-8: the host may go on once the buffer is empty.
    line: () => ({
      ...dec.line(),
      xoffAt: XOFF_THRESHOLDS[switches.handshake],
      xonAt: 0,
      byDtr: switches.handshake === 'dtr',
    }),
    switchChanged(name, installed) {
      dec.switchChanged(name, installed);
      if (name === 'printer') pagePrint.update();
      if (name === 'mode') {
        moveSavedKeys(machine);
        screen.pen &= ~(INVISIBLE | LEFT_HALF);
        // Only 9220 mode has the command that turns the screen back on.
        machine.display.off = false;
      }
      if (name === 'normalIntensity')
        setOtherIntensity(screen, switches.normalIntensity === 'half' ? BOLD : DIM);
    },
    fromPrinter(bytes) {
      if (switches.printMode === 'bidirectional') machine.transmitter.send(bytes, 'printer');
      else printer.obeyFlow(bytes);
    },
    picture() {
      const picture = dec.picture();
      if (machine.display.off) return darkened(picture);
      const bufferFull = machine.buffered >= Math.min(BUFFER_SIZE, XOFF_THRESHOLDS[switches.handshake]);
      const composing = keyboard.characterKeys.composed !== undefined;
      return {
        ...picture,
        bright: switches.normalIntensity === 'full',
        status: switches.statusLine === 'on' ? statusLine(machine, { bufferFull, composing }) : undefined,
      };
    },
    indicators: () => ({ ...dec.indicators(), l1: lamps[0], l2: lamps[1], l3: lamps[2], l4: lamps[3] }),
  };
  return powerOn(
    machine,
    withScreenSaver(
      machine,
      () => switches.screenSaverTime,
      withGraphics(machine, withSetUp(machine, tvi9220SetUp(machine), firmware)),
    ),
  );
}
