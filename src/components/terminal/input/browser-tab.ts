import type { LitElement } from 'lit';

/** The Keyboard Lock API, which only some browsers have. */
interface KeyboardLock {
  lock?(codes: string[]): Promise<void>;
  unlock?(): void;
}

/** Esc, and every place where a layout may have W, T or N. Other shortcuts, such as Alt+Tab, stay the system's. */
const LOCKED_KEYS = ['Escape', 'Comma', ...Array.from('BFJKLNTWZ', (letter) => `Key${letter}`)];

/** Keeps a slip of the fingers from closing the browser's tab, and the host's session with it. */
export function guardTab(element: LitElement & { confirmLeave: boolean; readonly: boolean }): void {
  let [hasHost, locked] = [false, false];
  let listening: AbortController | undefined;

  const update = () => {
    const page = element.ownerDocument;
    const inUse = element.isConnected && element.matches(':focus-within');
    listening?.abort();
    listening = new AbortController();
    if (inUse) page.addEventListener('fullscreenchange', update, listening);
    // A page with this listener may be kept out of the back-forward cache, so it is there only while it is needed.
    if (element.isConnected && hasHost && element.confirmLeave)
      page.defaultView?.addEventListener('beforeunload', (event) => event.preventDefault(), listening);

    if (locked === (inUse && !element.readonly && Boolean(page.fullscreenElement))) return;
    locked = !locked;
    const { keyboard } = navigator as { keyboard?: KeyboardLock };
    // A frame may not lock keys, and then the chord remains.
    if (locked) keyboard?.lock?.(LOCKED_KEYS).catch(() => undefined);
    else keyboard?.unlock?.();
  };

  for (const type of ['vdt-connect', 'vdt-disconnect', 'focusin', 'focusout']) {
    element.addEventListener(type, () => {
      if (type.startsWith('vdt')) hasHost = type === 'vdt-connect';
      update();
    });
  }
  element.addController({ hostConnected: update, hostUpdated: update, hostDisconnected: update });
}
