import { Ban, CircleDot, Coins, Diamond, Fence, Spline, Waves, Waypoints } from '@lucide/vue';
import { boundsOf } from '../../shared/base/bounds';
import { ZONE_KINDS } from '../../shared/document/features';
import type { LayerSource } from '../layers/layer';
import { t } from '../preferences/wording';
import { removeItems } from '../project/items';
import { referenceKey } from '../project/layer-styles';
import { useProject } from '../project/project-store';
import {
  CROSSING_COLOUR,
  crossingDrawing,
  referenceDrawing,
  stationDrawing,
  viaDrawing,
  zoneDrawing,
} from './land-drawing';
const ZONE_LOOKS = {
  avoid: { icon: Ban, colour: '#e03131' },
  priced: { icon: Coins, colour: '#ae3ec9' },
  water: { icon: Waves, colour: '#4a9fe8' },
  corridor: { icon: Fence, colour: '#12a594' },
};

export function landLayers(): LayerSource[] {
  const { zones, crossings, stations, vias, referenceLines } = useProject().current;
  const zoneLayer = (kind: keyof typeof ZONE_LOOKS): LayerSource => {
    const items = zones.filter((zone) => zone.kind === kind);
    return {
      key: kind,
      name: t(`layer.${kind}`),
      ...ZONE_LOOKS[kind],
      members: { list: 'zones', items },
      bounds: () => boundsOf(items.flatMap(({ rings }) => rings[0]!)),
      remove: () => removeItems('zones', (zone) => zone.kind === kind),
      draw: (style) => zoneDrawing(zones, kind, style),
    };
  };
  const layers: LayerSource[] = [
    {
      key: 'vias',
      name: t('layer.vias'),
      icon: Diamond,
      colour: '#5c6cff',
      members: { list: 'vias', items: vias },
      bounds: () => boundsOf(vias),
      remove: () => removeItems('vias', () => true),
      draw: (style) => viaDrawing(vias, style),
    },
    {
      key: 'stations',
      name: t('layer.stations'),
      icon: CircleDot,
      colour: '#0b8f8f',
      members: { list: 'stations', items: stations },
      bounds: () => boundsOf(stations),
      remove: () => removeItems('stations', () => true),
      draw: (style) => stationDrawing(stations, style),
    },
    {
      key: 'crossings',
      name: t('layer.crossings'),
      icon: Waypoints,
      colour: CROSSING_COLOUR,
      members: { list: 'crossings', items: crossings },
      bounds: () => boundsOf(crossings.flatMap(({ points }) => points)),
      remove: () => removeItems('crossings', () => true),
      draw: (style) => crossingDrawing(crossings, style),
    },
    ...referenceLines.map(({ id, name, lines }): LayerSource => ({
      key: referenceKey(id),
      name,
      icon: Spline,
      colour: '#8a63d2',
      item: { list: 'referenceLines', id },
      bounds: () => boundsOf(lines.flat()),
      remove: () => removeItems('referenceLines', (item) => item.id === id),
      draw: (style) => referenceDrawing(referenceKey(id), lines, style),
    })),
    ...ZONE_KINDS.map(zoneLayer),
  ];
  return layers.filter(({ members }) => members?.items.length !== 0);
}
