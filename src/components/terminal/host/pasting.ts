import type { RemoteTerminal } from '../../../worker/client/remote-terminal.js';
import { legendOf } from '../input/pc-keys.js';
import type { HostLine } from './host-line.js';

/** A paste that ends sooner shows no notice, and leaves Esc to the host. */
const NOTICE_AFTER_MILLISECONDS = 500;

/**
 * The page's part in a paste: it asks for each piece once the link has taken the last, lets the person at the keyboard
 * cancel the rest, and tells them of a refusal. Gives the notice, which belongs on the glass.
 */
export function followPastes(
  element: HTMLElement & { paste(text: string): void },
  terminal: RemoteTerminal,
  line: HostLine,
): HTMLElement {
  const notice = Object.assign(document.createElement('div'), { className: 'notice', role: 'alert' });
  /** Set while a paste is under way. */
  let timer: ReturnType<typeof setTimeout> | undefined;

  function clear(): void {
    clearTimeout(timer);
    timer = undefined;
    notice.textContent = '';
  }

  function dismiss(): void {
    if (timer) terminal.command({ type: 'cancel-paste' });
    clear();
  }

  terminal.on('starting', clear);
  // An on-screen key makes no keydown.
  terminal.on('event', ({ type, detail }) => {
    if (!timer && type === 'transmit' && detail.source === 'keyboard') clear();
  });
  terminal.on('paste', ({ left, refusal }) => {
    if (refusal) {
      notice.textContent = refusal;
      return;
    }
    void Promise.resolve(line.written).then(() => terminal.command({ type: 'passed-on', left }));
    if (!left || !timer) clear();
    if (left) {
      timer ??= setTimeout(
        () => (notice.textContent = 'Pasting. To cancel, press Esc or click here.'),
        NOTICE_AFTER_MILLISECONDS,
      );
    }
  });
  notice.onclick = dismiss;
  element.addEventListener(
    'keydown',
    (event) => {
      const escapes = timer && notice.textContent && event.key === 'Escape';
      if (escapes) {
        event.preventDefault();
        event.stopPropagation();
      }
      if (escapes || !timer || (event.ctrlKey && !event.shiftKey && legendOf(event) === 'c')) dismiss();
    },
    true,
  );
  // Text that is dropped on the terminal is as much a paste as the clipboard's.
  element.addEventListener(
    'beforeinput',
    (event) => {
      if (event.inputType !== 'insertFromDrop' || !event.data) return;
      event.preventDefault();
      element.paste(event.data);
    },
    true,
  );
  return notice;
}
