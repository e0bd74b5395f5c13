import { version } from 'virtual:engine';
import type { Hardware } from '../engine/running-terminal.js';
import type { Embedded } from './embedded.js';
import { EngineClient } from './engine-client.js';

/** A page's engines. There is one, unless a kind of terminal was loaded after that one had started. */
class EnginePool {
  private readonly catalogue = new Map<string, Embedded<Hardware>>();
  private readonly clients: EngineClient[] = [];

  /** Notes a kind of terminal, which every engine that starts from now on can run. */
  register(model: string, code: Embedded<Hardware>): void {
    if (!this.catalogue.has(model)) this.catalogue.set(model, code);
  }

  clientFor(model: string): EngineClient {
    let client = this.clients.find((each) => each.canRun(model));
    if (!client) this.clients.push((client = new EngineClient(this.catalogue)));
    return client;
  }
}

/** Each self-contained script has a copy of this module. Those of one version share the first one's pool. */
export const enginePool = ((globalThis as Partial<Record<symbol, EnginePool>>)[
  Symbol.for(`vdt-elements ${version}`)
] ??= new EnginePool());
