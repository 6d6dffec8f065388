import { type DataFile, emptyProject } from '../../shared/project/project';
import { fileNameOf } from '../../shared/view/files';
import type { SiteDescription } from '../../shared/view/site';
import { call } from '../backend/client';
import { useNotices } from '../frame/notices-store';
import { mentionWater } from '../land/offer-water';
import { useMap } from '../map/map-store';
import { engineText, t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { chooseOne, showDialog } from '../ui/dialogs';
import SourceDialog from './SourceDialog.vue';
import { useTerrain } from './terrain-store';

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
): Promise<{ dem: DataFile[]; site: SiteDescription } | undefined> {
  const site = await useTerrain().open(files, settledSystem());
  if (!site) return undefined;
  const questions = site.warnings.filter(({ code }) => QUESTIONS.includes(code));
  const file = files.find(
    ({ path }) => added.includes(path) && questions.some((question) => question.files.includes(path)),
  );
  if (!file) return { dem: files, site };

  const own = questions.filter((question) => question.files.includes(file.path));
  const answer = await showDialog<Partial<DataFile>>(SourceDialog, { file, site, questions: own });
  if (!answer) return undefined;
  // Tiles that raise the same questions take the same answers; tables of points may differ in their columns.
  const alike = answer.columns
    ? [file.path]
    : added.filter((path) => own.every((question) => question.files.includes(path)));
  const answered = files.map((other) => (alike.includes(other.path) ? { ...other, ...answer } : other));
  return openAsking(
    answered,
    added.filter((path) => !alike.includes(path)),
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

async function offerRemedy(error: unknown, paths: string[], options: Partial<DataFile>): Promise<undefined> {
  const path = paths.length === 1 ? paths[0] : undefined;
  const surfaces = path && !options.surface ? await call('surfaceNames', { path }).catch(() => []) : [];
  if (path && surfaces.length > 1) await addChosenSurface(path, surfaces, options);
  else useNotices().reportOfFile(error, path ? () => addCorrected(path, options) : undefined);
}

export async function addTerrain(paths: string[], options: Partial<DataFile> = {}): Promise<void> {
  const project = useProject();
  if (paths.length === 0) return;
  if (!project.isOpen) project.load({ project: emptyProject() });
  const added = (await call('inspectFiles', { files: paths })).map((file) => ({ ...file, ...options }));
  const files = [...project.current.dem.filter(({ path }) => !paths.includes(path)), ...added];
  const site = await changeTerrain(files, paths).catch((error: unknown) =>
    offerRemedy(error, paths, options),
  );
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
  void mentionWater(site.id);
  for (const { code, message } of pressing)
    useNotices().show({ level: 'warning', text: `${t(`warning.${code}`)}. ${engineText(message)}` });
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
