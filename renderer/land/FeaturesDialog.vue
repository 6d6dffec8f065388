<script setup lang="ts">
import { ref } from 'vue';
import { CROSSING_KINDS, ZONE_KINDS } from '../../shared/document/features';
import type { LandFile } from '../../shared/wire/land';
import type { Term } from '../layers/term';
import TermFields from '../layers/TermFields.vue';
import { engineText, t } from '../preferences/wording';
import FoldOut from '../ui/FoldOut.vue';
import ModalDialog from '../ui/ModalDialog.vue';
import SelectField from '../ui/SelectField.vue';
import { crossingTerms, termChange, zoneTerms } from './feature-terms';
import { type Choice, type Role, ROLES } from './roles';

const { file } = defineProps<{ name: string; file: LandFile }>();
const emit = defineEmits<{ answer: [choices?: Choice[]] }>();
const choices = ref<Choice[]>(file.groups.map(({ shape }) => ({ role: ROLES[shape][0], terms: {} })));

function optionsFor(shape: keyof typeof ROLES) {
  const roles: Role[] = [...ROLES[shape]];
  if (shape === 'polygon' && file.groups.length === 1) roles.splice(ZONE_KINDS.length, 0, 'building');
  return roles.map((value) => ({ value, label: t(`kind.${value}`) }));
}

function termsFor({ role, terms }: Choice): Term[] {
  const [zone, crossing] = [
    ZONE_KINDS.find((kind) => kind === role),
    CROSSING_KINDS.find((kind) => kind === role),
  ];
  return zone
    ? zoneTerms({ ...terms, kind: zone })
    : crossing
      ? crossingTerms({ ...terms, kind: crossing })
      : [];
}
</script>

<template>
  <ModalDialog
    :title="t('features.title', { name })"
    :accept="t('features.add')"
    :width="560"
    @cancel="emit('answer')"
    @submit="emit('answer', choices)"
  >
    <template v-for="({ layer, shape, features }, index) in file.groups" :key="index"
      ><div class="field">
        <span class="clipped"
          >{{ layer }}
          <span class="muted">· {{ t(`features.${shape}`, { count: features.length }) }}</span></span
        >
        <SelectField
          :value="choices[index]!.role"
          :label="`${layer}: ${t(`features.${shape}`, { count: features.length })}`"
          :options="optionsFor(shape)"
          @set="choices[index] = { role: $event, terms: {} }"
        />
      </div>
      <FoldOut
        v-if="termsFor(choices[index]!).length > 0"
        class="terms"
        :title="t('features.terms')"
        :is-in-use="file.groups.length === 1"
      >
        <TermFields
          :terms="termsFor(choices[index]!)"
          @set="(term, value) => Object.assign(choices[index]!.terms, termChange(term, value))"
        />
      </FoldOut>
    </template>
    <p v-if="file.outside > 0" class="note">{{ t('features.outside', { count: file.outside }) }}</p>
    <p v-for="(warning, index) in file.saidWarnings" :key="index" class="note warning">
      {{ engineText(warning) }}
    </p>
  </ModalDialog>
</template>

<style scoped>
.field,
.terms {
  --control-width: 200px;
}

.terms {
  padding-left: 12px;
}
</style>
