import { type BrowserWindow, dialog } from 'electron';
import type { FileDialogs } from '../backend/app/file-calls';

export function nativeDialogs(parent: () => BrowserWindow): FileDialogs {
  return async ({ mode, title, filters, suggestion }) => {
    const options = { title, filters, defaultPath: suggestion };
    if (mode === 'save') {
      const { canceled, filePath } = await dialog.showSaveDialog(parent(), {
        ...options,
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return canceled ? [] : [filePath];
    }
    const { canceled, filePaths } = await dialog.showOpenDialog(parent(), {
      ...options,
      properties:
        mode === 'folder'
          ? ['openDirectory', 'createDirectory']
          : mode === 'many'
            ? ['openFile', 'multiSelections']
            : ['openFile'],
    });
    return canceled ? [] : filePaths;
  };
}
