import { leaveController, printLine } from '../../../core/ansi/controls/print.js';
import { applyTabStops } from '../../../core/ansi/controls/tabs.js';
import { displayControls } from '../../../core/ansi/display-controls.js';
import {
  ANSI_CONTROLLER,
  PrinterController,
  VT52_CONTROLLER,
} from '../../../core/ansi/printer-controller.js';
import { SUB } from '../../../core/codes.js';
import type { Firmware } from '../../../core/firmware.js';
import { characterTime } from '../../../core/line/pacer.js';
import { paceScrolling, type Receiver } from '../../../core/machine.js';
import type { DecKeyboard } from './keyboard.js';
import { obeyFlow, type Dec } from './machine.js';
import { beginCall, callWatcher, decWiring, isCalling } from './modem-control.js';
import { dismissSelfTestMessage, hardReset, powerUpTest } from './resets.js';

/** VT220 4.6.11: six lines a second. */
const SMOOTH_SCROLL_MILLISECONDS = 1000 / 6;
const LIMITED_TRANSMIT_MILLISECONDS = 1000 / 165;
const XOFF_THRESHOLDS: Readonly<Record<string, number | undefined>> = { 'xoff-64': 64, 'xoff-128': 128 };
const XON_THRESHOLD = 32;

/** VT220 UG 5 and TI 924 6.7.2: XOFF is sent again at a second point, and when the buffer is full. */
export const XOFF_AGAIN_AT = [220, 256];

/** 9220 table 5-8. */
export const PRINT_BUFFER = 256;

export interface Parser extends Receiver {
  /** Forgets a sequence that is under way. */
  reset(): void;
}

interface FirmwareParts {
  /** One for each value of `mode`. */
  parsers: Readonly<Record<string, Parser>>;
  /** The modes that read the eighth bit. */
  eightBitModes: readonly string[];
  keyboard: DecKeyboard;
  /** The character for a graphic byte while controls are displayed, if the designated sets do not decide that. */
  displayFont?: (code: number) => number;
}

interface DecFirmware extends Firmware {
  readonly controller: PrinterController;
  /** The receiver that puts data on the screen, whatever the print mode. */
  screenReceiver(): Receiver;
}

/** The firmware that the family shares. A model wraps what it does differently, and then calls `powerOn`. */
export function decFirmware(
  machine: Dec,
  { parsers, eightBitModes, keyboard, displayFont }: FirmwareParts,
): DecFirmware {
  const { switches, screen, transmitter, modem } = machine;
  const { characterKeys } = keyboard;
  const flow = (code: number) => obeyFlow(machine, code);
  const controller = new PrinterController(machine, flow, () => leaveController(machine));
  const monitor = displayControls(machine, flow, displayFont);
  const screenReceiver = () => (switches.displayControls === 'on' ? monitor : parsers[switches.mode]);

  const signalsChanged = callWatcher(machine);
  modem.wiring = () => decWiring(machine);
  machine.printer.line = () => {
    const { printerDataBits: dataBits, printerParity: parity, printerStopBits: stopBits } = switches;
    return {
      timeEach: characterTime({ dataBits, parity, stopBits }, switches.printerBaud),
      capacity: PRINT_BUFFER,
    };
  };

  /** Drops half-received sequences, and makes the running receiver hand over. */
  function forgetSequences(): void {
    for (const receiver of [...Object.values(parsers), controller]) receiver.reset();
    machine.interrupted = true;
  }

  function switchChanged(name: string): void {
    machine.eightBit = eightBitModes.includes(switches.mode);
    machine.eightBitControls = machine.eightBit && switches.controlBits === 8 && switches.dataBits === 8;
    machine.preferencesLocked = switches.userFeaturesLock === 'on';
    screen.autoWrap = switches.autoWrap === 'on';
    if (transmitter.paused && !machine.obeysXoff()) transmitter.resume();
    switch (name) {
      case 'mode':
        controller.sequences = switches.mode === 'vt52' ? VT52_CONTROLLER : ANSI_CONTROLLER;
        forgetSequences();
        machine.sets.restore(machine.defaultShifts());
        // DECRC must not bring back sets and shifts that the new mode lacks.
        if (machine.savedCursor) machine.savedCursor.shifts = machine.defaultShifts();
        break;
      case 'characterSet':
      case 'keyboardLanguage':
      case 'vt100Charset':
        machine.sets.restore(machine.defaultShifts());
        break;
      case 'columns':
        setColumns(machine, switches.columns);
        break;
      case 'tabStops':
        applyTabStops(screen, switches.tabStops);
        break;
      case 'scrolling':
      case 'timing':
        paceScrolling(machine, switches.scrolling === 'smooth' ? SMOOTH_SCROLL_MILLISECONDS : 0);
        break;
      case 'printMode':
        screen.beforeWrap = screen.beforeLineFeed =
          switches.printMode === 'auto' ? (ending?: number) => printLine(machine, ending) : undefined;
        controller.reset();
        machine.interrupted = true;
        break;
      case 'printerDataBits':
        machine.printer.dataBits = switches.printerDataBits;
        break;
      case 'displayControls':
        forgetSequences();
        break;
      case 'port':
      case 'line':
      case 'handshake':
      case 'strict':
        modem.update();
        signalsChanged();
        break;
      case 'limitedTransmit':
        transmitter.minimumTime = switches.limitedTransmit === 'on' ? LIMITED_TRANSMIT_MILLISECONDS : 0;
        break;
    }
  }

  return {
    controller,
    screenReceiver,
    switchChanged,
    forgetSequences,
    flow,
    receiver() {
      dismissSelfTestMessage(machine);
      return switches.printMode === 'controller' ? controller : screenReceiver();
    },
    line: () => ({
      receiveBaud: switches.receiveBaud === 'transmit' ? switches.baud : switches.receiveBaud,
      xoffAt: XOFF_THRESHOLDS[switches.handshake] ?? Infinity,
      xonAt: XON_THRESHOLD,
    }),
    signalsChanged,
    lineError(kind, reception) {
      // SUB ends a sequence and shows the error character, as a damaged character should.
      if (kind !== 'parity' || switches.parityCheck === 'on') reception.add(Uint8Array.of(SUB));
    },
    connected() {
      // Under modem control, the lines have told of this call already.
      if (isCalling(machine)) return;
      transmitter.cancel();
      beginCall(machine);
    },
    reset() {
      forgetSequences();
      machine.holdScreen = characterKeys.lock = false;
      characterKeys.composed = undefined;
      hardReset(machine);
      powerUpTest(machine);
    },
    press: (key, modifiers) => keyboard.press(key, modifiers),
    type: (text) => keyboard.type(text),
    keyboardSets: () => machine.keyboardSets(),
    sendKeys: (bytes) => keyboard.send(bytes),
    picture: () => ({
      columns: screen.columns,
      rows: screen.rows,
      cursor: {
        row: screen.row,
        column: screen.column,
        visible: switches.cursor === 'on',
        style: switches.cursorStyle,
        blinks: switches.cursorBlink === 'on',
      },
      reverse: switches.reverseScreen === 'on',
      dotStretch: switches.dotStretch === 'on',
      softFont: machine.softFont,
    }),
    indicators: () => ({
      holdScreen: machine.holdScreen,
      lock: characterKeys.lock,
      compose: characterKeys.composed !== undefined,
      wait: keyboard.locked,
    }),
  };
}

/** Changes the width of the screen, which erases it. */
export function setColumns({ screen, smoothScroll }: Dec, columns: number): void {
  screen.columns = columns;
  smoothScroll.stop();
  screen.clear();
}

/** Brings the machine into line with every switch, and tests it. */
export function powerOn(machine: Dec, firmware: Firmware): Firmware {
  for (const name in machine.switches) firmware.switchChanged(name, true);
  powerUpTest(machine);
  if (machine.switches.timing === 'authentic') machine.clock.after(0, () => machine.afterReset());
  return firmware;
}
