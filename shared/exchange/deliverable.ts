import type { Alignment } from '../alignment/alignment';
import type { Point } from '../base/geometry';
import type { Alternative } from '../document/alternative';
import type { Project } from '../document/project';
import type { LineStudy } from '../evaluation/line-study';
import type { Problem } from '../problem/problem';
import type { Ground } from '../terrain/ground';
import { InputError } from '../text/input-error';
import { say } from '../text/message';

/** What is known of a line from its project and terrain. */
export interface Setting {
  project: Project;
  problem: Problem;
  ground: Ground;
  study: LineStudy;
}

/** A line, with all that an export may say of it. Its profile is empty if it was imported without one. */
export interface Deliverable {
  name: string;
  alignment: Alignment;
  /** The day of the export, as YYYY-MM-DD. */
  date: string;
  system?: { name: string; epsg?: number; toLonLat?: (x: number, y: number) => Point };
  setting?: Setting;
}

export function settingOf({ setting }: Deliverable): Setting {
  if (setting) return setting;
  throw new InputError(say('unexported.noSetting'));
}

/** The project's own record of the line, if it has one. */
export function alternativeOf({ alignment, setting }: Deliverable): Alternative | undefined {
  const written = JSON.stringify(alignment);
  return setting?.project.alternatives.find((line) => JSON.stringify(line.alignment) === written);
}
