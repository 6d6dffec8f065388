import { _electron as electron } from 'playwright-core';
import { expect, test } from 'vitest';
import { electronBinary, electronPackage } from '../../electron/cli/open-electron';
import { ROOT, scratchFolder } from '../support/command';

const scratch = scratchFolder();
// Given no path, Playwright would import Electron's package, and that starts a download.
const executablePath = electronPackage() && electronBinary(electronPackage());

test.skipIf(!executablePath)('the real Electron app optimizes the demo in a sandboxed window', async () => {
  const args = [ROOT, `--user-data-dir=${scratch('electron')}`, '--lang=en-GB'];
  const app = await electron.launch({
    executablePath,
    args,
    env: { ...process.env, ZEROLINE_HOME: scratch('home') },
  });
  try {
    const page = await app.firstWindow();
    await page.getByText('Found a legal line').waitFor({ timeout: 200_000 });
    expect(page.url()).toBe('app://zeroline/');
    expect(await page.evaluate(() => [typeof window.zerolineShell.pathOf, typeof window.require])).toEqual([
      'function',
      'undefined',
    ]);
    await page.waitForFunction(
      () => window.document.querySelector('.map').map.queryRenderedFeatures({ layers: ['works'] }).length > 0,
    );
  } finally {
    await app.close();
  }
});
