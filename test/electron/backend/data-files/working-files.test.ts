import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeFilesAtomically } from '../../../../electron/backend/data-files/atomic-write';
import { claimAlone } from '../../../../electron/backend/data-files/claims';
import { workingPath } from '../../../../electron/backend/data-files/working-files';
import { scratchFolder } from '../../../support/command';

const scratch = scratchFolder();

test('a write clears what ended processes left in its folder, and nothing that may be in use', async () => {
  const live = path.basename(workingPath(scratch(), 'tmp'));
  const ended = live.replace(`-${process.pid}-`, `-${spawnSync(process.execPath, ['-v']).pid}-`);
  const ofOtherMachine = ended.replace(/-\w{8}-/, '-00000000-');
  const [old, notOurs] = ['.zeroline-0123456789ab.tmp', '.zeroline-notes.tmp'];
  for (const name of [live, ended, ofOtherMachine, old, notOurs]) scratch(name, '');
  for (const name of [old, notOurs]) utimesSync(scratch(name), 0, 0);
  await writeFilesAtomically([{ path: scratch('a.txt'), content: 'a' }]);
  expect(readdirSync(scratch()).sort()).toEqual([live, ofOtherMachine, notOurs, 'a.txt'].sort());
});

test('of two claims made at once, one is granted', async () => {
  mkdirSync(scratch('claimed'));
  const claim = (subject) => claimAlone(scratch('claimed'), subject);
  const granted = (await Promise.all([claim('project'), claim('project')])).filter(Boolean);
  expect(granted).toHaveLength(1);
  granted[0].release();
  for (const subject of ['project', 'sweep']) expect(await claim(subject)).toBeDefined();
});
