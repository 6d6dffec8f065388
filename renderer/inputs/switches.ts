// A change of cost model, rule set or number of tracks loses nothing that the user has typed.
import { SECTIONS } from '../../shared/problem/section';
import { resolveSection, sectionSchema, type WrittenSection } from '../../shared/document/written-costs';
import type { Project } from '../../shared/document/project';
import type { RuleSet } from '../../shared/rules/rule-set';
import type { View } from '../../shared/document/view';

const TRACK_SPACING = SECTIONS.double.formationWidth - SECTIONS.single.formationWidth;

function withSetAside(view: View | undefined, changes: View['setAside']): View {
  return { ...view, setAside: { ...view?.setAside, ...changes } };
}

export function withCostModel({ costs, view }: Project, model: 'quantities' | 'bell'): Partial<Project> {
  if ((costs?.model ?? 'quantities') === model) return {};
  const earlier = view?.setAside?.costs;
  const typed = costs && Object.keys(costs).some((name) => name !== 'model') ? costs : undefined;
  return {
    costs: earlier && (earlier.model ?? 'quantities') === model ? earlier : { model },
    ...((typed ?? earlier) && { view: withSetAside(view, { costs: typed }) }),
  };
}

export const isPlainPreset = (rules: RuleSet): boolean => Object.keys(rules).join() === 'preset';

export function withRuleSet({ rules: old, view }: Project, rules: RuleSet): Partial<Project> {
  const earlier = view?.setAside?.rules ?? [];
  const own = old && !isPlainPreset(old) ? [old] : [];
  if (earlier.length + own.length === 0) return { rules };
  const distinct = new Map([...earlier, ...own].map((set) => [JSON.stringify(set), set]));
  distinct.delete(JSON.stringify(rules));
  return { rules, view: withSetAside(view, { rules: [...distinct.values()] }) };
}

export const isBenched = (written?: WrittenSection): boolean =>
  written?.preset?.endsWith('-benched') ?? false;

const presetFor = (tracks: 1 | 2, benched: boolean) =>
  `${tracks === 2 ? 'double' : 'single'}${benched ? '-benched' : ''}` as const;

/** A plain section gains no ditch and no nearer wall with the preset. */
export function withBenches(
  written: WrittenSection = { preset: 'single' },
  benched: boolean,
): WrittenSection {
  const { tracks, ditchWidth, maxSlopeWidth } = resolveSection(written);
  const base = written.preset ? SECTIONS[written.preset].tracks : tracks;
  return {
    ...written,
    ...(!written.preset && { ditchWidth, maxSlopeWidth }),
    preset: presetFor(base, benched),
  };
}

/** A formation of the user's own width gains or loses the width of one track. */
export function withTracks(written: WrittenSection = { preset: 'single' }, tracks: 1 | 2): WrittenSection {
  const section = { ...written };
  if (written.preset) section.preset = presetFor(tracks, isBenched(written));
  if (written.tracks || !written.preset) section.tracks = tracks;
  if (written.formationWidth !== undefined) {
    const widened = written.formationWidth + (tracks - resolveSection(written).tracks) * TRACK_SPACING;
    const formationWidth = Number(widened.toFixed(6));
    if (sectionSchema.safeParse({ formationWidth }).success) section.formationWidth = formationWidth;
  }
  return section;
}
