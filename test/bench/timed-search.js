// What the benchmarks of the search share: the timed command, the reference cases, their judge and their peer.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'vite';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const COMMAND = here('../../out/node/zeroline.js');
export const reference = (name) => here(`../../../shared/${name}`);

const folder = mkdtempSync(path.join(tmpdir(), 'zeroline-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

/** A path in a folder that goes when the benchmark ends, with the JSON written there if any is given. */
export function scratch(name, json) {
  if (json) writeFileSync(path.join(folder, name), JSON.stringify(json));
  return path.join(folder, name);
}

/** Each with its paths made absolute. Ends the benchmark if the reference material is not beside the repository. */
export function referenceCases() {
  if (!existsSync(reference('cases'))) {
    console.log('Skipped: the reference cases are not in ../shared.');
    process.exit(0);
  }
  const names = readdirSync(reference('cases')).flatMap((name) => /^(.*)\.json$/.exec(name)?.[1] ?? []);
  return names.map((name) => {
    const file = reference(`cases/${name}.json`);
    const written = JSON.parse(readFileSync(file, 'utf8'));
    written.dem = written.dem.map((dem) => reference(`cases/${dem}`));
    written.avoid &&= reference(`cases/${written.avoid}`);
    return { name, file, written };
  });
}

/** The command exports no functions, so a file of the benchmarks that needs its source is bundled. Gives its path. */
export async function bundle(name) {
  await build({
    root: here('../..'),
    logLevel: 'warn',
    ssr: { noExternal: true, external: ['piscina'] },
    build: {
      ssr: `test/bench/${name}.ts`,
      target: 'node20',
      outDir: 'out/bench',
      rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
    },
  });
  return here(`../../out/bench/${name}.js`);
}

export const bundled = async (name) => import(pathToFileURL(await bundle(name)).href);

/** The raster of the franconia case at this size. Making one takes minutes: ZEROLINE_BENCH_DATA names a folder to keep them in. */
export function largeCase(side, compression) {
  const place = path.join(process.env.ZEROLINE_BENCH_DATA ?? scratch('data'), `${side}-${compression}`);
  if (!existsSync(path.join(place, 'large.json')))
    execFileSync('sh', [reference('referee/large_case.sh'), place, String(side), compression]);
  return path.join(place, 'large.tif');
}

export function zeroline(...args) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [COMMAND, ...args.map(String)], {
    encoding: 'utf8',
  });
  if (status === 2) throw new Error(stderr);
  return stdout;
}

/** Times `zeroline optimize` from its start to its exported files. `summary` is undefined if it finds no line. */
export function timedSearch(caseFile, ...flags) {
  rmSync(scratch('out'), { recursive: true, force: true });
  const hook = new URL('report-peak-memory.js', import.meta.url).href;
  const args = [
    '--import',
    hook,
    COMMAND,
    'optimize',
    caseFile,
    '--out',
    scratch('out'),
    '--json',
    ...flags.map(String),
  ];
  const started = performance.now();
  const elapsed = () => (performance.now() - started) / 1000;
  // Each run reads its terrain as if for the first time.
  rmSync(scratch('cache'), { recursive: true, force: true });
  const child = spawn(process.execPath, args, { env: { ...process.env, ZEROLINE_CACHE: scratch('cache') } });
  let [stdout, stderr, firstLine] = ['', '', undefined];
  child.stdout.on('data', (text) => (stdout += text));
  child.stderr.on('data', (text) => {
    stderr += text;
    if (stderr.includes('best so far')) firstLine ??= elapsed();
  });
  return new Promise((resolve, reject) =>
    child.on('close', (status) => {
      if (status > 1) return reject(new Error(stderr));
      const megabytes = Number(/peak (\d+) kB/.exec(stderr)?.[1]) / 1024;
      const seconds = elapsed();
      resolve({
        seconds,
        firstLine: firstLine ?? seconds,
        megabytes,
        summary: status ? undefined : JSON.parse(stdout),
      });
    }),
  );
}

/** Undefined where Debian's Python, GDAL or GRASS is missing. */
function runPython(script, ...args) {
  const { stdout } = spawnSync('/usr/bin/python3', [reference(`referee/${script}`), ...args], {
    encoding: 'utf8',
  });
  return stdout ? JSON.parse(stdout) : undefined;
}

/** The referee's verdict on the line that `timedSearch` last exported. */
export const refereed = (caseFile) =>
  runPython('referee.py', caseFile, scratch('out/alignment.xml'), '--dxf', scratch('out/alignment.dxf'));

/** That line against the rivers of GRASS; its volumes by independent sections; and how round and calm it is. */
export const drainageOf = (caseFile) => runPython('drainage.py', caseFile, scratch('out'));
export const volumesOf = (caseFile) => runPython('volumes.py', caseFile, scratch('out'));
export const shapeOfLine = () => runPython('shape.py', scratch('out/alignment.xml'));

export const grassPeer = (caseFile) => runPython('grass_peer.py', caseFile);

export function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeader(...titles) {
  printRow(...titles);
  printRow(...titles.map(() => '---'));
}
