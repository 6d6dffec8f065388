import type { Alignment } from '../../../shared/alignment/alignment';
import type { Project } from '../../../shared/document/project';
import type { AdviceCost } from '../../../shared/evaluation/advice-cost';
import { summarize } from '../../../shared/evaluation/summary';
import { exportLine } from '../../../shared/exchange/formats';
import { deliverableOf } from '../project/deliverable';
import { type HeldLand, surroundedGround } from '../project/surroundings';

interface Delivery extends HeldLand {
  project: Project;
  line: { name: string; alignment: Alignment; adviceCosts?: AdviceCost[] };
  paths: string[];
}

/** A long line's drawing has tens of megabytes, which as text would be copied three times on their way to the disk. */
function sharedBytes(content: string | Uint8Array): Uint8Array {
  if (typeof content !== 'string') return content;
  const bytes = Buffer.from(new SharedArrayBuffer(Buffer.byteLength(content)));
  bytes.write(content);
  return bytes;
}

export const projectTasks = {
  /** A line's summary, and its files for `paths`, unwritten. A thread that has searched does this soonest. */
  async deliverLine({ project, line, paths, ...held }: Delivery) {
    const deliverable = deliverableOf(line, held.crs, { project, ground: await surroundedGround(held) });
    const { study, problem } = deliverable.setting!;
    return {
      summary: summarize(study.evaluation, problem, line.adviceCosts),
      files: paths.map((path) => ({ path, content: sharedBytes(exportLine(deliverable, path)) })),
    };
  },
};
