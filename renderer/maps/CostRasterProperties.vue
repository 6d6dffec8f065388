<script setup lang="ts">
import { computed } from 'vue';
import { type CostRasterFile, DEFAULT_RASTER_FACTOR, RASTER_KINDS } from '../../shared/document/written-map';
import type { Term } from '../layers/term';
import TermFields from '../layers/TermFields.vue';
import { PRICE } from '../preferences/units';
import { metres, shortNumber, t } from '../preferences/wording';
import { useMaps } from '../terrain/maps-store';
import FactList from '../ui/FactList.vue';
import ClassTable from './ClassTable.vue';
import FileState from './FileState.vue';
import { changeRaster, tableFor } from './map-edits';
import { isInClasses } from './map-layers';

const { file } = defineProps<{ file: CostRasterFile }>();
const maps = useMaps();
const raster = computed(() => maps.read.rasters.get(file.path));

const terms = computed((): Term[] => {
  const { kind, factor } = file;
  const hasClasses = raster.value?.classes !== undefined;
  const options = RASTER_KINDS.filter((each) => each !== 'landCover' || hasClasses || each === kind).map(
    (value) => {
      return { value, label: t(`rasterKind.${value}`) };
    },
  );
  const usual = DEFAULT_RASTER_FACTOR[kind];
  const unit = kind === 'hazard' ? '¤/m' : '¤/m²';
  const mayChoose = kind !== 'landCover' && (file.classes !== undefined || (kind === 'hazard' && hasClasses));
  return [
    { name: 'kind', label: t('properties.kind'), value: kind, options },
    ...(mayChoose ? [{ name: 'classes', label: t('costRaster.byClasses'), isOn: isInClasses(file) }] : []),
    ...(isInClasses(file)
      ? []
      : [
          {
            ...PRICE,
            name: 'factor',
            label: t('costRaster.factor'),
            unit,
            value: factor ?? usual,
            blank: shortNumber(usual),
          },
        ]),
  ];
});

function set(name: string, value: unknown): void {
  const table = tableFor(raster.value?.classes ?? [], file.classes);
  if (name === 'factor') changeRaster(file, { factor: value as number | undefined });
  else if (name === 'classes') changeRaster(file, { classes: value ? table : undefined });
  else {
    const kind = value as CostRasterFile['kind'];
    // A factor for one kind would be absurd for another.
    changeRaster(file, {
      kind,
      factor: undefined,
      classes: kind === 'landCover' ? table : kind === 'hazard' ? file.classes : undefined,
    });
  }
}

const facts = computed(() => {
  const { range, cellSize } = raster.value!;
  return [
    [t('costRaster.values'), `${shortNumber(range.min)} – ${shortNumber(range.max)}`],
    [t('terrain.cell'), metres(cellSize, cellSize < 10 ? 1 : 0)],
  ];
});
</script>

<template>
  <div class="section">
    <TermFields :terms="terms" @set="set" />
    <FactList v-if="raster" :facts="facts" />
    <FileState :path="file.path" :notes="raster?.notes" />
    <p class="note">{{ t(isInClasses(file) ? 'rasterMeaning.landCover' : `rasterMeaning.${file.kind}`) }}</p>
  </div>
  <ClassTable v-if="isInClasses(file) && raster?.classes" :file="file" :found="raster.classes" />
</template>
