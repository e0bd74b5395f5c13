import { applyTabStops } from '../../../core/ansi/controls/tabs.js';
import { XON } from '../../../core/codes.js';
import type { Backlog, Firmware } from '../../../core/firmware.js';
import type { LineFault } from '../../../core/line/signals.js';
import { paceScrolling, type Machine, type Modifiers, type Receiver } from '../../../core/machine.js';
import type { Picture } from '../../../core/screen/picture.js';
import type { SetUp } from '../../../core/setup/menu.js';
import type { TdvSwitches } from '../switches.js';
import { swipeCard } from './card-reader.js';
import { indicatorsOf, TdvDisplay } from './display.js';
import { fitTdv } from './fit.js';
import {
  endHandshake,
  finishWork,
  forgetFlow,
  holdScreen,
  obeyFlow,
  XOFF_THRESHOLD,
  XON_THRESHOLD,
} from './flow.js';
import { AlternateGenerator, ownSet } from './generators.js';
import { Interpreter } from './interpreter.js';
import { TdvKeyboard } from './keyboard.js';
import { halt, isDeaf, type Tdv } from './machine.js';
import { LINE_ERRORS, tdvWiring } from './modem.js';
import { obeyPrinter, printerLine, printMenu } from './printing.js';
import { Relay } from './relay.js';
import { blinkPhase, useRendition } from './renditions.js';
import { REPORTED_SWITCHES, reportSetUp } from './reports.js';
import { hardReset, pressReset } from './resets.js';
import { tdvSetUp } from './setup/configuration.js';
import { transparentReceiver } from './transparent.js';

/** TDV 2230 4.1.2: smooth is a VT100's six lines a second, and creep is half that. */
const ROLL_MILLISECONDS = { jump: 0, smooth: 1000 / 6, creep: 1000 / 3 };

const DEAF: Receiver = { receive: (_codes, _at, end) => end };

export class TdvFirmware implements Firmware {
  readonly methods = {
    swipeCard: (card: unknown) => swipeCard(this.machine, card),
    fitCharacterGenerator: (generator: unknown) => {
      this.machine.alternate = generator === null ? undefined : new AlternateGenerator(generator);
      this.machine.sets.refresh();
    },
  };
  readonly setUp: SetUp;
  /** The last key was MODE, with SHIFT. */
  private shiftedMode = false;
  private readonly machine: Tdv;
  private readonly keyboard: TdvKeyboard;
  private readonly display: TdvDisplay;
  private readonly interpreter: Interpreter;
  private readonly relay: Relay;
  private readonly transparent: Receiver;

  constructor(parts: Machine<TdvSwitches>) {
    const machine = (this.machine = fitTdv(parts, {
      forgetSequences: () => this.forgetSequences(),
      closeMenus: () => this.setUp.close(),
    }));
    this.keyboard = new TdvKeyboard(machine);
    this.setUp = tdvSetUp(machine, (key, modifiers) => this.keyboard.characterCode(key, modifiers));
    this.display = new TdvDisplay(machine);
    this.interpreter = new Interpreter(machine);
    this.relay = new Relay(machine);
    this.transparent = transparentReceiver(machine);
    machine.modem.wiring = () => tdvWiring(machine);
    machine.printer.line = () => printerLine(machine);
    machine.printer.delivered = () => finishWork(machine);
    for (const name in machine.switches) this.apply(name);
  }

  receiver(): Receiver {
    const { machine } = this;
    if (isDeaf(machine)) return DEAF;
    this.display.idle.wake();
    if (machine.switches.displayControls === 'on') return this.transparent;
    return machine.relaying ? this.relay : this.interpreter;
  }

  line() {
    const { baud, handshake } = this.machine.switches;
    return {
      receiveBaud: baud,
      xoffAt: handshake === 'none' ? Infinity : XOFF_THRESHOLD,
      xonAt: XON_THRESHOLD,
    };
  }

  stalled(): boolean {
    return this.machine.work !== undefined;
  }

  flow(code: number): void {
    if (!isDeaf(this.machine)) obeyFlow(this.machine, code);
  }

  fromPrinter(bytes: Uint8Array): void {
    for (const byte of bytes) obeyPrinter(this.machine, byte & 0x7f);
  }

  lineError(kind: LineFault, reception: Backlog): void {
    reception.whenReached(() => {
      if (isDeaf(this.machine) || this.machine.switches.line === 'local') return;
      this.display.idle.wake();
      this.setUp.close();
      halt(this.machine, LINE_ERRORS[kind]);
    });
  }

  connected(): void {
    this.machine.transmitter.cancel();
    forgetFlow(this.machine);
  }

  reset(): void {
    this.noteOperator();
    hardReset(this.machine);
  }

  switchChanged(name: string, installed: boolean): void {
    const { machine } = this;
    this.apply(name);
    // TDV 2230 4.3.2: without the LINE key the terminal is online.
    if (name === 'lineKey' && machine.switches.lineKey === 'off') machine.settings.set('line', 'online');
    // To the host, the page's change of a switch is a visit to the menus.
    if (installed && REPORTED_SWITCHES.includes(name)) reportSetUp(machine);
  }

  press(key: string, modifiers: Modifiers): void {
    const { machine, setUp } = this;
    const shiftedMode = key === 'Mode' && modifiers.shift === true;
    // TDV 2230 5.1: MODE twice, with SHIFT.
    const opens = shiftedMode && this.shiftedMode && machine.modeKeyPressed;
    this.shiftedMode = shiftedMode;
    const shifts = key === 'Caps' || key === 'Lock';
    // User's Guide, Time-out: the keys that only modify others do not bring the picture back.
    if (!shifts) this.noteOperator();
    if (key === 'Reset') {
      pressReset(machine);
    } else if (key === 'SetUp' || opens) {
      if (!isDeaf(machine)) setUp.toggle();
      machine.modeKeyPressed = false;
    } else if (!this.inMenu || shifts) {
      this.keyboard.press(key, modifiers);
    } else if (key === 'PrintScreen' && modifiers.shift) {
      printMenu(machine, this.picture().rows);
    } else {
      setUp.press(key, modifiers);
    }
  }

  type(text: string): void {
    this.noteOperator();
    (this.inMenu ? this.setUp : this.keyboard).type(text);
  }

  keyboardSets() {
    return { lower: ownSet(this.machine.switches) };
  }

  sendKeys(bytes: string): void {
    this.noteOperator();
    this.keyboard.sendBytes(bytes);
  }

  picture(): Picture {
    const picture = this.display.picture();
    return { ...(this.display.dark ? picture : this.setUp.picture(picture)), blinkPhase };
  }

  indicators() {
    return indicatorsOf(this.machine);
  }

  /** A terminal that is halted or locked takes its keys as it does outside the menus. */
  private get inMenu(): boolean {
    return this.setUp.menu !== undefined && !isDeaf(this.machine);
  }

  private noteOperator(): void {
    this.display.idle.wake();
    this.interpreter.endBurst();
  }

  forgetSequences(): void {
    this.interpreter.reset();
    this.relay.reset();
    this.machine.interrupted = true;
  }

  /** Brings the parts into line with a switch. */
  private apply(name: string): void {
    const { machine } = this;
    const { switches, screen, sets } = machine;
    switch (name) {
      case 'mode':
        this.forgetSequences();
        // TDV 2230 4.2.5: only IMPROVED carries the sets from one mode to the other.
        if (switches.characterSetSelection === 'standard') sets.restore(machine.defaultShifts());
        break;
      case 'characterSetSelection':
        sets.restore(machine.defaultShifts());
        break;
      case 'keyboardLanguage':
        sets.refresh();
        break;
      case 'highIntensity':
      case 'inverseIntensity':
        useRendition(machine);
        break;
      case 'autoWrap':
        screen.autoWrap = switches.autoWrap === 'on';
        break;
      case 'tabStops':
        applyTabStops(screen, switches.tabStops);
        break;
      case 'scrolling':
      case 'timing':
        paceScrolling(machine, ROLL_MILLISECONDS[switches.scrolling]);
        break;
      case 'screenSaver':
      case 'terminalLock':
        machine.smoothScroll.stop();
        this.display.idle.restart();
        break;
      case 'printMode':
      case 'marginBell':
        machine.interrupted = true;
        break;
      case 'displayControls':
        this.forgetSequences();
        machine.editing = machine.relaying = false;
        machine.padding = undefined;
        if (switches.displayControls === 'on') screen.clear();
        break;
      case 'handshake':
        if (switches.handshake === 'none') endHandshake(machine);
        break;
      case 'strict':
        if (switches.handshake === 'none') holdScreen(machine, machine.holdScreen);
        machine.modem.update();
        break;
      case 'line':
      case 'modem':
      case 'lineInterface':
        machine.modem.update();
        break;
      case 'transmitDelay':
        machine.transmitter.minimumTime = switches.transmitDelay;
        break;
      case 'printerHandshake':
        if (switches.printerHandshake === 'none') obeyPrinter(machine, XON);
        break;
      case 'printer':
        // TDV 2230 9.5.2: the relay stops when the printer is disconnected.
        if (switches.printer === 'none') machine.relaying = false;
        else machine.printer.attached = true;
        finishWork(machine);
        break;
    }
  }
}
