<script setup lang="ts">
import { computed } from 'vue';
import type { CostRasterFile } from '../../shared/document/written-map';
import { colourOfClass, type HeldRaster } from '../../shared/wire/maps';
import { useLines } from '../lines/lines-store';
import { PRICE, unitText } from '../preferences/units';
import { number, t, withUnit } from '../preferences/wording';
import NumberField from '../ui/NumberField.vue';
import { changeRaster, tableFor } from './map-edits';

type Row = NonNullable<CostRasterFile['classes']>[string];

const PRICES = [
  { name: 'landPrice', title: 'term.landPrice', unit: '¤/m²' },
  { name: 'price', title: 'term.linePrice', unit: '¤/m' },
] as const;
const { file, found } = defineProps<{ file: CostRasterFile; found: NonNullable<HeldRaster['classes']> }>();
const lines = useLines();
const lacking = computed(() => found.map(({ value }) => value).filter((value) => !file.classes?.[value]));

function change(value: number, changes: Row): void {
  const given = Object.entries<unknown>({ ...file.classes?.[value], ...changes }).filter(
    ([, term]) => term !== undefined,
  );
  changeRaster(file, { classes: { ...tableFor(found, file.classes), [value]: Object.fromEntries(given) } });
}

const nameIn = (event: Event): string | undefined =>
  (event.target as HTMLInputElement).value.trim() || undefined;
</script>

<template>
  <div class="section">
    <h3>{{ t('costRaster.classes') }}</h3>
    <p v-if="lacking.length > 0" class="note warning">{{ t('costRaster.unlisted', { values: lacking }) }}</p>
    <div class="prices muted">
      <span v-for="{ name, title } in PRICES" :key="name" class="clipped">{{ t(title) }}</span>
    </div>
    <div v-for="({ value, share }, place) in found" :key="value" class="class">
      <div class="row">
        <i :style="{ background: colourOfClass(place) }" />
        <b class="figures">{{ value }}</b>
        <input
          class="input grow"
          :value="file.classes?.[value]?.name"
          :placeholder="t('properties.name')"
          :aria-label="t('costRaster.ofClass', { term: t('properties.name'), value })"
          @change="change(value, { name: nameIn($event) })"
        />
        <span class="muted figures share">{{ withUnit(number(100 * share), '%') }}</span>
      </div>
      <div class="prices">
        <NumberField
          v-for="{ name, title, unit } in PRICES"
          :key="name"
          v-bind="PRICE"
          :value="file.classes?.[value]?.[name]"
          :label="t('costRaster.ofClass', { term: t(title), value })"
          :unit="unitText(unit, lines.currency)"
          blank="0"
          @set="change(value, { [name]: $event })"
          @clear="change(value, { [name]: undefined })"
        />
      </div>
    </div>
  </div>
</template>

<style scoped>
.class {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 3px;
  padding-top: 6px;
  border-top: 1px solid var(--rule);
}

.prices {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 6px;
}

i {
  flex: none;
  width: 12px;
  height: 12px;
  border-radius: 3px;
}

b {
  min-width: 20px;
}

.share {
  min-width: 32px;
  text-align: right;
}
</style>
