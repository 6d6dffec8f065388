import { withBytes, type Bytes } from '../data-files/data-file';
import { intersection, tilesMeeting, type Block, type CellWindow } from './raster';
import { forEachHiddenCell, type Raster } from './raster-heights';
import { readTiffBlock, type TiffLayout } from './tiff/tiff-blocks';

/** How the samples of a TIFF picture make colours. */
export interface Colouring {
  model: 'grey' | 'invertedGrey' | 'rgb' | 'palette' | 'yCbCr';
  /** Packed colours. */
  palette?: number[];
  /** The sample of full brightness. */
  white: number;
}

const toByte = (value: number) => Math.min(255, Math.max(0, Math.round(value)));

/** A float holds 24 bits exactly, so a picture is paged and cached as heights are, with NaN for transparent. */
export const packColour = (red: number, green: number, blue: number) =>
  (toByte(red) << 16) | (toByte(green) << 8) | toByte(blue);

function colourOf({ model, palette, white }: Colouring, a: number, b: number, c: number): number {
  const scale = 255 / white;
  switch (model) {
    case 'palette':
      return palette?.[a] ?? NaN;
    case 'invertedGrey':
      return 0x010101 * toByte(255 - a * scale);
    case 'yCbCr':
      return packColour(
        a + 1.402 * (c - 128),
        a - 0.344136 * (b - 128) - 0.714136 * (c - 128),
        a + 1.772 * (b - 128),
      );
    default:
      return packColour(a * scale, b * scale, c * scale);
  }
}

function readBands(
  { file, colouring }: Raster,
  bytes: Bytes,
  layout: TiffLayout,
  tile: CellWindow,
): (Block | undefined)[] {
  const isColour = ['rgb', 'yCbCr'].includes(colouring!.model);
  if (isColour && layout.isPlanar) {
    return [0, 1, 2].map((band) => {
      const block = readTiffBlock(file, bytes, layout, tile, band);
      return block && { ...block, samples: block.samples.slice() };
    });
  }
  const block = readTiffBlock(file, bytes, layout, tile);
  return [0, 1, 2].map((band) => block && { ...block, start: isColour ? band : 0 });
}

/** The packed colours of a TIFF picture. The window lies within it. */
export function readColours(raster: Raster, window: CellWindow): Float32Array {
  const { file, noData } = raster;
  const [layout, colouring] = [raster.layout as TiffLayout, raster.colouring!];
  const colours = new Float32Array(window.columns * window.rows).fill(NaN);
  withBytes(file, (bytes) => {
    for (const tile of tilesMeeting(window, layout.blockColumns, layout.blockRows)) {
      const [first, second, third] = readBands(raster, bytes, layout, tile);
      if (!first || !second || !third) continue;
      const part = intersection(tile, window)!;
      for (let row = part.row; row < part.row + part.rows; row++) {
        for (let column = part.column; column < part.column + part.columns; column++) {
          const at = (row - tile.row) * first.rowStep + (column - tile.column) * first.columnStep;
          const a = first.samples[first.start + at]!;
          const b = second.samples[second.start + at]!;
          const c = third.samples[third.start + at]!;
          if (a === noData && b === noData && c === noData) continue;
          colours[(row - window.row) * window.columns + column - window.column] = colourOf(
            colouring,
            a,
            b,
            c,
          );
        }
      }
    }
  });
  forEachHiddenCell(raster, window, (cell) => (colours[cell] = NaN));
  return colours;
}

/** As `reduce` does for heights: the mean colour of each square of `factor`², among those that are not transparent. */
export function reduceColours(colours: Float32Array, columns: number, factor: number): Float32Array {
  return new Float32Array(colours.length / factor ** 2).map((_, cell) => {
    const corner = factor * (Math.floor((cell * factor) / columns) * columns + (cell % (columns / factor)));
    let red = 0;
    let green = 0;
    let blue = 0;
    let shown = 0;
    for (let at = 0; at < factor * factor; at++) {
      const colour = colours[corner + Math.floor(at / factor) * columns + (at % factor)]!;
      if (Number.isNaN(colour)) continue;
      red += colour >> 16;
      green += (colour >> 8) & 255;
      blue += colour & 255;
      shown++;
    }
    return shown ? packColour(red / shown, green / shown, blue / shown) : NaN;
  });
}
