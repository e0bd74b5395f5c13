import { expect } from '@open-wc/testing';
import { fakeTimers } from './support/fake-timers.js';
import { CHORD, keyDown, keyUp, press, startFocused } from './support/input.js';

describe('key repeat with authentic timing', () => {
  let clock;
  afterEach(() => clock.uninstall());

  /** Holds a key down on a fake clock. Gives the list of what the terminal is told. */
  async function hold(tag, key, attributes = 'timing="authentic"') {
    const { terminal } = await startFocused(tag, attributes);
    const strokes = [];
    terminal.type = terminal.press = (each) => strokes.push(each);
    clock = fakeTimers();
    await keyDown(key);
    return { terminal, strokes };
  }

  for (const [tag, delay, rate] of [
    ['dec-vt220', 500, 30],
    ['tvi-9220', 500, 30],
    ['ti-924', 500, 10],
    ['tdv-2230', 800, 15],
    ['tvi-912', 500, 15],
    ['tvi-920', 500, 15],
  ]) {
    for (const key of ['a', 'ArrowUp']) {
      it(`${tag} repeats ${key} after ${delay} ms, ${rate} times a second, and not as the browser does`, async () => {
        const { strokes } = await hold(tag, key);
        await keyDown(key);
        clock.tick(delay - 1);
        expect(strokes).to.have.length(1);
        clock.tick(1);
        expect(strokes).to.have.length(2);
        clock.tick(1010);
        await keyUp(key);
        clock.tick(1000);
        expect(strokes).to.eql(Array(2 + rate).fill(key === 'a' ? 'a' : 'Up'));
      });
    }
  }

  // VT220 RM 3, auto repeat.
  for (const [attributes, key, rate] of [
    ['baud="1200"', 'F6', 24],
    ['baud="600"', 'ArrowUp', 20],
    ['baud="600"', 'PageUp', 12],
    ['baud="300"', 'F1', 12],
    ['baud="300"', 'a', 30],
    ['baud="75"', 'a', 6],
    ['baud="75" line="local"', 'a', 30],
  ]) {
    it(`dec-vt220 with ${attributes} repeats ${key} ${rate} times a second`, async () => {
      const { strokes } = await hold('dec-vt220', key, `timing="authentic" ${attributes}`);
      clock.tick(500 + 1010);
      await keyUp(key);
      expect(strokes).to.have.length(2 + rate);
    });
  }

  it('goes on at once if auto repeat comes back while the key is held (VT220 RM 3)', async () => {
    const { terminal, strokes } = await hold('dec-vt220', 'a');
    terminal.autoRepeat = 'off';
    clock.tick(1010);
    expect(strokes).to.have.length(1);
    terminal.autoRepeat = 'on';
    clock.tick(33);
    await keyUp('a');
    expect(strokes).to.have.length(2);
  });

  for (const [name, key, attributes, act] of [
    ['Return', 'Enter'],
    ['with auto repeat off', 'a', 'timing="authentic" auto-repeat="off"'],
    ['with instant timing', 'a', ''],
    ['once the focus has gone', 'a', undefined, (terminal) => terminal.blur()],
  ]) {
    it(`does not repeat ${name}`, async () => {
      const { terminal, strokes } = await hold('dec-vt220', key, attributes);
      act?.(terminal);
      clock.tick(2000);
      await keyUp(key);
      expect(strokes).to.have.length(1);
    });
  }
});

describe('the set-up chord', () => {
  for (const tag of ['dec-vt220', 'tvi-9220', 'ti-924', 'tdv-2230', 'tvi-912', 'tvi-920']) {
    const expected = /912|-920/.test(tag) ? [] : ['SetUp', 'SetUp'];
    it(`presses ${expected[0] ?? 'nothing'} on ${tag}, with or without Shift`, async () => {
      const { terminal } = await startFocused(tag);
      const keys = [];
      terminal.press = (key) => keys.push(key);
      await press(`${CHORD}+Backspace`, `Shift+${CHORD}+Backspace`);
      expect(keys).to.eql(expected);
    });
  }
});
