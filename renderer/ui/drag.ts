export interface Drag {
  /** Not called until the pointer has left the place where it went down. */
  move(event: PointerEvent): void;
  drop?(): void;
  /** Escape was pressed, or the system took the pointer. */
  cancel?(): void;
  /** The button came up without a move. */
  click?(): void;
}

/** A hand that means to click wanders this many pixels. */
const CLICK_PIXELS = 3;

/** Follows the main button from `down` until it comes up, and keeps it from panning the map or chart beneath. */
export function startDrag(down: PointerEvent, drag: Drag): void {
  if (down.button !== 0) return;
  down.preventDefault();
  down.stopPropagation();
  // Leaving a field commits it, and frees the keys for commands.
  (document.activeElement as HTMLElement | null)?.blur();
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let moved = false;

  function onMove(event: PointerEvent): void {
    event.stopPropagation();
    moved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > CLICK_PIXELS;
    if (moved) drag.move(event);
  }

  function end(outcome: 'drop' | 'cancel' | 'click'): void {
    listening.abort();
    drag[outcome]?.();
  }

  /** No command may change the line under the drag. */
  function onKey(event: KeyboardEvent): void {
    event.preventDefault();
    if (event.key === 'Escape') end('cancel');
  }

  addEventListener('pointermove', onMove, options);
  addEventListener('pointerup', () => end(moved ? 'drop' : 'click'), options);
  addEventListener('pointercancel', () => end('cancel'), options);
  addEventListener('keydown', onKey, options);
}
