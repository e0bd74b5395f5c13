/** Samples that need no page. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import ts from 'typescript';
import { createTerminal } from '../../../dist/lib/core.js';
import { root } from '../../package/project.js';
import { folderOf } from '../reader.js';

/** What a script prints, in a project that has the package. */
function output(t, script) {
  const cwd = folderOf(t, { 'sample.mjs': script, 'node_modules/vdt-elements': { from: '.' } });
  return execFileSync(process.execPath, ['sample.mjs'], { cwd, env: {}, encoding: 'utf8' });
}

export const headlessChecks = {
  'docs/api.md#snapshots': {
    says: "the types of a snapshot are the package's",
    run(t, take) {
      const real = JSON.stringify(join(root, 'src/core/screen/snapshot.js'));
      const sample = `${take('ts')}
        import type * as real from ${real};
        type Same<A, B> = [Required<A>, Required<B>, A, B] extends [Required<B>, Required<A>, B, A] ? true : false;
        const same: [Same<Snapshot, real.Snapshot>, Same<Line, real.Line>, Same<Span, real.Span>] = [true, true, true];`;
      const file = join(folderOf(t, { 'sample.mts': sample }), 'sample.mts');
      const program = ts.createProgram([file], {
        strict: true,
        module: ts.ModuleKind.NodeNext,
        lib: ['lib.es2022.d.ts'],
        types: [],
      });
      const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
      assert.deepEqual(
        errors.map(({ messageText }) => messageText),
        [],
      );
    },
  },

  'docs/api.md#without-a-page': {
    says: 'it prints the report, the key and the screen',
    run(t, take) {
      const printed = output(t, take('js'));
      const arrays = [...printed.matchAll(/\[([^\]]*)\]/g)].map(([, codes]) =>
        String.fromCharCode(...codes.split(',').map(Number)),
      );
      assert.deepEqual(arrays, ['\x1b[1;6R', '\x1b[17~']);
      assert.match(printed, /\nHello 132\n$/);
    },
  },

  'docs/setup.md#non-volatile-memory': {
    says: 'a new terminal powers on with what was saved',
    run: (t, take) => assert.equal(output(t, take('js')), 'on\n'),
  },

  'docs/setup.md#the-format': {
    says: 'power-on takes the changed switches and the keys, and an import takes all',
    run(t, take) {
      const settings = take('json');
      const terminal = createTerminal('tvi-9220', { switches: { baud: 9600 }, settings });
      const { mode, tabStops, baud } = terminal.switches;
      assert.deepEqual([mode, tabStops, baud], ['tvs9220', '5 10', 9600]);
      let sent = '';
      terminal.on('transmit', ({ data }) => (sent += String.fromCharCode(...data)));
      terminal.press('F6', { shift: true });
      assert.equal(sent, 'ls\r');
      terminal.importSettings(settings);
      assert.equal(terminal.switches.baud, 1200);
    },
  },
};
