import { engine, terminalCount, version } from 'virtual:engine';
import type { Hardware } from '../engine/running-terminal.js';
import { messageOf, otherVersion, type FromEngine, type Port, type ToEngine } from '../messages.js';
import { workerScript, type Embedded } from './embedded.js';

/** The longest that a worker waits for the page's other scripts, which may bring more terminals. */
const SCRIPT_WAIT_MILLISECONDS = 1000;

/** The code of each kind of terminal that the page has loaded so far, by its name. */
export type Catalogue = ReadonlyMap<string, Embedded<Hardware>>;

export interface Launched {
  port: Port<FromEngine[], ToEngine>;
  worker?: Worker;
  /** Why the engine runs on the main thread, if it does. */
  problem?: string;
}

interface TrustedTypes {
  createPolicy(
    name: string,
    rules: { createScriptURL(url: string): string },
  ): { createScriptURL(url: string): string };
}

let policy: ReturnType<TrustedTypes['createPolicy']> | undefined;

/** Vouches for a worker's URL. The policy goes nowhere else, and is kept as a page may allow only one of its name. */
function trusted(url: string): string {
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
  try {
    policy ??= trustedTypes?.createPolicy('vdt-elements', { createScriptURL: (ours) => ours });
  } catch {
    // The page allows no policy of this name. If it needs one, the worker's constructor says so.
  }
  return policy?.createScriptURL(url) ?? url;
}

/** Settles once the worker has said that it is up, with the version that it names. */
function startWorker(url: string, name: string): Promise<{ worker: Worker; version?: string }> {
  const worker = new Worker(trusted(url), { name: 'vdt-elements' });
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<{ version?: string }[] | null>) => {
      worker.onerror = null;
      resolve({ worker, version: data?.[0]?.version });
    };
    // A worker that a policy blocks shows as an error without a message.
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      reject(new Error(event.message || `${name} was blocked or could not be loaded`));
    };
  });
}

async function startFromBlob(hardware: Embedded<Hardware>[]): Promise<Worker> {
  const url = URL.createObjectURL(
    new Blob([workerScript(engine, hardware, version)], { type: 'text/javascript' }),
  );
  try {
    return (await startWorker(url, 'its blob: URL')).worker;
  } finally {
    URL.revokeObjectURL(url);
  }
}

async function startOnMainThread(hardware: Embedded<Hardware>[]): Promise<Launched['port']> {
  const { port1, port2 } = new MessageChannel();
  const [{ serve }, models] = await Promise.all([
    engine.load(),
    Promise.all(hardware.map(async (each) => each.load())),
  ]);
  serve(port2, models, version);
  return port1;
}

/** Settles once the page's own script tags have run, or have kept it waiting too long. */
async function pageScripts(): Promise<void> {
  const navigation = performance.getEntriesByType('navigation').at(0) as
    PerformanceNavigationTiming | undefined;
  if (document.readyState === 'complete' || navigation?.domContentLoadedEventStart) return;
  await new Promise((resolve) => {
    document.addEventListener('DOMContentLoaded', resolve, { once: true });
    setTimeout(resolve, SCRIPT_WAIT_MILLISECONDS);
  });
}

/**
 * Starts an engine in a worker, or failing that on the main thread. An engine takes no more models once it runs,
 * so `limitedTo` is told which it has. A page's own `worker.js` has them all.
 */
export async function launch(catalogue: Catalogue, limitedTo: (names: string[]) => void): Promise<Launched> {
  const named = document.querySelector<HTMLMetaElement>('meta[name="vdt-worker"]')?.content.trim();
  const hardware = () => {
    limitedTo([...catalogue.keys()]);
    return [...catalogue.values()];
  };
  let problem: string;
  try {
    if (!named) {
      if (catalogue.size < terminalCount) await pageScripts();
      const worker = await startFromBlob(hardware());
      return { port: worker, worker };
    }
    const { worker, version: ofFile } = await startWorker(named, named);
    if (ofFile === version) return { port: worker, worker };
    worker.terminate();
    problem = `${otherVersion(named, ofFile, version)}. Until then, terminals run on the main thread.`;
  } catch (error) {
    problem =
      `The worker could not start (${messageOf(error)}), so terminals run on the main thread. Allow "worker-src blob:", ` +
      'or serve dist/worker.js from this origin and name it in <meta name="vdt-worker" content="URL">. ' +
      'A "trusted-types" directive must list vdt-elements.';
  }
  return { port: await startOnMainThread(hardware()), problem };
}
