import type { TerminalElement } from '../../components/terminal/terminal-element.js';
import type { Point } from '../../worker/messages.js';

/** The field, in the addresses that `moveCrosshair` takes. */
const FIELD = { width: 1024, height: 780 };

/** A report needs a key. A click or a lifted finger stands for this one. */
const BUTTON_KEY = ' ';

type Aimed = TerminalElement<unknown> & { moveCrosshair(point: Point): Promise<void> };

/** While the crosshair shows, lays a pad over the glass that moves it, in place of selecting text or scrolling the page. */
export function followPointer(terminal: Aimed, locate: (point: Point) => Promise<Point | undefined>): void {
  let pad: HTMLElement | undefined;

  async function aim({ clientX, clientY }: PointerEvent, strikes: boolean): Promise<void> {
    const box = terminal.renderRoot.querySelector('canvas')?.getBoundingClientRect();
    if (!box || terminal.readonly) return;
    const point = { x: (clientX - box.left) / box.width, y: (clientY - box.top) / box.height };
    const found = await locate(point);
    if (!found) return;
    await terminal.moveCrosshair({ x: found.x * FIELD.width, y: (1 - found.y) * FIELD.height });
    if (strikes && terminal.indicators.crosshair) terminal.press(BUTTON_KEY);
  }

  function padOf(): HTMLElement {
    const made = document.createElement('div');
    made.style.cssText = 'position:absolute;inset:0;cursor:crosshair;touch-action:none';
    made.onpointerdown =
      made.onpointermove =
      made.onpointerup =
        (event) => {
          // A terminal that has failed says so itself.
          aim(event, event.type === 'pointerup' && event.button === 0).catch(() => undefined);
        };
    return made;
  }

  function update(): void {
    if (terminal.indicators.crosshair) terminal.renderRoot.querySelector('.tube')?.append((pad ??= padOf()));
    else pad?.remove();
  }

  for (const type of ['vdt-indicators', 'vdt-ready', 'vdt-idle-reset'])
    terminal.addEventListener(type, update);
}
