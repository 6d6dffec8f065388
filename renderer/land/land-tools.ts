import type { LandList } from '../layers/layer';
import { useLayers } from '../layers/layers-store';
import { useMap } from '../map/map-store';
import type { MapTool } from '../plan/slots';
import { t } from '../preferences/wording';
import { addItems, type NewItem } from '../project/items';

type LandTool = 'zone' | 'corridor' | 'crossing' | 'station' | 'via';

/** Zones and crossings come in numbers, so their tools stay in hand. */
const REPEATED: LandTool[] = ['zone', 'crossing'];

function add<List extends LandList>(tool: LandTool, list: List, feature: NewItem<List>): void {
  const [id] = addItems('step.add', list, [feature], t(`name.${tool}`));
  useLayers().pick({ type: 'feature', list, id: id! });
  if (!REPEATED.includes(tool)) useMap().tool = 'pan';
}

export const LAND_TOOLS: MapTool[] = [
  {
    name: 'zone',
    takes: 'polygon',
    finish: (ring) => add('zone', 'zones', { kind: 'avoid', rings: [ring] }),
  },
  {
    name: 'corridor',
    takes: 'polygon',
    finish: (ring) => add('corridor', 'zones', { kind: 'corridor', rings: [ring] }),
  },
  {
    name: 'crossing',
    takes: 'linestring',
    finish: (points) => add('crossing', 'crossings', { kind: 'road', points }),
  },
  { name: 'station', takes: 'point', finish: (point) => add('station', 'stations', point) },
  { name: 'via', takes: 'point', finish: (point) => add('via', 'vias', point) },
];
