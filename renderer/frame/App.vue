<script setup lang="ts">
import { Power } from '@lucide/vue';
import { TooltipProvider } from 'reka-ui';
import { watchEffect } from 'vue';
import DockArea from '../dock/DockArea.vue';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useSession } from '../project/session-store';
import { openDialogs } from '../ui/dialogs';
import EmptyState from '../ui/EmptyState.vue';
import DropTarget from './DropTarget.vue';
import MenuBar from './MenuBar.vue';
import MessageBar from './MessageBar.vue';
import { windowOverlays } from './plugin';
import StartPage from './StartPage.vue';
import StatusBar from './StatusBar.vue';
import ToolBar from './ToolBar.vue';

const project = useProject();
const session = useSession();

watchEffect(() => {
  document.title = project.isOpen
    ? `${project.isModified ? '*' : ''}${project.title} — Zeroline`
    : 'Zeroline';
});
</script>

<template>
  <div v-if="session.hasEnded" class="panel"><EmptyState :icon="Power" :text="t('frame.ended')" /></div>
  <TooltipProvider v-else :delay-duration="400" disable-hoverable-content ignore-non-keyboard-focus>
    <DropTarget class="workbench">
      <header>
        <div class="row menus">
          <img src="../mark.svg" alt="" />
          <MenuBar />
          <span v-if="project.isOpen" class="grow clipped muted title">
            {{ project.title
            }}<span v-if="project.isModified" class="warning"> ● {{ t('project.modified') }}</span>
          </span>
        </div>
        <ToolBar />
      </header>
      <main>
        <DockArea v-if="project.isOpen" />
        <StartPage v-else />
        <MessageBar />
      </main>
      <StatusBar />
    </DropTarget>
    <component :is="overlay" v-for="(overlay, index) in windowOverlays" :key="index" />
    <component
      :is="dialog.component"
      v-for="dialog in openDialogs"
      :key="dialog.id"
      v-bind="dialog.props"
      @answer="dialog.close"
    />
  </TooltipProvider>
</template>

<style scoped>
.workbench {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  height: 100%;
}

header {
  border-bottom: 1px solid var(--border);
}

.menus {
  height: 28px;
  padding: 0 12px;
}

img {
  width: 16px;
}

.title {
  text-align: right;
}

main {
  position: relative;
}
</style>
