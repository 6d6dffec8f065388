<script setup lang="ts">
import { FileDown, FileText } from '@lucide/vue';
import { fileNameOf, folderOf, withoutExtension } from '../../shared/wire/files';
import { commands, runCommand } from '../commands/commands';
import { dateAndTime, t } from '../preferences/wording';
import RecoveryList from '../project/RecoveryList.vue';
import { useSession } from '../project/session-store';

const STARTS = ['layer.addTerrain', 'project.open', 'project.demo'] as const;
const session = useSession();
</script>

<template>
  <div class="start-page">
    <div class="content">
      <header class="row">
        <img src="../mark.svg" alt="" />
        <div>
          <h1>Zeroline</h1>
          <p class="muted">{{ t('start.motto') }}</p>
        </div>
      </header>
      <RecoveryList
        :recoveries="session.recoveries"
        @recover="session.recover"
        @discard="session.discardRecovery"
      />
      <div class="starts">
        <button v-for="name in STARTS" :key="name" type="button" class="card" @click="runCommand(name)">
          <component :is="commands[name].icon" />
          <b>{{ t(`start.${name}`) }}</b>
          <span class="muted">{{ t(`start.${name}.meaning`) }}</span>
        </button>
      </div>
      <p class="drop-target row muted"><FileDown />{{ t('start.drop') }}</p>
      <div class="section">
        <h3>{{ t('menu.recent') }}</h3>
        <p v-if="session.recent.length === 0" class="muted">{{ t('start.noRecent') }}</p>
        <button
          v-for="{ path, usedAt } in session.recent"
          :key="path"
          type="button"
          class="tree-row"
          :title="path"
          @click="session.open(path)"
        >
          <FileText class="muted" />
          <b>{{ withoutExtension(fileNameOf(path)) }}</b>
          <span class="grow clipped muted">{{ folderOf(path) }}</span>
          <span class="muted figures">{{ dateAndTime(usedAt) }}</span>
        </button>
      </div>
    </div>
  </div>
</template>

<style scoped>
.start-page {
  display: grid;
  height: 100%;
  overflow: auto;
  background: var(--panel);
}

.content {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 16px;
  width: min(720px, 92%);
  margin: auto;
  padding: 24px 0 8vh;
}

header {
  gap: 14px;
  margin-bottom: 8px;
  font-size: 13px;
}

img {
  width: 52px;
}

h1 {
  font-size: 24px;
  font-weight: 650;
  letter-spacing: -0.02em;
  line-height: 1.2;
}

.starts {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 12px;
}

.card {
  display: grid;
  align-content: start;
  gap: 3px;
  padding: 16px;
  border: 1px solid var(--border);
  border-radius: 8px;
  text-align: left;
}

.card:hover {
  border-color: var(--accent);
  background: var(--sunken);
}

.card .lucide {
  width: 22px;
  height: 22px;
  margin-bottom: 8px;
  color: var(--accent);
}

b {
  font-size: 13px;
  font-weight: 550;
  white-space: nowrap;
}

.drop-target {
  justify-content: center;
  padding: 20px;
  border: 1.5px dashed var(--border);
  border-radius: 8px;
}

.section {
  gap: 2px;
  padding: 4px 0;
}

.tree-row {
  gap: 8px;
  height: 28px;
  border-radius: 4px;
}
</style>
