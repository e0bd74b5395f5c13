import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Emulator } from '../../src/core/emulator.js';
import { models } from '../../src/terminals/index.js';
import { face } from '../../src/terminals/dec-vt220/font.js';
import { Painter } from '../../src/worker/engine/painter.js';
import '../support/fake-canvas.js';

const LOOK = {
  width: 400,
  height: 300,
  phosphor: '',
  glass: '',
  brightness: 50,
  contrast: 50,
  effects: [],
  still: false,
};
const ALL_EFFECTS = ['glow', 'persistence', 'curvature'];

/** How many frames a terminal draws in ten idle seconds, from a second after its last bytes. */
function idleFrames(t, bytes, look, visible = true) {
  let now = 0;
  let wanted;
  let drawn = 0;
  t.mock.timers.enable({ apis: ['setTimeout'] });
  t.mock.method(performance, 'now', () => now);
  const terminal = new Emulator(models['dec-vt220']);
  const frames = { request: (draw) => (wanted = draw) };
  const texts = { request: () => assert.ok(now < 1000, 'The text is read while nothing changes.') };
  const monitor = new Painter(
    face,
    { frames, texts, boundary: { run: (action) => action() } },
    () => terminal.picture(),
    () => undefined,
  );
  monitor.canvas = new OffscreenCanvas();
  terminal.write(bytes);
  monitor.setView({ ...LOOK, ...look }, visible);
  for (; now < 11_000; now += 20) {
    t.mock.timers.tick(20);
    const draw = wanted;
    wanted = undefined;
    draw?.();
    if (draw && now >= 1000) drawn++;
  }
  return drawn;
}

describe('an idle terminal', () => {
  it('draws two frames a second for its blinking cursor', (t) => {
    assert.ok(Math.abs(idleFrames(t, 'text') - 20) <= 2);
  });

  it('draws nothing if nothing blinks, with every effect on', (t) => {
    assert.equal(idleFrames(t, 'text\x1b[?25l', { effects: ALL_EFFECTS }), 0);
  });

  it('draws only the blink with every effect on', (t) => {
    assert.ok(idleFrames(t, 'text', { effects: ALL_EFFECTS }) <= 22);
  });

  it('draws nothing off screen', (t) => {
    assert.equal(idleFrames(t, '\x1b[5mtext', {}, false), 0);
  });

  it('does not blink under reduced motion', (t) => {
    assert.equal(idleFrames(t, '\x1b[5mtext', { still: true, effects: ALL_EFFECTS }), 0);
  });
});
