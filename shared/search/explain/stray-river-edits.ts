import type { Problem } from '../../problem/problem';
import { say } from '../../text/message';
import { withMessage } from '../../text/said';
import type { Conflict } from '../request/search';

/** The typed catchments and false streams that change nothing, since no stream is near them. */
export function strayRiverEdits({ rivers }: Problem): Conflict[] {
  return (rivers?.strayEdits ?? []).map((edit) => {
    const { x, y } = edit;
    const place = { x: x.toFixed(0), y: y.toFixed(0) };
    const said = 'area' in edit ? say('unmet.strayCatchment', place) : say('unmet.strayFalseStream', place);
    return { ...withMessage(said), blocking: false, at: { x, y } };
  });
}
