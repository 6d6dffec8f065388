import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, _electron as electron } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { electronBinary, electronPackage } from '../../electron/cli/open-electron';
import { ROOT, scratchFolder } from '../support/command';

const scratch = scratchFolder();
// Given no path, Playwright would import Electron's package, and that starts a download.
const executablePath = electronPackage() && electronBinary(electronPackage());
const packagedApp = process.env.ZEROLINE_PACKAGED_APP;

const firstStart = (name) => ({
  args: [`--user-data-dir=${scratch(`${name}-profile`)}`, '--lang=en-GB'],
  env: { ...process.env, ZEROLINE_HOME: scratch(name) },
});

async function expectDemoOptimized(page) {
  await page.getByText('Found a legal line').waitFor({ timeout: 200_000 });
  expect(page.url()).toBe('app://zeroline/');
  expect(await page.evaluate(() => [typeof window.zerolineShell.pathOf, typeof window.require])).toEqual([
    'function',
    'undefined',
  ]);
  await page.waitForFunction(
    () => window.document.querySelector('.map').map.queryRenderedFeatures({ layers: ['works'] }).length > 0,
  );
}

test.skipIf(!executablePath && !packagedApp)(
  'the real Electron app optimizes the demo, and prints its report',
  async () => {
    expect(executablePath).toBeDefined();
    const { args, env } = firstStart('checkout');
    const app = await electron.launch({ executablePath, args: [ROOT, ...args], env });
    // Closing would stop at the question about unsaved work.
    onTestFinished(async () => {
      await app
        .evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].destroy())
        .catch(() => undefined);
      await app.close();
    });
    const page = await app.firstWindow();
    await expectDemoOptimized(page);

    await app.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = () => Promise.resolve({ canceled: false, filePath });
    }, scratch('report.pdf'));
    await page.getByRole('toolbar').getByRole('button', { name: 'Export', exact: true }).click();
    await page.getByRole('dialog').getByLabel('Format').selectOption('PDF report (.pdf)');
    await page.getByRole('dialog').getByRole('button', { name: 'Export…' }).click();
    await page.locator('.notice', { hasText: 'report.pdf' }).waitFor();
    expect(readFileSync(scratch('report.pdf'), 'latin1')).toMatch(/^%PDF-/);
  },
);

// Its fuses shut out Node's inspector, which Playwright's launcher needs, so it is driven as a browser.
test.skipIf(!packagedApp)('the packaged app optimizes the demo', async () => {
  const { args, env } = firstStart('packaged');
  const app = spawn(path.resolve(packagedApp), [...args, '--remote-debugging-port=0'], { env });
  const ended = once(app, 'exit');
  onTestFinished(async () => {
    app.kill('SIGKILL');
    await ended;
  });
  const address = await new Promise((resolve, reject) => {
    ended.then(([code]) => reject(new Error(`The app ended with code ${code}.`)), reject);
    createInterface(app.stderr).on('line', (line) => {
      const [, found] = /^DevTools listening on (\S+)/.exec(line) ?? [];
      if (found) resolve(found);
      else console.error(line);
    });
  });
  const [context] = (await chromium.connectOverCDP(address)).contexts();
  await expectDemoOptimized(context.pages()[0] ?? (await context.waitForEvent('page')));
});
