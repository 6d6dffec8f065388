import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import config from '../../build/electron-builder.config';
import manifest from '../../package.json';
import { ROOT, run, scratchFolder } from '../support/command';
import { startServer } from './workbench.js';

// No node_modules lies above this folder, so whatever a package lacks is missed.
const scratch = scratchFolder();
const ofBuilder = createRequire(createRequire(import.meta.url).resolve('app-builder-lib'));

async function succeed(program, args, options) {
  const result = await run(program, args, options);
  expect(result.status, result.stdout + result.stderr).toBe(0);
  return result;
}

/** The page and its script are served, and a thread of the pool answers. */
async function expectWindowServed(command) {
  const server = await startServer(scratch('home'), undefined, [], command);
  try {
    const [, script] = /src="\.\/(assets\/[^"]+\.js)"/.exec(await (await fetch(server.url)).text());
    expect((await fetch(server.url + script)).status).toBe(200);
    const reply = await fetch(`${server.url}api/searchSystems`, { method: 'POST', body: '{"query":"2056"}' });
    expect(await reply.text()).toContain('LV95');
  } finally {
    await server.stop();
  }
}

describe('the app as electron-builder packs it', () => {
  const installed = (...parts) => path.join(scratch('Program Files/Нулевая линия'), ...parts);
  const command = installed('resources/app.asar/out/node/zeroline.js');

  // Electron's binary stands in as nothing but its row of fuses, all on.
  beforeAll(async () => {
    mkdirSync(scratch('electron/resources'), { recursive: true });
    scratch('electron/electron', `${ofBuilder('@electron/fuses/dist/constants').SENTINEL}\x01\x0811111111`);
    await succeed(
      'npx',
      [
        ...['electron-builder', '--config', 'build/electron-builder.config.ts', '--linux', '--x64', '--dir'],
        ...[`-c.electronDist=${scratch('electron')}`, `-c.directories.output=${scratch('packed')}`],
      ],
      { cwd: ROOT },
    );
    mkdirSync(scratch('Program Files'));
    renameSync(scratch('packed/linux-unpacked'), installed());

    // Electron shows the archive as a folder. Its threads must need nothing from there.
    const archive = installed('resources/app.asar');
    ofBuilder('@electron/asar').extractAll(archive, scratch('extracted'));
    rmSync(archive);
    renameSync(scratch('extracted'), archive);
    for (const part of ['out/node/worker.js', 'node_modules'])
      rmSync(path.join(archive, part), { recursive: true });
  });

  test('optimizes on ZSTD terrain in degrees, under a path with a space and Cyrillic letters', async () => {
    await succeed(process.execPath, [
      command,
      'terrain',
      'generate',
      installed('utm.tif'),
      '--size',
      129,
      '--relief',
      30,
    ]);
    const dem = installed('рельеф 1.tif');
    await succeed('gdalwarp', ['-t_srs', 'EPSG:4326', '-co', 'COMPRESS=ZSTD', installed('utm.tif'), dem]);
    const { json } = await succeed(process.execPath, [
      ...[command, 'optimize', '--dem', dem, '--from', '500400,5500400', '--to', '503400,5503400'],
      ...['--effort', 'quick', '--out', installed('итог'), '--json'],
    ]);
    expect(json()).toMatchObject({ found: true, crs: 'EPSG:32632', violations: [] });
  });

  test('serves its window', () => expectWindowServed(command));

  test('has its fuses set', async () => {
    const { getCurrentFuseWire, FuseV1Options: fuse } = ofBuilder('@electron/fuses');
    const wire = await getCurrentFuseWire(installed('zeroline-desktop'));
    const off = Object.keys(wire).filter((index) => wire[index] === '0'.charCodeAt(0));
    expect(off.map((index) => fuse[index])).toEqual([
      'RunAsNode',
      'EnableNodeOptionsEnvironmentVariable',
      'EnableNodeCliInspectArguments',
      'GrantFileProtocolExtraPrivileges',
    ]);
  });

  test('carries the licence of every package that its source imports', async () => {
    const folder = installed('resources/licences');
    const notices = readdirSync(folder).map(
      (name) => `## ${path.parse(name).name}\n${readFileSync(path.join(folder, name))}`,
    );
    const listed = [...notices.join('\n').matchAll(/^## (\S+)/gm)].map(([, name]) => name);
    const source = ['shared', 'electron', 'renderer']
      .flatMap((part) =>
        readdirSync(path.join(ROOT, part), { recursive: true }).map((file) => path.join(ROOT, part, file)),
      )
      .filter((file) => /\.(ts|vue|css)$/.test(file))
      .map((file) => readFileSync(file, 'utf8'))
      .join('\n');
    const imported = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).filter((name) =>
      new RegExp(`(from |import[ (])'${name}['/]`).test(source),
    );
    expect(imported.length).toBeGreaterThan(15);
    // Electron brings its own, and Vue is listed by its parts.
    expect(imported.filter((name) => !listed.includes(name))).toEqual(['electron', 'vue']);
    expect(listed).toContain('@vue/runtime-core');
  });
});

test('the .deb asks for all that electron-builder would, and for sound and GBM', () => {
  const { getDefaultDepends } = ofBuilder('./targets/FpmTarget').default.prototype;
  expect(config.deb.depends).toEqual([...getDefaultDepends('deb'), 'libgbm1', 'libasound2t64 | libasound2']);
});

test('the AppImage’s desktop entry leaves the sandbox on', async () => {
  const AppImageTarget = ofBuilder('./targets/appimage/AppImageTarget').default;
  const packager = { config, platformSpecificBuildOptions: config.linux, appInfo: {} };
  const target = new AppImageTarget('', packager, { computeDesktopEntry: async (_, command) => command });
  expect(await target.desktopEntry.value).toBe('AppRun %U');
});

test('the command works from npm’s tarball, with only the declared dependencies', async () => {
  // Packed from a copy without scripts, or npm would build anew under the other tests.
  for (const part of manifest.files)
    cpSync(path.join(ROOT, part), scratch(`copy/${part}`), { recursive: true });
  scratch('copy/package.json', { ...manifest, scripts: {} });
  const { stdout } = await succeed('npm', ['pack', '--silent'], { cwd: scratch('copy') });
  await succeed('tar', ['xzf', scratch(`copy/${stdout.trim()}`)], { cwd: scratch() });
  for (const name of Object.keys(manifest.dependencies))
    cpSync(path.join(ROOT, 'node_modules', name), scratch(`package/node_modules/${name}`), {
      recursive: true,
    });
  const command = scratch(`package/${manifest.bin.zeroline}`);
  await succeed(command, ['terrain', 'generate', scratch('hills.tif'), '--size', 129, '--relief', 30]);
  await succeed(command, [
    ...['optimize', '--dem', scratch('hills.tif'), '--from', '500400,5500400', '--to', '502400,5502400'],
    ...['--effort', 'quick', '--out', scratch('line')],
  ]);
  await expectWindowServed(command);
});
