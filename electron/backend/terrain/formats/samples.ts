import type { Samples } from '../raster';

const ARRAYS = {
  uint8: Uint8Array,
  int8: Int8Array,
  uint16: Uint16Array,
  int16: Int16Array,
  uint32: Uint32Array,
  int32: Int32Array,
  float32: Float32Array,
  float64: Float64Array,
};

export type SampleType = keyof typeof ARRAYS;

export const bytesPerSample = (type: SampleType) => ARRAYS[type].BYTES_PER_ELEMENT;

export function sampleTypeOf(kind: 'uint' | 'int' | 'float', bits: number): SampleType | undefined {
  const type = `${kind}${bits}`;
  return type in ARRAYS ? (type as SampleType) : undefined;
}

/** Views the bytes as samples, turning them in place if they are big-endian. Every platform of Electron's is little-endian. */
export function toSamples(bytes: Uint8Array, type: SampleType, littleEndian: boolean): Samples {
  const size = bytesPerSample(type);
  const aligned = bytes.byteOffset % size ? new Uint8Array(bytes) : bytes;
  const length = Math.floor(aligned.length / size);
  if (!littleEndian && size > 1) {
    const buffer = Buffer.from(aligned.buffer, aligned.byteOffset, length * size);
    if (size === 2) buffer.swap16();
    else if (size === 4) buffer.swap32();
    else buffer.swap64();
  }
  return new ARRAYS[type](aligned.buffer as ArrayBuffer, aligned.byteOffset, length);
}
