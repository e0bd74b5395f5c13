import type { Receiver } from './machine.js';

/** How the inspector names a command. A character that is only drawn has no `text`. */
export interface GraphicsCommand {
  name: string;
  text: string;
  ignored?: true;
}

/** Graphics hardware with a language of its own. It stands in front of the terminal, and of the xterm dialect too. */
export interface GraphicsOption {
  /** What takes the host's data, given what takes its text. */
  receiver(text: Receiver): Receiver;
  /** Whether the host's data is in its language at present. */
  readonly receiving: boolean;
  /** Whether it needs the terminal's own keys, to move a cursor. */
  readonly takesKeys: boolean;
  /** The command that the last code completed, if it did. */
  readonly command: GraphicsCommand | undefined;
  /** Goes back to text. */
  leave(): void;
}
