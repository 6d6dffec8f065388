import { FolderPlus, Link, MountainSnow, RefreshCw } from '@lucide/vue';
import { h } from 'vue';
import type { Plugin } from '../frame/plugin';
import { chooseLayers, chooseTerrainFolder } from '../layers/add-files';
import { useLayers } from '../layers/layers-store';
import { useProject } from '../project/project-store';
import { relink } from '../terrain/data-files';
import { useMaps } from '../terrain/maps-store';
import { useTerrain } from '../terrain/terrain-store';
import { addTerrain, rereadTerrain } from './add-terrain';
import FileProperties from './FileProperties.vue';
import { contourLayers, shadingLayers } from './terrain-layers';

const isNotReading = (): boolean => useTerrain().progress === undefined;
const firstMissing = (): string | undefined =>
  useTerrain().missing[0] ?? useMaps().failures.find(({ isMissing }) => isMissing)?.path;

function fileForm() {
  const file = useLayers().pickedFile;
  return file && h(FileProperties, { file });
}

/** The terrain's files, and the ways to show it. */
export default {
  commands: {
    'layer.addTerrain': {
      icon: MountainSnow,
      keys: ['Ctrl+Shift+R'],
      enabled: isNotReading,
      run: () => chooseLayers('terrain'),
    },
    'layer.addFolder': { icon: FolderPlus, enabled: isNotReading, run: chooseTerrainFolder },
    'layer.relink': {
      icon: Link,
      enabled: () => firstMissing() !== undefined,
      run: () => relink(firstMissing()!),
    },
    'layer.reload': {
      icon: RefreshCw,
      enabled: () => useProject().current.dem.length > 0 && isNotReading(),
      run: rereadTerrain,
    },
  },
  menus: {
    'layer.add': ['layer.addTerrain', 'layer.addFolder'],
    'layer.files': ['layer.relink', 'layer.reload'],
  },
  toolbars: { add: ['layer.addTerrain'] },
  fileAdders: [{ kind: 'terrain', add: addTerrain }],
  layerMakers: [
    { tier: 'contours', make: contourLayers },
    { tier: 'shading', make: shadingLayers },
  ],
  propertyForms: [fileForm],
} satisfies Plugin;
