<script setup lang="ts">
import { ref } from 'vue';
import type { LandFile } from '../../shared/wire/land';
import { engineText, t } from '../preferences/wording';
import ModalDialog from '../ui/ModalDialog.vue';
import SelectField from '../ui/SelectField.vue';
import { type Role, ROLES } from './roles';

const { file } = defineProps<{ name: string; file: LandFile }>();
const emit = defineEmits<{ answer: [roles?: Role[]] }>();
const roles = ref<Role[]>(file.groups.map(({ shape }) => ROLES[shape][0]));
</script>

<template>
  <ModalDialog
    :title="t('features.title', { name })"
    :accept="t('features.add')"
    :width="560"
    @cancel="emit('answer')"
    @submit="emit('answer', roles)"
  >
    <div v-for="({ layer, shape, features }, index) in file.groups" :key="index" class="field">
      <span class="clipped"
        >{{ layer }}
        <span class="muted">· {{ t(`features.${shape}`, { count: features.length }) }}</span></span
      >
      <SelectField
        :value="roles[index]"
        :label="`${layer}: ${t(`features.${shape}`, { count: features.length })}`"
        :options="ROLES[shape].map((value) => ({ value, label: t(`kind.${value}`) }))"
        @set="roles[index] = $event"
      />
    </div>
    <p v-if="file.outside > 0" class="note">{{ t('features.outside', { count: file.outside }) }}</p>
    <p v-for="(warning, index) in file.saidWarnings" :key="index" class="note warning">
      {{ engineText(warning) }}
    </p>
  </ModalDialog>
</template>

<style scoped>
.field {
  --control-width: 200px;
}
</style>
