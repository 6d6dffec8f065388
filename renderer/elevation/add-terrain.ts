import { nextTick } from 'vue';
import type { DataFile } from '../../shared/document/project';
import { fileNameOf } from '../../shared/wire/files';
import type { SiteDescription } from '../../shared/wire/site';
import { call } from '../backend/client';
import { lookForWater } from '../land/offer-water';
import { useMap } from '../map/map-store';
import { engineText, t } from '../preferences/wording';
import { newProject } from '../project/new-project';
import { useProject } from '../project/project-store';
import { useSession } from '../project/session-store';
import { useTerrain } from '../terrain/terrain-store';
import { ask, chooseOne, showDialog } from '../ui/dialogs';
import { useNotices } from '../ui/notices-store';
import { asksForNewProject, assertOneSite, elsewhereTitle, LiesElsewhere, missesAllDrawn } from './elsewhere';
import SourceDialog from './SourceDialog.vue';

const QUESTIONS = ['columnsGuessed', 'noSystem', 'heightUnitUnknown'];

/** A project keeps its system once anything has coordinates in it, though a local grid may yet be given its name. */
function settledSystem(): string | undefined {
  const { crs, from, to, zones, crossings, stations, vias, referenceLines, alternatives } =
    useProject().current;
  if (crs === 'local') return undefined;
  return (from ?? to) ||
    [zones, crossings, stations, vias, referenceLines, alternatives].some(({ length }) => length > 0)
    ? crs
    : undefined;
}

/** Opens the files, asking about each of `added` what it does not say of itself. Undefined if the user gives up. */
async function openAsking(
  files: DataFile[],
  added: string[],
  unasked = added,
): Promise<{ dem: DataFile[]; site: SiteDescription } | undefined> {
  const newFiles = files.filter(({ path }) => added.includes(path));
  const site = await useTerrain()
    .open(files, settledSystem())
    .catch((error: unknown) => {
      throw newFiles.length > 0 && asksForNewProject(error) ? new LiesElsewhere(newFiles) : error;
    });
  if (!site) return undefined;
  const questions = site.warnings.filter(({ code }) => QUESTIONS.includes(code));
  const file = files.find(
    ({ path }) => unasked.includes(path) && questions.some((question) => question.files.includes(path)),
  );
  if (!file) {
    assertOneSite(site, files, newFiles);
    return { dem: files, site };
  }

  const own = questions.filter((question) => question.files.includes(file.path));
  const answer = await showDialog<Partial<DataFile>>(SourceDialog, { file, site, questions: own });
  if (!answer) return undefined;
  // Tiles that raise the same questions take the same answers; tables of points may differ in their columns.
  const alike = answer.columns
    ? [file.path]
    : unasked.filter((path) => own.every((question) => question.files.includes(path)));
  const answered = files.map((other) => (alike.includes(other.path) ? { ...other, ...answer } : other));
  return openAsking(
    answered,
    added,
    unasked.filter((path) => !alike.includes(path)),
  );
}

/** The project changes only if the new terrain opens. */
export async function changeTerrain(
  files: DataFile[],
  added: string[] = [],
): Promise<SiteDescription | undefined> {
  const project = useProject();
  const { serial } = project;
  try {
    const opened = await openAsking(files, added);
    if (!opened || project.serial !== serial) return undefined;
    if (project.current.dem.length === 0 && missesAllDrawn(opened.site, project.current)) {
      const choice = await ask(elsewhereTitle(opened.dem), t('elsewhere.missesAll'), [
        'elsewhere.newProject',
        'elsewhere.addHere',
      ]);
      if (choice === 'elsewhere.newProject') await startProjectOn(opened.dem);
      if (choice !== 'elsewhere.addHere') return undefined;
    }
    project.change('step.terrain', { dem: opened.dem, crs: opened.site.crs });
    return opened.site;
  } finally {
    void useTerrain().follow();
  }
}

/** For a file whose own system is wrong, or does not go with the rest. */
async function addCorrected(path: string, settled: Partial<DataFile>): Promise<void> {
  const options = await showDialog<Partial<DataFile>>(SourceDialog, {
    file: { path },
    site: useTerrain().site,
  });
  if (options) await addTerrain([path], { ...settled, ...options });
}

/** A LandXML file may hold several surfaces, and not say which is the ground. */
async function addChosenSurface(path: string, names: string[], options: Partial<DataFile>): Promise<void> {
  const surface = await chooseOne(
    t('source.title', { name: fileNameOf(path) }),
    t('source.whichSurface'),
    names,
  );
  if (surface !== undefined) await addTerrain([path], { ...options, surface });
}

async function startProjectOn(files: DataFile[]): Promise<void> {
  if (await useSession().create()) await addSources(files);
}

async function offerOwnProject({ far, near }: LiesElsewhere): Promise<void> {
  if (near.length > 0) await addSources(near);
  const choice = await ask(elsewhereTitle(far), t('elsewhere.tooFar'), [
    'elsewhere.newProject',
    ...(far.length === 1 ? (['elsewhere.wrongSystem'] as const) : []),
  ]);
  if (choice === 'elsewhere.newProject') await startProjectOn(far);
  else if (choice) await addCorrected(far[0]!.path, far[0]!);
}

async function offerRemedy(error: unknown, sources: DataFile[]): Promise<void> {
  if (error instanceof LiesElsewhere) return offerOwnProject(error);
  const options = sources[0]!;
  const path = sources.length === 1 ? options.path : undefined;
  const surfaces = path && !options.surface ? await call('surfaceNames', { path }).catch(() => []) : [];
  if (path && surfaces.length > 1) await addChosenSurface(path, surfaces, options);
  else useNotices().reportOfFile(error, path ? () => addCorrected(path, options) : undefined);
}

export async function addTerrain(paths: string[], options: Partial<DataFile> = {}): Promise<void> {
  const project = useProject();
  if (paths.length === 0) return;
  if (!project.isOpen) project.load({ project: newProject() });
  await addSources((await call('inspectFiles', { files: paths })).map((file) => ({ ...options, ...file })));
}

async function addSources(added: DataFile[]): Promise<void> {
  const project = useProject();
  const paths = added.map(({ path }) => path);
  const files = [...project.current.dem.filter(({ path }) => !paths.includes(path)), ...added];
  // A project that has just been made must first have closed the terrain of the one before.
  await nextTick();
  const site = await changeTerrain(files, paths).catch((error: unknown) => offerRemedy(error, added));
  if (!site) return;
  const map = useMap();
  if (!project.current.from) {
    map.zoomTo(site.bounds, { animate: false });
    map.tool = 'from';
  }
  // The others are true of most elevation models, and wait in the Properties panel.
  const pressing = site.warnings.filter(
    ({ code, files }) =>
      code !== 'coarseCells' && code !== 'canopy' && files.some((file) => paths.includes(file)),
  );
  const extents = site.files.filter(({ source }) => paths.includes(source)).map(({ extent }) => extent);
  void lookForWater(site.id, extents);
  const terrain = useTerrain();
  for (const { code, said } of pressing) {
    useNotices().show({
      level: 'warning',
      text: `${t(`warning.${code}`)}. ${engineText(said)}`,
      holds: () =>
        terrain.progress !== undefined || !!terrain.site?.warnings.some((warning) => warning.code === code),
    });
  }
}

/** Reads the files as they are now; a line made on other data becomes stale. */
export async function rereadTerrain(): Promise<void> {
  const project = useProject();
  const { dem } = project.current;
  const now = await call('inspectFiles', { files: dem.map(({ path }) => path) });
  const fresh = dem.map((file, index) => ({
    ...file,
    fingerprint: now[index]!.fingerprint ?? file.fingerprint,
  }));
  if (fresh.some((file, index) => file.fingerprint !== dem[index]!.fingerprint))
    project.change('step.terrain', { dem: fresh });
  else await useTerrain().reopen();
}
