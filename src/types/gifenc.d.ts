/** What we use of gifenc, which has no types. The path names its CommonJS build, which Node and the bundler read alike. */
declare module 'gifenc/dist/gifenc.js' {
  interface FrameOptions {
    first: boolean;
    palette?: number[][];
    colorDepth: number;
    /** Milliseconds. */
    delay: number;
    /** 0 for ever, -1 not at all. */
    repeat: number;
    dispose: number;
    transparent: boolean;
    transparentIndex: number;
  }

  interface Encoder {
    writeHeader(): void;
    writeFrame(indexes: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array;
    reset(): void;
  }

  const gifenc: { GIFEncoder(options: { auto: false }): Encoder };
  export default gifenc;
}
