<script setup lang="ts">
import { computed } from 'vue';
import { lengthOf } from '../../shared/alignment/chainage';
import { ProfileCurve } from '../../shared/alignment/profile';
import { lengthOfPart } from '../../shared/alignment/curve-form';
import type { LaidCorner } from '../../shared/alignment/layout';
import CommandButton from '../commands/CommandButton.vue';
import { chainageRange, metres, t } from '../preferences/wording';
import FactList from '../ui/FactList.vue';
import NumberField from '../ui/NumberField.vue';
import { type Handle, useEditing } from './editing-store';
import {
  gradientField,
  placeFields,
  radiusField,
  transitionField,
  vertexField,
  verticalRadiusField,
} from './fields';
import { turnText } from './plan-drags';

const { handle } = defineProps<{ handle: Handle }>();
const editing = useEditing();

function ofCorner(corner: LaidCorner) {
  const { kind, index, form, turn, from, to } = corner;
  if (kind === 'end')
    return {
      title: t(index === 0 ? 'end.from' : 'end.to'),
      fields: placeFields(corner),
      facts: [],
      isEnd: true,
    };
  return {
    title: t(kind === 'centre' ? 'curve.loopTitle' : 'curve.title', { number: index }),
    fields: [
      radiusField(corner),
      transitionField(corner, 'entry'),
      transitionField(corner, 'exit'),
      ...placeFields(corner),
    ],
    facts: [
      [t('table.turn'), turnText(turn)],
      [t('curve.arc'), metres(lengthOfPart(form.parts[form.main] ?? []), 2)],
      [t('band.chainage'), chainageRange(from, to)],
    ],
    isEnd: false,
  };
}

function ofVertex(profile: ProfileCurve, index: number) {
  const curve = profile.curves[index];
  const fields = [
    curve && vertexField(profile, index, 'chainage'),
    vertexField(profile, index, 'level'),
    index > 0 && gradientField(profile, index, index - 1, t('vertex.gradientIn')),
    index < profile.gradients.length && gradientField(profile, index, index + 1, t('vertex.gradientOut')),
    curve && verticalRadiusField(profile, index),
  ];
  return {
    title: t('vertex.title', { number: index }),
    fields: fields.filter((field) => !!field),
    facts: curve ? [[t('vertex.curveLength'), metres(lengthOf(curve), 2)]] : [],
    isEnd: !curve,
  };
}

/** A drag may take a curve or a vertex away before it ends. */
const form = computed(() => {
  const [corner, { profile }] = [editing.layout!.corners[handle.index], editing.alignment!];
  if (handle.in === 'plan') return corner && ofCorner(corner);
  return profile[handle.index] && ofVertex(new ProfileCurve(profile), handle.index);
});
</script>

<template>
  <div v-if="form" class="section">
    <h3>{{ form.title }}</h3>
    <div v-for="{ label, unit, value, notation, set } in form.fields" :key="label" class="field">
      {{ label }}
      <NumberField :value="value" :label="label" :unit="unit" :notation="notation" :decimals="2" @set="set" />
    </div>
    <FactList :facts="form.facts" />
    <CommandButton v-if="!form.isEnd" name="edit.removeHandle" labelled :text="t('command.layer.remove')" />
  </div>
</template>

<style scoped>
.section {
  --control-width: 52%;
  --unit-width: 12px;
}
</style>
