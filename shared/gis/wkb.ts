import { withinArc } from './arcs';
import { lineOf, polygonOf, type Position, type Shape } from './feature';

const [POINT, LINE, POLYGON, CIRCULAR_STRING, COMPOUND_CURVE, CURVE_POLYGON] = [1, 2, 3, 8, 9, 10];
/** Multi-point, -line and -polygon, the collection, multi-curve and multi-surface. */
const COLLECTIONS = [4, 5, 6, 7, 11, 12];
const MAX_DEPTH = 8;

/** Reads ISO well-known binary, with arcs as short chords. Throws `RangeError` on damage or an unknown type. */
export function readWkb(view: DataView): Shape[] {
  let at = 0;
  const read = (depth: number): Shape[] => {
    const littleEndian = view.getUint8(at++) === 1;
    const integer = () => view.getUint32((at += 4) - 4, littleEndian);
    const code = integer();
    const [type, extras] = [code % 1000, Math.floor(code / 1000)];
    if (extras > 3 || depth > MAX_DEPTH) throw new RangeError('not a geometry');
    const position = () => {
      const values = Array.from({ length: 2 + Math.ceil(extras / 2) }, () =>
        view.getFloat64((at += 8) - 8, littleEndian),
      );
      return values.slice(0, 2 + (extras % 2)) as Position;
    };
    const many = <Item>(item: () => Item) => {
      const length = integer();
      if (length > view.byteLength) throw new RangeError('more parts than bytes');
      return Array.from({ length }, item);
    };
    const curves = () =>
      many(() => read(depth + 1).flatMap((shape) => (shape.kind === 'line' ? shape.points : [])));
    if (COLLECTIONS.includes(type)) return many(() => read(depth + 1)).flat();
    switch (type) {
      case POINT:
        return [position()].filter(([x]) => !Number.isNaN(x)).map((point) => ({ kind: 'point', point }));
      case LINE:
        return lineOf(many(position));
      case POLYGON:
        return polygonOf(many(() => many(position)));
      case CIRCULAR_STRING:
        return lineOf(
          many(position).flatMap((point, index, all) =>
            index % 2 && all[index + 1] ? withinArc(all[index - 1]!, point, all[index + 1]!) : [point],
          ),
        );
      case COMPOUND_CURVE:
        return lineOf(curves().flatMap((points, index) => points.slice(Math.min(index, 1))));
      case CURVE_POLYGON:
        return polygonOf(curves());
      default:
        throw new RangeError('unknown type of geometry');
    }
  };
  return read(0);
}
