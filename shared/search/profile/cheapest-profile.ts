import type { Vertex } from './grade-line';
import { GradeLines, verticesOf, type Arrival } from './grade-lines';
import type { ProfileProblem } from './profile-problem';

/**
 * The cheapest profile through one candidate of each layer, by dynamic programming over grade lines, which lets
 * it see changes of gradient. A grade line may pass over up to `skips` layers. The first and last layers hold
 * the two ends. It is exact but for the price of short reversals, which depends on more than the last grade line.
 */
export function cheapestProfile(
  task: ProfileProblem,
  layers: readonly (readonly Vertex[])[],
  skips: number,
): Vertex[] | undefined {
  const gradeLines = new GradeLines(task, layers[0]![0]!, layers.at(-1)![0]!);
  const arrivals: Arrival[][][] = [[[gradeLines.first]]];
  for (let layer = 1; layer < layers.length; layer++) {
    arrivals[layer] = layers[layer]!.map((to) => {
      const lines: Arrival[] = [];
      for (let earlier = Math.max(0, layer - 1 - skips); earlier < layer; earlier++) {
        for (const options of arrivals[earlier]!) {
          const line = gradeLines.extend(options, to);
          if (line) lines.push(line);
        }
      }
      // With the cheapest first, few of them need their vertex priced.
      return task.objective.isCalm ? lines.sort((a, b) => a.cost - b.cost) : lines;
    });
  }
  const last = arrivals.at(-1)![0]!.sort((a, b) => a.cost - b.cost)[0];
  return last && verticesOf(last);
}
