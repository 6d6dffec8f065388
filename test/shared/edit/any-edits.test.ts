import fc from 'fast-check';
import { createPinia, setActivePinia } from 'pinia';
import { expect, test } from 'vitest';
import { useProject } from '../../../renderer/project/project-store';
import { lengthOf } from '../../../shared/alignment/chainage';
import { endOf, PlanCurve, planLength } from '../../../shared/alignment/plan';
import { shifted } from '../../../shared/alignment/pose';
import { forceWorks } from '../../../shared/edit/force-works';
import { layoutOf } from '../../../shared/alignment/layout';
import {
  insertCorner,
  moveCorner,
  removeCorner,
  setRadius,
  setTransition,
} from '../../../shared/edit/plan-edits';
import {
  insertVertex,
  moveVertex,
  removeVertex,
  setGradient,
  setVerticalRadius,
} from '../../../shared/edit/profile-edits';
import { Refusal } from '../../../shared/edit/refusal';
import { distance, lerp, wrapAngle } from '../../../shared/base/geometry';
import { emptyProject } from '../../../shared/document/project';
import { expectContinuous, IMPORTED, LOOPED, RULES, WINDING } from './lines';

const among = (list, share) => Math.floor(share * list.length);
const cornerOf = ({ alignment }, share) => {
  const { corners } = layoutOf(alignment.plan);
  return corners[among(corners, share)];
};
/** From −1500 to 1500 m, and mostly small. */
const stride = (share) => 1500 * (2 * share - 1) ** 3;
const inProfile =
  (edit) =>
  (design, ...shares) => ({ ...design, alignment: edit(design.alignment, ...shares) });

/** Each makes an edit of three numbers from 0 up to 1. */
const EDITS = {
  moveCorner(design, a, b, c) {
    const { index, x, y } = cornerOf(design, a);
    return moveCorner(design, index, { x: x + stride(b), y: y + stride(c) }, RULES);
  },
  insertCorner(design, a, b, c) {
    const { straights } = layoutOf(design.alignment.plan);
    const straight = straights[among(straights, a)];
    return insertCorner(
      design,
      among(straights, a),
      shifted(straight.start, b * lengthOf(straight), stride(c)),
      RULES,
    );
  },
  removeCorner: (design, a) => removeCorner(design, cornerOf(design, a).index, RULES),
  setRadius: (design, a, b) => setRadius(design, cornerOf(design, a).index, 50 * 60 ** b, RULES),
  setTransition: (design, a, b, c) =>
    setTransition(
      design,
      cornerOf(design, a).index,
      b < 0.5 ? 'entry' : 'exit',
      Math.max(0, 400 * c - 80),
      RULES,
    ),
  moveVertex: inProfile((line, a, b, c) => {
    const { chainage, level } = line.profile[among(line.profile, a)];
    return moveVertex(
      line,
      among(line.profile, a),
      { chainage: chainage + stride(b), level: level + stride(c) / 30 },
      RULES,
    );
  }),
  insertVertex: inProfile((line, a, b, c) => {
    const index = among(line.profile.slice(1), a);
    const chainage = lerp(line.profile[index].chainage, line.profile[index + 1].chainage, b);
    return insertVertex(line, index, { chainage, level: 100 + stride(c) / 30 }, RULES);
  }),
  removeVertex: inProfile((line, a) => removeVertex(line, among(line.profile, a), RULES)),
  setGradient: inProfile((line, a, b) => {
    const pivot = among(line.profile.slice(1), a);
    return setGradient(line, pivot + 1, pivot, (b - 0.5) / 10, RULES);
  }),
  setVerticalRadius: inProfile((line, a, b) => setVerticalRadius(line, among(line.profile, a), 60_000 * b)),
  forceWorks: inProfile((line, a, b, c) => {
    const [from, to] = [Math.min(a, b), Math.max(a, b)].map((share) => share * planLength(line.plan));
    return forceWorks(line, { from, to }, [undefined, 'earthwork', 'bridge', 'tunnel'][Math.floor(4 * c)]);
  }),
};

const share = fc.noBias(fc.integer({ min: 0, max: 9999 })).map((count) => count / 10_000);
const sequences = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), share, share, share), {
  minLength: 10,
  maxLength: 30,
});

function frozen(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** Far tighter than the checker, so that errors cannot add up over a day's editing. */
function expectExactJoints(plan) {
  const joints = plan.slice(1).map(({ start }, index) => [endOf(plan[index]), start]);
  expect(Math.max(0, ...joints.map(([end, start]) => distance(end, start)))).toBeLessThan(1e-5);
  expect(
    Math.max(0, ...joints.map(([end, start]) => Math.abs(wrapAngle(end.heading - start.heading)))),
  ).toBeLessThan(1e-8);
}

test.each(Object.entries({ WINDING, LOOPED, IMPORTED }))(
  'any sequence of edits keeps the line %s continuous, and undo restores each step exactly',
  (_, alignment) => {
    const made = new Set();
    const property = fc.property(sequences, (sequence) => {
      setActivePinia(createPinia());
      const project = useProject();
      const line = { id: 'line', name: 'Line', alignment, locks: [{ from: 2000, to: 6000 }] };
      project.load({ project: frozen({ ...emptyProject(), alternatives: [line] }) });
      const texts = [JSON.stringify(project.current)];
      for (const [name, ...shares] of sequence) {
        const [before] = project.current.alternatives;
        let after;
        try {
          after = frozen({ ...before, ...EDITS[name](before, ...shares) });
        } catch (error) {
          if (error instanceof Refusal) continue;
          throw error;
        }
        made.add(name);
        expectContinuous(after.alignment);
        expectExactJoints(after.alignment.plan);
        if (name !== 'moveCorner') {
          const [was, is] = [before, after].map(({ alignment }) => new PlanCurve(alignment.plan));
          expect(
            distance(was.poseAt(0), is.poseAt(0)) + distance(was.poseAt(was.length), is.poseAt(is.length)),
          ).toBeLessThan(1e-5);
        }
        project.change('step.plan', { alternatives: [after] });
        // An edit that changes nothing is no step.
        if (JSON.stringify(project.current) !== texts.at(-1)) texts.push(JSON.stringify(project.current));
      }
      for (const text of texts.toReversed().slice(1)) {
        project.undo();
        expect(JSON.stringify(project.current)).toBe(text);
      }
      for (const text of texts.slice(1)) {
        project.redo();
        expect(JSON.stringify(project.current)).toBe(text);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 25 });
    expect([...made].sort()).toEqual(Object.keys(EDITS).sort());
  },
);
