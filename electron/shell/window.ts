import { BrowserWindow, session } from 'electron';
import type { Backend } from '../backend/app/backend';
import { builtFile } from '../install/built-files';
import { DROP_CHANNEL } from './drop-channel';

export const SCHEME = 'app';
export const PAGE = `${SCHEME}://zeroline/`;

/** A sandboxed window that shows the backend's page. */
export function openWindow(backend: Backend): BrowserWindow {
  const pageSession = session.defaultSession;
  pageSession.protocol.handle(SCHEME, backend.handle);
  pageSession.setPermissionCheckHandler(() => false);
  pageSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  // A spell checker would download its dictionaries.
  pageSession.setSpellCheckerEnabled(false);

  const window = new BrowserWindow({
    width: 1500,
    height: 920,
    minWidth: 960,
    minHeight: 600,
    show: false,
    icon: builtFile('node/icon.png'),
    webPreferences: {
      session: pageSession,
      preload: builtFile('node/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const page = window.webContents;
  // The page objects to unloading while there is unsaved work; left alone, the event keeps it open.
  page.on('will-prevent-unload', () => backend.askToClose());
  // The new page offers what was autosaved.
  page.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'crashed' || reason === 'oom') page.reload();
  });
  page.ipc.handle(DROP_CHANNEL, (event, files: string[]) => {
    if (event.senderFrame?.url.startsWith(PAGE)) backend.allow(files);
  });
  // Under Wayland a hidden window may never be ready to show (electron#48859), so the end of loading counts too.
  const painted = new Promise<void>((resolve) => window.once('ready-to-show', resolve));
  const loaded = window.loadURL(PAGE).catch((error: unknown) => console.error(error));
  void Promise.race([painted, loaded]).then(() => {
    if (!window.isDestroyed()) window.show();
  });
  return window;
}
