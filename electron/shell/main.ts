import { app, type BrowserWindow, Menu, protocol } from 'electron';
import { createBackend } from '../backend/app/backend';
import { nativeDialogs } from './dialogs';
import { printPdf } from './print';
import { projectArgument } from './project-argument';
import { openWindow, SCHEME } from './window';

const startProject = projectArgument(process.argv, !process.defaultApp);

/** The page draws the menu bar. macOS also needs native roles, or Quit, Copy and Paste have no keys. */
const MAC_MENU = [{ role: 'appMenu' }, { role: 'editMenu' }, { role: 'windowMenu' }] as const;

function start(): void {
  let window: BrowserWindow | undefined;
  const backend = createBackend({
    project: startProject,
    printPdf,
    dialogs: nativeDialogs(() => window!),
    // The page has already asked about unsaved work, and destroy() does not ask it again.
    quit: () => window?.destroy(),
  });

  function bringForward(project: string | undefined): void {
    if (project) backend.openProject(project);
    if (!window || window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.show();
    window.focus();
  }

  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
  // Where there is no usable GPU, Chromium draws the map in software only if told to. The page is our own.
  app.commandLine.appendSwitch('enable-unsafe-swiftshader');
  Menu.setApplicationMenu(null);

  // macOS sends this in place of an argument, perhaps before the app is ready.
  app.on('open-file', (event, file) => {
    event.preventDefault();
    bringForward(file);
  });
  // The second instance's argv arrives reordered, so it sends the path itself.
  app.on('second-instance', (_event, _argv, _folder, data) =>
    bringForward((data as { project?: string }).project),
  );
  // The last window's closing leads here, and so does Quit, which skips 'window-all-closed'.
  app.once('will-quit', (event) => {
    event.preventDefault();
    void backend.close().finally(() => app.exit());
  });
  // No page may go elsewhere or open another, the hidden one that prints included.
  app.on('web-contents-created', (_event, page) => {
    page.setWindowOpenHandler(() => ({ action: 'deny' }));
    page.on('will-frame-navigate', (event) => event.preventDefault());
    page.on('will-attach-webview', (event) => event.preventDefault());
  });

  // Awaiting this at the top level of an ES module would keep the app from ever being ready.
  app
    .whenReady()
    .then(() => {
      if (process.platform === 'darwin') Menu.setApplicationMenu(Menu.buildFromTemplate([...MAC_MENU]));
      window = openWindow(backend);
    })
    .catch((error: unknown) => {
      console.error(error);
      app.exit(1);
    });
}

if (app.requestSingleInstanceLock({ project: startProject ?? '' })) start();
else app.quit();
