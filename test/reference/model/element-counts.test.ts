import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { planLength } from '../../../shared/alignment/plan';
import { countElements } from '../../../shared/evaluation/element-counts';
import { readLandXml } from '../../../shared/exchange/landxml/read-landxml';
import { run } from '../../support/command';
import { PYTHON, sharedFile } from '../../support/referee';

test('the elements of the best known lines are counted as shape.py counts them', async () => {
  const files = readdirSync(sharedFile('cases/best-known'))
    .filter((name) => name.endsWith('.xml'))
    .map((name) => sharedFile('cases/best-known', name));
  const { stdout } = await run(PYTHON, [sharedFile('referee/shape.py'), ...files]);
  const judged = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(judged.length).toBeGreaterThanOrEqual(8);
  for (const { file, ...figures } of judged) {
    const { alignment } = readLandXml(readFileSync(file, 'utf8'), file);
    const { curves, gradeLines, ...counts } = countElements(alignment);
    const perKilometre = (count) => expect.closeTo((1000 * count) / planLength(alignment.plan), 2);
    expect(figures).toMatchObject({
      ...counts,
      curvesPerKm: perKilometre(curves),
      gradesPerKm: perKilometre(gradeLines),
    });
  }
});
