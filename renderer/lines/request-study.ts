import type { Alignment } from '../../shared/alignment/alignment';
import type { CallInput } from '../../shared/api';
import { InputError } from '../../shared/text/input-error';
import type { Study } from '../../shared/wire/study';
import { call } from '../backend/client';

type Brief = CallInput<'holdBrief'>['project'];

let held: { brief: Brief; serial: number } | undefined;

async function studyAgainst(site: string, brief: Brief, alignment: Alignment): Promise<Study> {
  for (;;) {
    if (held?.brief !== brief) held = { brief, serial: await call('holdBrief', { project: brief }) };
    const study = await call('study', { site, brief: held.serial, alignment });
    if (study) return study;
    held = undefined;
  }
}

/** Has the backend check and price a line. The brief is sent only if the backend does not hold it. */
export function requestStudy(site: string, brief: Brief, alignment: Alignment): Promise<Study> {
  const study = () => studyAgainst(site, brief, alignment);
  // A worker that crashed has been replaced by the second try.
  return study().catch((error: unknown) => (error instanceof InputError ? Promise.reject(error) : study()));
}
