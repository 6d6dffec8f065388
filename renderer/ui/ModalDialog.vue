<script setup lang="ts">
import { onMounted, useId, useTemplateRef } from 'vue';
import { t } from '../preferences/wording';
import { focusRefusedField } from './refused-field';

const { width = 420 } = defineProps<{
  title: string;
  width?: number;
  /** The text of the button that submits, beside Cancel. The `buttons` slot replaces both. */
  accept?: string;
}>();
const emit = defineEmits<{ cancel: []; submit: [] }>();

const dialog = useTemplateRef<HTMLDialogElement>('dialog');
const titleId = useId();
onMounted(() => dialog.value!.showModal());

/** A field that has refused its text still stands for its older value. */
function submit(): void {
  if (!focusRefusedField(dialog.value!)) emit('submit');
}
</script>

<template>
  <dialog
    ref="dialog"
    class="floating"
    :style="{ width: `${width}px` }"
    :aria-labelledby="titleId"
    @cancel.prevent="$emit('cancel')"
  >
    <form @submit.prevent="submit">
      <h2 :id="titleId">{{ title }}</h2>
      <div class="content"><slot /></div>
      <footer class="row">
        <slot name="buttons"
          ><button class="button primary" autofocus>{{ accept ?? t('dialog.ok') }}</button>
          <button type="button" class="button" @click="$emit('cancel')">
            {{ t('dialog.cancel') }}
          </button></slot
        >
      </footer>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  padding: 0;
  border-radius: 8px;
  background: var(--panel);
  color: var(--text);
}

dialog::backdrop {
  background: rgb(10 15 25 / 40%);
}

h2 {
  padding: 14px 16px 0;
  font-size: 14px;
  font-weight: 600;
  overflow-wrap: anywhere;
}

.content {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  max-height: calc(100vh - 170px);
  padding: 10px 16px 14px;
  overflow: auto;
  overflow-wrap: anywhere;
}

footer {
  justify-content: flex-end;
  padding: 10px 16px;
  border-top: 1px solid var(--rule);
  background: var(--sunken);
}
</style>
