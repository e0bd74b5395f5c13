/** Makes the docs' pictures of screens with `vdt-render`, in `docs/images` or in the folder given. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const [folder = 'docs/images'] = process.argv.slice(2);

/** A terminal's picture, from its inline content in `scripts/pictures`. */
const screen = (tag, ...flags) => [`scripts/pictures/${tag}.txt`, '--inline', '--terminal', tag, ...flags];

const PICTURES = {
  'dec-vt220.png': screen('dec-vt220', '--crop', 'auto'),
  'tdv-2230.png': screen('tdv-2230', '--crop', 'auto', '--encoding', 'utf-8'),
  'ti-924.png': screen('ti-924', '--crop', 'auto'),
  'tvi-912.png': screen('tvi-912', '--crop', 'auto'),
  'tvi-920.png': screen('tvi-920', '--line', 'block'),
  'tvi-9220.png': screen('tvi-9220', '--crop', 'auto status', '--mode', 'tvs9220', '--status-line'),
  'graphics.png': ['scripts/pictures/graphics.txt', '--inline', '--terminal', 'tvi-9220', '--graphics-board'],
  'hello.gif': [
    '--content',
    'Hello\\r\\n',
    ...'--phosphor amber --crop 40x2 --width 640 --baud 75 --hold 3'.split(' '),
  ],
  'at-2400-baud.gif': screen('dec-vt220', ...'--crop 14 --phosphor green --baud 2400 --hold 3'.split(' ')),
};

for (const [name, flags] of Object.entries(PICTURES))
  execFileSync(process.execPath, ['dist/node/render.js', ...flags, '--output', join(folder, name)], {
    stdio: 'inherit',
  });
