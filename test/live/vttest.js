// Finds the way through vttest's menus by the words in them, as their numbers change between versions.
import assert from 'node:assert/strict';
import { beforeCursor, screenWhen } from './screen.js';
import { start } from './start.js';

export const PUSH_RETURN = 'Push <RETURN>';

/** Waits until the cursor stands behind a prompt, and returns the screen. */
export const prompt = (session, pattern) =>
  screenWhen(session, (screen) => assert.match(beforeCursor(screen), pattern));

export const menu = (session) => prompt(session, /Enter choice number.*: $/);

/** Waits until vttest holds a finished screen, and returns it. */
export const held = (session) => prompt(session, /Push <RETURN>$/);

/** Goes on by `count` screens, and returns the last. */
export async function next(session, count = 1) {
  for (let passed = 0; passed < count; passed++) {
    await held(session);
    session.press('Return');
  }
  return held(session);
}

/** Lets go of a held screen that leads back to a menu. */
export async function leave(session) {
  await held(session);
  session.press('Return');
}

/** Picks, in one menu after another, the first item that holds each of the labels. */
export async function choose(session, ...labels) {
  for (const label of labels) {
    const { rows } = await menu(session);
    const item = rows.find((row) => /^ +\d+\. /.test(row) && row.includes(label));
    assert.ok(item, `The menu has no "${label}".\n${session.text()}`);
    session.type(String(parseInt(item)));
    session.press('Return');
  }
}

/** Starts vttest and follows `path` from its main menu. The options are `start`'s, and `flags`. */
export async function startVttest(t, path, { flags = [], ...options }) {
  const session = await start(t, ['vttest', ...flags], options);
  await choose(session, ...path);
  return session;
}

/** Bytes as vttest spells them out. */
export const spelled = (bytes) =>
  Array.from(bytes, (byte) => (/[!-~]/.test(byte) ? byte : `<${byte.charCodeAt(0)}>`)).join(' ');
