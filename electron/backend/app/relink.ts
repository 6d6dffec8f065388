import path from 'node:path';
import { type DataFile, dataFilesOf, mapFiles, type Project } from '../../../shared/document/project';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import type { FileKind } from '../../../shared/wire/files';
import { isSameFile } from '../project/data-paths';
import { fingerprintOf } from '../project/fingerprint';

type KindOf = (file: string) => Promise<FileKind>;

/** The list that a file is in, and the kinds of file that may take its place. */
function listOf(
  { dem, backdrops, maps = [], costRasters = [] }: Project,
  file: DataFile,
): { list: DataFile[]; kinds: FileKind[] } {
  if (dem.includes(file)) return { list: dem, kinds: ['terrain'] };
  const map = maps.find((each) => each === file);
  if (map) return { list: maps, kinds: [map.class ? 'features' : 'map'] };
  // A grey picture passes for terrain, and land cover for a picture.
  return { list: backdrops.includes(file) ? backdrops : costRasters, kinds: ['backdrop', 'terrain'] };
}

/** Which of the project's files `found` is: by its fingerprint, or else as a new version of `asked`. */
async function recognise(
  project: Project,
  asked: DataFile,
  found: string,
  kindOf: KindOf,
): Promise<DataFile> {
  const fingerprint = await fingerprintOf(found);
  if (!fingerprint) throw new InputError(say('relink.unreadable', { file: found }));
  const { list, kinds } = listOf(project, asked);
  const others = list.filter((file) => file.path !== asked.path);
  const name = path.basename(asked.path);
  const listedAlready = new InputError(say('relink.listedAlready', { file: found, name }));
  if (others.some((file) => isSameFile(file.path, found))) throw listedAlready;
  if (fingerprint === asked.fingerprint) return asked;

  const twin = others.find((file) =>
    file.fingerprint ? file.fingerprint === fingerprint : path.basename(file.path) === path.basename(found),
  );
  if (twin && !(await fingerprintOf(twin.path))) return twin;
  if (path.basename(found) === name) return asked;
  if (twin) throw listedAlready;

  // A file that is still there is being exchanged on purpose.
  const mayDiffer = !asked.fingerprint || (await fingerprintOf(asked.path));
  if (mayDiffer && kinds.includes(await kindOf(found))) return asked;
  throw new InputError(say('relink.otherFile', { file: found, name }));
}

/** Points the project at `found`, which the user gave for `lost`. Other missing files that moved with it follow, if unchanged. */
export async function relink(
  project: Project,
  lost: string,
  found: string,
  kindOf: KindOf,
): Promise<Project> {
  const asked = dataFilesOf(project).find((file) => file.path === lost);
  if (!asked) return project;
  const moved = (await recognise(project, asked, found, kindOf)).path;
  const moves = new Map([[moved, found]]);
  for (const file of dataFilesOf(project)) {
    if (file.path === moved || (await fingerprintOf(file.path))) continue;
    const places = [path.relative(path.dirname(moved), file.path), path.basename(file.path)];
    for (const place of places.map((relative) => path.resolve(path.dirname(found), relative))) {
      const fingerprint = place === found ? undefined : await fingerprintOf(place);
      if (fingerprint && fingerprint === file.fingerprint) moves.set(file.path, place);
    }
  }
  return mapFiles(project, (file) => ({ ...file, path: moves.get(file.path) ?? file.path }));
}
