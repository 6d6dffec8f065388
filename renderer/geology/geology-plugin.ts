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
import { SITE_LISTS, type SiteList, useGround } from './ground-store';
import HaulageSettings from './HaulageSettings.vue';
import ProfileCrossings from './ProfileCrossings.vue';
import SiteMarkers from './SiteMarkers.vue';
import SiteProperties from './SiteProperties.vue';
import ZoneHandles from './ZoneHandles.vue';
import ZoneProperties from './ZoneProperties.vue';

function layerForm() {
  const layer = useLayers().pickedLayer;
  const isOfSites = SITE_LISTS.some((list) => list === layer?.key);
  if (!layer || (layer.key !== 'geology' && !isOfSites)) return undefined;
  return h('div', { key: layer.key }, [
    h(LayerProperties, { layer }),
    h(isOfSites ? HaulageSettings : GeologySettings),
  ]);
}

function zoneForm() {
  const { zone } = useGround();
  return zone && h(ZoneProperties, { key: zone.id, zone });
}

function siteForm(list: SiteList) {
  const picked = useGround().pickedIn(list);
  const index = useProject().current[list]?.findIndex(({ id }) => id === picked) ?? -1;
  return index < 0 ? undefined : h(SiteProperties, { key: list + picked!, list, index });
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
  propertyForms: [layerForm, zoneForm, ...SITE_LISTS.map((list) => () => siteForm(list))],
  starters: [useGround],
} satisfies Plugin;
