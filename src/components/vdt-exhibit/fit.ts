/** Text shrinks by these steps until it is all in view. What is too long even then scrolls. */
const SCALES = [1, 0.94, 0.88, 0.82, 0.76, 0.7];

/** Sets the size of the text in a box. A box that must scroll can be reached by keyboard. */
export function fit(box: HTMLElement): void {
  const fits = SCALES.some((scale) => {
    box.style.setProperty('--scale', String(scale));
    return box.scrollHeight <= box.clientHeight + 1 && box.scrollWidth <= box.clientWidth + 1;
  });
  if (fits) box.removeAttribute('tabindex');
  else box.tabIndex = 0;
}
