// The longest task on the window's two threads while a DEM of 8193² cells is opened and optimized.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchChromium, Workbench } from '../e2e/workbench.js';

const folder = mkdtempSync(path.join(tmpdir(), 'zeroline-bench-'));
const inFolder = (name) => path.join(folder, name);

/** Tasks of the page's main thread, in ms. Their CPU time leaves out the wait for a busy core or for software WebGL. */
function pageTasks(trace) {
  const events = JSON.parse(trace).traceEvents;
  const threads = events
    .filter(({ args }) => args?.name === 'CrRendererMain')
    .map(({ pid, tid }) => `${pid} ${tid}`);
  return events
    .filter(({ name, dur, pid, tid }) => name === 'RunTask' && dur && threads.includes(`${pid} ${tid}`))
    .map(({ dur, tdur = 0 }) => ({ elapsed: dur / 1000, cpu: tdur / 1000 }));
}

async function measure(browser) {
  const { from, to, crs, rules } = JSON.parse(readFileSync(inFolder('large.json'), 'utf8'));
  writeFileSync(inFolder('ends.json'), JSON.stringify({ from, to, crs, rules, detectWater: false }));
  const nodeOptions = ['--import', new URL('report-stalls.js', import.meta.url).href];
  const bench = await Workbench.open(browser, inFolder('home'), inFolder('ends.json'), { nodeOptions });
  try {
    bench.page.setDefaultTimeout(600_000);
    await bench.tool('Add terrain');
    await bench.dialog.waitFor();
    bench.server.signal('SIGUSR2');
    await browser.startTracing(bench.page, { categories: ['disabled-by-default-devtools.timeline'] });
    await bench.chooseFile(inFolder('large.tif'));
    await bench.page.locator('.run button:enabled').click();
    await bench.panel('layers').getByRole('button', { name: 'Line 1' }).waitFor();
    await bench.drawn('works');
    const tasks = pageTasks(await browser.stopTracing());
    await bench.close();
    return { 'Main process': JSON.parse(/stalls (.*)/.exec(bench.server.errors())[1]), Page: tasks };
  } finally {
    await bench.close();
  }
}

const browser = await launchChromium();
try {
  execFileSync('sh', [
    fileURLToPath(new URL('../../../shared/referee/large_case.sh', import.meta.url)),
    folder,
  ]);
  const threads = await measure(browser);
  console.log(
    'While 8193² cells are opened and optimized. Elapsed time includes the wait for a core, and for software WebGL.\n',
  );
  console.log('| Thread | Longest task, CPU ms | Over 100 ms | Longest task, elapsed ms | Over 100 ms |');
  console.log('| --- | --: | --: | --: | --: |');
  for (const [thread, tasks] of Object.entries(threads)) {
    const cells = ['cpu', 'elapsed'].flatMap((clock) => [
      tasks.reduce((longest, task) => Math.max(longest, task[clock]), 0).toFixed(0),
      tasks.filter((task) => task[clock] > 100).length,
    ]);
    console.log(`| ${[thread, ...cells].join(' | ')} |`);
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
