// A message with long arrays as bytes, which pass between threads and to the page many times faster than JSON.
// One line of JSON holds the other fields and lists the arrays. They follow it, each at a multiple of 8 bytes.
import { fromWire, toWire } from './wire';

// Node and the page both have these, though the language does not.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

export const PACKED_TYPE = 'application/octet-stream';

const ARRAYS = { Uint8Array, Float32Array, Float64Array };
type ArrayKind = keyof typeof ARRAYS;
type NumberArray = InstanceType<(typeof ARRAYS)[ArrayKind]>;

interface Head {
  fields: object;
  arrays: [name: string, kind: ArrayKind, length: number][];
}

export interface Packed<Message> {
  $packed: Uint8Array<ArrayBuffer>;
  /** Only for the type checker. */
  message?: Message;
}

const NEWLINE = 10;
const aligned = (bytes: number): number => Math.ceil(bytes / 8) * 8;

/** Only the message's own fields may be typed arrays. */
export function pack<Message extends object>(message: Message): Packed<Message> {
  const entries = Object.entries(message) as [string, unknown][];
  const arrays = entries.filter((entry): entry is [string, NumberArray] => ArrayBuffer.isView(entry[1]));
  const head: Head = {
    fields: Object.fromEntries(entries.filter(([, value]) => !ArrayBuffer.isView(value))),
    arrays: arrays.map(([name, array]) => [name, array[Symbol.toStringTag], array.length]),
  };
  const parts = [new TextEncoder().encode(`${toWire(head)}\n`), ...arrays.map(([, array]) => array)];
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + aligned(part.byteLength), 0));
  let at = 0;
  for (const { buffer, byteOffset, byteLength } of parts) {
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at);
    at += aligned(byteLength);
  }
  return { $packed: bytes };
}

export const isPacked = (value: unknown): value is Packed<unknown> =>
  typeof value === 'object' && value !== null && '$packed' in value;

export function unpack(buffer: ArrayBuffer): unknown {
  const headLength = new Uint8Array(buffer).indexOf(NEWLINE) + 1;
  const { fields, arrays } = fromWire(
    new TextDecoder().decode(new Uint8Array(buffer, 0, headLength)),
  ) as Head;
  let at = aligned(headLength);
  const read = arrays.map(([name, kind, length]): [string, NumberArray] => {
    const array = new ARRAYS[kind](buffer, at, length);
    at += aligned(array.byteLength);
    return [name, array];
  });
  return { ...fields, ...Object.fromEntries(read) };
}
