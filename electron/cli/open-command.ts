import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { createBackend } from '../backend/app/backend';
import { builtFile } from '../install/built-files';
import { examples } from './arguments';
import { CommandError } from './command-error';
import { serveOnLoopback } from './loopback-host';
import { electronPackage, runInElectron } from './open-electron';

function showInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('No browser could be started: open the address yourself.'))
    .unref();
}

async function serve(project: string | undefined, launch: boolean): Promise<void> {
  let quit!: () => void;
  const ended = new Promise<void>((resolve) => (quit = resolve));
  process.once('SIGINT', quit).once('SIGTERM', quit);
  // The delay lets the page have its answer before the server goes.
  const backend = createBackend({ project, quit: () => setTimeout(quit, 100) });
  const host = await serveOnLoopback(backend.handle);
  console.log(host.url);
  console.error('Zeroline is running at that address, for this machine only. Press Ctrl+C to end it.');
  if (launch) showInBrowser(host.url);
  await ended;
  await host.close();
  await backend.close();
}

async function open(file: string | undefined, options: { browser?: true; launch: boolean }): Promise<void> {
  const project = file === undefined ? undefined : path.resolve(file);
  if (project && !existsSync(project)) {
    throw new CommandError(`${project} does not exist: check the path, or leave it out to start afresh.`);
  }
  if (options.launch && !options.browser) {
    const packageRoot = builtFile('..');
    const obstacle = await runInElectron(electronPackage(), project ? [packageRoot, project] : [packageRoot]);
    if (!obstacle) return;
    console.error(`${obstacle}, so Zeroline opens in your browser instead.`);
  }
  await serve(project, options.launch);
}

export function addOpenCommand(program: Command): void {
  program
    .command('open')
    .description('open the workbench')
    .argument('[project]', 'a project or case file; the first start without one shows the demo')
    .option('--browser', 'use your web browser in place of the Electron window')
    .option('--no-launch', 'start nothing: print the address and serve it')
    .addHelpText('after', examples('open', 'open albula.zeroline --browser'))
    .action(open);
}
