/** The disk of a computer that was given no files. */
import { codesOf } from '../disk/names.js';
import { MANDEL } from './mandel.js';

export const STARTER_NOTES = ['New here? Type this, and press Return:  TYPE README.TXT'];

const README = `
Around 1980 a terminal like this one was often wired to a small computer that
ran CP/M. It had a Z80 processor, 64 kilobytes of memory and two floppy disks.
There was no mouse. The A> means that it is waiting for a command.

Type one of these, and press Return:

  MANDEL              draws the Mandelbrot set, at the speed of the time
  DIR                 lists the files on the disk
  TYPE README.TXT     shows this text
  REN NEW.TXT=OLD.TXT gives a file a new name
  ERA NAME.TXT        erases a file
  B:                  goes to the second disk, and A: comes back

Ctrl-S stops the text on the screen, and Ctrl-Q lets it go on.
You cannot break anything: a reset puts every file back.
`;

export const starterFiles = (): [string, Uint8Array][] => [
  ['README.TXT', codesOf(README.replaceAll('\n', '\r\n'))],
  ['MANDEL.COM', codesOf(atob(MANDEL))],
];
