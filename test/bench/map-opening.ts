// One reading of an extract through the window's backend, in a process of its own. Prints its figures as JSON.
import { setTimeout as pause } from 'node:timers/promises';
import { createBackend } from '../../electron/backend/app/backend';

const [terrain, extract, userFolder] = process.argv.slice(2);
/** The coarsest tile with buildings, in the middle of the terrain. */
const TILE = '12/2150/1395';

const backend = createBackend({ quit() {}, userFolder });
const ask = (route, options?) => backend.handle(new Request(`app://zeroline/${route}`, options));
const call = async (name, input) =>
  (await ask(`api/${name}`, { method: 'POST', body: JSON.stringify(input) })).json();

async function timed(work) {
  const started = performance.now();
  return [await work(), (performance.now() - started) / 1000];
}

backend.allow([terrain, extract]);
await call('openTerrain', { id: 'site', dem: [{ path: terrain }] });
const reading = timed(() => call('holdMaps', { site: 'site', maps: [extract] }));
let result;
if (process.env.CANCEL) {
  await pause(2000);
  const [, seconds] = await timed(() => Promise.all([call('cancelMaps', {}), reading]));
  result = { seconds };
} else {
  const [{ output, badInput }, seconds] = await reading;
  const [, tileSeconds] = output ? await timed(() => ask(`${output.tiles}/${TILE}`)) : [];
  const features = Object.values(output?.counts ?? {}).reduce((sum, count) => sum + count, 0);
  result = { seconds, tileSeconds, features, badInput };
}
console.log(JSON.stringify({ ...result, megabytes: process.resourceUsage().maxRSS / 1024 }));
await backend.close();
