import { least } from 'd3-array';
import type { SampledLine } from '../alignment/sampled-line';
import { distanceToSegment, headingBetween } from '../base/geometry';
import type { Ground } from '../terrain/ground';
import type { Crossing } from './land';

/** Where a plan crosses a road, a railway or a river. */
export interface Meeting {
  way: Crossing;
  chainage: number;
  /** Of the way. */
  level: number;
  /** From square, in radians. */
  skew: number;
}

/** In order of chainage. Off the terrain, a way without a level of its own is not met. */
export function meetingsOf(
  line: SampledLine,
  ways: readonly Crossing[],
  ground: Pick<Ground, 'heightAt'>,
): Meeting[] {
  const meetings = ways.flatMap((way) =>
    line.trace.crossingsOf(way.points).map((chainage) => {
      const { points } = way;
      const pose = line.plan.poseAt(chainage);
      const edges = points.slice(1).map((to, at) => [points[at]!, to] as const);
      const [from, to] = least(edges, ([a, b]) => distanceToSegment(pose, a, b))!;
      const skew = Math.asin(Math.abs(Math.cos(headingBetween(from, to) - pose.heading)));
      return { way, chainage, level: way.level ?? ground.heightAt(pose.x, pose.y), skew };
    }),
  );
  return meetings.filter(({ level }) => !Number.isNaN(level)).sort((a, b) => a.chainage - b.chainage);
}
