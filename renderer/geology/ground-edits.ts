// Each edit leaves a geology that resolves: every layer has a material, and all but the last a thickness.
import { isSameValue } from '../../shared/base/same-value';
import type { WrittenLayer } from '../../shared/document/features';
import type { Project } from '../../shared/document/project';
import { TYPICAL_MATERIALS, type WrittenMaterial } from '../../shared/document/written-geology';
import { UNCLASSIFIED } from '../../shared/land/geology';

export type Ground = Pick<Project, 'materials' | 'geology'>;
export type TypicalName = keyof typeof TYPICAL_MATERIALS;

export const TYPICAL_NAMES = Object.keys(TYPICAL_MATERIALS) as TypicalName[];
export const FIRST_THICKNESS = 4;

export const materialNames = ({ materials }: Ground): string[] => Object.keys(materials ?? {});

/** What a layer may be made of. */
export const layerChoices = (ground: Ground): string[] => [
  ...new Set([...materialNames(ground), UNCLASSIFIED]),
];

/** Whether the user has changed none of its planning figures. */
export const isTypical = (material: WrittenMaterial): boolean =>
  Object.values(TYPICAL_MATERIALS).some((typical) => isSameValue(typical, material));

/** A project file cannot hold the key `__proto__`. */
export function freeName(ground: Ground, wanted: string): string {
  const taken = new Set([...layerChoices(ground), '__proto__']);
  let name = wanted;
  for (let serial = 2; taken.has(name); serial++) name = `${wanted} (${serial})`;
  return name;
}

export function withMaterial({ materials, geology }: Ground, name: string, values: WrittenMaterial): Ground {
  return { materials: { ...materials, [name]: values }, geology };
}

export function usesOf({ geology = [] }: Ground, name: string): number {
  return geology.filter(({ layers }) => layers.some(({ material }) => material === name)).length;
}

function withLayersOf({ geology }: Ground, old: string, material: string): Ground['geology'] {
  return geology?.map((zone) => ({
    ...zone,
    layers: zone.layers.map((layer) => (layer.material === old ? { ...layer, material } : layer)),
  }));
}

/** It keeps its place, and so its colour. */
export function withMaterialRenamed(ground: Ground, old: string, wanted: string): Ground {
  const entries = Object.entries(ground.materials ?? {});
  const others = Object.fromEntries(entries.filter(([name]) => name !== old));
  const renamed = freeName({ materials: others }, wanted || old);
  return {
    materials: Object.fromEntries(entries.map(([name, values]) => [name === old ? renamed : name, values])),
    geology: withLayersOf(ground, old, renamed),
  };
}

export function withoutMaterial(ground: Ground, old: string, successor = UNCLASSIFIED): Ground {
  const kept = Object.entries(ground.materials ?? {}).filter(([name]) => name !== old);
  return {
    materials: kept.length > 0 ? Object.fromEntries(kept) : undefined,
    geology: withLayersOf(ground, old, successor),
  };
}

export function soundLayers(layers: readonly WrittenLayer[]): WrittenLayer[] {
  return layers.map(({ material, thickness = FIRST_THICKNESS }, index) =>
    index < layers.length - 1 ? { material, thickness } : { material },
  );
}

/** On top, and of a material that the layers lack, if there is one. */
export function withCover(layers: readonly WrittenLayer[], choices: readonly string[]): WrittenLayer[] {
  const unused = choices.find((name) => layers.every(({ material }) => material !== name));
  return soundLayers([{ material: unused ?? choices[0]! }, ...layers]);
}

/** Soil over rock to begin with, from the project's first and last materials, or else from typical ones. */
export function firstLayers(
  ground: Ground,
  titleOf: (name: TypicalName) => string,
): { materials: Ground['materials']; layers: WrittenLayer[] } {
  const typical = (['clay', 'softRock'] as const).map(
    (name) => [titleOf(name), TYPICAL_MATERIALS[name]] as const,
  );
  const materials = materialNames(ground).length > 0 ? ground.materials : Object.fromEntries(typical);
  const names = materialNames({ materials });
  const ends = new Set([names[0]!, names.at(-1)!]);
  return { materials, layers: soundLayers([...ends].map((material) => ({ material }))) };
}
