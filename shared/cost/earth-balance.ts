// What each sample of a line digs, by material, and what it has over or is short of.
import { layerAt, type Material } from '../land/geology';
import type { Prices } from '../problem/prices';
import { TUNNEL } from '../works/structures';
import type { BuiltLine } from './items/item';

export type DugLine = Pick<BuiltLine, 'line' | 'problem' | 'land' | 'works' | 'earthworks'>;

export interface EarthBalance {
  /** By sample, in m³ after bulking: what is fit for fill, less the fill; and what is not fit. */
  surplus: Float64Array;
  unfit: Float64Array;
  /** Geometric m³. */
  muck: number;
}

type Soil = Pick<Material, 'cut' | 'bulking' | 'reusable'>;

/** Visits the area of each layer that is cut at each sample. Without geology, the general prices are the material. */
export function forEachCut(
  { line, problem: { geology }, land, earthworks }: DugLine,
  prices: Prices,
  visit: (index: number, area: number, soil: Soil | Material) => void,
): void {
  const { cutArea, cutByLayer } = earthworks;
  const layers = cutByLayer.length / line.count;
  for (let index = 0; index < line.count; index++) {
    if (cutArea[index] === 0) continue;
    if (!geology) visit(index, cutArea[index]!, prices);
    geology?.columns[land.columns![index]!]!.forEach(({ material }, layer) =>
      visit(index, cutByLayer[index * layers + layer]!, geology.materials[material]!),
    );
  }
}

/** What a tunnel is driven through at a sample; undefined without geology. */
export function materialAtLevel(
  { line, problem: { geology }, land }: Pick<DugLine, 'line' | 'problem' | 'land'>,
  index: number,
): Material | undefined {
  const depth = -line.height[index]! || 0;
  return geology?.materials[layerAt(geology.columns[land.columns![index]!]!, depth).material];
}

/** A tunnel is driven from both ends, so each half of its muck comes out at its own portal. */
export function earthBalanceOf(dug: DugLine, prices: Prices): EarthBalance {
  const { line, problem, works, earthworks } = dug;
  const surplus = new Float64Array(line.count);
  const unfit = new Float64Array(line.count);
  const add = (index: number, area: number, { bulking, reusable }: Soil): void => {
    surplus[index]! += area * bulking * reusable * line.spacing;
    unfit[index]! += area * bulking * (1 - reusable) * line.spacing;
  };
  for (let index = 0; index < line.count; index++)
    surplus[index]! -= earthworks.fillArea[index]! * line.spacing;
  forEachCut(dug, prices, add);
  const face = problem.haulage?.tunnelFace;
  let muck = 0;
  for (const { first, end } of face ? line.runsWhere((index) => works[index] === TUNNEL) : []) {
    for (let index = first; index < end; index++)
      add(2 * index < first + end ? first : end - 1, face!, materialAtLevel(dug, index) ?? prices);
    muck += face! * (end - first) * line.spacing;
  }
  return { surplus, unfit, muck };
}
