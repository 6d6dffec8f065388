import { InputError } from '../../shared/text/input-error';
import { say } from '../../shared/text/message';
import { fileNameOf } from '../../shared/wire/files';
import { call } from '../backend/client';
import { plainTitleOf } from '../commands/commands';
import { chooseFiles } from '../files/choose-files';
import { firstProfile } from '../lines/first-profile';
import { useLines } from '../lines/lines-store';
import { boundsOfLine } from '../lines/studied-line';
import { useMap } from '../map/map-store';
import { engineText, t } from '../preferences/wording';
import { addItems } from '../project/items';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import { chooseOne } from '../ui/dialogs';
import { useNotices } from '../ui/notices-store';

/** Sets a line from another program beside our own, to be checked and priced like them. */
export async function importLine(): Promise<void> {
  const [path] = await chooseFiles({
    mode: 'one',
    title: plainTitleOf('line.import'),
    filters: [{ name: 'LandXML', extensions: ['xml', 'landxml'] }],
  });
  if (!path) return;
  const { serial } = useProject();
  const { names } = await call('importLine', { path });
  const wanted = await chooseOne(
    t('source.title', { name: fileNameOf(path) }),
    t('source.whichAlignment'),
    names,
  );
  if (wanted === undefined) return;
  const { name, alignment, epsg, saidNotes } = await call('importLine', { path, wanted });
  const hasProfile = alignment.profile.length >= 2;
  const profile = hasProfile ? alignment.profile : await firstProfile(alignment.plan);
  if (!profile) throw new InputError(say('import.noProfile', { name: fileNameOf(path) }));
  if (useProject().serial !== serial) return;
  const [id] = addItems(
    'step.add',
    'alternatives',
    [{ name, alignment: { ...alignment, profile } }],
    t('name.line'),
  );
  useLines().select(id!);
  useMap().zoomTo(boundsOfLine(alignment));
  const isForeign = epsg !== undefined && epsg !== useTerrain().placement?.epsg;
  const warnings = [
    ...(hasProfile ? [] : [t('import.firstProfile', { name: fileNameOf(path) })]),
    ...(isForeign ? [t('import.otherSystem', { epsg })] : []),
    ...saidNotes.map(engineText),
  ];
  for (const text of warnings) useNotices().show({ level: 'warning', text });
}
