import {
  CircleDot,
  Diamond,
  Droplets,
  Fence,
  ImagePlus,
  Pentagon,
  Shapes,
  SplinePointer,
  Waypoints,
} from '@lucide/vue';
import { h } from 'vue';
import { InputError } from '../../shared/text/input-error';
import { say } from '../../shared/text/message';
import type { Plugin } from '../frame/plugin';
import { chooseLayers } from '../layers/add-files';
import { useLayers } from '../layers/layers-store';
import { hasMap, toolCommand } from '../map/tool-command';
import { hasTerrain } from '../terrain/terrain-store';
import { addFeatures } from './add-features';
import { backdropLayers } from './backdrop-layers';
import { useBackdrops } from './backdrops-store';
import { landLayers } from './land-layers';
import { LAND_TOOLS } from './land-tools';
import { offerWater } from './offer-water';
import FeatureProperties from './FeatureProperties.vue';

const eachOnTerrain = (add: (path: string) => Promise<void>) => async (paths: string[]) => {
  for (const path of paths) {
    if (!hasTerrain()) throw new InputError(say('files.terrainFirst'));
    await add(path);
  }
};

function featureForm() {
  const { picked, pickedFeature: feature } = useLayers();
  if (!feature || picked?.type !== 'feature') return undefined;
  return h(FeatureProperties, { key: feature.id, list: picked.list, feature });
}

/** What lies on the terrain: zones, crossings, stations, via points, reference lines and backdrops. */
export default {
  commands: {
    'layer.addFeatures': {
      icon: Shapes,
      keys: ['Ctrl+Shift+V'],
      enabled: hasTerrain,
      run: () => chooseLayers('features'),
    },
    'layer.addBackdrop': { icon: ImagePlus, enabled: hasTerrain, run: () => chooseLayers('backdrop') },
    'layer.findWater': { icon: Droplets, enabled: hasTerrain, run: offerWater },
    'tool.via': toolCommand('via', Diamond, 'P'),
    'tool.station': toolCommand('station', CircleDot, 'S'),
    'tool.corridor': toolCommand('corridor', Fence, 'O'),
    'tool.zone': toolCommand('zone', Pentagon, 'N'),
    'tool.crossing': toolCommand('crossing', Waypoints, 'C'),
    'tool.reshape': {
      ...toolCommand('reshape', SplinePointer, 'V'),
      enabled: () => hasMap() && !('x' in (useLayers().pickedFeature ?? { x: 0 })),
    },
  },
  menus: {
    'edit.land': ['tool.via', 'tool.station', 'tool.corridor', 'tool.zone', 'tool.crossing', 'tool.reshape'],
    'layer.add': ['layer.addFeatures', 'layer.addBackdrop', 'layer.findWater'],
  },
  toolbars: {
    add: ['layer.addFeatures', 'layer.addBackdrop', 'layer.findWater'],
    land: ['tool.via', 'tool.station', 'tool.corridor', 'tool.zone', 'tool.crossing', 'tool.reshape'],
  },
  fileAdders: [
    { kind: 'features', add: eachOnTerrain(addFeatures) },
    { kind: 'backdrop', add: eachOnTerrain((path) => useBackdrops().add(path)) },
  ],
  layerMakers: [
    { tier: 'land', make: landLayers },
    { tier: 'backdrops', make: backdropLayers },
  ],
  propertyForms: [featureForm],
  mapTools: LAND_TOOLS,
} satisfies Plugin;
