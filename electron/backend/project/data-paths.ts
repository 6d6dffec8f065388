import { existsSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';

/** Where a path leads once links are followed. It need not exist. */
function realPlace(place: string): string {
  const parent = path.dirname(place);
  if (existsSync(place)) return realpathSync(place);
  return parent === place ? place : path.join(realPlace(parent), path.basename(place));
}

/** The same for every name of a file, be it a link, or in other letters on a disk that ignores their case. */
export function identityOf(file: string): string {
  // A path that goes through a folder yet to be made, and out again by `..`, leads to a file once that is made.
  const place = existsSync(file) ? file : realPlace(path.resolve(file));
  const status = existsSync(place) ? statSync(place, { bigint: true }) : undefined;
  // Some network disks number no files.
  return status?.ino ? `${status.dev}:${status.ino}` : realPlace(path.resolve(file));
}

export function isSameFile(first: string, second: string): boolean {
  return identityOf(first) === identityOf(second);
}

/**
 * The file that a path in a project means. A path written on Windows opens anywhere, and `..` leaves a linked
 * folder as the system does, unless the file is only to be found beside the link.
 */
export function resolveFrom(folder: string, written: string): string {
  const slashed = written.replaceAll('\\', '/');
  const asNamed = path.resolve(folder, slashed);
  const real = path.resolve(realPlace(path.resolve(folder)), slashed);
  return existsSync(real) && realPlace(real) !== realPlace(asNamed) ? real : asNamed;
}

/** The path to write in a project, which holds by whichever name its folder is reached later. */
export function relativeTo(folder: string, target: string): string {
  const realFolder = realPlace(folder);
  const asNamed = path.relative(folder, target);
  const relative =
    realPlace(path.resolve(realFolder, asNamed)) === realPlace(target)
      ? asNamed
      : path.relative(realFolder, path.join(realPlace(path.dirname(target)), path.basename(target)));
  return relative.split(path.sep).join('/') || '.';
}
