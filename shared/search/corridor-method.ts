import { clamp, distance, lerp } from '../geometry';
import { designLimits } from './design-limits';
import type { Workload } from './efforts';
import { isLegal, type FinishedLine } from './finish-line';
import { byEstimate, type PricedDraft } from './plan/draft';
import type { SearchRun } from './search-run';

/** The lattice's own headings are this far apart, so greater skews would repeat. */
const SKEW_RANGE = Math.PI / 8;
/** No one value suits all terrain, so the surveys share out this range. */
const SIDEWAYS_SLACK = { least: 0.2, most: 0.55 };
const SHORT_PROFILE_ROUNDS = 6;
const MOST_DONORS = 12;
const MOST_FALLBACKS = 6;
/** The workloads are for ends this far apart. Lattices grow with a longer line, up to a bound set by memory. */
const USUAL_DISTANCE = 50_000;
const MOST_STATES = 40e6;
/** They grow too, by up to this factor, where the climb makes the line wind: a coarse lattice misplaces loops. */
const MOST_WINDING = 1.7;
/** The land beside a short stretch of a given line needs this share of the surveys and states, and more with its length. */
const LEAST_SHARE = 0.1;
const LEAST_SURVEYS = 2;
/** A given line may be rough, or so good that heat would only spoil it. */
const COURSE_COOLINGS = [{}, { hottest: 4, coldest: 1 }];

/** A small, early search, so that there is soon a legal line to show and to stop at. */
async function scout(run: SearchRun): Promise<FinishedLine> {
  const line = await run.task('scout', undefined);
  run.reporter.line(line);
  return line;
}

/** For a promise that is awaited only later: a failure in the meantime must not count as unhandled. */
function inBackground<Result>(promise: Promise<Result>): Promise<Result> {
  promise.catch(() => undefined);
  return promise;
}

/** Surveys lattices for routes, gives them curves, and breeds the best. Returns every line that it finished. */
export async function corridorMethod(
  run: SearchRun,
  workload: Workload,
  turn: number,
): Promise<{ lines: FinishedLine[]; firstDrafts: PricedDraft[] }> {
  const { from, to, rules } = run.site.problem;
  const { survey, firstCooling, generations, profileRounds } = workload;
  const direct = distance(from, to);
  const winding = clamp(
    Math.abs(to.level - from.level) / designLimits(rules).sustainedGradient / direct || 1,
    1,
    MOST_WINDING,
  );
  const share = run.site.part ? Math.min(1, direct / USUAL_DISTANCE + LEAST_SHARE) : 1;
  const surveys = Math.max(LEAST_SURVEYS, Math.round(share * workload.surveys));
  const states = Math.min(MOST_STATES, survey.states * Math.max(winding, direct / USUAL_DISTANCE) * share);
  const searches = Array.from({ length: surveys }, (_, index) => ({
    ...survey,
    states,
    skew: SKEW_RANGE * ((index + turn) / surveys - 0.5),
    sidewaysSlack: lerp(SIDEWAYS_SLACK.least, SIDEWAYS_SLACK.most, (index + 0.5) / surveys),
  }));
  // A given line is there to show and to stop at already.
  const finishing = run.site.part ? [] : [inBackground(scout(run))];
  const own = run.site.course
    ? COURSE_COOLINGS.map((cooling) =>
        inBackground(run.task('followCourse', { ...firstCooling, ...cooling })),
      )
    : [];
  const surveyed = searches.map((search) => run.task('findRoutes', search));
  // A survey's routes are followed as soon as it has them, so that no thread waits for the slowest survey.
  const firstStream = run.reserve(surveys * survey.count);
  const following = surveyed.map((pending, index) =>
    inBackground(
      pending.then((routes) =>
        Promise.all(
          routes.map((route, rank) =>
            run.task(
              'followRoute',
              { route, cooling: firstCooling },
              firstStream + index * survey.count + rank,
            ),
          ),
        ),
      ),
    ),
  );
  await run.all(surveyed, { stage: 'corridors', fraction: 0.3 });

  const work = [
    surveys * survey.count * firstCooling.sweeps,
    ...generations.map(({ lines, sweeps }) => lines * sweeps),
  ];
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const progressAfter = (stages: number) =>
    ({ stage: 'refining', fraction: 0.3 + (0.67 * sum(work.slice(0, stages))) / sum(work) }) as const;
  const followed = await run.all(following, progressAfter(1));
  const firstDrafts = [...(await Promise.all(own)), ...followed.flat(2)].sort(byEstimate);
  let drafts = firstDrafts;
  for (const [index, generation] of generations.entries()) {
    if (run.isStopped()) break;
    // A line to show meanwhile, unless the last is about to come.
    if (generations.length > 1)
      finishing.push(inBackground(run.finish(drafts[0]!, SHORT_PROFILE_ROUNDS, true)));
    const parents = drafts.slice(0, generation.parents);
    const children = Array.from({ length: generation.lines }, (_, child) => {
      const draft = parents[child % parents.length]!;
      return {
        draft,
        donors: drafts.filter((donor) => donor !== draft).slice(0, MOST_DONORS),
        cooling: generation,
      };
    });
    drafts = (await run.tasks('refine', children, progressAfter(index + 2))).sort(byEstimate);
  }
  finishing.push(
    ...drafts.slice(0, 2).map((draft) => run.finish(draft, profileRounds, true, workload.settlings)),
  );
  const lines = await Promise.all(finishing);
  if (!lines.some(isLegal) && !run.isStopped()) {
    const others = firstDrafts.slice(1, 1 + MOST_FALLBACKS);
    lines.push(...(await Promise.all(others.map((draft) => run.finish(draft, profileRounds, true)))));
  }
  return { lines, firstDrafts };
}
