import type { RuleSet, WrittenLimits } from '../rule-set';
import type { LimitName, Limits, Source } from '../rules';

/** Each value, in the units of files, with its source. */
export type SourcedLimits = { [Name in LimitName]?: [NonNullable<Limits[Name]>, Source] };

/** Seen in the text of the code or regulation itself. */
export const seen = (clause: string): Source => ({ clause, confirmed: true });

export const secondHand = (clause: string): Source => ({
  clause,
  confirmed: false,
  note: "Taken from another's transcription, not from the printed code.",
});

export const recalled = (clause: string): Source => ({
  clause,
  confirmed: false,
  note: 'Not seen in any source; the clause number is uncertain too.',
});

/** Not a limit of the code. */
export const assumed = (note: string): Source => ({ clause: 'Planning assumption', confirmed: false, note });

/** What no code sets, and a feasibility study needs all the same. */
const PLANNING_LIMITS: SourcedLimits = {
  tunnelDepth: [25, assumed('Cuttings give way to tunnels at 15 to 30 m.')],
  maxBridgeHeight: [80, assumed('A higher viaduct needs a study of its own.')],
  minCrossingClearance: [8, assumed('Headroom for wires, and the depth of a deck.')],
};

const PLANNING_ADVICE: SourcedLimits = {
  minEmbankmentHeight: [1, assumed('Stands in for a flood level, which an elevation model cannot give.')],
};

function split(limits: SourcedLimits): WrittenLimits {
  const entries = Object.entries<[unknown, Source]>(limits);
  return {
    ...Object.fromEntries(entries.map(([name, [value]]) => [name, value])),
    sources: Object.fromEntries(entries.map(([name, [, source]]) => [name, source])),
  };
}

export function presetOf(name: string, hard: SourcedLimits, advisory: SourcedLimits): RuleSet {
  return {
    name,
    ...split({ ...PLANNING_LIMITS, ...hard }),
    advisory: split({ ...PLANNING_ADVICE, ...advisory }),
  };
}
