import { reactive, type Ref, watchEffect } from 'vue';

/** An element's size in pixels; 0 while it is not on the page. */
export function useSize(element: Readonly<Ref<Element | null>>): { width: number; height: number } {
  const size = reactive({ width: 0, height: 0 });
  watchEffect((onCleanup) => {
    if (!element.value) return;
    const observer = new ResizeObserver(([entry]) => {
      size.width = entry!.contentRect.width;
      size.height = entry!.contentRect.height;
    });
    observer.observe(element.value);
    onCleanup(() => observer.disconnect());
  });
  return size;
}
