import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { Stretch } from '../../shared/alignment/chainage';
import { useLines } from './lines-store';

/** The stretch of the selected line that commands act on. */
export const useStretch = defineStore('stretch', () => {
  const lines = useLines();
  /** Within the line, and never of no length. */
  const picked = shallowRef<Stretch>();
  /** Whether the next drag in the profile picks, even without Shift. */
  const isPicking = shallowRef(false);

  function clear(): void {
    picked.value = undefined;
    isPicking.value = false;
  }

  // On another plan the same chainages are another place.
  watch([() => lines.selected?.id, () => lines.selected?.alignment.plan], clear, { flush: 'sync' });

  return { picked, isPicking, clear };
});
