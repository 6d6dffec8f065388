// What must hold after every step of the walk.
import proj4 from 'proj4';
import { expect } from 'vitest';
import { readProject } from '../../../electron/backend/project/project-file';
import { polylineLength } from '../../../shared/base/geometry';
import { evaluate } from '../../../shared/evaluation/evaluation';
import { problemForLine } from '../../../shared/document/resolve-problem';
import { PATIENTLY, UTM_32 } from '../fixtures';

const TO_UTM = proj4('WGS84', UTM_32);

const figureIn = (text) => text && Number(/[\d.]+/.exec(text.replace(/(?<=\d)[\s,](?=\d)/g, ''))[0]);

/** Saving writes in the selected line and the camera. */
export const withoutLook = (project) => ({
  ...project,
  view: { ...project.view, selected: undefined, camera: undefined },
});

/** The texts of the panels. It runs in the page, and turns the tabs within one frame, as painting each would be slow. */
async function textsInPage() {
  const { layout } = globalThis.stores();
  const panel = (name) => document.querySelector(`[data-panel="${name}"]`);
  const all = (name, selector) => [...(panel(name) ?? document).querySelectorAll(selector)];
  const texts = (name, selector) =>
    all(name, selector).map((part) => (part.value || part.textContent).trim());
  async function show(name) {
    layout.show(name);
    for (let turn = 0; turn < 10 && !panel(name); turn++) await Promise.resolve();
    while (!panel(name)) await new Promise((resolve) => setTimeout(resolve));
  }
  const inFront = ['profile', 'tables', 'sweep', 'optimize', 'rules', 'prices'].filter(panel);

  await show('alternatives');
  const cell = (title) =>
    all('alternatives', 'tbody tr')
      .find((row) => row.cells[0].textContent.trim() === title)
      ?.querySelector('.selected').firstChild.textContent;
  const table = {
    current: texts('alternatives', 'th.selected b'),
    stale: texts('alternatives', 'thead th:has(.badge ~ button) b').sort(),
    figures: ['Total cost', 'Length', 'Violations'].map(cell),
  };
  await show('costs');
  await show('steer');
  const others = {
    bold: texts('layers', '.studied'),
    preview: texts('plan', '.preview b'),
    picked: texts('layers', '.tree-row.picked:has(.lucide-route) .name'),
    pickedAny: texts('layers', '.tree-row.picked .name'),
    named: texts('properties', '[data-name]'),
    stale: texts('layers', '.tree-row:has(.lucide-route):has(.badge) .name').sort(),
    properties: texts('properties', '.section:not(.difference) dl > div').filter((text) =>
      text.startsWith('Total cost'),
    ),
    violations: texts('violations', '.broken.grow, .good.grow'),
    costs: texts('costs', '.panel-bar b'),
    steer: texts('steer', 'h3').filter((text) => text.startsWith('Start from “')),
    messages: texts('', '.notice'),
    isTicked: all('layers', '.tree-row:has(.studied) :checked').length > 0,
    drawn: document
      .querySelector('.map')
      .map.getSource('works')
      ?.serialize()
      .data.features.flatMap(({ geometry }) => geometry.coordinates),
  };
  for (const name of inFront) layout.show(name);
  return { table, others };
}

/** What the Alternatives panel says of the current line, and what the `others` say. */
export async function readPanels({ page }) {
  const { table, others } = await page.evaluate(textsInPage);
  const [cost, kilometres, violations] = table.figures.map(figureIn);
  return { ...table, name: table.current[0], cost, length: 1000 * kilometres, violations, others };
}

/** The panels describe one line; and the saved project's selected line, judged here, has their figures. */
export function expectPanelsToAgree(panels, saved, ground) {
  const { name, current, stale, cost, length, violations, others } = panels;
  const isPreview = others.preview.length > 0;
  expect([...others.bold, ...others.preview]).toEqual(current);
  expect(others.steer).toEqual(current.map(() => `Start from “${name}”`));
  expect(others.costs.map(figureIn)).toEqual(current.map(() => cost));
  expect(others.violations).toEqual(
    current.map(() => (violations ? `Violations: ${violations}` : 'No violations')),
  );
  expect(others.stale).toEqual(stale);
  expect(others.drawn !== undefined).toBe(isPreview || others.isTicked);
  if (others.drawn) {
    const points = others.drawn.map(([x, y]) => TO_UTM.forward({ x, y }));
    // Besides the rounding, the plan draws curves as chords.
    expect(Math.abs(polylineLength(points) - length)).toBeLessThan(6);
  }
  if (others.picked.length > 0) {
    expect(others.picked).toEqual(others.bold);
    expect(others.properties).toHaveLength(1);
  }
  if (others.pickedAny.length > 0) expect(others.named).toEqual(others.pickedAny);
  for (const text of others.properties) expect(figureIn(text)).toBe(cost);

  for (const text of others.messages)
    if (/Found a legal line|best line so far|As things now stand/.test(text))
      expect(text).toContain(others.costs[0]);

  const names = saved.alternatives.map((line) => line.name);
  expect(new Set(names).size).toBe(names.length);
  if (isPreview) return;
  const selected = saved.alternatives.find(({ id }) => id === saved.view.selected) ?? saved.alternatives[0];
  expect(name).toBe(selected?.name);
  if (!selected) return;
  const evaluation = evaluate(selected.alignment, problemForLine(saved, ground, selected.alignment), ground);
  // The panels round to 0.01 M and to 10 m.
  expect(Math.abs(evaluation.cost / 1e6 - cost)).toBeLessThan(0.0051);
  expect(Math.abs(evaluation.length - length)).toBeLessThan(5.01);
  expect(evaluation.violations).toHaveLength(violations);
}

/** Undoes all that a step did, and does it again. */
export async function expectUndoToRestore(walker, before, stepsBefore) {
  const after = await walker.document();
  const steps = (await walker.stepsOfUndo()) - stepsBefore;
  if (steps === 0) return expect(after).toEqual(before);
  for (let step = 0; step < steps; step++) await walker.press('Control+z');
  expect(await walker.document()).toEqual(before);
  for (let step = 0; step < steps; step++) await walker.press('Control+y');
  expect(await walker.document()).toEqual(after);
}

/** Saves, and returns the project as opening its file reads it. */
export async function expectSavingToKeepAll(walker) {
  const document = await walker.document();
  const saving = walker.page.waitForResponse(/saveProject/, PATIENTLY);
  await walker.press('Control+s');
  await saving;
  await walker.settle();
  const saved = await readProject(walker.files.project);
  expect(withoutLook(saved)).toEqual(withoutLook(document));
  expect(await walker.document()).toEqual(document);
  return saved;
}
