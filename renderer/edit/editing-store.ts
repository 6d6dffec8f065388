import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Design } from '../../shared/edit/carry-over';
import { layoutOf } from '../../shared/alignment/layout';
import { locksAfterEdit } from '../../shared/edit/locks';
import { Refusal } from '../../shared/edit/refusal';
import { resolveRules } from '../../shared/rules/resolve-rules';
import type { MessageKey } from '../../shared/text/catalogue';
import { useLayers } from '../layers/layers-store';
import { useCursor } from '../lines/cursor-store';
import { useLines } from '../lines/lines-store';
import { useMap } from '../map/map-store';
import { chainageRange, t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import { startDrag } from '../ui/drag';
import { type Notice, useNotices } from '../ui/notices-store';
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
  /** The edit without the locks that are in its way, if nothing else is. */
  unlocked?: Design;
}

/** An edit that would move locked track is refused. */
function heldByLocks(base: Design, design: Design): Pick<Dragging, 'refusal' | 'unlocked'> | undefined {
  const { broken, held } = locksAfterEdit(base, design);
  if (broken.length === 0) return undefined;
  return {
    refusal: t('edit.locked', { ranges: broken.map(({ from, to }) => chainageRange(from, to)).join(', ') }),
    unlocked: { ...design, locks: held.length > 0 ? held : undefined },
  };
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
  watch(dragging, (now) => (lines.draggedIn = now?.handle.in), { flush: 'sync' });
  /** It follows the pointer a step ahead of its verdict. */
  const alignment = computed(() => (dragging.value?.design ?? lines.selected)?.alignment);
  const plan = computed(() => alignment.value?.plan);
  const layout = computed(() => plan.value && layoutOf(plan.value));
  /** The handle that is selected, or that a drag is about to insert. */
  const active = computed(() => (dragging.value?.design ? dragging.value.handle : selection.value));

  /** A drag hides all but the handles that it may move, which keeps its steps short. */
  function showsHandle(view: Handle['in'], index: number): boolean {
    if (!lines.draggedIn) return true;
    return lines.draggedIn === view && Math.abs(index - dragging.value!.handle.index) <= 1;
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

  let lastWarning: Notice | undefined;
  /** The warning and its remedy are for the line as it is, and go when that changes. */
  function tell(text?: string, action?: Notice['action']): void {
    if (lastWarning) notices.dismiss(lastWarning);
    lastWarning = text === undefined ? undefined : { level: 'warning', text, action };
    if (lastWarning) notices.show(lastWarning);
  }
  watch(
    () => lines.current,
    () => tell(),
    { flush: 'sync' },
  );

  /** What the search recorded no longer describes the line. */
  function commit(label: MessageKey, design: Design): void {
    const forgotten = { inputs: undefined, settings: undefined, cost: undefined, adviceCosts: undefined };
    const edited = { ...lines.selected!, ...design, ...forgotten };
    const alternatives = project.current.alternatives.map((old) => (old === lines.selected ? edited : old));
    project.change(label, { alternatives });
  }

  function refuse(label: MessageKey, { refusal, unlocked }: Pick<Dragging, 'refusal' | 'unlocked'>): void {
    tell(refusal, unlocked && { label: t('edit.unlock'), run: () => commit(label, unlocked) });
  }

  /** False if the edit was refused, in which case the user has been told why. */
  function apply(label: MessageKey, edit: (design: Design) => Design): boolean {
    try {
      const design = edit(lines.selected!);
      const held = heldByLocks(lines.selected!, design);
      if (held) refuse(label, held);
      else commit(label, design);
      return !held;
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
          const taken = step(base, event);
          dragging.value = { ...held, ...(heldByLocks(base, taken.design) ?? taken) };
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          dragging.value = { ...held, refusal: reasonOf(error) };
        }
        if (!dragging.value.design) lines.draft = undefined;
        return dragging.value.design;
      },
      judge: async ({ alignment }) => terrain.ready && (await lines.judge(alignment, terrain.ready.id)).line,
      show(line, { locks = base.locks }) {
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
        // A search that ended meanwhile has selected its own line.
        const last = lines.selected === base ? dragging.value : undefined;
        if (last?.design) {
          commit(label, last.design);
          select(handle);
        } else refuse(label, last ?? {});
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
    alignment,
    layout,
    showsHandle,
    select,
    tell,
    commit,
    apply,
    drag,
  };
});
