import type { Map as MapLibre } from 'maplibre-gl';
import { onScopeDispose, watch } from 'vue';
import { useMap } from '../map/map-store';
import { placeOnMap, type Projection } from '../terrain/projection';

/** Keeps `map.pointer` at the place under the mouse, also over handles and when the map moves beneath it. */
export function usePointer(view: MapLibre, projection: () => Projection): void {
  const map = useMap();
  const frame = view.getContainer().parentElement!;
  const listening = new AbortController();
  let over: PointerEvent | undefined;

  function locate(): void {
    const { left, top } = frame.getBoundingClientRect();
    map.pointer = over && placeOnMap(projection(), view.unproject([over.clientX - left, over.clientY - top]));
  }

  function follow(event?: PointerEvent): void {
    if (!event && !over) return;
    over = event;
    locate();
  }

  // A drag keeps its events from all that lies below the window.
  addEventListener(
    'pointermove',
    (event) => follow(frame.contains(event.target as Node) ? event : undefined),
    {
      capture: true,
      signal: listening.signal,
    },
  );
  frame.addEventListener('pointerleave', () => follow(), { signal: listening.signal });
  view.on('moveend', locate);
  watch(projection, locate);
  onScopeDispose(() => {
    listening.abort();
    follow();
  });
}
