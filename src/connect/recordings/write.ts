import { bytesOf } from '../../bytes.js';
import type { Change, Switches } from './recording.js';
import type { Session } from './session.js';

/** `v` is our own code, for a note in JSON. Other players pass over a code that they do not know. */
type Entry = [time: number, code: 'o' | 'm' | 'r' | 'v', data: string];

/** The entries with their output as text, or nothing if that would lose a byte, or move one past a note. */
function asText(entries: Entry[]): Entry[] | undefined {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    const decoded = entries.map(([time, code, data]): Entry => {
      if (code === 'v') decoder.decode();
      return [time, code, code === 'o' ? decoder.decode(bytesOf(data), { stream: true }) : data];
    });
    decoder.decode();
    return decoded;
  } catch {
    return undefined;
  }
}

function entriesOf({ steps, start, kind }: Session): Entry[] {
  const entries: Entry[] = [];
  const current = { ...start };
  /** What the notes have said. A player's terminal returns to these when the output resets it. */
  const noted = { ...start };
  let [time, columns] = [0, start.columns];
  const note = (change: Partial<Change>) => {
    Object.assign(noted, change.switches);
    entries.push([time, 'v', JSON.stringify(change)]);
  };
  const noteSome = (switches: Switches, wanted: (name: string, value: Switches[string]) => boolean) => {
    const some = Object.entries(switches).filter(([name, value]) => wanted(name, value));
    if (some.length > 0) note({ switches: Object.fromEntries(some) });
  };
  for (const step of steps) {
    time = Math.max(time, step.time);
    switch (step.type) {
      case 'marker':
        entries.push([time, 'm', step.label]);
        break;
      case 'picture':
        if (!step.data) break;
        note({ picture: true });
        entries.push([time, 'o', step.data]);
        note({});
        break;
      case 'output':
        entries.push([time, 'o', step.data]);
        noteSome(step.saved ?? {}, (name, value) => value === current[name] && value !== noted[name]);
        break;
      case 'switches':
        // The host's changes are in its output.
        if (!step.byHost) noteSome(step.switches, (name, value) => value !== current[name]);
        Object.assign(current, step.switches);
        break;
      case 'reset':
        // This is for other players.
        entries.push([time, 'o', '\x1bc']);
        note({ reset: true, switches: Object.assign(current, step.saved) });
        break;
    }
    if (current.columns !== columns)
      entries.push([time, 'r', `${(columns = current.columns)}x${kind.geometry.rows}`]);
  }
  return entries;
}

/** A session as asciicast v2. */
export function writeAsciicast(session: Session): string {
  const { steps, timestamp } = session;
  const { name, geometry, profiles } = session.kind;
  const start: Partial<Switches> = session.start;
  const mode = String(start.mode ?? Object.keys(profiles)[0]);
  const entries = entriesOf(session);
  const utf8 = steps.every((step) => step.type !== 'output' || step.utf8 || !/[^\0-\x7f]/.test(step.data));
  const text = utf8 ? asText(entries) : undefined;
  const header = {
    version: 2,
    width: profiles[mode]?.columns ?? start.columns ?? geometry.columns,
    height: geometry.rows,
    timestamp,
    ...(name && {
      env: { TERM: start.dialect === 'xterm' ? 'xterm-256color' : profiles[mode]?.term },
      vdt: { terminal: name, switches: { ...start, mode } },
    }),
    ...(!text && { vdt_bytes: utf8 ? 'utf-8' : '8-bit' }),
  };
  return [header, ...(text ?? entries)].map((line) => `${JSON.stringify(line)}\n`).join('');
}
