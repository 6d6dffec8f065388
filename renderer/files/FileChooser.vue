<script setup lang="ts">
import { ArrowUp, File, Folder, House } from '@lucide/vue';
import { computed, onMounted, ref, shallowRef } from 'vue';
import {
  fileNameOf,
  type FileRequest,
  type FolderEntry,
  type FolderListing,
  folderOf,
  hasExtension,
} from '../../shared/wire/files';
import { call } from '../backend/client';
import { number, t, withUnit } from '../preferences/wording';
import { ask } from '../ui/dialogs';
import ModalDialog from '../ui/ModalDialog.vue';
import { explain } from '../ui/notices-store';
import SelectField from '../ui/SelectField.vue';

const { request, hint = '' } = defineProps<{ request: FileRequest; hint?: string }>();
const emit = defineEmits<{ answer: [files?: string[]] }>();

const listing = shallowRef<FolderListing>();
const picked = ref<string[]>([]);
const name = ref(request.mode === 'save' ? fileNameOf(request.suggestion ?? '') : '');
const filter = ref(0);
const complaint = ref('');
const typedFolder = ref('');
/** The entry under the first click of a double click. By the second, a folder has given way to what it holds. */
let firstClicked: FolderEntry | undefined;

const extensions = computed(() => request.filters[filter.value]?.extensions ?? []);
const entries = computed(() =>
  (listing.value?.entries ?? [])
    .filter((entry) => entry.isFolder || hasExtension(entry.name, extensions.value))
    .sort((a, b) => +b.isFolder - +a.isFolder || a.name.localeCompare(b.name, undefined, { numeric: true })),
);

async function enter(folder?: string): Promise<void> {
  try {
    listing.value = await call('listFolder', { folder });
    typedFolder.value = listing.value.folder;
    if (picked.value.length > 0 && request.mode !== 'save') name.value = '';
    picked.value = [];
    complaint.value = '';
  } catch (error) {
    complaint.value = explain(error);
  }
}

onMounted(async () => {
  const suggested = folderOf(request.suggestion ?? '');
  if (suggested) await enter(suggested);
  if (!listing.value) await enter();
});

function pick(entry: FolderEntry, event: MouseEvent): void {
  if (event.detail > 1) return;
  firstClicked = entry;
  if (entry.isFolder) return void enter(entry.path);
  const files = entries.value.filter(({ isFolder }) => !isFolder).map(({ path }) => path);
  const [anchor] = picked.value;
  if (request.mode !== 'many' || !anchor) picked.value = [entry.path];
  else if (event.shiftKey) {
    const ends = [files.indexOf(anchor), files.indexOf(entry.path)];
    picked.value = files.slice(Math.min(...ends), Math.max(...ends) + 1);
  } else if (event.ctrlKey || event.metaKey) {
    picked.value = files.filter((file) => picked.value.includes(file) !== (file === entry.path));
  } else picked.value = [entry.path];
  name.value = picked.value.map(fileNameOf).join(', ');
}

async function saveAs(folder: string, typed: string): Promise<void> {
  const whole = hasExtension(typed, extensions.value) ? typed : `${typed}.${extensions.value[0]!}`;
  const { path, entry } = await call('findFile', { folder, name: whole });
  if (entry && !(await ask(t('chooser.replace.title'), t('chooser.replace.text', entry), ['dialog.replace'])))
    return;
  emit('answer', [path]);
}

async function follow(folder: string, typed: string): Promise<void> {
  const { path, entry } = await call('findFile', { folder, name: typed });
  if (entry?.isFolder && request.mode !== 'folder') {
    name.value = '';
    await enter(path);
  } else if (request.mode === 'save') await saveAs(folder, typed);
  else if (entry) emit('answer', [path]);
  else complaint.value = t('chooser.missing', { name: path });
}

async function submit(): Promise<void> {
  // A folder that was typed but not entered is still the one that is meant.
  if (typedFolder.value !== listing.value?.folder) await enter(typedFolder.value || undefined);
  const folder = listing.value?.folder;
  if (typedFolder.value !== folder) return;
  const typed = name.value.trim();
  if (picked.value.length > 1) emit('answer', picked.value);
  else if (typed) await follow(folder, typed);
  else if (request.mode === 'folder') emit('answer', [folder]);
}

function sizeText(bytes: number): string {
  return bytes < 1e6
    ? withUnit(number(Math.ceil(bytes / 1e3)), t('unit.kB'))
    : withUnit(number(bytes / 1e6, 1), t('unit.MB'));
}
</script>

<template>
  <ModalDialog
    :title="request.title"
    :accept="t(`chooser.accept.${request.mode}`)"
    :width="620"
    @cancel="emit('answer')"
    @submit="submit"
  >
    <p v-if="hint" class="note">{{ hint }}</p>
    <div class="row">
      <button type="button" class="button" :title="t('chooser.up')" @click="enter(listing?.parent)">
        <ArrowUp />
      </button>
      <button type="button" class="button" :title="t('chooser.home')" @click="enter(listing?.home)">
        <House />
      </button>
      <input
        v-model="typedFolder"
        class="input grow"
        :aria-label="t('chooser.folder')"
        @keydown.enter.prevent="enter(typedFolder)"
      />
    </div>
    <div class="row">
      <input
        v-model="name"
        class="input grow"
        autofocus
        :aria-label="t('chooser.name')"
        :placeholder="t('chooser.name')"
        @input="picked = []"
      />
      <SelectField
        v-if="request.filters.length > 0"
        :value="filter"
        :label="t('chooser.type')"
        :options="request.filters.map(({ name }, index) => ({ value: index, label: name }))"
        @set="filter = $event"
      />
    </div>
    <div class="entries">
      <button
        v-for="entry in entries"
        :key="entry.path"
        type="button"
        class="row"
        :aria-pressed="picked.includes(entry.path)"
        @click="pick(entry, $event)"
        @dblclick="entry === firstClicked && !entry.isFolder && submit()"
      >
        <component :is="entry.isFolder ? Folder : File" class="muted" />
        <span class="grow clipped">{{ entry.name }}</span>
        <span v-if="!entry.isFolder" class="muted figures">{{ sizeText(entry.bytes) }}</span>
      </button>
      <p v-if="listing && entries.length === 0" class="muted">{{ t('chooser.empty') }}</p>
    </div>
    <p v-if="complaint" class="note danger" role="alert">{{ complaint }}</p>
  </ModalDialog>
</template>

<style scoped>
.entries {
  height: 280px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: 4px;
}

.entries > * {
  width: 100%;
  padding: 4px 8px;
  text-align: left;
}

.entries button:hover {
  background: var(--hover);
}

.entries button[aria-pressed='true'] {
  background: var(--accent-soft);
}
</style>
