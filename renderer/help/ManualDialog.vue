<script lang="ts">
import { shallowRef } from 'vue';
import { MANUAL_PAGES, type ManualPage } from './manual-pages';

/** The manual opens where it was left. */
const shown = shallowRef(MANUAL_PAGES[0]!);
</script>

<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { t } from '../preferences/wording';
import ModalDialog from '../ui/ModalDialog.vue';

defineEmits<{ answer: [] }>();

const article = useTemplateRef<HTMLElement>('article');
const query = ref('');
const words = computed(() => query.value.toLowerCase().split(/\s+/).filter(Boolean));
const hasWords = (text: string): boolean => words.value.every((word) => text.includes(word));
const listed = computed(() => MANUAL_PAGES.filter(({ text }) => hasWords(text)));

/** At the heading with that anchor; or else at the first passage with the words sought. */
async function show(page: ManualPage | undefined, anchor?: string): Promise<void> {
  if (!page) return;
  shown.value = page;
  await nextTick();
  const place = [...article.value!.querySelectorAll<HTMLElement>('h1, h2, h3, p, li, tr, pre')].find(
    ({ dataset, textContent }) => (anchor ? dataset.anchor === anchor : hasWords(textContent.toLowerCase())),
  );
  article.value!.scrollTop = 0;
  if (anchor || words.value.length > 0) place?.scrollIntoView();
}

function follow(event: MouseEvent): void {
  const link = (event.target as Element).closest('a');
  if (!link) return;
  event.preventDefault();
  const [file, anchor] = link.getAttribute('href')!.split('#');
  void show(file ? MANUAL_PAGES.find((page) => page.file === file) : shown.value, anchor);
}
</script>

<template>
  <ModalDialog
    :title="t('command.help.manual')"
    :width="1180"
    @cancel="$emit('answer')"
    @submit="$emit('answer')"
  >
    <div class="manual">
      <nav>
        <input
          v-model="query"
          class="input"
          type="search"
          :aria-label="t('help.search')"
          :placeholder="t('help.search')"
          @keydown.enter.prevent="show(listed[0])"
        />
        <button
          v-for="page in listed"
          :key="page.file"
          type="button"
          :aria-current="page === shown ? 'page' : undefined"
          @click="show(page)"
        >
          {{ page.title }}
        </button>
        <p v-if="listed.length === 0" class="note">{{ t('help.notFound') }}</p>
      </nav>
      <!-- eslint-disable-next-line vue/no-v-html -- our own docs, rendered by the build -->
      <article ref="article" lang="en" tabindex="0" @click="follow" @auxclick.prevent v-html="shown.html" />
    </div>
    <template #buttons
      ><button class="button primary">{{ t('dialog.close') }}</button></template
    >
  </ModalDialog>
</template>

<style scoped>
.manual {
  display: grid;
  grid-template: minmax(0, 1fr) / 220px minmax(0, 1fr);
  gap: 16px;
  height: calc(100vh - 200px);
}

nav {
  display: flex;
  flex-direction: column;
  gap: 2px;
  overflow: auto;

  input {
    flex: none;
    width: 100%;
    margin-bottom: 6px;
  }

  button {
    padding: 5px 8px;
    border: 0;
    border-radius: 4px;
    background: none;
    color: inherit;
    font: inherit;
    text-align: left;
    cursor: pointer;
  }

  button:hover {
    background: var(--hover);
  }

  [aria-current] {
    background: var(--accent-soft);
    font-weight: 600;
  }
}

article {
  padding-right: 12px;
  overflow: auto;
  font-size: 13px;
  line-height: 1.55;
  overflow-wrap: break-word;
  user-select: text;
}

article :deep(:is(p, ul, ol, pre, table)) {
  margin: 0.7em 0;
}

article :deep(:is(h2, h3)) {
  margin-top: 1.3em;
}

article :deep(ul) {
  padding-left: 1.6em;
  list-style: disc;
}

article :deep(a) {
  color: var(--accent);
}

article :deep(img) {
  max-width: 100%;
  border: 1px solid var(--border);
}

article :deep(:is(code, pre)) {
  border-radius: 4px;
  background: var(--sunken);
  font-size: 12px;
}

article :deep(pre) {
  padding: 8px 10px;
  overflow: auto;
}

article :deep(table) {
  border-collapse: collapse;
}

article :deep(:is(th, td)) {
  padding: 4px 12px 4px 0;
  border-bottom: 1px solid var(--rule);
  text-align: left;
  vertical-align: top;
}
</style>
