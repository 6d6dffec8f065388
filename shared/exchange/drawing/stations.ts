// Stations and loops in the plan, the profile and the schedule.
import { range } from 'd3-array';
import { lengthOf } from '../../alignment/chainage';
import type { Point } from '../../base/geometry';
import { DEFAULT_STATION_WORKS } from '../../problem/traffic';
import { middleOf, type StationSite } from '../../works/station-sites';
import type { Setting } from '../deliverable';
import { stationTitle } from '../named-traffic';
import type { PlanSheet } from './plan-sheet';
import { GRAPH_HEIGHT, type ProfileSheet } from './profile-sheet';
import { drawTable } from './ruled-table';

/** Millimetres of paper: tracks any closer would print as one. */
const LEAST_SPACING = 1.6;
const LABEL_OFFSETS = [18, -18, 26, -26, 34, -34, 44, -44];
/** Of a turnout: 1 in so many. */
const TURNOUT = 11;
/** Over the graph, and clear of the structures' names. */
const PROFILE_RISE = GRAPH_HEIGHT + 20;

/** In metres from the centre line, about which the formation is widened evenly. */
export function trackOffsets(
  tracks: number,
  { stationWorks = DEFAULT_STATION_WORKS }: Setting['problem'],
): number[] {
  return range(tracks).map((track) => (track - (tracks - 1) / 2) * stationWorks.trackSpacing);
}

export function drawStations(sheet: PlanSheet, { study, problem }: Setting): void {
  const { drawing } = sheet;
  const { trackSpacing } = problem.stationWorks ?? DEFAULT_STATION_WORKS;
  const toPaper = Math.max(1 / drawing.mm, LEAST_SPACING / trackSpacing);
  for (const site of study.evaluation.stations) {
    const { from, to } = site;
    const offsets = trackOffsets(site.tracks, problem).map((offset) => offset * toPaper);
    for (const offset of offsets) {
      const lead = Math.min(TURNOUT * Math.abs(offset) * drawing.mm, lengthOf(site) / 4);
      const track = sheet.parallel({ from: from + lead, to: to - lead }, offset);
      drawing.line('STATION-TRACKS', [sheet.at(from, 0), ...track, sheet.at(to, 0)]);
    }
    const reach = offsets.at(-1)! + 3;
    for (const end of [from, to]) sheet.tick('STATIONS', end, -reach, reach);
    const middle = middleOf(site);
    const side = LABEL_OFFSETS.find((offset) =>
      sheet.labelAlong('STATIONS', stationTitle(site), middle, [offset], 4),
    );
    if (side) sheet.tick('STATIONS', middle, 0, side - 3 * Math.sign(side));
  }
}

export function drawStationsInProfile(sheet: ProfileSheet, plan: PlanSheet, stations: StationSite[]): void {
  const { drawing, profile } = sheet;
  for (const site of stations) {
    const { from, to, level } = site;
    const onLine = (at: number): Point => sheet.at(at, sheet.riseOf(profile.levelAt(at), sheet.panelAt(at)));
    drawing.line('PROFILE-STATIONS', [
      onLine(from),
      sheet.at(from, PROFILE_RISE),
      sheet.at(to, PROFILE_RISE),
      onLine(to),
    ]);
    const middle = middleOf(site);
    [4, 10].some((rise) =>
      drawing.label('PROFILE-STATIONS', stationTitle(site), sheet.at(middle, PROFILE_RISE + rise), {
        size: 4,
      }),
    );
    drawing.label(
      'PROFILE-STATIONS',
      `axis ${plan.station(middle)}, level ${level.toFixed(2)}`,
      sheet.at(middle, PROFILE_RISE - 3),
    );
  }
}

export function drawStationTable(sheet: PlanSheet, stations: StationSite[], corner: Point): void {
  const titles = ['Name', 'Kind', 'From', 'Axis', 'To', 'Length', 'Tracks', 'Level', 'Cost'];
  const rows = stations.map((site) => [
    ...[site.name, site.kind],
    ...[site.from, middleOf(site), site.to].map((chainage) => sheet.station(chainage)),
    ...[lengthOf(site).toFixed(0), String(site.tracks), site.level.toFixed(2), site.cost.toFixed(0)],
  ]);
  drawTable(sheet.drawing, 'STATION-TABLE', corner, titles, rows);
}
