import type { LinkSettings, LinkTerminal } from '../../../connect/link.js';
import type { InputSignals } from '../../../core/line/signals.js';
import type { SwitchState, Values } from '../../../core/setup/settings.js';
import { modeOf, type Spec } from '../../../core/spec.js';

/** The element, as far as a link may act on it. */
export interface LinkedElement extends Pick<LinkTerminal, 'lineError'> {
  setSignals(signals: InputSignals): void;
  configure(switches: object): void;
}

const AS_XTERM = { terminalType: 'xterm-256color', encoding: 'utf-8', controlBits: 7 };

/** A terminal as its link sees it. */
export class LinkPort extends EventTarget implements LinkTerminal {
  signals = { dtr: true, rts: true };
  /** These are the present connection's. */
  linkUp: LinkTerminal['linkUp'];
  linkDown: LinkTerminal['linkDown'];
  keepsInput = false;
  /** The dialect that the host itself has asked for. */
  hostDialect: string | undefined;
  /** Whether local echo is on only because the host needs it. */
  private echoing = false;
  /** Whether a link drives the terminal's modem lines. */
  private driven = false;

  constructor(
    private readonly element: LinkedElement,
    private readonly spec: Spec,
    private readonly switches: Readonly<Partial<Values>>,
    private readonly loans: SwitchState['loans'],
    readonly characters: LinkTerminal['characters'],
  ) {
    super();
  }

  get settings(): LinkSettings {
    const { spec, switches } = this;
    const { rows } = spec.geometry;
    const { baud, parity, stopBits } = switches;
    // A host is read with the terminal's own values of these, whatever a recording has borrowed.
    const [ownDialect, encoding, dataBits] = ['dialect', 'encoding', 'dataBits'].map(
      (name) => this.loans[name]?.before ?? switches[name],
    );
    const dialect = switches.dialect === this.hostDialect ? switches.dialect : ownDialect;
    const profile = spec.profiles[modeOf(spec, switches)];
    const columns = profile.columns ?? switches.columns ?? spec.geometry.columns;
    const eightBitTerm = switches.controlBits === 8 && dataBits === 8 ? profile.eightBitTerm : undefined;
    const type = { terminalType: eightBitTerm ?? profile.term, controlBits: eightBitTerm ? 8 : 7 };
    const own = { ...type, columns, rows, dialect, encoding, baud, dataBits, parity, stopBits };
    return { ...own, ...(dialect === 'xterm' && AS_XTERM) } as LinkSettings;
  }

  setSignals(signals: InputSignals): void {
    this.driven = true;
    this.element.setSignals(signals);
  }

  /** Sets the lines as a modem would, with or without a call. */
  setCall(up: boolean): void {
    this.setSignals(up ? { cts: true, dsr: true, dcd: true } : { dsr: false, dcd: false });
  }

  /** The link has lost its host. */
  endCall(): void {
    if (this.driven) this.setCall(false);
  }

  /** Takes the cable out, so that lines that were left off stop nothing. */
  unplug(): void {
    if (this.driven) this.setSignals({ cts: null, dsr: null, dcd: null });
    this.driven = false;
  }

  lineError(kind: 'parity' | 'framing' | 'overrun'): void {
    this.element.lineError?.(kind);
  }

  needEcho(needed: boolean): void {
    if (needed ? this.switches.localEcho !== 'off' : !this.echoing) return;
    this.echoing = needed;
    this.element.configure({ localEcho: needed ? 'on' : 'off' });
  }

  /** Passes one of the terminal's events on to the link. */
  notify(type: string, detail?: unknown): void {
    if (type === 'signals') this.signals = detail as LinkPort['signals'];
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}
