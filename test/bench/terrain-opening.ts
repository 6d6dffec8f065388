// One opening of a terrain through the window's backend, in a process of its own. Prints its times as JSON.
import { setTimeout as pause } from 'node:timers/promises';
import { createBackend } from '../../electron/backend/app/backend';
import { WEB_MERCATOR } from '../../shared/terrain/crs/coordinate-system';
import { createTransform } from '../../shared/terrain/crs/transform';

const [file, userFolder] = process.argv.slice(2);
/** At this zoom the 66 km square of large_case.sh is about 680 pixels wide, as when it is fitted to the window. */
const ZOOM = 10;
const CORNERS = [
  [646_500, 5_538_500],
  [713_000, 5_472_000],
];
const EQUATOR = 2 * Math.PI * 6_378_137;

const [[west, north], [east, south]] = CORNERS.map((corner) => {
  const { x, y } = createTransform('EPSG:32632', WEB_MERCATOR)(...corner);
  return [0.5 + x / EQUATOR, 0.5 - y / EQUATOR].map((share) => Math.floor(share * 2 ** ZOOM));
});
const tiles = [];
for (let y = north; y <= south; y++) for (let x = west; x <= east; x++) tiles.push([x, y]);
// MapLibre asks from the middle outwards.
const offCentre = ([x, y]) => Math.hypot(x - (west + east) / 2, y - (north + south) / 2);
tiles.sort((a, b) => offCentre(a) - offCentre(b));

const backend = createBackend({ quit() {}, userFolder });
const call = (name, input) =>
  backend.handle(new Request(`app://zeroline/api/${name}`, { method: 'POST', body: JSON.stringify(input) }));
backend.allow([file]);
// The application is running before a file is opened, so its threads have started.
await pause(2000);

const started = performance.now();
const elapsed = () => (performance.now() - started) / 1000;
const read = call('openTerrain', { id: 'site', dem: [{ path: file }] }).then(async (reply) => {
  if (!reply.ok) throw new Error(await reply.text());
  return elapsed();
});
async function draw([x, y]) {
  // Tiles are refused until the headers have been read.
  while (!(await backend.handle(new Request(`app://zeroline/tiles/site/heights/${ZOOM}/${x}/${y}`))).ok)
    await Promise.race([pause(5), read]);
  return elapsed();
}
const drawn = process.env.WITHOUT_MAP ? [] : await Promise.all(tiles.map(draw));
const result = { read: await read, firstTile: Math.min(...drawn), allTiles: Math.max(...drawn) };
console.log(JSON.stringify({ ...result, megabytes: process.resourceUsage().maxRSS / 1024 }));
await backend.close();
