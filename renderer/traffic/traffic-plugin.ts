import { FolderInput } from '@lucide/vue';
import { watch } from 'vue';
import type { Plugin } from '../frame/plugin';
import { t } from '../preferences/wording';
import { hasProject, useProject } from '../project/project-store';
import { useNotices } from '../ui/notices-store';
import { useOperation } from './operation-store';
import ProfileStations from './ProfileStations.vue';
import SpeedPanel from './SpeedPanel.vue';
import { stationMarks } from './station-marks';

/** Each time that a project from before it is opened, until the user decides. */
function offerOperation(): void {
  const [project, operation] = [useProject(), useOperation()];
  watch([() => project.serial, () => operation.isOffered], () => {
    if (!operation.isOffered) return;
    useNotices().show({
      level: 'warning',
      text: t('operation.offer'),
      action: { label: t('operation.accept'), run: () => operation.turn(true) },
      holds: () => operation.isOffered,
    });
  });
}

/** The train's run, and the stations and loops. The Prices panel holds their settings. */
export default {
  commands: {
    'train.load': { icon: FolderInput, enabled: hasProject, run: () => useOperation().loadTrain() },
  },
  panels: { speed: { component: SpeedPanel, group: 'line', isCostly: true } },
  menus: { 'line.rules': ['train.load'] },
  mapMarks: [stationMarks],
  profileOverlays: [ProfileStations],
  starters: [offerOperation],
} satisfies Plugin;
