/** A file's name as it is typed at the prompt. */
export interface TypedName {
  /** As in a file control block: 0 for none, 1 for A. */
  readonly driveCode: number;
  /** With `?` for each character that `*` stands for. */
  readonly padded: string;
  /** What follows the name. */
  readonly rest: string;
}

const NAME = /^\s*(?:([A-Z]):)?([^\s=.:;<>]*)(?:\.([^\s=.:;<>]*))?/;

/** Characters past the field's length are dropped. */
const fieldOf = (typed: string, length: number) =>
  typed.replace(/\*.*/, '?'.repeat(length)).padEnd(length).slice(0, length);

/** Reads the name at the start of a text in capitals. It is blank if there is none. */
export function readName(text: string): TypedName {
  const [all = '', drive = '@', name = '', type = ''] = NAME.exec(text) ?? [];
  return {
    driveCode: drive.charCodeAt(0) - 0x40,
    padded: fieldOf(name, 8) + fieldOf(type, 3),
    rest: text.slice(all.length),
  };
}

export const isBlank = ({ padded }: TypedName): boolean => padded.trim() === '';

/** Whether it names one file, and no more. */
export const isExact = (name: TypedName): boolean => !isBlank(name) && !name.padded.includes('?');
