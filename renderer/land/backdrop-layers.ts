import { Image, ImageOff } from '@lucide/vue';
import { fileNameOf } from '../../shared/wire/files';
import type { LayerSource } from '../layers/layer';
import { NOTHING } from '../map/drawing';
import { rasterDrawing } from '../map/terrain-drawing';
import { backdropKey } from '../project/layer-styles';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import { useBackdrops } from './backdrops-store';

export function backdropLayers(): LayerSource[] {
  const { backdrops } = useProject().current;
  const { held } = useBackdrops();
  if (!useTerrain().site?.heightRange) return [];
  return backdrops.map((file) => {
    const key = backdropKey(file);
    const picture = held.get(file.path);
    return {
      key,
      name: fileNameOf(file.path),
      icon: picture ? Image : ImageOff,
      bounds: () => picture?.bounds,
      remove: () =>
        useProject().change('step.remove', { backdrops: backdrops.filter((other) => other !== file) }),
      draw: (style) =>
        picture ? rasterDrawing(key, { source: picture.tiles, look: 'picture' }, picture, style) : NOTHING,
    };
  });
}
