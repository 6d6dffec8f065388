import type { Feature, Geometry } from 'geojson';
import type { GeoJSONSource, LayerSpecification, Map as MapLibre, SourceSpecification } from 'maplibre-gl';
import type { Projection } from '../terrain/projection';
import type { Palette } from './palette';

/** What the map should show, with the layers from the bottom up. */
export interface Drawing {
  sources: Record<string, SourceSpecification>;
  layers: LayerSpecification[];
}

export const NOTHING: Drawing = { sources: {}, layers: [] };

export function combined(drawings: Drawing[]): Drawing {
  return {
    sources: Object.fromEntries(drawings.flatMap(({ sources }) => Object.entries(sources))),
    layers: drawings.flatMap(({ layers }) => layers),
  };
}

export function feature(geometry: Geometry, properties: Feature['properties'] = {}): Feature {
  return { type: 'Feature', geometry, properties };
}

export function sourceOf(features: Feature[]): SourceSpecification {
  return { type: 'geojson', data: { type: 'FeatureCollection', features }, tolerance: 0.15 };
}

/** Remembers a source for as long as all that it was made from is the same, so that MapLibre is not sent it again. */
export function cachedSource<Inputs extends [object, ...unknown[]]>(
  make: (...inputs: Inputs) => Feature[],
): (...inputs: Inputs) => SourceSpecification {
  const made = new WeakMap<object, { inputs: Inputs; source: SourceSpecification }>();
  return (...inputs) => {
    const known = made.get(inputs[0]);
    if (known?.inputs.every((input, index) => input === inputs[index])) return known.source;
    const source = sourceOf(make(...inputs));
    made.set(inputs[0], { inputs, source });
    return source;
  };
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Changes the map from one drawing to the next. Layers that others added stay on top. */
export function redraw(map: MapLibre, before: Drawing, after: Drawing): void {
  const outdated = Object.keys(before.sources).filter((id) => {
    const [old, next] = [before.sources[id]!, after.sources[id]];
    return !(old.type === 'geojson' ? next?.type === 'geojson' : isSame(old, next));
  });
  const kept = new Set<string>();
  for (const layer of before.layers) {
    const next = after.layers.find(({ id }) => id === layer.id);
    if (isSame(layer, next) && !('source' in layer && outdated.includes(layer.source))) kept.add(layer.id);
    else map.removeLayer(layer.id);
  }
  for (const id of outdated) map.removeSource(id);
  for (const [id, source] of Object.entries(after.sources)) {
    if (!map.getSource(id)) map.addSource(id, source);
    else if (source.type === 'geojson' && source !== before.sources[id]) {
      void map.getSource<GeoJSONSource>(id)!.setData(source.data);
    }
  }
  for (const [index, layer] of after.layers.entries()) {
    const occupant = map.getLayersOrder()[index];
    if (!kept.has(layer.id)) map.addLayer(layer, occupant);
    else if (occupant !== layer.id) map.moveLayer(layer.id, occupant);
  }
}

export interface DrawingStyle {
  projection: Projection;
  palette: Palette;
  colour: string;
  opacity: number;
  /** The id of the feature that is picked. */
  picked: string;
}
