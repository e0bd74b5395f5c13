import { FILE_LIMIT, type Switches } from './recording.js';
import { Session, type Write } from './session.js';
import { tapCore, tapWorker, type CoreTerminal, type WorkerTerminal } from './taps.js';
import { writeAsciicast } from './write.js';

/** A terminal element, or a terminal of `vdt-elements/core`. */
type Recordable = EventTarget | { write(data: string): void; reset(): void };

export interface Recorder {
  /** Whether it has stopped itself, as more would make a file that is too large to play. */
  readonly full: boolean;
  mark(label?: string): void;
  /** The session so far, as asciicast v2. */
  toAsciicast(): string;
  /** Ends the recording, and gives it as asciicast v2. */
  stop(): string;
}

function tapElement(element: EventTarget & { tapped?: WorkerTerminal }, session: Session): void {
  if (element.tapped) {
    tapWorker(element.tapped, session);
    return;
  }
  // An element that is not defined yet can be tapped once it first receives.
  const onReceive = (event: Event) => {
    const { detail } = event as CustomEvent<Write>;
    if (!element.tapped) {
      session.write(detail, element as unknown as Switches, () => ({}))();
      return;
    }
    element.removeEventListener('vdt-receive', onReceive);
    tapWorker(element.tapped, session, detail);
  };
  element.addEventListener('vdt-receive', onReceive, { signal: session.signal });
}

/** Records what a terminal shows from now on. Keys are not recorded, as they may spell a password. */
export function record(terminal: Recordable): Recorder {
  const given = Object(terminal) as object;
  const element = 'addEventListener' in given ? (given as EventTarget) : undefined;
  if (!element && !('taps' in given))
    throw new TypeError('record() takes a terminal element, or a terminal made by createTerminal().');
  const life = new AbortController();
  let full = false;
  const session = new Session(life.signal, () => {
    full = true;
    life.abort();
    const message = `The recording has reached ${FILE_LIMIT >> 20} MiB, and ends here.`;
    element?.dispatchEvent(
      new CustomEvent('vdt-error', { detail: { message }, bubbles: true, composed: true }),
    );
  });
  if (element) tapElement(element, session);
  else tapCore(given as CoreTerminal, session);
  return {
    get full() {
      return full;
    },
    mark: (label = '') => session.mark(label),
    toAsciicast: () => writeAsciicast(session),
    stop() {
      life.abort();
      return writeAsciicast(session);
    },
  };
}
