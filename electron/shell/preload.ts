import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { DROP_CHANNEL } from './drop-channel';

contextBridge.exposeInMainWorld('zerolineShell', {
  /** The path of a dropped file, which the backend may then read. A File that the page made up has none. */
  async pathOf(file: File): Promise<string> {
    const path = webUtils.getPathForFile(file);
    if (path) await ipcRenderer.invoke(DROP_CHANNEL, [path]);
    return path;
  },
});
