declare module 'lerc' {
  interface PixelBlock {
    width: number;
    height: number;
    pixels: ArrayBufferView[];
    mask?: Uint8Array | null;
  }
  const Lerc: {
    decode(bytes: ArrayBufferLike, options: { returnPixelInterleavedDims: boolean }): PixelBlock;
  };
  export default Lerc;
}
