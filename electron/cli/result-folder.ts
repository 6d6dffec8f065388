import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';

export const SUMMARY_FILE = 'summary.json';

const FORMATS = ['xml', 'dxf'];
const earlierSummary = z.object({ alternatives: z.array(z.object({ file: z.string() })) });

/** The files of a run's line, counted from 0; the LandXML first. */
export function filesOfLine(index: number): string[] {
  return FORMATS.map((extension) => `alignment${index > 0 ? `-${index + 1}` : ''}.${extension}`);
}

/** The files of each line that an earlier run wrote into a folder, by that run's own summary. */
export async function earlierLines(folder: string): Promise<string[][]> {
  try {
    const text = await readFile(path.join(folder, SUMMARY_FILE), 'utf8');
    return earlierSummary
      .parse(JSON.parse(text))
      .alternatives.map(({ file }, index) => (file === filesOfLine(index)[0] ? filesOfLine(index) : []));
  } catch {
    return [];
  }
}
