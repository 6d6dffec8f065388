// Lines annealed apart are each better in some places. Where two share a curve, one can take over the other's
// course up to the next curve that they share.
import { distance, wrapAngle, type Point } from '../../base/geometry';
import { linkBends, turnAt, type Bend, type Link } from '../plan/bends';
import type { Draft } from '../plan/draft';
import type { DesignLimits } from '../request/design-limits';
import type { PricedLine } from './priced-line';

/** How many later junctions a transplant may end at. */
const MOST_JUNCTIONS_SPANNED = 4;

interface Apex extends Point {
  side: number;
  heading: number;
  turn: number;
}

function apexOf(bends: readonly Bend[], links: readonly Link[], at: number): Apex {
  const bend = bends[at]!;
  if (!bend.radius) return { x: bend.x, y: bend.y, side: 0, heading: 0, turn: 0 };
  const side = Math.sign(bend.radius);
  const turn = turnAt({ bends, links }, at);
  const heading = links[at - 1]!.heading + (side * turn) / 2;
  const [x, y] = [bend.x + bend.radius * Math.sin(heading), bend.y - bend.radius * Math.cos(heading)];
  return { x, y, side, heading, turn };
}

function isSameCurve(a: Apex, b: Apex, limits: DesignLimits): boolean {
  if (a.side !== b.side || distance(a, b) > limits.leastRadius) return false;
  const aside = (b.y - a.y) * Math.cos(a.heading) - (b.x - a.x) * Math.sin(a.heading);
  if (!a.side) return distance(a, b) === 0;
  return (
    Math.abs(aside) < 0.3 * limits.leastRadius &&
    Math.abs(wrapAngle(a.heading - b.heading)) < (a.turn + b.turn) / 2
  );
}

/** Pairs of bends, the line's and the donor's, that are the same curve; in order along the line from `first`. */
function junctionsFrom(
  line: PricedLine,
  first: number,
  apexes: Apex[],
  limits: DesignLimits,
): [number, number][] {
  const junctions: [number, number][] = [];
  for (let at = first; at < line.bends.length && junctions.length <= MOST_JUNCTIONS_SPANNED; at++) {
    const apex = apexOf(line.bends, line.links, at);
    const after = junctions.at(-1)?.[1] ?? -1;
    const match = apexes.findIndex((other, index) => index > after && isSameCurve(apex, other, limits));
    if (match >= 0) junctions.push([at, match]);
    else if (at === first) break;
  }
  return junctions;
}

/** Gives the line every stretch of the donor that makes it cheaper. */
export function splice(line: PricedLine, donor: Draft, limits: DesignLimits): void {
  const links = linkBends(donor.bends, limits)!;
  const apexes = donor.bends.map((_, at) => apexOf(donor.bends, links, at));
  for (let at = 0; at < line.links.length; at++) {
    const [start, ...ends] = junctionsFrom(line, at, apexes, limits);
    if (!start) continue;
    // The shared curves themselves may be taken from either line.
    const changes = ends.flatMap(([end, donorEnd]) =>
      [0, 1].flatMap((takeFirst) =>
        [0, 1].flatMap((takeLast) => {
          const first = at + 1 - takeFirst;
          const donorFirst = start[1] + 1 - takeFirst;
          if (first < 1 || end + takeLast >= line.bends.length) return [];
          const bends = donor.bends.slice(donorFirst, donorEnd + takeLast);
          const levels = donor.levels
            .slice(donorFirst - 1, donorEnd + takeLast + 1)
            .flatMap((piece) => [...piece]);
          return [{ change: { first, end: end + takeLast, bends }, levels }];
        }),
      ),
    );
    const priceOf = ({ change, levels }: (typeof changes)[number]): number =>
      line.priceTransplant(change, levels);
    const gains = changes.map((each) => -priceOf(each));
    const best = gains.indexOf(Math.max(...gains));
    if (gains[best]! > 0 && priceOf(changes[best]!) < 0) line.accept();
  }
}
