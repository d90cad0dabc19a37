// Answers exercises through the page's own buttons, with the model answer of a separate module.
import { resolve } from 'node:path';
import { runnerImport } from 'vite';
import { splitCycles } from '../../web/page/picture/story/cover.ts';
import { expect } from './support.ts';

const alias = [
  { find: /^tsp12-loader\/(\w+)$/, replacement: resolve('build/wasm/$1.js') },
  { find: '#algorithms', replacement: resolve('build/wasm/algorithms.mjs') },
];
let api: Promise<{ exercise }>;

export async function exerciseOf(task) {
  api ??= runnerImport(resolve('tests/web/support.ts'), { resolve: { alias } }).then(({ module }) =>
    module.loadApi(),
  );
  return (await api).exercise(task);
}

export async function pickCities(page, names) {
  const buttons = page.getByTestId('task-cities');
  if (!(await buttons.isVisible())) await page.getByText('Answer with the keyboard').click();
  for (const name of names)
    await buttons.getByRole('button', { name: `${name}`, exact: true }).press('Enter');
}

export async function solveOnPage(page, task) {
  const { model, instance } = await exerciseOf(task);
  const key = (edge) => edge.toSorted().join();
  if (task.kind === 'merge') {
    const cover = cyclesOf(instance).flatMap((cycle) =>
      cycle.map((city, i) => [city, cycle.at(i - 1)]),
    );
    const missingFrom = (others) => (edge) => !others.map(key).includes(key(edge));
    await pickCities(
      page,
      [...cover.filter(missingFrom(model.edges)), ...model.edges.filter(missingFrom(cover))].flat(),
    );
    await page.getByRole('button', { name: 'Who pays', exact: true }).click();
  } else {
    await pickCities(page, model.edges.flat());
  }
  const cycleName = (city) =>
    `C${1 + cyclesOf(instance).findIndex((cycle) => cycle.includes(city))}`;
  await pickCities(page, task.kind === 'split' ? model.cities.map(cycleName) : model.cities);
  if (task.kind === 'cost') await page.getByLabel('Cost of the tour').fill(`${model.number}`);
  await page.getByTestId('check').click();
  await expect(page.getByTestId('task-verdict')).toContainText('Right');
}

function cyclesOf({ planted_cover }) {
  return splitCycles(planted_cover);
}
