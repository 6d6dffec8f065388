/** A dip in the ground along the line is a drainage path if both its sides rise this far, in metres. */
const LEAST_DIP = 2;

/** The samples at the bottom of each dip, where water gathers against the line and must pass it. */
export function drainagePaths(ground: Float64Array): number[] {
  const paths: number[] = [];
  let crest = -Infinity;
  let lowest = -1;
  for (let index = 0; index < ground.length; index++) {
    const height = ground[index]!;
    if (lowest < 0) {
      if (height > crest) crest = height;
      else if (height <= crest - LEAST_DIP) lowest = index;
    } else if (height < ground[lowest]!) {
      lowest = index;
    } else if (height >= ground[lowest]! + LEAST_DIP) {
      paths.push(lowest);
      crest = height;
      lowest = -1;
    }
  }
  return paths;
}
