import { Grid2x2Plus, HousePlus, MapPlus } from '@lucide/vue';
import { h } from 'vue';
import { PRICED_CLASSES } from '../../shared/document/written-map';
import type { Plugin } from '../frame/plugin';
import { chooseLayers } from '../layers/add-files';
import LayerProperties from '../layers/LayerProperties.vue';
import { useLayers } from '../layers/layers-store';
import { costRasterKeys, MAPS_KEY, mapClassKey } from '../project/layer-styles';
import { useProject } from '../project/project-store';
import { hasTerrain } from '../terrain/terrain-store';
import { addMap, chooseBuildings, chooseCostRasters } from './add-maps';
import ClassTerms from './ClassTerms.vue';
import CostRasterProperties from './CostRasterProperties.vue';
import { costRasterLayers, mapLayers } from './map-layers';
import { crossingsDrawing, pickedFeatureDrawing, pickOnMap, takenDrawing } from './map-marks';
import { useMapWatch } from './map-watch-store';
import MapCredits from './MapCredits.vue';
import MapFeatureProperties from './MapFeatureProperties.vue';
import MapFiles from './MapFiles.vue';

function detailsOf(key: string) {
  const { current } = useProject();
  if (key === MAPS_KEY) return [h(MapFiles)];
  if (key === mapClassKey('place')) return [];
  const kind = PRICED_CLASSES.find((name) => key === mapClassKey(name));
  if (kind) return [h(ClassTerms, { kind })];
  const file = current.costRasters?.[costRasterKeys(current).indexOf(key)];
  return file && [h(CostRasterProperties, { file })];
}

function mapForm() {
  const { picked, pickedLayer: layer } = useLayers();
  if (picked?.type === 'mapFeature') return h(MapFeatureProperties, { key: picked.key, feature: picked });
  const details = layer && detailsOf(layer.key);
  return details && h('div', { key: layer.key }, [h(LayerProperties, { layer }), ...details]);
}

async function addExtracts(paths: string[]): Promise<void> {
  for (const path of paths) await addMap({ path });
}

/** What stays in files beside the project: OpenStreetMap extracts, buildings and cost rasters. */
export default {
  commands: {
    'layer.addMap': { icon: MapPlus, enabled: hasTerrain, run: () => chooseLayers('map') },
    'layer.addBuildings': { icon: HousePlus, enabled: hasTerrain, run: chooseBuildings },
    'layer.addCostRaster': { icon: Grid2x2Plus, enabled: hasTerrain, run: chooseCostRasters },
  },
  menus: { 'layer.add': ['layer.addMap', 'layer.addBuildings', 'layer.addCostRaster'] },
  toolbars: { add: ['layer.addMap'] },
  fileAdders: [{ kind: 'map', add: addExtracts }],
  layerMakers: [
    { tier: 'maps', make: mapLayers },
    { tier: 'backdrops', make: costRasterLayers },
  ],
  mapMarks: [pickedFeatureDrawing, crossingsDrawing, takenDrawing],
  mapOverlays: [MapCredits],
  mapPickers: [pickOnMap],
  propertyForms: [mapForm],
  starters: [useMapWatch],
} satisfies Plugin;
