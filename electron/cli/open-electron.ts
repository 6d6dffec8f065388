import { spawn, type SpawnOptions } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** Where Electron's package is. It is only ever looked at: importing it in Node would start a download. */
export function electronPackage(): string | undefined {
  try {
    return path.dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** The binary, if the package has fetched it. */
export function electronBinary(packageFolder: string): string | undefined {
  const pointer = path.join(packageFolder, 'path.txt');
  if (!existsSync(pointer)) return undefined;
  const binary = path.join(packageFolder, 'dist', readFileSync(pointer, 'utf8').trim());
  return existsSync(binary) ? binary : undefined;
}

const ENDED_BY_USER: (NodeJS.Signals | null)[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const KEPT_ERROR_CHARACTERS = 8000;

/** Runs a program to its end, and resolves to why it failed, or to undefined. */
function failureOf(program: string, args: string[], options: SpawnOptions = {}): Promise<string | undefined> {
  // Terminals inside Electron editors set this, and it would turn our Electron into plain Node.
  const env = { ...process.env, ...options.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(program, args, { ...options, env, stdio: ['ignore', 'inherit', 'pipe'] });
  let errors = '';
  child.stderr.on('data', (text: Buffer) => (errors = (errors + String(text)).slice(-KEPT_ERROR_CHARACTERS)));
  return new Promise((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('close', (code, signal) => {
      const lines = errors.split('\n').map((line) => line.trim());
      const cause = [/FATAL/, /^\w*Error\b/, /error/i].map((mark) => lines.find((line) => mark.test(line)));
      const failed = code !== 0 && !ENDED_BY_USER.includes(signal);
      resolve(
        failed ? (cause.find(Boolean) ?? `it ended with ${signal ?? `code ${String(code)}`}`) : undefined,
      );
    });
  });
}

/** Milliseconds that a download may take to begin. Behind a firewall that swallows it, Node would wait five minutes. */
const DOWNLOAD_PATIENCE = 6000;
const WATCH_INTERVAL = 100;

function holdsData(folder: string): boolean {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((name) => statSync(path.join(folder, name)))
      .some((entry) => entry.isFile() && entry.size > 0);
  } catch {
    // It is not there yet, or the installer has moved something meanwhile.
    return false;
  }
}

/** Runs Electron's installer. It reports no progress, so the folders that it writes to are watched. */
async function downloadFailure(packageFolder: string, patience: number): Promise<string | undefined> {
  const temporary = mkdtempSync(path.join(tmpdir(), 'zeroline-electron-'));
  const unpacked = path.join(packageFolder, 'dist');
  const silence = new AbortController();
  const timer = setTimeout(() => silence.abort(), patience);
  const watch = setInterval(() => {
    if ([temporary, unpacked].some(holdsData)) clearTimeout(timer);
  }, WATCH_INTERVAL);
  const failure = await failureOf(process.execPath, [path.join(packageFolder, 'install.js')], {
    env: { TMPDIR: temporary, TEMP: temporary },
    signal: silence.signal,
  });
  clearTimeout(timer);
  clearInterval(watch);
  rmSync(temporary, { recursive: true, force: true, maxRetries: 3 });
  return silence.signal.aborted ? `nothing arrived in ${patience / 1000} s` : failure;
}

/** Runs the app in Electron until its window closes. Resolves to why that could not be done, or to undefined. */
export async function runInElectron(
  packageFolder: string | undefined,
  args: string[],
  patience = DOWNLOAD_PATIENCE,
): Promise<string | undefined> {
  if (!packageFolder) return 'Electron is not installed with this copy of Zeroline';
  let binary = electronBinary(packageFolder);
  if (!binary) {
    console.error('Fetching Electron, once. To do without it: npm start -- --browser');
    const failure = await downloadFailure(packageFolder, patience);
    binary = electronBinary(packageFolder);
    if (!binary) return `Electron could not be downloaded (${failure ?? 'its installer left no program'})`;
  }
  const failure = await failureOf(binary, args);
  return failure && `Electron could not run (${failure})`;
}
