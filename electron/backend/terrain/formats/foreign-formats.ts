import { InputError } from '../../../../shared/text/input-error';
import { type Message, say } from '../../../../shared/text/message';
import type { DataFile } from '../../data-files/data-file';

const TRANSLATE = say('remedy.translate');

/** How each begins, what it is, and what to do. */
const FOREIGN_FORMATS: [RegExp, Message, Message][] = [
  [/^\s*<VRTDataset/, say('foreign.vrt'), say('remedy.addListed')],
  [/^LASF/, say('foreign.las'), say('remedy.gridCloud')],
  [/^EHFA_HEADER_TAG/, say('foreign.erdas'), TRANSLATE],
  [/^(CDF.\0|\x89HDF)/s, say('foreign.netCdf'), TRANSLATE],
  [/^SQLite format 3/, say('foreign.database'), TRANSLATE],
  [/^GRID1\.2/, say('foreign.arcInfo'), TRANSLATE],
  [/^(\x89PNG|\xff\xd8\xff|\0\0\0.jP {2})/s, say('foreign.picture'), TRANSLATE],
  [/^AC10\d\d\0/, say('foreign.dwg'), say('remedy.exportSurface')],
];

/** Names a format that holds terrain but is not read. `start` has one character for each byte. */
export function refuseForeignFormat(file: DataFile, start: string): void {
  const [, format, remedy] = FOREIGN_FORMATS.find(([signature]) => signature.test(start)) ?? [];
  if (format && remedy) throw new InputError(say('raster.foreign', { file: file.label, format, remedy }));
}
