import { Route } from '@lucide/vue';
import type { Project } from '../../shared/document/project';
import { boundsOfLine } from '../lines/studied-line';
import { plainLineDrawing } from '../map/line-drawing';
import { removeItems } from '../project/items';
import { lineKey } from '../project/layer-styles';
import type { LayerSource } from './layer';

const LINE_COLOURS = ['#7c4dff', '#00a3a3', '#e0457b', '#3d8bfd', '#6aa121', '#b5651d', '#9c36b5', '#5c6f82'];

export function lineLayers({ alternatives }: Project): LayerSource[] {
  return alternatives.map(({ id, name, alignment }, index) => ({
    key: lineKey(id),
    name,
    icon: Route,
    colour: LINE_COLOURS[index % LINE_COLOURS.length],
    item: { list: 'alternatives', id },
    bounds: () => boundsOfLine(alignment),
    remove: () => removeItems('alternatives', (item) => item.id === id),
    draw: (style) => plainLineDrawing(lineKey(id), alignment, style),
  }));
}
