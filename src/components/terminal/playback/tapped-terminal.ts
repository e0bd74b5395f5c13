import type { Spec } from '../../../core/spec.js';
import { RemoteTerminal } from '../../../worker/client/remote-terminal.js';
import type { Command, Reply, Request } from '../../../worker/messages.js';

type Input = Request | Command | { type: 'switch'; name: string; value: string | number; byHost: boolean };

/** A terminal whose requests, and the switches that they change, can be heard by `record()` and by a player. */
export class TappedTerminal extends RemoteTerminal {
  /** Each may give a function, which is called when the request has been answered. */
  readonly taps = new Set<(input: Input) => (() => void) | undefined>();

  constructor(readonly spec: Spec) {
    super(spec);
    this.on('starting', () => this.tell({ type: 'reset' })());
    this.on('event', ({ type, detail, origin }) => {
      if (type === 'switch-change') this.tell({ type: 'switch', ...detail, byHost: origin !== undefined });
    });
  }

  override command(command: Command, transfer?: Transferable[]): void {
    this.tell(command);
    super.command(command, transfer);
  }

  override call(request: Request, answered?: (reply: Reply) => void, transfer?: Transferable[]): void {
    const done = this.tell(request);
    super.call(
      request,
      (reply) => {
        done();
        answered?.(reply);
      },
      transfer,
    );
  }

  private tell(input: Input): () => void {
    const waiting = [...this.taps].map((tap) => tap(input));
    return () => waiting.forEach((done) => done?.());
  }
}
