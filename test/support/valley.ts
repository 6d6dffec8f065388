/** A valley that falls 1 in 100 to the north along x = 3000, with sides of 1 in 50. */
export const valleyHeight = (x, y) => 100 + Math.abs(x - 3000) / 50 - (y - 3000) / 100;

/** 6 km square, as an Esri ASCII grid. A saved project holds its fingerprint, so never change it. */
export function valleyGrid() {
  const rows = Array.from({ length: 121 }, (_, row) =>
    Array.from({ length: 121 }, (_, column) => valleyHeight(50 * column, 6000 - 50 * row).toFixed(1)).join(
      ' ',
    ),
  );
  return `ncols 121\nnrows 121\nxllcenter 0\nyllcenter 0\ncellsize 50\n${rows.join('\n')}\n`;
}
