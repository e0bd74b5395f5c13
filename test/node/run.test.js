// test/live runs vttest, vim and others in this way.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { run } from '../../src/node/index.js';
import { needing } from '../support/needing.js';
import { folderWith } from './support.js';

const MODEL = 'dec-vt220';

async function shell(t, script, options, model = MODEL) {
  const program = await run(model, 'sh', ['-c', script], { timeout: 30_000, ...options });
  t.after(() => program.close());
  return program;
}

/** An orphan may wait a while for the system to collect it. */
function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return !existsSync('/proc/self') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}

describe('run()', { concurrency: 4 }, () => {
  for (const [model, switches, term] of [
    ['dec-vt220', {}, 'vt220'],
    ['dec-vt220', { mode: 'vt52' }, 'vt52'],
    ['tvi-9220', { mode: 'tvs9220' }, 'tvi9220'],
    ['ti-924', {}, 'ti924'],
    ['tdv-2230', {}, 'tdv2230'],
    ['tvi-912', {}, 'tvi912b'],
    ['tvi-920', {}, 'tvi920b'],
    ['tvi-920', { dialect: 'xterm' }, 'xterm-256color'],
  ]) {
    needing(['tic', 'tput'])(`gives a program on ${model} a working entry for ${term}`, async (t) => {
      const program = await shell(t, 'tput cup 2 5; echo $TERM; stty size', { switches }, model);
      assert.deepEqual(await program.waitForExit(), { code: 0, signal: null });
      assert.deepEqual(program.text().split('\n').slice(0, 4), ['', '', `     ${term}`, '24 80']);
    });
  }

  it('passes on typing, keys and reports, and gives the status', async (t) => {
    const program = await shell(
      t,
      'printf "Name: "; read a; printf "\\033[6n"; read b; echo "$a$b" | cat -v; exit 3',
    );
    assert.equal(await program.waitFor('Name: '), 'Name:');
    program.type('one');
    program.press('Up');
    program.paste('two\n');
    await program.waitFor('1R');
    program.press('Return');
    await program.waitFor(/^one\^\[\[Atwo\^\[\[2;1R$/gm);
    assert.deepEqual(await program.waitForExit(), { code: 3, signal: null });
  });

  it('interrupts the program at Break', async (t) => {
    const program = await shell(t, 'echo ready; exec sleep 600');
    await program.waitFor('ready');
    program.press('Break');
    assert.deepEqual(await program.waitForExit(), { code: null, signal: 'SIGINT' });
  });

  it('runs in the folder and with the variables given, and follows the width', async (t) => {
    const cwd = realpathSync(folderWith(t));
    const env = { ADDED: 'yes', TERM: 'own', HOME: undefined };
    const program = await shell(
      t,
      'printf "\\033[?3h>"; read a; echo $ADDED $TERM ${HOME-none}; pwd; stty size',
      { cwd, env },
    );
    await program.waitFor(({ columns }) => columns === 132);
    program.press('Return');
    await program.waitForExit();
    assert.equal(program.text(), `>\nyes own none\n${cwd}\n24 132`);
  });

  it('sees text that shows only for a moment, and text that has wrapped', async (t) => {
    const program = await shell(
      t,
      'read a; printf brief; head -c 9000 /dev/zero; printf "\\r%80s" wr; echo apped; cat',
    );
    program.press('Return');
    await program.waitFor('brief');
    assert.doesNotMatch(await program.waitFor('wrapped'), /brief/);
  });

  it('interrupts a program that floods the screen, and holds one back for a slow line', async (t) => {
    for (const switches of [{}, { timing: 'authentic', baud: 19200 }]) {
      const program = await shell(t, 'exec yes', { switches });
      await program.waitFor('y');
      assert.ok(program.terminal.backlog < 1 << 16);
      program.press('c', { ctrl: true });
      assert.deepEqual(await program.waitForExit(), { code: null, signal: 'SIGINT' });
    }
  });

  it('shows the screen when a wait times out, or the program ends first', async (t) => {
    const program = await shell(t, 'echo ready; read a; exit 2');
    await program.waitFor('ready');
    const screen = 'The cursor is in row 1, column 0 of:\n 0|ready\n 1|\n';
    const says =
      (start) =>
      ({ message }) => (assert.equal(message.slice(0, start.length), start), true);
    await assert.rejects(
      program.waitFor('other', { timeout: 20 }),
      says(`sh timed out after 20 ms while waiting for "other".\n${screen}`),
    );
    await assert.rejects(
      program.waitFor(() => assert.fail('why'), { timeout: 0 }),
      /the check to pass.\nwhy\n/,
    );
    await assert.rejects(program.waitForExit({ timeout: 0 }), /waiting for its end/);
    program.press('Return');
    await assert.rejects(program.waitFor(/other/), says('sh ended with status 2 while waiting for /other/.'));
  });

  it("rejects a wait with what one of the terminal's listeners has thrown", async (t) => {
    const program = await shell(t, 'printf "\\a"; cat');
    program.terminal.on('bell', () => assert.fail('rung'));
    await assert.rejects(program.waitFor('never'), /rung/);
  });

  it('leaves no process and no folder, even of jobs that ignore the hang-up', async (t) => {
    const jobs = process.platform === 'linux' ? 'set -m;' : '';
    const program = await shell(t, `trap "" HUP; ${jobs} sleep 99 & echo "$! $TERMINFO_DIRS."; wait`);
    const [, job, folder] = /(\d+) (.*):/.exec(await program.waitFor(':.'));
    assert.ok(isAlive(Number(job)) && existsSync(folder));
    assert.deepEqual(await program.close(), { code: null, signal: 'SIGKILL' });
    assert.deepEqual(
      [isAlive(program.pid), isAlive(Number(job)), existsSync(dirname(folder))],
      [false, false, false],
    );
    assert.match(program.text(), /:\./);
  });

  it('leaves none either when the process that called it is killed', { timeout: 60_000 }, async () => {
    const script = `const { run } = await import(${JSON.stringify(import.meta.resolve('../../src/node/index.js'))});
      const program = await run('${MODEL}', 'sh', ['-c', 'trap "" HUP; echo "$$ $TERMINFO_DIRS."; sleep 99']);
      console.log(await program.waitFor(':.'));`;
    const caller = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script]);
    const [, pid, folder] = /(\d+) (.*):/.exec(await once(caller.stdout, 'data'));
    assert.ok(isAlive(Number(pid)) && existsSync(folder));
    caller.kill('SIGKILL');
    while (isAlive(Number(pid)) || existsSync(dirname(folder))) await delay(20);
  });

  for (const [args, message] of [
    [['vt100', 'sh'], /no model "vt100"/],
    [[MODEL, 'no-such-program'], /cannot run "no-such-program": it is not on the PATH/],
    [[MODEL, 'ls -l'], /"ls -l": it is not on the PATH. Give its arguments separately/],
    [[MODEL, './README.md'], /it is not an executable file/],
    [[MODEL, 'sh', '-c'], /a list of strings/],
    [[MODEL, 'sh', [], { cwd: 'no-such-folder' }], /there is no such folder/],
    [[MODEL, 'sh', [], { mode: 'vt52' }], /It belongs in switches/],
    [[MODEL, 'sh', [], { timeout: '1s' }], /timeout cannot be "1s"/],
  ])
    it(`refuses with ${message}`, () => assert.rejects(run(...args), message));
});
