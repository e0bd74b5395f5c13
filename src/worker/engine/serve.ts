import {
  messageOf,
  otherVersion,
  type Create,
  type FromEngine,
  type Port,
  type ToEngine,
} from '../messages.js';
import { FaultBoundary } from './fault-boundary.js';
import { FrameScheduler } from './frame-scheduler.js';
import { RunningTerminal, type Hardware } from './running-terminal.js';
import { TextScheduler } from './text-scheduler.js';
import { TurnScheduler } from './turn-scheduler.js';

/**
 * Runs terminals behind a port: a worker's own, or one on the main thread. `hardware` has the models that it can
 * run, and `version` names the build that they and the engine come from.
 */
export function serve(
  port: Port<ToEngine, FromEngine[]>,
  hardware: readonly Hardware[],
  version: string,
): void {
  const registry = new Map(hardware.map((each) => [each.model.name, each]));
  const terminals = new Map<number, RunningTerminal>();
  const turns = new TurnScheduler();
  const schedulers = { turns, frames: new FrameScheduler(() => turns.busy), texts: new TextScheduler() };
  let outgoing: FromEngine[] = [{ id: 0, type: 'hello', version }];

  function flush(): void {
    port.postMessage(outgoing, []);
    outgoing = [];
  }

  function post(message: FromEngine): void {
    if (outgoing.push(message) === 1) queueMicrotask(flush);
  }

  function create(id: number, message: Create): void {
    const boundary = new FaultBoundary((error) => {
      terminals.delete(id);
      post({ id, type: 'failed', detail: `The terminal failed (${messageOf(error)}).` });
    });
    boundary.run(() => {
      // A page that does not compare versions itself still gets the reason.
      if (message.version !== version) throw new Error(otherVersion('worker.js', version, message.version));
      const found = registry.get(message.model);
      if (!found) throw new Error(`this engine has no model "${message.model}"`);
      const commands = terminals.get(id)?.handOver() ?? [];
      const terminal = new RunningTerminal(found, message, schedulers, boundary, (notice) =>
        post({ id, ...notice }),
      );
      terminals.set(id, terminal);
      for (const command of commands) terminal.command(command);
    });
  }

  port.onmessage = ({ data: message }) => {
    const { id } = message;
    if (message.type === 'ping') {
      post(message);
    } else if (message.type === 'create') {
      create(id, message);
    } else if ('call' in message) {
      terminals.get(id)?.call(message);
    } else {
      terminals.get(id)?.command(message);
      if (message.type === 'destroy') terminals.delete(id);
    }
  };
  flush();
}
