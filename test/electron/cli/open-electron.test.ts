import { mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runInElectron } from '../../../electron/cli/open-electron';
import { scratchFolder, zeroline } from '../../support/command';

const scratch = scratchFolder();

/** A stand-in for Electron's package, whose binary is Node, so that nothing is ever downloaded. */
function packageWith(name, installer) {
  mkdirSync(scratch(`${name}/dist`), { recursive: true });
  // Without its own manifest, the installer would take the module type of whatever lies above the folder.
  scratch(`${name}/package.json`, '{ "type": "commonjs" }');
  scratch(`${name}/install.js`, installer);
  return scratch(name);
}
const INSTALLS = `require('fs').symlinkSync(process.execPath, __dirname + '/dist/electron');
  require('fs').writeFileSync(__dirname + '/path.txt', 'electron')`;

test('the binary is fetched on first use, and then run', async () => {
  expect(await runInElectron(packageWith('fresh', INSTALLS), ['-e', ''])).toBeUndefined();
});

test('a download that never begins is given up, and a slow one is waited for', async () => {
  const silent = packageWith('silent', 'setInterval(() => {}, 1000)');
  const slow = packageWith(
    'slow',
    `require('fs').writeFileSync(require('os').tmpdir() + '/part.zip', 'PK');
    setTimeout(() => { ${INSTALLS} }, 3000)`,
  );
  expect(await Promise.all([silent, slow].map((folder) => runInElectron(folder, ['-e', ''], 3000)))).toEqual([
    'Electron could not be downloaded (nothing arrived in 3 s)',
    undefined,
  ]);
});

test('each obstacle is named, so that the browser can be offered with a reason', async () => {
  expect(await runInElectron(undefined, [])).toMatch(/not installed/);
  const offline = packageWith('offline', "console.error('TypeError: fetch failed'); process.exit(1)");
  expect(await runInElectron(offline, [])).toBe('Electron could not be downloaded (TypeError: fetch failed)');
  const refusal =
    "console.error('noise\\n[1:FATAL] The SUID sandbox helper is not configured'); process.exit(133)";
  expect(await runInElectron(packageWith('sandboxed', INSTALLS), ['-e', refusal])).toMatch(
    /could not run.*SUID sandbox/,
  );
});

test('a project that does not exist is bad input', async () => {
  const { status, stderr } = await zeroline(['open', scratch('none.zeroline'), '--no-launch']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('none.zeroline does not exist')]);
});
