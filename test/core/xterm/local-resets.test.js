import { describe } from 'node:test';
import { CSI, ESC, press, stroke, transcripts, wait } from '../../support/transcript.js';
import { pick } from '../setup/support.js';

const XTERM = { dialect: 'xterm' };
const inSetUp = (field) => [press('SetUp'), pick(field), press('SetUp')];

/** Leaves text, the line-drawing set and application cursor keys behind. */
const PROGRAM = `one\r\ntwo${ESC}(0${CSI}?1h`;
const AFTERWARDS = ['q', press('Up')];
const AFRESH = { screen: 'q', sent: `${CSI}A` };

for (const tag of ['dec-vt220', 'tvi-9220', 'ti-924']) {
  describe(`set-up of ${tag} under the xterm dialect`, () => {
    const { check } = transcripts(tag, XTERM);
    check('Recall starts afresh', [PROGRAM, inSetUp('Recall'), AFTERWARDS], AFRESH);
    check('Clear Display erases, and keeps the modes', [PROGRAM, inSetUp('Clear Display'), AFTERWARDS], {
      screen: '─',
      sent: `${ESC}OA`,
    });
    check(
      'Clear Display erases a hidden screen of any size',
      [`${CSI}8;40;100t${CSI}40Hend`, inSetUp('Clear Display'), `${CSI}40;4H`],
      { screen: '' },
    );
    check('Reset Terminal resets the modes, and keeps the text', [PROGRAM, inSetUp('Reset'), AFTERWARDS], {
      screen: ['one', 'twoq'],
      sent: `${CSI}A`,
    });
    check('Clear Comm ends a string', [`${ESC}]0;title`, inSetUp('Clear Comm'), 'a'], { screen: 'a' });
    check('Clear Comm ends printing', [`${CSI}5i`, inSetUp('Clear Comm'), 'a'], { screen: 'a' });
    // 9220 table 2-2 says nothing of clearing the screen.
    if (tag !== 'tvi-9220')
      check('Default starts afresh', [PROGRAM, inSetUp('Default'), 'q'], { screen: 'q' });
  });
}

describe('local keys under the xterm dialect', () => {
  for (const [tag, key] of [
    ['tvi-9220', 'Ctrl-Reset'],
    ['tdv-2230', 'Reset'],
    ['tdv-2230', 'Clear'],
  ]) {
    transcripts(tag, XTERM).check(`${key} starts ${tag} afresh`, [PROGRAM, stroke(key), AFTERWARDS], AFRESH);
  }

  const { check } = transcripts('tvi-920', XTERM);
  check('Page Erase of the 920 lasts', [`one\r\ntwo${CSI}1;2H`, press('PageErase'), 'x'], { screen: 'ox' });
  for (const timing of ['instant', 'authentic'])
    check(
      `the 920's test pattern replaces the old text under ${timing} timing`,
      [`${CSI}24Hold`, wait(1000), press('SelfTest'), wait(60_000), `${CSI}23H${CSI}1J`, wait(1000)],
      { screen: '' },
      { timing },
    );
});
