import { FileInput, Layers2 } from '@lucide/vue';
import { h } from 'vue';
import type { Plugin } from '../frame/plugin';
import LayerProperties from '../layers/LayerProperties.vue';
import { useLayers } from '../layers/layers-store';
import { toolCommand } from '../map/tool-command';
import { useProject } from '../project/project-store';
import { hasTerrain } from '../terrain/terrain-store';
import { chooseGeology } from './add-geology';
import GeologySettings from './GeologySettings.vue';
import { GROUND_TOOLS } from './ground-actions';
import { geologyLayers, pickGround, SITE_LOOKS, siteLayers } from './ground-layers';
import { SITE_LISTS, useGround } from './ground-store';
import HaulageSettings from './HaulageSettings.vue';
import ProfileCrossings from './ProfileCrossings.vue';
import SiteMarkers from './SiteMarkers.vue';
import SiteProperties from './SiteProperties.vue';
import ZoneHandles from './ZoneHandles.vue';
import ZoneProperties from './ZoneProperties.vue';

function geologyForm() {
  const [{ pickedLayer: layer }, { zone }] = [useLayers(), useGround()];
  if (layer?.key !== 'geology') return undefined;
  if (zone) return h(ZoneProperties, { key: zone.id, zone });
  return h('div', { key: layer.key }, [h(LayerProperties, { layer }), h(GeologySettings)]);
}

function siteForm() {
  const layer = useLayers().pickedLayer;
  const list = SITE_LISTS.find((name) => name === layer?.key);
  if (!layer || !list) return undefined;
  const picked = useGround().pickedIn(list);
  const index = useProject().current[list]!.findIndex(({ id }) => id === picked);
  if (index >= 0) return h(SiteProperties, { key: list + picked!, list, index });
  return h('div', { key: list }, [h(LayerProperties, { layer }), h(HaulageSettings)]);
}

/** The ground under the line: its materials and layers, and the pits and tips. The Prices panel holds their settings. */
export default {
  commands: {
    'layer.addGeology': { icon: FileInput, enabled: hasTerrain, run: chooseGeology },
    'tool.geology': toolCommand('geology', Layers2, 'G'),
    'tool.pit': toolCommand('pit', SITE_LOOKS.pits.icon, 'B'),
    'tool.tip': toolCommand('tip', SITE_LOOKS.tips.icon, 'T'),
  },
  menus: { 'edit.land': ['tool.geology', 'tool.pit', 'tool.tip'], 'layer.add': ['layer.addGeology'] },
  layerMakers: [
    { tier: 'land', make: siteLayers },
    { tier: 'backdrops', make: geologyLayers },
  ],
  mapOverlays: [SiteMarkers, ZoneHandles],
  mapPickers: [pickGround],
  mapTools: GROUND_TOOLS,
  profileOverlays: [ProfileCrossings],
  propertyForms: [geologyForm, siteForm],
  starters: [useGround],
} satisfies Plugin;
