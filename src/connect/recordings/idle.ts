import type { Playable } from './recording.js';
import type { Work } from './work.js';

/** The same recording with no pause longer than `limit`. */
export function* limitIdle(recording: Playable, limit = recording.idleLimit): Work<Playable> {
  if (!limit) return recording;
  const { frames, markers, changes, duration = 0 } = recording;
  const limited = { ...recording, frames: [...frames], markers: [...markers], changes: [...changes] };
  const ending = [{ time: duration }];
  // Each list is in order of time, so the next moment is always the next of one of them.
  const lists = [limited.frames, limited.markers, limited.changes, ending].map(
    (moments: { time: number }[]) => ({ moments, at: 0 }),
  );
  const nextTime = ({ moments, at }: (typeof lists)[0]) => moments.at(at)?.time ?? Infinity;
  for (let [before, saved] = [0, 0]; ; yield) {
    const list = lists.reduce((one, other) => (nextTime(other) < nextTime(one) ? other : one));
    const time = nextTime(list);
    if (time === Infinity) return { ...limited, duration: ending[0].time };
    saved += Math.max(0, time - before - limit);
    before = time;
    if (saved) list.moments[list.at] = { ...list.moments[list.at], time: time - saved };
    list.at++;
  }
}
