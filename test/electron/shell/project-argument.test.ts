import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { projectArgument } from '../../../electron/shell/project-argument';

const project = path.resolve('Мой проект.zeroline');

test.each([
  [['zeroline', '--no-sandbox', 'Мой проект.zeroline'], true, project],
  [['zeroline', pathToFileURL(project).href], true, project],
  [['zeroline', '-psn_0_1'], true, undefined],
  [['electron', '.', project], false, project],
  [['electron', '--inspect=0', '.'], false, undefined],
])('the project in %j', (argv, isPackaged, expected) =>
  expect(projectArgument(argv, isPackaged)).toBe(expected),
);
