// Saves a large project over and over, each time with the next number all through it.
import { writeSync } from 'node:fs';
import { saveProject } from '../../../../electron/backend/app/save-project';
import { emptyProject } from '../../../../shared/document/project';

let stamp;
try {
  for (let version = 1; ; version++) {
    const project = { ...emptyProject(), name: String(version), description: `${version} `.repeat(500_000) };
    ({ stamp } = await saveProject(process.argv[2], project, stamp));
    writeSync(2, 'saved\n');
  }
} catch (error) {
  console.log(error.message);
}
