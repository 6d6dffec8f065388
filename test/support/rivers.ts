import { networkOf } from '../../shared/land/rivers/derive-network';
import { DEFAULT_FLOOD_TERMS, nodeNear, riversOn } from '../../shared/land/rivers/rivers';

/** The rivers of a terrain, with the default floods but for what is given. */
export function riversOf(ground, { mapped, catchments = [], falseStreams = [], ...terms } = {}) {
  return riversOn(
    networkOf(ground, mapped),
    { ...DEFAULT_FLOOD_TERMS, ...terms },
    { catchments, falseStreams },
  );
}

/** The largest stream near a place. */
export function streamAt({ network, catchment, discharge, isCutOff }, x, y) {
  const node = nodeNear(network, { x, y }, 'largest');
  if (node < 0) return undefined;
  return {
    x: network.x[node],
    bed: network.bed[node],
    catchment: catchment[node],
    discharge: discharge[node],
    isCutOff: isCutOff[node] === 1,
  };
}
