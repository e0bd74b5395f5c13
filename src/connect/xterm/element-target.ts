import { HOST_TAP, type HostTap } from '../host-tap.js';
import type { Target, Wiring } from './target.js';

export interface TappedElement extends HTMLElement {
  readonly [HOST_TAP]: HostTap;
  readonly selectedText: string;
  exportSettings(): Promise<string>;
  reset(): Promise<void>;
}

export function elementTarget(
  element: TappedElement,
  { dialect, signal, transmitted, rang, changed }: Wiring,
): Target {
  const tap = element[HOST_TAP];
  const { port } = tap;
  function raise(error: unknown): void {
    const { message } = error as Error;
    const init = { detail: { message }, bubbles: true, composed: true, cancelable: true };
    if (element.dispatchEvent(new CustomEvent('vdt-error', init)))
      console.warn(`<${element.localName}> ${message}`);
  }

  tap.useDialect(dialect);
  if (dialect) signal.addEventListener('abort', () => tap.useDialect(undefined));
  port.addEventListener(
    'transmit',
    (event) => transmitted((event as CustomEvent<Parameters<typeof transmitted>[0]>).detail),
    { signal },
  );
  port.addEventListener('switch-change', changed, { signal });
  element.addEventListener('vdt-bell', rang, { signal });
  return {
    settings: () => port.settings,
    widens: 'columns' in element,
    write(data, done) {
      tap.receive(data, dialect).then(done, (error: unknown) => {
        raise(error);
        // A writer that waits for it would otherwise hang, and one that is called back at once would spin.
        setTimeout(done);
      });
    },
    reset: () => void element.reset().catch(raise),
  };
}
