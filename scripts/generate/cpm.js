/** The CP/M computer's own program, assembled. The result is committed, so that a build needs no assembler. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Assembles a file with pasmo. Throws with the code ENOENT if that is not installed. */
export function assemble(path, includes = dirname(path)) {
  const folder = mkdtempSync(join(tmpdir(), 'vdt-pasmo-'));
  try {
    execFileSync('pasmo', ['-I', includes, path, join(folder, 'out.com')], { stdio: 'pipe' });
    return new Uint8Array(readFileSync(join(folder, 'out.com')));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Gives `present`, the module as it stands, if there is no pasmo. */
export function mandelModule(present) {
  try {
    const code = Buffer.from(assemble('src/cpm/starter/mandel.asm')).toString('base64');
    return `// Written by \`npm run generate\` from mandel.asm.\nexport const MANDEL = '${code}';\n`;
  } catch (error) {
    if (error.code === 'ENOENT') return present;
    throw error;
  }
}
