import { ringBell } from '../../../core/ansi/controls/basic.js';
import { bytesOf, XOFF, XON } from '../../../core/codes.js';
import type { TransmitSource } from '../../../core/events.js';
import { checkTypable, encodeCharacter } from '../../../core/keyboard/characters.js';
import { capital } from '../../../core/keyboard/modifiers.js';
import type { Modifiers } from '../../../core/machine.js';
import { REVERSE } from '../../../core/screen/cell.js';
import { PUSH_NUMBERS } from '../switches.js';
import { hasHandshake, holdScreen, isKeyboardLocked, releaseScreen, typeFlowCode } from './flow.js';
import { ownSet } from './generators.js';
import { keyCode, pushStrokes, sendAnswerback, SENDING_KEYS } from './key-codes.js';
import { edit, EDITING_KEYS, finishEditing, noteTyped, startEditing } from './line-editor.js';
import { isDeaf, type Tdv } from './machine.js';
import { hasModem } from './modem.js';
import { abortPrinting, hardCopy } from './printing.js';
import { hardReset } from './resets.js';
import { showCode } from './transparent.js';

/** TDV 2230 6.3.7. */
const BREAK_MILLISECONDS = 200;
const LONG_BREAK_MILLISECONDS = 3500;

/** Quick Reference 1: the keys are paired as their codes are, not as on a typewriter. */
const UNSHIFTED = ',-./0123456789:;@[\\]^';
const SHIFTED = '<=>?_!"#$%&\'()*+`{|}~';

/** What the PRINT key sends in remote mode, to start and to abort. */
const PRINT_CODES = { ansi: ['\x1b[i', '\x1b[4i'], vt52: ['\x1b]', '\x1bX'] };

/** TDV 2230 8.1: typed on a halted terminal, these restart it. */
const RESTARTS = ['\x1bc', '\x1b[2;1y'];

export const tdvKeys = [
  ...[
    'Space',
    'Caps',
    'Lock',
    'HoldScreen',
    'PrintScreen',
    'Break',
    'Line',
    'Clear',
    'Mode',
    'SetUp',
    'Reset',
  ],
  ...SENDING_KEYS,
  ...EDITING_KEYS,
  ...PUSH_NUMBERS.map((number) => `P${number}`),
];

/** TDV 2230 6.2.1. Underline is on the 0 key. A key without a control code sends nothing. */
function controlCode(bytes: string): string {
  if (bytes === ' ') return '\0';
  if (bytes === '0') return '\x1f';
  return /^[@-~]$/.test(bytes) ? String.fromCharCode(bytes.charCodeAt(0) & 0x1f) : '';
}

export class TdvKeyboard {
  /** The last codes typed on a halted terminal. */
  private typedWhileHalted = '';
  /** The codes of a paste or a PUSH key, which go to the host together. */
  private gathered = '';

  constructor(private readonly machine: Tdv) {}

  type(given: string): void {
    const text = given.normalize();
    checkTypable(this.machine, { lower: ownSet(this.machine.switches) }, text);
    for (const character of text) this.strike(character === '\r' ? 'Return' : character, {});
    this.flush();
  }

  press(key: string, modifiers: Modifiers): void {
    this.strike(key, modifiers);
    this.flush();
  }

  sendBytes(bytes: string): void {
    if (!isDeaf(this.machine) && !isKeyboardLocked(this.machine)) this.send(bytes, 'keyboard');
    this.flush();
  }

  private flush(): void {
    this.machine.transmitter.send(bytesOf(this.gathered), 'keyboard');
    this.gathered = '';
  }

  private strike(key: string, modifiers: Modifiers): void {
    const { machine } = this;
    const named = key.length > 1 && key !== 'Space' && tdvKeys.includes(key);
    const bytes = named ? '' : this.characterCode(key === 'Space' ? ' ' : key, modifiers);
    if (machine.switches.terminalLock === 'on' || machine.testing) return;
    // TDV 2230 6.3.3: MODE takes the next key with it.
    if (machine.modeKeyPressed || key === 'Mode') machine.modeKeyPressed = !machine.modeKeyPressed;
    else if (!named) this.enter(bytes);
    else if (!this.pressLocal(key, modifiers) && !modifiers.ctrl) this.pressNamed(key, modifiers.shift);
  }

  characterCode(key: string, { shift, ctrl }: Modifiers): string {
    const { machine } = this;
    const sets = { lower: ownSet(machine.switches) };
    checkTypable(machine, sets, key);
    const encode = (character: string) => encodeCharacter(machine, sets, character);
    if (ctrl) return controlCode(encode(key) ?? '');
    const shifted = shift === true || machine.lock;
    if (shifted && UNSHIFTED.includes(key)) return SHIFTED[UNSHIFTED.indexOf(key)];
    return (shifted || machine.caps ? encode(capital(key)) : undefined) ?? encode(key) ?? '';
  }

  /** The keys that act on the terminal itself. Returns whether `key` is one. */
  private pressLocal(key: string, modifiers: Modifiers): boolean {
    const { machine } = this;
    const { switches } = machine;
    // Quick Reference 1: with Ctrl, only these two do anything.
    if (modifiers.ctrl && key !== 'Break' && key !== 'PrintScreen') return false;
    if (key === 'Caps') machine.caps = !machine.caps;
    else if (key === 'Lock') machine.lock = !machine.lock;
    else if (key === 'Clear') this.clear();
    else if (key === 'Break') this.break(modifiers);
    else if (key === 'PrintScreen') this.print(modifiers);
    else if (key === 'HoldScreen') holdScreen(machine, !machine.holdScreen);
    else if (key === 'Line') {
      if (switches.lineKey === 'on') this.toggleLine();
    } else return false;
    return true;
  }

  private pressNamed(key: string, shift = false): void {
    const { machine } = this;
    const pressed = PUSH_NUMBERS.find((number) => key === `P${number}`);
    if (pressed) {
      for (const stroke of pushStrokes(
        machine,
        shift && pressed <= 8 ? PUSH_NUMBERS[pressed + 7] : pressed,
      )) {
        if (typeof stroke === 'string') this.enter(stroke);
        else this.pressNamed(stroke.key, stroke.shift);
      }
    } else if (!EDITING_KEYS.includes(key)) {
      this.enter(keyCode(machine, key, shift), key);
    } else if (machine.fault || machine.switches.displayControls === 'on') {
      return;
    } else if (machine.editing) {
      edit(machine, '', key);
    } else if (key === 'InsertLine') {
      startEditing(machine);
    }
  }

  /** Takes what one key sends. */
  private enter(bytes: string, key?: string): void {
    const { machine } = this;
    const code = bytes.length === 1 ? bytes.charCodeAt(0) : -1;
    if (machine.fault) {
      this.typedWhileHalted = (this.typedWhileHalted + bytes).slice(-8);
      if (RESTARTS.some((sequence) => this.typedWhileHalted.endsWith(sequence))) this.restart();
    } else if (machine.editing && !bytes.startsWith('\r')) {
      edit(machine, bytes, key);
    } else if (code === XON || code === XOFF) {
      this.flush();
      typeFlowCode(machine, code);
    } else if (bytes && !isKeyboardLocked(machine)) {
      const line = machine.editing ? finishEditing(machine) : undefined;
      noteTyped(machine, bytes, key);
      this.send((line ?? '') + bytes, line === undefined ? 'keyboard' : 'block');
    }
  }

  private send(text: string, source: TransmitSource): void {
    const { machine } = this;
    const bytes = bytesOf(text);
    if (machine.switches.line === 'online') {
      if (source === 'keyboard') this.gathered += text;
      else machine.transmitter.send(bytes, source);
      if (machine.inhibited !== undefined) machine.inhibited += bytes.length;
    }
    // TDV 2230 3.2: transparent mode shows what is typed, in inverse video.
    if (machine.switches.displayControls === 'on') for (const byte of bytes) showCode(machine, byte, REVERSE);
    else if (machine.switches.line === 'local') machine.echo(bytes);
  }

  /** TDV 2230 6.3.10: a diagnostic that the status line has kept back is shown first. */
  private clear(): void {
    const { fault, switches } = this.machine;
    if (fault && !fault.revealed && switches.statusLine === 'off') fault.revealed = true;
    else this.restart();
  }

  private restart(): void {
    this.typedWhileHalted = '';
    hardReset(this.machine);
  }

  /** TDV 2230 6.3.7: the key also cancels NO SCROLL. The XON for that goes while the line is open. */
  private toggleLine(): void {
    const { machine } = this;
    const online = machine.switches.line === 'online';
    if (!online) machine.settings.set('line', 'online');
    releaseScreen(machine);
    if (online) machine.settings.set('line', 'local');
  }

  private break({ shift, ctrl }: Modifiers): void {
    const { machine } = this;
    const { switches, events, transmitter, modem } = machine;
    if (machine.fault || switches.line === 'local') return;
    if (machine.editing) {
      ringBell(machine);
    } else if (ctrl) {
      sendAnswerback(machine);
    } else {
      transmitter.sendBreak(shift ? LONG_BREAK_MILLISECONDS : BREAK_MILLISECONDS);
      if (shift) modem.drop({ dtr: false }, LONG_BREAK_MILLISECONDS);
      if (shift && hasModem(switches)) events.emit('hangup', {});
    }
  }

  /** TDV 2230 6.3.5: the key works only with Shift. With Ctrl it aborts (Quick Reference 1). */
  private print({ shift, ctrl }: Modifiers): void {
    const { machine } = this;
    const { printMode, mode, displayControls } = machine.switches;
    if (machine.fault || !(shift || ctrl)) return;
    if (machine.editing) ringBell(machine);
    else if (printMode === 'remote') this.enter(PRINT_CODES[mode][ctrl ? 1 : 0]);
    else if (printMode === 'auto' || displayControls === 'on') return;
    else if (ctrl) abortPrinting(machine);
    else if (!machine.relaying && !machine.work?.prints) hardCopy(machine, hasHandshake(machine));
  }
}
