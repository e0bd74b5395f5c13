import type { LinkCharacters, LinkSettings } from '../link.js';
import { carriesUtf8 } from './line.js';

/** Turns a terminal's bytes into the text that was typed. The sequences of keys and reports stay as they are. */
export class KeyDecoder {
  private readonly utf8 = new TextDecoder();
  /** Where in a sequence the next byte is. A national set has letters in the places of `[`, `\` and `~`. */
  private state: 'text' | 'escape' | 'control' | 'last' = 'text';

  /** Without `characters`, a byte that is not UTF-8 is taken for Latin-1. */
  take(byte: number, settings: LinkSettings | undefined, characters?: LinkCharacters): string {
    if (settings && carriesUtf8(settings)) return this.utf8.decode(Uint8Array.of(byte), { stream: true });
    const set = this.isText(byte) ? (byte < 0x80 ? characters?.lower : characters?.upper) : undefined;
    return String.fromCharCode(set?.[byte & 0x7f] ?? byte);
  }

  private isText(byte: number): boolean {
    const { state } = this;
    const character = String.fromCharCode(byte);
    if (character === '\x1b') this.state = 'escape';
    else if (character === '\x9b' || (state === 'escape' && character === '[')) this.state = 'control';
    else if (character === '\x8f' || (state === 'escape' && 'O?'.includes(character))) this.state = 'last';
    // XON and XOFF may come in the middle of a sequence.
    else if ('\x11\x13'.includes(character)) return false;
    else if (state !== 'control' || byte < 0x20 || character >= '@') this.state = 'text';
    return state === 'text' && (byte & 0x7f) >= 0x20;
  }
}
