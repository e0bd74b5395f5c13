import { AnsiParser } from '../../../core/ansi/parser.js';
import { ANSI_CONTROLLER, PrinterController } from '../../../core/ansi/printer-controller.js';
import { bytesOf } from '../../../core/codes.js';
import type { Firmware } from '../../../core/firmware.js';
import { INVISIBLE, PROTECTED } from '../../../core/screen/cell.js';
import { decFirmware, powerOn, setColumns, XOFF_AGAIN_AT } from '../../dec/firmware/firmware.js';
import { canHoldScreen } from '../../dec/firmware/machine.js';
import { sendXon } from '../../dec/firmware/resets.js';
import { darkened, withScreenSaver } from '../../dec/firmware/screen-saver.js';
import { withSetUp } from '../../dec/firmware/setup/with-setup.js';
import { withContrast } from './contrast.js';
import { ti924Tables } from './controls.js';
import { ti924Keyboard } from './keyboard.js';
import { COLUMNS_931, initial931, type Ti924 } from './machine.js';
import { Parser931 } from './parser-931.js';
import { ti924SetUp } from './setup.js';

const SCREEN_SAVER_MINUTES = 30;

const sequences = (...bodies: string[]) => bodies.flatMap((body) => [`\x1b[${body}`, `\x9b${body}`]);
const NATIVE_CONTROLLER = { enter: ANSI_CONTROLLER.enter, leave: sequences('4i', '?9i') };
const LOOPBACK = { enter: sequences('7i', '?7i'), leave: sequences('6i', '?6i') };

/** Takes away what 931 mode has no commands to undo. */
function enter931({ screen }: Ti924): void {
  screen.resetMargins();
  screen.insertMode = screen.originMode = screen.pendingWrap = false;
  screen.pen &= ~PROTECTED;
  for (const row of screen.rows) row.size = 'single';
}

export function ti924Firmware(machine: Ti924): Firmware {
  const { switches, screen, transmitter, loopback, ti931 } = machine;
  const parsers = {
    ti924: new AnsiParser(machine, ti924Tables.ti924),
    ti931: new Parser931(machine, ti924Tables.ti931),
    vt100: new AnsiParser(machine, ti924Tables.vt100),
  };
  const keyboard = ti924Keyboard(machine);
  const dec = decFirmware(machine, { parsers, eightBitModes: ['ti924'], keyboard });
  const looper = new PrinterController(
    machine,
    (code) => dec.flow(code),
    () => {
      loopback.on = false;
      machine.interrupted = true;
    },
    (bytes) => transmitter.send(bytesOf(bytes), 'report'),
  );
  looper.sequences = LOOPBACK;

  // 6.7.1: a recall or a self-test ends with XON.
  machine.afterReset = () => sendXon(machine);

  function modeChanged(): void {
    looper.reset();
    loopback.on = false;
    Object.assign(ti931, initial931());
    screen.pen &= ~INVISIBLE;
    // 3.5.2: only 924 mode composes.
    keyboard.characterKeys.composed = undefined;
    if (switches.mode === 'ti924') dec.controller.sequences = NATIVE_CONTROLLER;
    if (switches.mode === 'ti931') enter931(machine);
  }

  const firmware: Firmware = {
    ...dec,
    receiver: () => (loopback.on ? looper : dec.receiver()),
    line: () => ({ ...dec.line(), xoffAgainAt: XOFF_AGAIN_AT }),
    lineError(kind, reception) {
      // Table G-3: 931 mode has no error character, and tells of a parity error in its status.
      if (switches.mode !== 'ti931') dec.lineError?.(kind, reception);
      else if (kind === 'parity' && switches.parityCheck === 'on')
        reception.whenReached(() => (ti931.parityError = true));
    },
    forgetSequences() {
      dec.forgetSequences?.();
      looper.reset();
      loopback.on = false;
    },
    reset() {
      looper.reset();
      dec.reset();
    },
    switchChanged(name, installed) {
      if (name !== 'columns') dec.switchChanged(name, installed);
      if (name === 'mode') modeChanged();
      // 7.6.19.2: "no printer" means none since power-up or reset.
      machine.printer.attached ||= switches.printer !== 'none';
      if (!canHoldScreen(machine) || switches.mode === 'ti931') machine.holdScreen = false;
      const columns = switches.mode === 'ti931' ? COLUMNS_931 : switches.columns;
      if (columns !== screen.columns) setColumns(machine, columns);
    },
    // 6.6: only XON and XOFF mean anything from the printer.
    fromPrinter: (bytes) => machine.printer.obeyFlow(bytes),
    picture: () => (ti931.videoOff ? darkened(dec.picture()) : dec.picture()),
  };
  const withMenus = withContrast(machine, withSetUp(machine, ti924SetUp(machine), firmware));
  return powerOn(
    machine,
    withScreenSaver(machine, () => SCREEN_SAVER_MINUTES, withMenus),
  );
}
