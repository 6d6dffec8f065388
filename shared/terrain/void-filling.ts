/** Cells. A void that is wider or taller than this is left as it is. */
export const MAX_FILLED_SPAN = 32;

/** The void that holds `seed`, joined across corners too, and the valid cells round it. Marks its cells as seen. */
function traceVoid(heights: Float32Array, columns: number, seed: number, seen: Uint8Array) {
  const rows = heights.length / columns;
  const cells = [seed];
  const rim = new Set<number>();
  let [west, east, north, south] = [columns, 0, rows, 0];
  seen[seed] = 1;
  for (const cell of cells) {
    const [column, row] = [cell % columns, Math.floor(cell / columns)];
    west = Math.min(west, column);
    east = Math.max(east, column);
    north = Math.min(north, row);
    south = Math.max(south, row);
    for (let y = Math.max(0, row - 1); y <= Math.min(rows - 1, row + 1); y++) {
      for (let x = Math.max(0, column - 1); x <= Math.min(columns - 1, column + 1); x++) {
        const neighbour = y * columns + x;
        if (!Number.isNaN(heights[neighbour])) rim.add(neighbour);
        else if (!seen[neighbour]) {
          seen[neighbour] = 1;
          cells.push(neighbour);
        }
      }
    }
  }
  const isEnclosed = west > 0 && north > 0 && east < columns - 1 && south < rows - 1;
  return { cells, rim, isSmall: isEnclosed && Math.max(east - west, south - north) < MAX_FILLED_SPAN };
}

/** A plane fitted to the rim with weights of 1/distance⁴, so that a slope runs on through the void unbent. */
function heightWithin(heights: Float32Array, columns: number, cell: number, rim: Set<number>): number {
  let [w, x, y, z, xx, xy, yy, xz, yz] = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (const known of rim) {
    const dx = (known % columns) - (cell % columns);
    const dy = Math.floor(known / columns) - Math.floor(cell / columns);
    const weight = 1 / (dx * dx + dy * dy) ** 2;
    const height = heights[known]!;
    w += weight;
    x += weight * dx;
    y += weight * dy;
    z += weight * height;
    xx += weight * dx * dx;
    xy += weight * dx * dy;
    yy += weight * dy * dy;
    xz += weight * dx * height;
    yz += weight * dy * height;
  }
  const [a, b, c] = [xx * yy - xy * xy, y * xy - x * yy, x * xy - y * xx];
  return (a * z + b * xz + c * yz) / (a * w + b * x + c * y);
}

/** Fills, in place, each small void that valid cells surround. The result does not depend on what lies further off. */
export function fillSmallVoids(heights: Float32Array, columns: number): void {
  const seen = new Uint8Array(heights.length);
  for (let seed = 0; seed < heights.length; seed++) {
    if (seen[seed] || !Number.isNaN(heights[seed])) continue;
    const { cells, rim, isSmall } = traceVoid(heights, columns, seed, seen);
    if (isSmall) for (const cell of cells) heights[cell] = heightWithin(heights, columns, cell, rim);
  }
}
