import { h, watch } from 'vue';
import type { Plugin } from '../frame/plugin';
import LayerProperties from '../layers/LayerProperties.vue';
import { useLayers } from '../layers/layers-store';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useNotices } from '../ui/notices-store';
import ProfileWater from './ProfileWater.vue';
import { FLOOD_KEY, riverLayers, RIVERS_KEY } from './river-layers';
import { openingsDrawing, pickedStreamDrawing, pickWater } from './river-marks';
import RiverSettings from './RiverSettings.vue';
import { useRivers } from './rivers-store';
import { useStream } from './stream-store';
import StreamProperties from './StreamProperties.vue';

function waterForm() {
  const layer = useLayers().pickedLayer;
  if (layer?.key === RIVERS_KEY || layer?.key === FLOOD_KEY)
    return h('div', [h(LayerProperties, { layer }), h(RiverSettings)]);
  return useStream().picked && h(StreamProperties);
}

/** Each time that a project from before them is opened, until the user decides. */
function offerRivers(): void {
  const [project, rivers] = [useProject(), useRivers()];
  watch([() => project.serial, () => rivers.isOffered], () => {
    if (!rivers.isOffered) return;
    useNotices().show({
      level: 'warning',
      text: t('rivers.offer'),
      action: { label: t('rivers.accept'), run: () => rivers.turn(true) },
      holds: () => rivers.isOffered,
    });
  });
}

/** The streams in the terrain, their floods, and the openings that pass them. */
export default {
  layerMakers: [{ tier: 'rivers', make: riverLayers }],
  mapMarks: [pickedStreamDrawing, openingsDrawing],
  mapPickers: [pickWater],
  profileOverlays: [ProfileWater],
  propertyForms: [waterForm],
  starters: [offerRivers, useStream],
} satisfies Plugin;
