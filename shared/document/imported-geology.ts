import type { Feature } from '../gis/feature';
import { InputError } from '../text/input-error';
import { say } from '../text/message';
import type { FeatureImport, WrittenLayer } from './features';
import type { GeologyFeature } from './written-geology';

const plain = (text: string): string => text.normalize().trim().toLowerCase();

/** What stands under a name, whatever its letter case or the spaces round it. */
function lookUp<Value>(values: Record<string, Value>, name: string): Value | undefined {
  if (Object.hasOwn(values, name)) return values[name];
  return Object.entries(values).find(([key]) => plain(key) === plain(name))?.[1];
}

/**
 * The polygons of a geological map as zones. Each has the layers that `types` gives for its `attribute`; without
 * `types`, the attribute names its one material. Without an attribute, all have the same `layers`.
 */
export function geologyOfFeatures(
  features: readonly Feature[],
  { path: file, attribute, types, layers }: Pick<FeatureImport, 'path' | 'attribute' | 'types' | 'layers'>,
  materials: readonly string[],
): GeologyFeature[] {
  const layersOf = ({ attributes, name }: Feature, number: number): WrittenLayer[] => {
    if (attribute === undefined) {
      if (layers) return layers;
      throw new InputError(say('geology.noAttributeNamed', { file, known: Object.keys(attributes) }));
    }
    const place = { file, feature: name ? `${number} (${name})` : String(number), attribute };
    const value = lookUp(attributes, attribute);
    if (value === undefined) {
      if (layers) return layers;
      throw new InputError(say('geology.noAttribute', { ...place, known: Object.keys(attributes) }));
    }
    const choices = types ?? Object.fromEntries(materials.map((material) => [material, [{ material }]]));
    const type = lookUp(choices, value) ?? layers;
    if (type) return type;
    throw new InputError(say('geology.unknownType', { ...place, value, known: Object.keys(choices) }));
  };
  return features.flatMap((feature, index) =>
    feature.kind === 'polygon'
      ? {
          id: '',
          name: feature.name,
          rings: feature.rings.map((ring) => ring.slice(0, -1).map(([x, y]) => ({ x, y }))),
          layers: layersOf(feature, index + 1),
        }
      : [],
  );
}
