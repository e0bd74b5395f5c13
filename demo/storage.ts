/** The page's part of `localStorage`. Where the browser forbids storage, the terminal's `persist` says so. */

export const storageKey = (name: string): string => `vdt-start:${name}`;

export function readItem(name: string): string | null {
  try {
    return localStorage.getItem(storageKey(name));
  } catch {
    return null;
  }
}

/** Null removes the item. */
export function writeItem(name: string, value: string | null): void {
  try {
    if (value === null) localStorage.removeItem(storageKey(name));
    else localStorage.setItem(storageKey(name), value);
  } catch {
    // The choice then lasts as long as the page.
  }
}
