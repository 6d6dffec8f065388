import type { FileRequest } from '../../shared/wire/files';
import { call } from '../backend/client';
import { t } from '../preferences/wording';
import { showDialog } from '../ui/dialogs';
import { useNotices } from '../ui/notices-store';
import FileChooser from './FileChooser.vue';

declare global {
  interface Window {
    /** Electron's preload script adds this; a browser has none. */
    zerolineShell?: { pathOf(file: File): Promise<string> };
  }
}

export const anyFile = () => ({ name: t('files.all'), extensions: ['*'] });

async function askForFiles(request: FileRequest, hint?: string): Promise<string[]> {
  if (window.zerolineShell) return call('showFileDialog', request);
  const files = await showDialog<string[]>(FileChooser, { request, hint });
  return files ? call('chooseFiles', { files }) : [];
}

/** The paths that the user chose, which the backend may now reach; none if they cancelled. */
export async function chooseFiles(request: FileRequest, hint?: string): Promise<string[]> {
  const files = await askForFiles(request, hint);
  if (files.length > 0) useNotices().dropOldErrors();
  return files;
}
