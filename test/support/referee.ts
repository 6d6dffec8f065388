import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT, run } from './command';

/** Debian's own, which has GDAL and ezdxf. */
export const PYTHON = '/usr/bin/python3';

/** A path in the reference material beside the repository. */
export const sharedFile = (...parts) => path.join(ROOT, '../shared', ...parts);

/** A reference case with its paths made absolute, so that it can be changed and written elsewhere. */
export function sharedCase(name) {
  const written = JSON.parse(readFileSync(sharedFile('cases', `${name}.json`), 'utf8'));
  const dem = written.dem.map((file) => sharedFile('cases', file));
  return { ...written, dem, ...(written.avoid && { avoid: sharedFile('cases', written.avoid) }) };
}

/** The independent verdict: `{cost, ratioToBestKnown, length, violations: [{rule, station}]}`. */
export async function referee(caseFile, landXml, dxf) {
  const result = await run(PYTHON, [
    sharedFile('referee/referee.py'),
    caseFile,
    landXml,
    ...(dxf ? ['--dxf', dxf] : []),
  ]);
  if (!result.stdout) throw new Error(`The referee failed: ${result.stderr}`);
  return result.json();
}
