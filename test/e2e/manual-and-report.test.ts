import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/command';
import { PATIENTLY, savedProject, useWorkbenches } from './fixtures';

// Neither needs the map, which is slow to draw in software.
const { open, scratch } = useWorkbenches(['--disable-3d-apis']);

test('the report goes to the browser’s print dialog, and prints on A4', async () => {
  const { file } = await savedProject(scratch('printed'), 'gotthard');
  const bench = await open(file, {
    prepare: (page) =>
      page.addInitScript(() => {
        window.print = () => (window.top.printed = getComputedStyle(document.querySelector('h1')).marginTop);
      }),
  });
  await bench.lineShown();
  await bench.tool('Export');
  await bench.dialog.getByLabel('Format').selectOption('PDF report (.pdf)');
  await bench.dialog.getByText('Save as PDF').waitFor();
  await bench.answer('Export…');
  // A heading without a margin shows that the report's own styles were let in.
  await expect.poll(() => bench.page.evaluate(() => window.printed), PATIENTLY).toBe('0px');

  await bench.page.goto(`${bench.server.url}report`);
  const pdf = await bench.page.pdf({ preferCSSPageSize: true });
  const sheets = pdf.toString('latin1').match(/MediaBox \[0 0 59[45][.\d]* 84[12]/g);
  expect(sheets.length).toBeGreaterThan(1);
});

test('Help has every page of the manual, and each link and picture in it leads somewhere', async () => {
  const bench = await open((await savedProject(scratch('manual'), 'gotthard')).file);
  await bench.page.keyboard.press('F1');
  const article = bench.dialog.getByRole('article');
  const contents = bench.dialog.getByRole('navigation');
  const places = [];
  const links = [];
  for (const file of readdirSync(path.join(ROOT, 'docs')).filter((name) => name.endsWith('.md'))) {
    const [, title] = /^# (.*)/.exec(readFileSync(path.join(ROOT, 'docs', file), 'utf8'));
    await contents.getByRole('button', { name: title, exact: true }).dispatchEvent('click');
    const found = await article.evaluate(async (shown) => {
      await Promise.all([...shown.querySelectorAll('img')].map((picture) => picture.decode()));
      const values = (name) =>
        [...shown.querySelectorAll(`[${name}]`)].map((each) => each.getAttribute(name));
      return { anchors: values('data-anchor'), links: values('href') };
    });
    places.push(file, ...found.anchors.map((anchor) => `${file}#${anchor}`));
    links.push(...found.links.map((link) => (link.startsWith('#') ? file + link : link)));
  }
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter((link) => !places.includes(link))).toEqual([]);

  await contents.getByRole('searchbox').fill('surfer dted');
  await contents.getByRole('button', { name: 'Terrain', exact: true }).click();
  await article.getByRole('link', { name: 'large files and limits' }).click();
  await article.getByRole('heading', { name: 'Large terrain and limits' }).waitFor();
  await contents.getByRole('searchbox').fill('');
  await contents.getByRole('button').first().click();
  await bench.screenshot('manual', { settled: false });
});
