// Builds the package when npm installs it from a git URL, packs it, or sets up a checkout.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import path from 'node:path';

const run = (command) => execSync(command, { stdio: 'inherit' });

/**
 * To prepare a global install from git, npm runs a second install in a temporary clone, and by mistake makes
 * that global too. It fetches no tools, and puts a link to the clone where the package and its dependencies go.
 */
function mendGlobalInstall() {
  const { name, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  run('npm ci --global=false --prefix . --include=dev --ignore-scripts');
  const place = path.join(execSync('npm root --global', { encoding: 'utf8' }).trim(), name);
  if (!existsSync(place) || realpathSync(place) !== realpathSync('.')) return;
  unlinkSync(place);
  for (const folder of Object.keys(dependencies).map((each) => path.join('node_modules', each)))
    cpSync(folder, path.join(place, folder), { recursive: true });
}

// npm runs this script again before it packs the clone.
if (process.env._PACOTE_NO_PREPARE_ && !existsSync('node_modules/vite')) mendGlobalInstall();
else run('npm run build');
