<script setup lang="ts">
import type { Violation } from '../../shared/check/violation';
import { chainageRange, t } from '../preferences/wording';
import { hasLimit, valueText } from './fault-wording';

defineProps<{ fault: Violation }>();
</script>

<template>
  <span class="row figures">
    <span class="grow muted clipped">{{ chainageRange(fault.from, fault.to) }}</span>
    {{ valueText(fault, fault.actual) }}
    <span v-if="hasLimit(fault)" class="muted"
      >{{ t('violations.limit') }} {{ valueText(fault, fault.limit) }}</span
    >
  </span>
</template>

<style scoped>
.figures {
  font-size: 11px;
}
</style>
