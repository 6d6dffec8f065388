import { InputError } from '../../shared/input-error';
import { fileNameOf } from '../../shared/view/files';
import { call } from '../backend/client';
import { chooseFiles } from '../files/choose-files';
import { useNotices } from '../frame/notices-store';
import { engineText, t } from '../preferences/wording';
import { addItems } from '../project/features';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import { chooseOne } from '../ui/dialogs';

/** Sets a line from another program beside our own, to be checked and priced like them. */
export async function importLine(): Promise<void> {
  const [path] = await chooseFiles({
    mode: 'one',
    title: t('line.import').replace('…', ''),
    filters: [{ name: 'LandXML', extensions: ['xml', 'landxml'] }],
  });
  if (!path) return;
  const { names } = await call('importLine', { path });
  const wanted = await chooseOne(
    t('source.title', { name: fileNameOf(path) }),
    t('source.whichAlignment'),
    names,
  );
  if (wanted === undefined) return;
  const { name, alignment, epsg, notes } = await call('importLine', { path, wanted });
  if (alignment.profile.length < 2) throw new InputError(t('import.noProfile', { name: fileNameOf(path) }));
  [useProject().selected] = addItems('step.add', 'alternatives', [{ name, alignment }], t('name.line'));
  const isForeign = epsg !== undefined && epsg !== useTerrain().placement?.epsg;
  const warnings = [...(isForeign ? [t('import.otherSystem', { epsg })] : []), ...notes.map(engineText)];
  for (const text of warnings) useNotices().show({ level: 'warning', text });
}
