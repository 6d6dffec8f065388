import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { saveProject } from '../../../../electron/backend/app/save-project';
import { readProject } from '../../../../electron/backend/project/project-file';
import { emptyProject } from '../../../../shared/document/project';
import { Random } from '../../../../shared/base/random';
import { run, scratchFolder } from '../../../support/command';

const scratch = scratchFolder();
const saver = scratch('saver/saver.mjs');
const OLD = '{"name":"old"}';
const NOBODY = 65_534;
const hasUnixLimits = process.platform !== 'win32';

beforeAll(() =>
  build({
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: true },
    build: {
      ssr: fileURLToPath(new URL('endless-saver.ts', import.meta.url)),
      outDir: scratch('saver'),
      emptyOutDir: false,
      rolldownOptions: { output: { entryFileNames: 'saver.mjs' } },
    },
  }),
);

function oldProjectIn(folder) {
  mkdirSync(scratch(folder));
  return scratch(`${folder}/line.zeroline`, OLD);
}

test('killed twenty times in mid-save, the project and its previous version are always whole', async () => {
  const file = oldProjectIn('killed');
  const random = new Random(1);
  for (let kill = 0; kill < 20; kill++) {
    const delay = random.between(0, 30);
    await run(process.execPath, [saver, file], {
      onStderr: (_, child) => setTimeout(() => child.kill('SIGKILL'), delay),
    });
    for (const { name, description = '' } of [await readProject(file), await readProject(`${file}.bak`)]) {
      expect(description.length).toBe(name === 'old' ? 0 : 500_000 * (name.length + 1));
    }
  }
  await saveProject(file, emptyProject());
  expect(readdirSync(scratch('killed')).sort()).toEqual(['line.zeroline', 'line.zeroline.bak']);
});

test.runIf(hasUnixLimits)(
  'a disk that runs out in mid-write leaves the old file whole, and says so',
  async () => {
    const file = oldProjectIn('full');
    const { stdout } = await run('sh', [
      '-c',
      'ulimit -f 100 && exec "$@"',
      'sh',
      process.execPath,
      saver,
      file,
    ]);
    expect(stdout).toMatch(/Cannot write .*line\.zeroline.*disk/);
    expect(readdirSync(scratch('full'))).toEqual(['line.zeroline']);
    expect(readFileSync(file, 'utf8')).toBe(OLD);
  },
);

test.runIf(hasUnixLimits)('a read-only folder leaves the old file whole, and says so', () => {
  const file = oldProjectIn('read-only');
  chmodSync(scratch(), 0o755);
  chmodSync(scratch('read-only'), 0o555);
  // Permissions do not bind root.
  const user = process.getuid() === 0 ? { uid: NOBODY } : {};
  const { stdout } = spawnSync(process.execPath, [saver, file], {
    ...user,
    encoding: 'utf8',
    timeout: 60_000,
  });
  chmodSync(scratch('read-only'), 0o755);
  expect(stdout).toMatch(/Cannot write .*line\.zeroline.*permission is denied/);
  expect(readFileSync(file, 'utf8')).toBe(OLD);
});

test('a file that someone else has written to since is a conflict, until the user agrees to replace it', async () => {
  const file = scratch('shared.zeroline');
  const mine = await saveProject(file, emptyProject());
  const again = await saveProject(file, { ...emptyProject(), name: 'mine' }, mine.stamp);
  scratch('shared.zeroline', OLD);
  expect(await saveProject(file, emptyProject(), again.stamp)).toBe('conflict');
  await saveProject(file, emptyProject());
  expect(readFileSync(`${file}.bak`, 'utf8')).toBe(OLD);
});
