/** Where things are in the 64 kB. The system's code is not in it, so programs get more than on a real machine. */

export const IO_BYTE = 0x0003;
/** The prompt's user number and drive, four bits each. */
export const CURRENT_DRIVE = 0x0004;
export const RESTARTS = 0x0008;
export const RESTARTS_END = 0x0040;
export const DEFAULT_FCB = 0x005c;
export const DEFAULT_BUFFER = 0x0080;
export const PROGRAM = 0x0100;

/** A program must end below this, and may then use the memory up to the BDOS. */
export const PROMPT = 0xf000;
export const STACK = 0xf7b0;
export const BDOS = 0xf800;
export const BDOS_ENTRY = 0xf806;
/** Programs may patch the head of the BDOS, and the BIOS. One that writes from here up to the BIOS has gone wrong. */
export const GUARDED = 0xf900;
export const BIOS = 0xfc00;
/** Where programs for CP/M 1.4 look for the disk's parameters. */
export const OLD_DISK_PARAMETERS = 0xf83a;

/** Each of these holds a HALT, which hands the processor over to our own code. */
export const BDOS_TRAP = 0xf811;
export const BIOS_TRAPS = 0xff00;
export const RETURN_TRAP = 0xff20;

export const DISK_PARAMETERS = 0xfc60;
export const DISK_HEADER = 0xfc70;
export const DIRECTORY_BUFFER = 0xfc80;
export const ALLOCATION = 0xfd00;
