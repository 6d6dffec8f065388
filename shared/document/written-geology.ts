import { z } from 'zod';
import { UNCLASSIFIED, type Column, type Geology, type Material } from '../land/geology';
import type { Costs } from '../problem/prices';
import type { Section } from '../problem/section';
import { InputError } from '../text/input-error';
import { say, type Message } from '../text/message';
import { identity, layersSchema, pointSchema, type WrittenLayer } from './features';
import { priceSchema } from './written-costs';

/** What a material leaves out is the section's slope, and the general price. */
const materialSchema = z
  .strictObject({
    cutSlope: z.number().min(0).max(100),
    cut: priceSchema,
    bulking: z.number().min(0.5).max(2),
    reusable: z.number().min(0).max(1),
    tunnel: priceSchema,
  })
  .partial();

export const materialsSchema = z.record(z.string().min(1), materialSchema);

export const geologySchema = z.strictObject({
  ...identity,
  /** Without an outline, the layers lie wherever no zone has others. */
  rings: z.array(z.array(pointSchema).min(3)).min(1).optional(),
  layers: layersSchema,
});

export type WrittenMaterial = z.infer<typeof materialSchema>;
export type GeologyFeature = z.infer<typeof geologySchema>;

/** Planning figures, to start a project's own from. */
export const TYPICAL_MATERIALS = {
  clay: { cutSlope: 2, cut: 10, bulking: 1.05, reusable: 0.3, tunnel: 45_000 },
  gravel: { cutSlope: 1.5, cut: 8, bulking: 1, reusable: 0.95, tunnel: 40_000 },
  softRock: { cutSlope: 0.75, cut: 18, bulking: 1.15, reusable: 0.8, tunnel: 28_000 },
  hardRock: { cutSlope: 0.25, cut: 35, bulking: 1.3, reusable: 0.95, tunnel: 20_000 },
} satisfies Record<string, Required<WrittenMaterial>>;

interface GeologyInputs {
  materials?: Record<string, WrittenMaterial>;
  geology?: GeologyFeature[];
}

function columnOf(layers: readonly WrittenLayer[], names: string[], feature: string): Column {
  let depth = 0;
  return layers.map(({ material: name, thickness }, index) => {
    const material = names.indexOf(name);
    const place = { feature, layer: index + 1, material: name };
    if (material < 0) throw new InputError(unknownMaterial(place, names));
    const isLast = index === layers.length - 1;
    if (thickness === undefined && !isLast) throw new InputError(say('geology.noThickness', place));
    if (thickness !== undefined && isLast) throw new InputError(say('geology.lastThickness', place));
    return { material, top: depth, bottom: (depth += thickness ?? Infinity) };
  });
}

function unknownMaterial(
  place: { feature: string; layer: number; material: string },
  names: string[],
): Message {
  const known = names.filter((name) => name !== UNCLASSIFIED);
  return known.length > 0
    ? say('geology.unknownMaterial', { ...place, known })
    : say('geology.noMaterials', place);
}

/** Undefined without any, and under the bell, which knows no ground. */
export function resolveGeology(
  { materials = {}, geology = [] }: GeologyInputs,
  costs: Costs,
  { cutSlope }: Section,
): Geology | undefined {
  if (geology.length === 0 || costs.model === 'bell') return undefined;
  const { cut, tunnel, bulking, reusable } = costs;
  const all = Object.entries({ ...materials, [UNCLASSIFIED]: materials[UNCLASSIFIED] }).map(
    ([name, own]): Material => ({ name, cutSlope, cut, tunnel, bulking, reusable, ...own }),
  );
  const names = all.map(({ name }) => name);
  const [everywhere, second] = geology.filter(({ rings }) => !rings);
  if (everywhere && second)
    throw new InputError(say('geology.twoEverywhere', { first: everywhere.name, second: second.name }));
  const columns: Column[] = [];
  const places = new Map<string, number>();
  const placeOf = ({ layers, name }: Pick<GeologyFeature, 'layers' | 'name'>): number => {
    const column = columnOf(layers, names, name);
    const key = JSON.stringify(column);
    if (!places.has(key)) places.set(key, columns.push(column) - 1);
    return places.get(key)!;
  };
  placeOf(everywhere ?? { name: '', layers: [{ material: UNCLASSIFIED }] });
  const zones = geology.flatMap(({ rings, ...zone }) =>
    rings ? { name: zone.name, rings, column: placeOf(zone) } : [],
  );
  return { materials: all, columns, zones };
}
