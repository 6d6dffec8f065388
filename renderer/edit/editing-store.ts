import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Design } from '../../shared/edit/carry-over';
import { layoutOf } from '../../shared/edit/layout';
import { Refusal } from '../../shared/edit/refusal';
import type { MessageKey } from '../../shared/messages/catalogue';
import { resolveRules } from '../../shared/rules/resolve-rules';
import { useNotices } from '../frame/notices-store';
import { useLayers } from '../layers/layers-store';
import { useLines } from '../lines/lines-store';
import { useMap } from '../map/map-store';
import { useCursor } from '../profile/cursor-store';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import { startDrag } from './drag';
import { PacedSteps } from './paced-steps';
import { reasonOf } from './reason';

/** A corner of the plan, or a vertex of the profile. */
export interface Handle {
  in: 'plan' | 'profile';
  index: number;
}

/** What the pointer's place would make of the line, and a few words on that. */
export interface DragStep {
  design: Design;
  note?: string;
}

interface Dragging extends Partial<DragStep> {
  handle: Handle;
  pointer: { id: number; x: number; y: number };
  refusal?: string;
}

/** Edits by hand of the selected line. Each edit, and each drag, is one step of undo. */
export const useEditing = defineStore('editing', () => {
  const project = useProject();
  const terrain = useTerrain();
  const lines = useLines();
  const layers = useLayers();
  const notices = useNotices();
  const map = useMap();
  const cursor = useCursor();

  const writtenRules = computed(() => project.current.rules);
  const rules = computed(() => resolveRules(writtenRules.value));
  /** Whether the handles show. */
  const isOn = computed(() => lines.isSelectedShown && map.tool === 'edit');
  const selection = shallowRef<Handle>();
  const dragging = shallowRef<Dragging>();
  const draggedIn = computed(() => dragging.value?.handle.in);
  /** It follows the pointer a step ahead of its verdict. */
  const alignment = computed(() => (dragging.value?.design ?? lines.selected)?.alignment);
  const plan = computed(() => alignment.value?.plan);
  const layout = computed(() => plan.value && layoutOf(plan.value));
  /** The handle that is selected, or that a drag is about to insert. */
  const active = computed(() => (dragging.value?.design ? dragging.value.handle : selection.value));

  /** A drag hides all but the handles that it may move, which keeps its steps short. */
  function showsHandle(view: Handle['in'], index: number): boolean {
    if (!draggedIn.value) return true;
    return draggedIn.value === view && Math.abs(index - dragging.value!.handle.index) <= 1;
  }

  function select(handle: Handle | undefined): void {
    if (handle) layers.pick(undefined);
    selection.value = handle;
  }

  // Once a corner or a vertex has come or gone, as by undo, an index names another.
  const counts = computed(() => {
    const held = lines.selected?.alignment;
    return held && `${lines.selected.id} ${layoutOf(held.plan).corners.length} ${held.profile.length}`;
  });
  watch([counts, isOn, () => layers.picked], () => (selection.value = undefined), { flush: 'sync' });

  let lastRefusal: (typeof notices.shown)[number] | undefined;
  function tell(refusal?: string): void {
    if (lastRefusal) notices.dismiss(lastRefusal);
    lastRefusal = refusal === undefined ? undefined : { level: 'warning', text: refusal };
    if (lastRefusal) notices.show(lastRefusal);
  }

  /** What the search recorded no longer describes the line. */
  function commit(label: MessageKey, design: Design): void {
    const edited = { ...lines.selected!, ...design, inputs: undefined, settings: undefined, cost: undefined };
    const alternatives = project.current.alternatives.map((old) => (old === lines.selected ? edited : old));
    project.change(label, { alternatives });
    tell();
  }

  /** False if the edit was refused, in which case the user has been told why. */
  function apply(label: MessageKey, edit: (design: Design) => Design): boolean {
    try {
      commit(label, edit(lines.selected!));
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      tell(reasonOf(error));
      return false;
    }
  }

  /** Every step starts from the line as the drag found it, so that the way taken does not matter. */
  function drag(
    down: PointerEvent,
    label: MessageKey,
    handle: Handle,
    step: (design: Design, event: PointerEvent) => DragStep,
  ): void {
    const base = lines.selected!;
    const steps = new PacedSteps({
      take(event: PointerEvent): Design | undefined {
        cursor.chainage = undefined;
        const held = { handle, pointer: { id: event.pointerId, x: event.clientX, y: event.clientY } };
        try {
          dragging.value = { ...held, ...step(base, event) };
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          dragging.value = { ...held, refusal: reasonOf(error) };
          lines.draft = undefined;
        }
        return dragging.value.design;
      },
      judge: async ({ alignment }) => terrain.ready && (await lines.judge(alignment, terrain.ready.id)).line,
      show(line, { locks }) {
        if (line && dragging.value?.design) lines.draft = { line, locks };
      },
    });
    function end(): void {
      steps.end();
      dragging.value = lines.draft = undefined;
    }
    startDrag(down, {
      move: (event) => steps.offer(event),
      drop() {
        steps.catchUp();
        const { design, refusal } = dragging.value ?? {};
        // A search that ended meanwhile has selected its own line.
        if (design && lines.selected === base) {
          commit(label, design);
          select(handle);
        } else tell(refusal);
        end();
      },
      cancel: end,
    });
  }

  return {
    rules,
    isOn,
    selection,
    active,
    dragging,
    draggedIn,
    alignment,
    layout,
    showsHandle,
    select,
    apply,
    drag,
  };
});
