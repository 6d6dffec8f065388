import { Ban, CircleDot, Coins, Diamond, Fence, Route, Spline, Waves, Waypoints } from '@lucide/vue';
import { PlanCurve } from '../../shared/alignment/plan';
import { boundsOf } from '../../shared/base/bounds';
import { ZONE_KINDS } from '../../shared/document/features';
import type { Project } from '../../shared/document/project';
import { drawnPoints } from '../lines/studied-line';
import {
  CROSSING_COLOUR,
  crossingDrawing,
  referenceDrawing,
  stationDrawing,
  viaDrawing,
  zoneDrawing,
} from '../map/land-drawing';
import { plainLineDrawing } from '../map/line-drawing';
import { t } from '../preferences/wording';
import { removeItems } from '../project/features';
import { referenceKey } from '../project/layer-styles';
import { lineKey, type LayerSource } from './layer';

const LINE_COLOURS = ['#7c4dff', '#00a3a3', '#e0457b', '#3d8bfd', '#6aa121', '#b5651d', '#9c36b5', '#5c6f82'];
const ZONE_LOOKS = {
  avoid: { icon: Ban, colour: '#e03131' },
  priced: { icon: Coins, colour: '#ae3ec9' },
  water: { icon: Waves, colour: '#4a9fe8' },
  corridor: { icon: Fence, colour: '#12a594' },
};

export function lineLayers({ alternatives }: Project): LayerSource[] {
  return alternatives.map(({ id, name, alignment }, index) => ({
    key: lineKey(id),
    name,
    icon: Route,
    colour: LINE_COLOURS[index % LINE_COLOURS.length],
    item: { list: 'alternatives', id },
    bounds: () => boundsOf(drawnPoints(new PlanCurve(alignment.plan))),
    remove: () => removeItems('alternatives', (item) => item.id === id),
    draw: (style) => plainLineDrawing(lineKey(id), alignment, style),
  }));
}

export function landLayers({ zones, crossings, stations, vias, referenceLines }: Project): LayerSource[] {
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
