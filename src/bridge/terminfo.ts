import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Encoding } from './profiles.js';

/** How a terminal sends a control such as CSI: as ESC and a character, or as one code in an encoding. */
export type Controls = '7-bit' | Encoding;

/** From `dist/`, and from `dist/node/` or `src/bridge/`. */
const SOURCES = ['../terminfo/', '../../terminfo/'].map((path) =>
  fileURLToPath(new URL(path, import.meta.url)),
);

/** Every system has entries of these names. Ours differ in their keys, so a bridge can do without them. */
const EVERYWHERE = ['vt220', 'vt100', 'vt52'];

/** The control at the start of a key or a report, in either of the ways that terminfo spells it. */
const SENT_CONTROL = /(?<=\b(?:k\w+|u6|u8)=)\\(?:E([@-_])|(2[0-3][0-7]))/g;
const CSI = 0x9b;
const SS3 = 0x8f;

/** The path of a file in the package's `terminfo/` folder, if it is there. */
const packaged = (name: string): string | undefined =>
  SOURCES.map((each) => join(each, name)).find((path) => existsSync(path));

/** An 8-bit control's bytes in octal, which terminfo and readline both read. */
const spelt = (code: number, encoding: Encoding): string =>
  `${encoding === 'utf-8' ? '\\302' : ''}\\${code.toString(8)}`;

/** An entry as it is for a terminal that sends 8-bit controls, and is to go on doing so after `tput init`. */
function withEightBitControls(entry: string, encoding: Encoding): string {
  const respelt = entry
    .replace(SENT_CONTROL, (_, final: string | undefined, octal: string) =>
      spelt(final ? final.charCodeAt(0) + 0x40 : parseInt(octal, 8), encoding),
    )
    .replaceAll('\\E F', '\\E G');
  // vim asks for the cursor's position with u7, and takes an answer that starts in UTF-8 for typing.
  return encoding === 'utf-8' ? respelt.replace(/\bu7=[^,]*,/, 'u7@,') : respelt;
}

/** A temporary folder for compiled entries. It is made when needed, and lasts until it is removed or the process ends. */
export class Scratch {
  readonly compiled = new Set<string>();
  #root: string | undefined;

  get root(): string {
    // A cleaner of temporary files may have taken the folder from a bridge that has run for weeks.
    if (!this.#root || !existsSync(this.#root)) {
      this.remove();
      this.#root = mkdtempSync(join(tmpdir(), 'vdt-terminfo-'));
      if (inUse.size === 0) process.once('exit', removeAll);
      inUse.add(this);
    }
    return this.#root;
  }

  folderFor(controls: Controls): string {
    const folder = join(this.root, controls);
    mkdirSync(folder, { recursive: true });
    return folder;
  }

  remove(): void {
    if (this.#root) rmSync(this.#root, { recursive: true, force: true });
    this.#root = undefined;
    this.compiled.clear();
    inUse.delete(this);
    if (inUse.size === 0) process.off('exit', removeAll);
  }
}

const inUse = new Set<Scratch>();
const removeAll = () => inUse.forEach((scratch) => scratch.remove());
const shared = new Scratch();

/** Compiles `terminfo/<term>.ti`, and returns the folder that holds the result. Undefined leaves it to the system. */
export function terminfoFolderFor(
  term: string,
  controls: Controls = '7-bit',
  scratch = shared,
): string | undefined {
  const source = packaged(`${term}.ti`);
  if (!source) return undefined;
  const folder = scratch.folderFor(controls);
  const copy = join(folder, `${term}.ti`);
  if (!scratch.compiled.has(copy)) {
    const entry = readFileSync(source, 'utf8');
    writeFileSync(copy, controls === '7-bit' ? entry : withEightBitControls(entry, controls));
    const { error, status, stderr } = spawnSync('tic', ['-x', '-o', folder, copy], { encoding: 'utf8' });
    if (error && EVERYWHERE.includes(term)) return undefined;
    if (error)
      throw new Error(`TERM=${term} needs tic to compile its entry; install ncurses (Debian: ncurses-bin)`);
    if (status !== 0) throw new Error(`tic could not compile ${source}: ${stderr.trim()}`);
    scratch.compiled.add(copy);
  }
  return folder;
}

/** The path of readline's settings. With 8-bit controls, they turn each into the form that keys are bound in. */
export function inputrcFor(controls: Controls, scratch = shared): string | undefined {
  const source = packaged('inputrc');
  if (!source || controls === '7-bit') return source;
  const path = join(scratch.folderFor(controls), 'inputrc');
  const macros = `"${spelt(CSI, controls)}": "\\e["\n"${spelt(SS3, controls)}": "\\eO"\n`;
  if (!existsSync(path)) writeFileSync(path, `$include ${source}\n${macros}`);
  return path;
}
