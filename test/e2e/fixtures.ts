import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { refreshFingerprints } from '../../electron/backend/project/fingerprint';
import { writeProject } from '../../electron/backend/project/project-file';
import { generateTerrainFile } from '../../electron/backend/terrain/generate';
import { readLandXml } from '../../shared/exchange/landxml/read-landxml';
import { inputsOf } from '../../shared/document/inputs';
import { parseProject } from '../../shared/document/project';
import { scratchFolder } from '../support/command';
import { sharedCase, sharedFile } from '../support/referee';
import { launchChromium, Workbench } from './workbench.js';

export const UTM_32 = 'EPSG:32632';

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** For `expect.poll`, whose own second is too short where WebGL runs in software. */
export const PATIENTLY = { timeout: 60_000 };

/** A Chromium for the test file. Each window that `open` makes is closed after its test, which fails on any fault in it. */
export function useWorkbenches(chromiumArgs) {
  const scratch = scratchFolder();
  let browser;
  let opened = [];
  let homes = 0;
  beforeAll(async () => {
    browser = await launchChromium(chromiumArgs);
  });
  afterEach(async ({ task }) => {
    const benches = opened;
    opened = [];
    for (const bench of benches) {
      if (task.result?.state === 'fail' && !bench.page.isClosed())
        await bench.screenshot('failure', { settled: false });
      await bench.close();
    }
    expect(benches.flatMap((bench) => bench.faults)).toEqual([]);
  });
  afterAll(() => browser.close());

  async function open(project, { home = scratch(`home-${++homes}`), ...options } = {}) {
    const bench = await Workbench.open(browser, home, project, options);
    opened.push(bench);
    return bench;
  }
  return { open, scratch };
}

/** A reference case as a saved project in `folder`, with a copy of its terrain and its best known line. */
export async function savedProject(folder, caseName, changes = {}) {
  const written = { ...sharedCase(caseName), version: 1, ...changes };
  const dem = path.join(folder, path.basename(written.dem[0]));
  mkdirSync(folder, { recursive: true });
  copyFileSync(written.dem[0], dem);
  const { project } = await refreshFingerprints(parseProject({ ...written, dem }, caseName));
  const { alignment } = readLandXml(
    readFileSync(sharedFile('cases/best-known', `${caseName}.xml`), 'utf8'),
    caseName,
  );
  const file = path.join(folder, `${caseName}.zeroline`);
  await writeProject(file, {
    ...project,
    alternatives: [{ id: 'best', name: 'Best known', alignment, inputs: inputsOf(project) }],
  });
  return { file, dem };
}

export const [WEST_END, EAST_END] = [
  [501_000, 5_503_800],
  [506_600, 5_503_800],
];

/** A saved project on 8 km of generated hills, where a search takes a moment. */
export async function hillProject(folder, changes = {}) {
  const dem = path.join(folder, 'hills.tif');
  await generateTerrainFile(dem, { size: 257, relief: 160, seed: 3 });
  const written = {
    ...{ version: 1, dem, crs: UTM_32, from: WEST_END, to: EAST_END, search: { effort: 'quick' } },
    rules: {
      maxGradient: 25,
      minRadius: 300,
      minTransition: 40,
      minGradeLength: 150,
      minVerticalRadius: 3000,
    },
    costs: { model: 'bell' },
    // Contours are most of the work of drawing the map in software.
    view: { styles: { contours: { visible: false } } },
    ...changes,
  };
  const file = path.join(folder, 'hills.zeroline');
  await writeProject(file, (await refreshFingerprints(parseProject(written, 'hills'))).project);
  return file;
}

/** LandXML of a straight from `from` to `to`, with one grade line between the `levels`, or with no profile. */
export function straightLandXml(name, levels, [from, to] = [WEST_END, EAST_END]) {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const profile = levels
    ? `<Profile><ProfAlign name="design"><PVI>0 ${levels[0]}</PVI><PVI>${length} ${levels[1]}</PVI></ProfAlign></Profile>`
    : '';
  const plan = `<Line><Start>${from[1]} ${from[0]}</Start><End>${to[1]} ${to[0]}</End></Line>`;
  return `<LandXML><Units><Metric linearUnit="meter"/></Units><Alignments><Alignment name="${name}" length="${length}" staStart="0"><CoordGeom>${plan}</CoordGeom>${profile}</Alignment></Alignments></LandXML>`;
}
