import Flatbush from 'flatbush';
import type { Point } from '../../base/geometry';
import { MAP_CLASSES, TEXT_SEPARATOR, type MapFeature, type MapFeatures } from './map-features';

type NumberArray = Uint8Array | Uint16Array | Uint32Array | Float32Array;

interface ArrayKind<Values> {
  new (buffer: ArrayBufferLike): Values;
  BYTES_PER_ELEMENT: number;
}

/** A typed array that grows. */
class Column<Values extends NumberArray> {
  length = 0;
  private values: Values;

  constructor(private readonly Kind: ArrayKind<Values>) {
    this.values = new Kind(new ArrayBuffer(4096));
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const old = this.values;
      this.values = new this.Kind(new ArrayBuffer(2 * old.byteLength));
      this.values.set(old);
    }
    this.values[this.length++] = value;
  }

  shared(): Values {
    const copy = new this.Kind(new SharedArrayBuffer(this.length * this.Kind.BYTES_PER_ELEMENT));
    copy.set(this.values.subarray(0, this.length));
    return copy;
  }
}

function indexOf({ count, firstPart, firstPoint, coordinates }: MapFeatures): SharedArrayBuffer {
  const index = new Flatbush(count, undefined, Float32Array, SharedArrayBuffer);
  for (let number = 0; number < count; number++) {
    let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
    for (
      let at = 2 * firstPoint[firstPart[number]!]!;
      at < 2 * firstPoint[firstPart[number + 1]!]!;
      at += 2
    ) {
      west = Math.min(west, coordinates[at]!);
      east = Math.max(east, coordinates[at]!);
      south = Math.min(south, coordinates[at + 1]!);
      north = Math.max(north, coordinates[at + 1]!);
    }
    index.add(west, south, east, north);
  }
  index.finish();
  return index.data as SharedArrayBuffer;
}

/** Takes features one at a time, so that a reader never holds them all as objects. */
export class FeaturePacker {
  private readonly classes = new Column<Uint8Array>(Uint8Array);
  private readonly firstPart = new Column<Uint32Array>(Uint32Array);
  private readonly firstLetter = new Column<Uint32Array>(Uint32Array);
  private readonly firstPoint = new Column<Uint32Array>(Uint32Array);
  private readonly coordinates = new Column<Float32Array>(Float32Array);
  private readonly letters = new Column<Uint16Array>(Uint16Array);

  /** `origin` is best the middle of the terrain. */
  constructor(private readonly origin: Point) {
    for (const first of [this.firstPart, this.firstLetter, this.firstPoint]) first.push(0);
  }

  add({ key, class: kind, name, detail, parts }: MapFeature): void {
    const { coordinates, letters, origin } = this;
    for (const points of parts) {
      for (const { x, y } of points) {
        coordinates.push(x - origin.x);
        coordinates.push(y - origin.y);
      }
      this.firstPoint.push(coordinates.length / 2);
    }
    const text = [key, detail.replaceAll(TEXT_SEPARATOR, ' '), name].join(TEXT_SEPARATOR);
    for (let at = 0; at < text.length; at++) letters.push(text.charCodeAt(at));
    this.classes.push(MAP_CLASSES.indexOf(kind));
    this.firstPart.push(this.firstPoint.length - 1);
    this.firstLetter.push(letters.length);
  }

  finish(credits: string[] = []): MapFeatures {
    const features = {
      count: this.classes.length,
      credits,
      classes: this.classes.shared(),
      firstPart: this.firstPart.shared(),
      firstLetter: this.firstLetter.shared(),
      firstPoint: this.firstPoint.shared(),
      coordinates: this.coordinates.shared(),
      origin: this.origin,
      letters: this.letters.shared(),
    };
    return features.count > 0 ? { ...features, index: indexOf(features) } : features;
  }
}
