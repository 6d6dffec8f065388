import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { distance, polylineLength, type Point } from '../../shared/base/geometry';
import { longestChain } from '../../shared/gis/join-lines';
import { DEFAULT_FIT_TOLERANCE } from '../../shared/search/request/search';
import { InputError } from '../../shared/text/input-error';
import { say } from '../../shared/text/message';
import { plainTitleOf } from '../commands/commands';
import { chooseLayers } from '../layers/add-files';
import { distanceText, t } from '../preferences/wording';
import { addItems, type ItemOf } from '../project/items';
import { endOnGround, endPoints, pointOfEnd } from '../project/places';
import { useProject } from '../project/project-store';
import { useSearch } from '../search/search-store';
import { ask, chooseOne } from '../ui/dialogs';

type Reference = ItemOf<'referenceLines'>;

/** A polyline whose ends miss the project's by less than this share of its length was meant to reach them. */
const NEAR_ENOUGH = 0.05;

/** Turns a sketch, a GIS line or a GPS track into a legal line. */
export const useFit = defineStore('fit', () => {
  const project = useProject();
  const tolerance = shallowRef(DEFAULT_FIT_TOLERANCE);

  /** The points from the start to the end, once the project has ends that the user wants. Undefined if they cancel. */
  async function betweenEnds(points: Point[], name: string): Promise<Point[] | undefined> {
    const { from, to } = project.current;
    const missOf = (run: Point[]): number[] =>
      [from, to].map((end, index) => (end ? distance(pointOfEnd(end), run.at(-index)!) : 0));
    const total = (run: Point[]): number => missOf(run).reduce((a, b) => a + b);
    const reversed = points.toReversed();
    const run = total(reversed) < total(points) ? reversed : points;
    const miss = Math.max(...missOf(run));
    const choice =
      miss < NEAR_ENOUGH * polylineLength(run)
        ? 'fit.keepEnds'
        : await ask(t('fit.endsTitle', { name }), t('fit.endsText', { distance: distanceText(miss) }), [
            'fit.moveEnds',
            'fit.keepEnds',
          ]);
    if (!choice) return undefined;
    const own = { from: endOnGround(run[0]!), to: endOnGround(run.at(-1)!) };
    // A join belongs to the place where it was set.
    if (choice === 'fit.moveEnds') project.change('step.end', { ...own, joins: undefined });
    else if (!from || !to) project.change('step.end', { from: from ?? own.from, to: to ?? own.to });
    return run;
  }

  async function fit({ name, lines }: Reference): Promise<void> {
    const chain = longestChain(lines);
    if (chain.length < 2) throw new InputError(say('fit.noLine', { name }));
    const points = await betweenEnds(chain, name);
    if (points) await useSearch().start({ rework: { kind: 'fit', points, tolerance: tolerance.value } });
  }

  /** The sketch stays as a reference line, to compare with and to fit again. */
  function fitSketch(points: Point[]): Promise<void> {
    const reach = NEAR_ENOUGH * polylineLength(points);
    const ends = endPoints(project.current);
    // A click that just misses an end would otherwise cost the line a curve.
    const snapped = points.map((point, index) =>
      index === 0 || index === points.length - 1
        ? (ends.find((end) => distance(end, point) < reach) ?? point)
        : point,
    );
    addItems('step.add', 'referenceLines', [{ lines: [snapped] }], t('name.sketch'));
    return fit(project.current.referenceLines.at(-1)!);
  }

  /** One of the project's reference lines, or one read from a file. */
  async function fitReference(): Promise<void> {
    const choose = <Item extends Pick<Reference, 'name'>>(items: Item[]) =>
      chooseOne(plainTitleOf('line.fit'), t('fit.which'), items, ({ name }) => name);
    const known = project.current.referenceLines;
    const chosen = await choose([...known.toReversed(), { name: t('fit.fromFile') }]);
    if (!chosen) return;
    if ('lines' in chosen) return fit(chosen);
    await chooseLayers('features');
    const added = await choose(project.current.referenceLines.filter((line) => !known.includes(line)));
    if (added) await fit(added);
  }

  return { tolerance, fitSketch, fitReference };
});
