import type { Firmware } from '../firmware.js';
import type { Machine } from '../machine.js';
import type { CommonSwitches } from './common-switches.js';
import type { Values } from './settings.js';
import { isStorable, readStored, writeStored, type ProgrammedKey, type Storing } from './stored.js';

/** The non-volatile memory as the page sees it: the saved switches and the programmed keys, as JSON. */
export class NonVolatileMemory {
  constructor(
    private readonly model: Storing,
    private readonly machine: Machine<CommonSwitches & Values>,
    private readonly firmware: Firmware,
    private keys: ProgrammedKey[] = [],
  ) {
    this.recallKeys();
    machine.settings.keysChanged = false;
  }

  export(): string {
    const { saved, overridden } = this.machine.settings;
    return writeStored(this.model.name, { switches: saved, changed: [...overridden], keys: this.keys });
  }

  /** A switch that `json` leaves out returns to the installer's value. */
  import(json: string): void {
    const { switches, keys } = readStored(this.model, json);
    const { settings } = this.machine;
    const names = Object.keys(this.model.switches).filter(isStorable);
    settings.load(names, switches);
    settings.recall(names);
    this.keys = keys;
    this.recallKeys();
    settings.keysChanged = false;
  }

  recallKeys(): void {
    this.firmware.programmedKeys?.write(this.keys);
  }

  /** Announces what has been saved since the last call, so that a flood of saves makes few events. */
  flush(): void {
    const { settings, events } = this.machine;
    let { written } = settings;
    if (settings.keysChanged && !settings.locked) {
      const keys = this.firmware.programmedKeys?.read() ?? [];
      written ||= JSON.stringify(keys) !== JSON.stringify(this.keys);
      this.keys = keys;
    }
    settings.written = settings.keysChanged = false;
    if (written && !settings.locked) events.emit('save', { settings: this.export() });
  }
}
