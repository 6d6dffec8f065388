import type { Alignment } from '../../shared/alignment/alignment';
import type { CallInput } from '../../shared/api';
import type { CrossSection } from '../../shared/evaluation/line-study';
import { InputError } from '../../shared/text/input-error';
import type { Study } from '../../shared/wire/study';
import { call } from '../backend/client';

type Brief = CallInput<'holdBrief'>['project'];

let held: { brief: Brief; serial: number } | undefined;

async function against<Answer>(
  brief: Brief,
  ask: (serial: number) => Promise<Answer | undefined>,
): Promise<Answer> {
  for (;;) {
    if (held?.brief !== brief) held = { brief, serial: await call('holdBrief', { project: brief }) };
    const answer = await ask(held.serial);
    if (answer) return answer;
    held = undefined;
  }
}

/** Has the backend check and price a line. The brief is sent only if the backend does not hold it. */
export function requestStudy(site: string, brief: Brief, alignment: Alignment): Promise<Study> {
  const study = () => against(brief, (serial) => call('study', { site, brief: serial, alignment }));
  // A worker that crashed has been replaced by the second try.
  return study().catch((error: unknown) => (error instanceof InputError ? Promise.reject(error) : study()));
}

export function requestCrossSection(
  site: string,
  brief: Brief,
  place: Pick<CallInput<'crossSection'>, 'alignment' | 'structures' | 'stations' | 'chainage'>,
): Promise<CrossSection> {
  return against(brief, (serial) => call('crossSection', { site, brief: serial, ...place }));
}
