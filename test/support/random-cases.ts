// Problems as a careless designer might set them, anywhere on the reference terrain.
import { Random } from '../../shared/base/random';
import { RULE_PRESETS } from '../../shared/rules/presets';

/** Each with its system, and a square in that system that lies on it: west, south and side in kilometres. */
const TERRAINS = [
  ['N47E009.SRTMGL3.hgt.zip', 32632, 508, 5240, 58],
  ['N47E008.SRTMGL3.hgt.zip', 32632, 434, 5248, 58],
  ['N49E011.hgt.zip', 32632, 654, 5445, 55],
  ['N52E008.hgt.zip', 32632, 440, 5770, 52],
  ['S29W072.hgt.zip', 32719, 268, 6793, 34],
  ['N42E001.hgt.zip', 32631, 345, 4655, 45],
];
/** Those of the three codes, so that a seed keeps its problem. */
const PRESETS = [...RULE_PRESETS.keys()].filter((name) => /^(sp119|en13803|arema)/.test(name));
const APART = { least: 200, most: 30_000 };
/** Under this, a line has no room for a station. */
const LEAST_FOR_A_STATION = 1500;

/** A case whose `dem` is the name of a file in the reference material. */
export function randomCase(seed) {
  const random = new Random(seed, 14);
  const [dem, epsg, west, south, side] = TERRAINS[random.below(TERRAINS.length)];
  const length = random.logBetween(APART.least, APART.most);
  const heading = random.between(-Math.PI, Math.PI);
  const middle = [west, south].map(
    (edge) => 1000 * edge + random.between(length / 2, 1000 * side - length / 2),
  );
  /** A share of the way along the direct line, and a share of its length to the left. */
  const place = (along, left) => [
    Math.round(middle[0] + length * ((along - 0.5) * Math.cos(heading) - left * Math.sin(heading))),
    Math.round(middle[1] + length * ((along - 0.5) * Math.sin(heading) + left * Math.cos(heading))),
  ];
  const stop = (name) => {
    const [x, y] = place(random.between(0.25, 0.75), random.between(-0.1, 0.1));
    return { name, x, y };
  };
  const join = () => ({
    bearing: Math.round(90 - (180 * heading) / Math.PI + random.between(-25, 25)),
    ...(random.next() < 0.5 && { gradient: Math.round(random.between(-5, 5)) }),
  });
  const zone = (terms) => {
    const [along, left] = [random.between(0.3, 0.7), random.between(-0.04, 0.04)];
    const [long, wide] = [random.between(0.02, 0.08), random.between(0.02, 0.08)];
    const corners = [-1, 1].flatMap((end) =>
      [end, -end].map((side) => place(along + end * long, left + side * wide)),
    );
    return { ...terms, rings: [corners] };
  };
  const sometimes = (share, make) => (random.next() < share ? make() : undefined);
  return {
    dem,
    crs: `EPSG:${epsg}`,
    from: place(0, 0),
    to: place(1, 0),
    rules: PRESETS[random.below(PRESETS.length)],
    stations: sometimes(length < LEAST_FOR_A_STATION ? 0 : 0.5, () => [stop('S')]),
    vias: sometimes(0.25, () => [stop('V')]),
    joins: sometimes(0.25, () => ({ from: sometimes(0.7, join), to: sometimes(0.7, join) })),
    zones: sometimes(0.25, () => [
      zone(random.next() < 0.6 ? { kind: 'avoid' } : { kind: 'priced', price: 3000 }),
    ]),
  };
}
