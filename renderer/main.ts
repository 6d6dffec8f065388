import '@fontsource-variable/inter/wght.css';
import 'dockview-vue/dist/styles/dockview.css';
import 'maplibre-gl/dist/maplibre-gl.css';
import './styles/themes.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/docking.css';
import './styles/charts.css';
import './styles/handles.css';
import './zod-without-eval';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './frame/App.vue';
import { BackendGone, call, connectEvents, onEvent } from './backend/client';
import { onShortcut } from './frame/shortcuts';
import { useNotices } from './ui/notices-store';
import { serveTiles } from './map/tiles/tile-protocol';
import { installPlugins, starters } from './frame/plugin';
import { PLUGINS } from './plugins';
import { usePreferences } from './preferences/preferences-store';
import { useAutosave } from './project/autosave-store';
import { showDemo } from './frame/demo';
import { useProject } from './project/project-store';
import { useSession } from './project/session-store';
import { openDialogs } from './ui/dialogs';

installPlugins(PLUGINS);
const app = createApp(App).use(createPinia());
const session = useSession();
const { report, noteGesture } = useNotices();

app.config.errorHandler = report;
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  report(event.reason);
});
// What is done in a dialog belongs to the attempt that opened it.
for (const gesture of ['pointerdown', 'keydown', 'drop'])
  addEventListener(gesture, () => openDialogs.value.length === 0 && noteGesture(), { capture: true });
addEventListener('keydown', (event) => void onShortcut(event));
addEventListener('beforeunload', (event) => useProject().isModified && event.preventDefault());
onEvent('openRequested', ({ path }) => void session.open(path));
onEvent('closeRequested', () => openDialogs.value.length === 0 && void session.quit());

serveTiles();
await connectEvents(useAutosave().id, () => report(new BackendGone()));
const startup = await call('start', {});
usePreferences().chosen = startup.preferences;
// The map draws each letter once, so its font must be there before the first label.
await Promise.all([session.refreshLists(), document.fonts.load("12px 'Inter Variable'", 'RПК')]);
for (const start of starters) start();
app.mount('#app');

if (startup.project) await session.open(startup.project).catch(report);
else if (session.recent.length + session.recoveries.length === 0) await showDemo().catch(report);
