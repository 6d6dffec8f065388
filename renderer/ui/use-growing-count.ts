import { type Ref, shallowRef, watch } from 'vue';

const BATCH = 12;

/**
 * How many rows of a long list to draw: a batch more whenever `foot`, which follows the last, comes into sight.
 * Even rows that are out of sight slow every frame of a drag. Key the foot by the count, so that it is watched anew.
 */
export function useGrowingCount(foot: Readonly<Ref<Element | null>>, most: number): Readonly<Ref<number>> {
  const count = shallowRef(BATCH);
  watch(foot, (element, _, onCleanup) => {
    if (!element) return;
    const observer = new IntersectionObserver((entries) => {
      if (entries.at(-1)!.isIntersecting) count.value = Math.min(most, count.value + BATCH);
    });
    observer.observe(element);
    onCleanup(() => observer.disconnect());
  });
  return count;
}
