import { choice, toggle, type ValuesOf } from './switch.js';

/** What every model has, though no real one did: how the page is joined to it. */
export const pageSwitches = {
  dialect: choice('The language that the host speaks', ['native', 'xterm'], 'native'),
  encoding: choice('How the host encodes characters', ['8-bit', 'utf-8'], '8-bit'),
  timing: choice('Take bytes as they come, or at the speed of the line', ['instant', 'authentic'], 'instant'),
  printer: choice('What is on the printer port', ['ready', 'not-ready', 'none'], 'ready'),
  strict: toggle('Follow the manual even where it takes something away', 'on', { ready: 'off' }),
};

export type Parity = 'none' | 'even' | 'odd' | 'mark' | 'space';

/** The switches that every model must declare, as the shared parts read them. */
export interface CommonSwitches extends ValuesOf<typeof pageSwitches> {
  line: string;
  baud: number;
  dataBits: number;
  parity: Parity;
  stopBits: number;
}

/** For a model whose manual turns the host port off in local: under `strict` the host's data is lost, and does not wait. */
export const isCutOff = ({ strict, line }: CommonSwitches): boolean => strict === 'on' && line === 'local';

type Line = Partial<Record<'dialect' | 'encoding' | 'dataBits', unknown>>;

/** Takes the values of the switches, or an element that has them as properties. */
export function speaksUtf8(switches: object): boolean {
  const { dialect, encoding } = switches as Line;
  return dialect === 'xterm' || encoding === 'utf-8';
}

/** Under the xterm dialect the word length is that between the translation and the terminal. */
export const isSevenBit = ({ dialect, dataBits }: Line): boolean =>
  dialect !== 'xterm' && Number(dataBits) < 8;

/** Whether the host's data is read as UTF-8, which 7 data bits cannot carry. */
export const readsUtf8 = (switches: object): boolean => speaksUtf8(switches) && !isSevenBit(switches);
