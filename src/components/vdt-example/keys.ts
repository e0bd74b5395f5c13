/** Listeners that share the keys between an example and its page. */

/** A site's shortcuts, such as / for its search, cannot see that a key is typed in a field of a shadow root. */
export function keepKey(event: KeyboardEvent): void {
  if (!event.ctrlKey && !event.metaKey && !/^(Escape|Tab)$/.test(event.key)) event.stopPropagation();
}

/** A terminal would take Tab for its host, and so stop a reader on the way down the page. */
export const passTab = {
  capture: true,
  handleEvent(event: KeyboardEvent): void {
    if (event.key === 'Tab') event.stopPropagation();
  },
};
