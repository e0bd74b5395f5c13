import type { Recording } from '../../connect/recordings/recording.js';
import type { Phosphor } from '../../core/spec.js';
import type { SwitchInput } from '../../core/terminal.js';

/** A file's bytes, or its text. */
export type FileData = Uint8Array | ArrayBuffer | string;

/** Seconds, `m:ss` or `end`. */
export type Moment = number | string;

/** What all pictures take. `V` is the values of the terminal's switches. */
export interface CommonOptions<V = Record<string, string | number>> {
  /** Inline content, with its backslash escapes. */
  content?: string;
  /** A file of raw output, asciicast or ttyrec, which may be gzipped; or what `readRecording()` has made of one. */
  recording?: FileData | Recording;
  /** The timing file, where `recording` is the output of `script`. */
  timingFile?: FileData;
  /** The longest pause in seconds, in place of the file's. 0 is none. */
  idleLimit?: number;
  /** The settings that a named model starts from: `ready`, the default, or `factory`. */
  preset?: string;
  /** Settings for the terminal that plays the content or the recording. */
  switches?: SwitchInput<V>;
  /** In pixels, from 16 to 4096. The height follows. The default is 1024, or for a GIF a pixel for each dot. */
  width?: number;
  /** Shows only so many rows, or columns and rows: `5`, `'40x5'`, `'auto'`, `'5 status'`. */
  crop?: number | string;
  /** A phosphor, or any CSS colour for the text. The default is the model's phosphor. */
  phosphor?: Phosphor | (string & {});
  /** A CSS colour for the unlit glass. */
  background?: string;
  /** From 0 to 100. The default is 50. */
  brightness?: number;
  /** From 0 to 100. The default is 50. */
  contrast?: number;
  /** True for all effects of a real tube, or any of `glow`, `persistence` and `curvature`, with spaces between. */
  crt?: boolean | string;
  /** Hears how much of the work is done, from 0 to 1. */
  onProgress?: (share: number) => void;
  /** Hears what is wrong with a recording that plays nonetheless. The default is `process.emitWarning`. */
  onWarning?: (message: string) => void;
  /** Stops the work. */
  signal?: AbortSignal;
}

export interface PictureOptions<V = Record<string, string | number>> extends CommonOptions<V> {
  /** The moment of the recording to show. The default is its end. */
  at?: Moment;
}

export interface AnimationOptions<V = Record<string, string | number>> extends CommonOptions<V> {
  /** Where in the recording to begin. */
  from?: Moment;
  /** Where in the recording to end. */
  to?: Moment;
  /** How many times as fast as it was recorded, from 0.1 to 100. */
  speed?: number;
  /** The most frames in a second, from 1 to 50. The default is 25. */
  fps?: number;
  /** How many seconds the last picture stays. The default is 1. */
  hold?: number;
  /** False plays it once. */
  loop?: boolean;
}
