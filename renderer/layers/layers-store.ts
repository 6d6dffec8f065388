import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { boundsOf, unionOf } from '../../shared/base/bounds';
import { clamp } from '../../shared/base/geometry';
import type { LayerStyle, View } from '../../shared/document/view';
import { useLines } from '../lines/lines-store';
import { readPalette } from '../map/palette';
import { usePreferences } from '../preferences/preferences-store';
import { removeItems, renameLine } from '../project/items';
import { lineKey } from '../project/layer-styles';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import type { Layer, LayerSource, Picked } from './layer';
import { inOrder } from './layer-order';
import { lineLayers } from './line-layers';
import { layerMakers, TIERS } from './slots';

function styled(source: LayerSource, view: View | undefined): Layer {
  const {
    name = source.name,
    colour = source.colour,
    visible = source.visible ?? true,
    opacity = 1,
  } = view?.styles?.[source.key] ?? {};
  return {
    ...source,
    name,
    colour,
    visible,
    opacity,
    parts: source.parts?.map((part) => styled(part, view)),
  };
}

export const useLayers = defineStore('layers', () => {
  const project = useProject();
  const terrain = useTerrain();
  const preferences = usePreferences();
  const palette = computed(() => readPalette(preferences.theme));
  const lines = useLines();
  const chosen = shallowRef<Picked>();
  watch(
    () => project.serial,
    () => (chosen.value = undefined),
  );

  const chosenLine = computed(() =>
    project.current.alternatives.find(
      ({ id }) => chosen.value?.type === 'layer' && chosen.value.key === lineKey(id),
    ),
  );
  /** A picked line is always the current one: the pick follows it, and rests while another line stands in. */
  const picked = computed(() => (chosenLine.value && lines.standIn ? undefined : chosen.value));
  // The pick of a removed line does not pass on, or a second Delete would remove the next.
  watch(
    () => lines.selected?.id,
    (id) => {
      if (chosenLine.value) chosen.value = { type: 'layer', key: lineKey(id) };
      else if (chosen.value?.type === 'layer' && !byKey(chosen.value.key)) chosen.value = undefined;
    },
    { flush: 'sync' },
  );

  /** Topmost first. */
  const all = computed<Layer[]>(() => {
    const { current } = project;
    const makers = TIERS.flatMap((tier) => layerMakers.filter((maker) => maker.tier === tier));
    const sources = [...lineLayers(current), ...makers.flatMap(({ make }) => make(palette.value))];
    return inOrder(
      sources.map(({ key }) => key),
      current.view?.order,
    ).map((key) =>
      styled(
        sources.find((layer) => layer.key === key)!,
        current.view,
      ),
    );
  });
  const byKey = (key: string): Layer | undefined =>
    all.value.flatMap((layer) => [layer, ...(layer.parts ?? [])]).find((layer) => layer.key === key);

  const pickedLayer = computed(() => (picked.value?.type === 'layer' ? byKey(picked.value.key) : undefined));
  const pickedFeature = computed(() => {
    const pick = picked.value;
    return pick?.type === 'feature' ? project.current[pick.list].find(({ id }) => id === pick.id) : undefined;
  });
  const pickedFile = computed(() => {
    const pick = picked.value;
    return pick?.type === 'file' ? project.current.dem.find(({ path }) => path === pick.path) : undefined;
  });

  function pick(what: Picked | undefined): void {
    const item = what?.type === 'layer' ? byKey(what.key)?.item : undefined;
    if (item?.list === 'alternatives') lines.select(item.id);
    chosen.value = what;
  }

  function changeView(changes: View, gesture?: string): void {
    project.change('step.layer', { view: { ...project.current.view, ...changes } }, gesture);
  }

  function restyle({ key }: Layer, style: LayerStyle): void {
    const styles = project.current.view?.styles;
    const isDragged = 'opacity' in style || 'colour' in style;
    changeView(
      { styles: { ...styles, [key]: { ...styles?.[key], ...style } } },
      isDragged ? key + Object.keys(style).join() : undefined,
    );
  }

  function rename(layer: Layer, name: string): void {
    if (!layer.item) restyle(layer, { name: name || undefined });
    else if (name) renameLine(layer.item.list, layer.item.id, name);
  }

  function move(key: string, toIndex: number): void {
    const keys = all.value.map((layer) => layer.key);
    const index = clamp(toIndex, 0, keys.length - 1);
    if (keys[index] !== key)
      changeView({ order: keys.filter((other) => other !== key).toSpliced(index, 0, key) });
  }

  function pickedBounds() {
    if (picked.value?.type === 'mapFeature') return boundsOf([picked.value.at]);
    const feature = pickedFeature.value;
    const parts = terrain.site?.files.filter(({ source }) => source === pickedFile.value?.path) ?? [];
    if (parts.length > 0) return unionOf(parts.map(({ extent }) => extent));
    if (!feature) return pickedLayer.value?.bounds();
    return boundsOf(
      'rings' in feature ? feature.rings[0]! : 'points' in feature ? feature.points : [feature],
    );
  }

  const canRemove = computed(() => !!(pickedLayer.value?.remove ?? pickedFeature.value ?? pickedFile.value));

  function removePicked(): void {
    const what = picked.value;
    if (what?.type === 'feature') removeItems(what.list, ({ id }) => id === what.id);
    else if (what?.type === 'file')
      project.change('step.remove', { dem: project.current.dem.filter(({ path }) => path !== what.path) });
    else pickedLayer.value?.remove?.();
  }

  return {
    ...{ all, palette, picked, pickedLayer, pickedFeature, pickedFile, canRemove },
    ...{ byKey, pick, restyle, rename, move, pickedBounds, removePicked },
  };
});
