// npm run bench [TOPIC...]: runs each TOPIC.bench.js in turn, so that none competes with another for the cores.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('.', import.meta.url));
const topics = readdirSync(folder).flatMap((name) => /^(.*)\.bench\.js$/.exec(name)?.[1] ?? []);
/** These take long, so they run only when named. */
const ON_REQUEST = ['direct', 'efforts', 'front', 'osm', 'presets', 'scaling', 'studies'];
const named = process.argv.slice(2);
const unknown = named.find((topic) => !topics.includes(topic));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${topics.join(', ')}.`);
  process.exit(2);
}

const gigabytes = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus()[0]?.model}, ${availableParallelism()} cores, ${gigabytes} GB, Node ${process.versions.node}`,
);
const usual = ['search', ...topics.filter((topic) => topic !== 'search' && !ON_REQUEST.includes(topic))];
for (const topic of named.length > 0 ? named : usual) {
  console.log(`\n## ${topic}\n`);
  const { status } = spawnSync(process.execPath, [`${folder}${topic}.bench.js`], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
