<script setup lang="ts">
import { BadgeCheck, CircleHelp, Pencil } from '@lucide/vue';
import type { Source } from '../../shared/rules/rules';
import { t } from '../preferences/wording';

const { source } = defineProps<{ source?: Source }>();
</script>

<template>
  <small v-if="source" class="row muted" :title="[source.clause, source.note].filter(Boolean).join('\n')">
    <component
      :is="source.confirmed ? BadgeCheck : CircleHelp"
      :class="source.confirmed ? 'good' : 'warning'"
    />
    <span class="clipped"
      >{{ t(source.confirmed ? 'source.confirmed' : 'source.unconfirmed') }} · {{ source.clause }}</span
    >
  </small>
  <small v-else class="row muted"><Pencil />{{ t('source.own') }}</small>
</template>

<style scoped>
small {
  gap: 4px;
  font-size: 10.5px;
}

.lucide {
  width: 11px;
  height: 11px;
}
</style>
