import { executeServerCommand } from '@web/test-runner-commands';
import { inWebKit } from './browsers.js';
import { start, tap, until } from './element.js';

const onMac = navigator.userAgent.includes('Mac');

/** What is held for a chord. */
export const CHORD = onMac ? 'Control+Alt' : 'Alt';

/** The DevTools protocol's bits for the modifiers. */
export const [ALT, CONTROL, META, SHIFT] = [1, 2, 4, 8];

/** A terminal that has the focus, and the `tap` of what it sends. */
export async function startFocused(tag, attributes) {
  const terminal = await start(tag, attributes);
  terminal.focus();
  return { terminal, sent: tap(terminal) };
}

/** A key of a US keyboard goes down, or repeats if it is down already. */
export const keyDown = (key) => executeServerCommand('us-key', { action: 'down', key });
export const keyUp = (key) => executeServerCommand('us-key', { action: 'up', key });

/** Presses keys of a US keyboard one after another. Each may have modifiers, as in `Control+c`. */
export async function press(...strokes) {
  for (const stroke of strokes) {
    const held = stroke.split('+');
    const key = held.pop();
    for (const down of held) await keyDown(down);
    await executeServerCommand('us-key', { action: 'press', key });
    for (const up of held.reverse()) await keyUp(up);
  }
}

/** Presses a key of any layout. Its `text` is typed unless the page takes the key. */
export const pressRaw = (key) => executeServerCommand('press-key', key);

/** A key that an input method takes. */
export const pressForIme = (key = 'Process', code = '') =>
  pressRaw({ key, code, windowsVirtualKeyCode: 229 });
export const compose = (text) => executeServerCommand('compose', { text });
export const commit = (text) => executeServerCommand('commit', { text });

export async function setClipboard(text) {
  if (inWebKit) return executeServerCommand('write-clipboard', { text });
  await executeServerCommand('allow-clipboard');
  // The browser lets only a focused document use the clipboard.
  if (!document.hasFocus()) window.focus();
  await until(() => document.hasFocus());
  await navigator.clipboard.writeText(text);
}

export const readClipboard = async () =>
  inWebKit ? (await executeServerCommand('read-clipboard')).text : navigator.clipboard.readText();

/** Pastes as the browser's menu does. */
export async function paste(text) {
  await setClipboard(text);
  await (inWebKit ? press('Control+Shift+KeyV') : pressRaw({ key: 'Paste', commands: ['paste'] }));
}

/** Presses the left button at the first point, moves through the others, and lets go. */
export async function drag(points, { clickCount = 1, modifiers = 0, button = 'left' } = {}) {
  const send = (type, point, buttons) =>
    executeServerCommand('mouse-event', { type, ...point, button, buttons, clickCount, modifiers });
  const held = button === 'left' ? 1 : 2;
  await send('mousePressed', points[0], held);
  for (const point of points.slice(1)) await send('mouseMoved', point, held);
  await send('mouseReleased', points.at(-1), 0);
}
