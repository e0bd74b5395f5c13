import type { KeyMap, Stroke } from './key-map.js';

/** Whether a stroke repeats while auto repeat is on. */
export const mayRepeat = ({ unrepeated, ctrlStopsRepeat }: KeyMap, { key, ctrl }: Stroke): boolean =>
  !unrepeated.includes(key) && !(ctrl && ctrlStopsRepeat);

/** Calls `again` at a key's pace until it returns false. Returns a function that stops it. */
export function startRepeat(keys: KeyMap, key: string, switches: object, again: () => boolean): () => void {
  const [delay, perSecond] = keys.repeat;
  const tick = () => {
    timer = setTimeout(tick, 1000 / (keys.repeatRate?.(key, switches) ?? perSecond));
    if (!again()) clearTimeout(timer);
  };
  let timer = setTimeout(tick, delay);
  return () => clearTimeout(timer);
}
