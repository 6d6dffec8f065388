import { showDialog } from '../ui/dialogs';

/** Its pages are loaded only when it is first asked for. */
export async function showManual(): Promise<void> {
  await showDialog((await import('./ManualDialog.vue')).default);
}
