<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import NumberField from '../ui/NumberField.vue';

const FARTHEST = 1e8;
const HIGHEST = 12_000;
const { name } = defineProps<{ name: 'from' | 'to' }>();
const project = useProject();

const end = computed(() => project.current[name]);
/** An end joins the project once it has both coordinates. */
const typed = ref<(number | undefined)[]>([]);
watch(end, () => (typed.value = [...(end.value ?? [])]), { immediate: true });

function set(index: number, value: number | undefined): void {
  typed.value[index] = value;
  const [x, y, level] = typed.value;
  if (x !== undefined && y !== undefined)
    project.change('step.end', { [name]: level === undefined ? [x, y] : [x, y, level] });
}
const labelOf = (part: 'x' | 'y' | 'level'): string => `${t(`end.${name}`)}: ${t(`end.${part}`)}`;
</script>

<template>
  <span class="end-mark" :class="name" :title="t(`end.${name}`)">{{ t(`end.${name}.mark`) }}</span>
  <NumberField
    v-for="(part, index) in ['x', 'y'] as const"
    :key="part"
    :value="typed[index]"
    :label="labelOf(part)"
    :min="-FARTHEST"
    :max="FARTHEST"
    @set="set(index, $event)"
  />
  <NumberField
    :value="typed[2]"
    :label="labelOf('level')"
    :blank="t('end.onGround')"
    :min="-HIGHEST"
    :max="HIGHEST"
    @set="set(2, $event)"
    @clear="set(2, undefined)"
  />
</template>
