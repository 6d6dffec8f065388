import { defineStore } from 'pinia';
import { computed } from 'vue';
import { elementPrices } from '../../shared/cost/element-prices';
import { resolveCosts, resolveSection } from '../../shared/document/written-costs';
import {
  isShapeOffered,
  type ShapeSettings,
  shapeSettingsOf,
  withShape,
} from '../../shared/document/written-shape';
import { useProject } from '../project/project-store';

/** How round and how calm the project asks its searches to draw a line. */
export const useShape = defineStore('shape', () => {
  const project = useProject();
  const settings = computed(() => shapeSettingsOf(project.current));
  const defaults = computed(() => shapeSettingsOf({ rules: project.current.rules }));
  const isOffered = computed(() => isShapeOffered(project.current));
  const prices = computed(() => {
    const { costs, section } = project.current;
    // No rule bears on the price of level line.
    const pricing = { costs: resolveCosts(costs), section: resolveSection(section), rules: {} };
    return elementPrices(pricing, settings.value.simplicity);
  });

  /** A term that is undefined goes back to its default. */
  function change(changes: Partial<ShapeSettings>): void {
    project.change('step.shape', withShape(project.current, changes));
  }

  return { settings, defaults, isOffered, prices, change };
});
