import path from 'node:path';
import { dataFilesOf, mapFiles, type Project } from '../../../shared/project/project';
import { fingerprintOf } from '../project/fingerprint';

/** Points the project at `found` in place of `lost`. Other missing files that moved with it follow, if unchanged. */
export async function relink(project: Project, lost: string, found: string): Promise<Project> {
  const moves = new Map([[lost, found]]);
  for (const file of dataFilesOf(project)) {
    if (file.path === lost || (await fingerprintOf(file.path))) continue;
    const places = [path.relative(path.dirname(lost), file.path), path.basename(file.path)];
    for (const place of places.map((relative) => path.resolve(path.dirname(found), relative))) {
      const fingerprint = await fingerprintOf(place);
      if (fingerprint && fingerprint === file.fingerprint) moves.set(file.path, place);
    }
  }
  return mapFiles(project, (file) => ({ ...file, path: moves.get(file.path) ?? file.path }));
}
