// A price table knows a line's height over the ground, and not its level. So that the search sees a snow line and a
// highest level all the same, high ground has tables of its own: copies of the plain ones, with a price added.
import { bisectLeft, range } from 'd3-array';
import { clamp } from '../../base/geometry';
import type { Snow } from '../../cost/cost-model';
import { tunnelDepthOf, type Rules } from '../../rules/rules';

export interface HighGround {
  /** Lowest first. On ground `above` a tier, each plain table has its copy `offset` tables on. */
  tiers: { above: number; offset: number }[];
  /**
   * On ground near the highest level or above it, the line may stand at most one of the `rooms` over the ground; each
   * has a copy of every open table. The first room is the depth of a tunnel, and `bounds` lie between them.
   */
  ceiling?: { level: number; rooms: number[]; bounds: number[]; firstTable: number };
  /** In the order of their tables. `exposure` is the price of a metre of open line. */
  copies: { of: number; exposure: number; room: number }[];
}

/** A metre of open line above an advisory highest level pays this share of the cheapest line on top. */
const OVER_ADVISED_LEVEL = 0.25;
/** As shares of the depth of a tunnel; and then in metres. */
const ROOMS_UNDER = [-1, -0.75, -0.5, -0.25];
const ROOMS_OVER = [0, 4, 9, 16, 28, 48];
/** On ground further under the highest level, the bridge that would break it is too dear anyway. */
const MOST_ROOM = 64;

/** `plain` counts the tables that are by height over the ground, and `all` those that there are so far. */
export function highGroundOf(
  rules: Rules,
  snow: Snow | undefined,
  cheapest: number,
  count: { open: number; plain: number; all: number },
): HighGround | undefined {
  const advised = rules.advisory?.maxLevel;
  const charges = [
    ...(snow ? [snow] : []),
    ...(advised === undefined ? [] : [{ above: advised, price: OVER_ADVISED_LEVEL * cheapest }]),
  ].sort((a, b) => a.above - b.above);
  const { maxLevel: level } = rules;
  if (charges.length === 0 && level === undefined) return undefined;
  const chargeAt = (at: number): number =>
    charges.reduce((sum, { above, price }) => sum + (at >= above ? price : 0), 0);
  const tiers = charges.map(({ above }, tier) => ({ above, offset: count.all + tier * count.plain }));
  const copies = tiers.flatMap(({ above }) =>
    range(count.plain).map((of) => ({ of, exposure: chargeAt(above), room: Infinity })),
  );
  if (level === undefined) return { tiers, copies };
  const rooms = [...ROOMS_UNDER.map((share) => share * tunnelDepthOf(rules)), ...ROOMS_OVER];
  const bounds = rooms.map((room, index) => (room + (rooms[index + 1] ?? 2 * MOST_ROOM - room)) / 2);
  const underCeiling = rooms.flatMap((room) =>
    range(count.open).map((of) => ({ of, exposure: chargeAt(level - Math.max(1, room)), room })),
  );
  return {
    tiers,
    ceiling: { level, rooms, bounds, firstTable: count.all + copies.length },
    copies: [...copies, ...underCeiling],
  };
}

/** Which of the ceiling's rooms the line has over this ground; their number if it has more than any. */
export function roomOver({ level, bounds }: NonNullable<HighGround['ceiling']>, ground: number): number {
  return bisectLeft(bounds, level - ground);
}

/** What is added to a plain table's number for ground at this level. */
export function tierOffset({ tiers }: HighGround, ground: number): number {
  for (let tier = tiers.length - 1; tier >= 0; tier--) {
    if (ground > tiers[tier]!.above) return tiers[tier]!.offset;
  }
  return 0;
}

/** Under the ground, a line escapes `exposure` by going into tunnel, which is dearer by `toTunnel`. */
export function exposureAt(height: number, exposure: number, toTunnel: number): number {
  return height >= 0 ? exposure : clamp(toTunnel, 0, exposure);
}
