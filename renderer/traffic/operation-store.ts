import { defineStore } from 'pinia';
import { computed, watch } from 'vue';
import type { Project } from '../../shared/document/project';
import { isOperationOffered, withOperation } from '../../shared/document/written-traffic';
import type { WrittenTrain } from '../../shared/document/written-train';
import { call } from '../backend/client';
import { anyFile, chooseFiles } from '../files/choose-files';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { withOwnTerm } from './traffic-terms';

/** The project's train and traffic, and whether its stations are built. */
export const useOperation = defineStore('operation', () => {
  const project = useProject();
  const isOn = computed(() => project.current.operation !== false);
  const isOffered = computed(() => isOperationOffered(project.current));
  /** Its figures come back when pairs are given again. */
  let lastTraffic: Project['traffic'];
  watch(
    () => project.serial,
    () => (lastTraffic = undefined),
  );

  function turn(on: boolean): void {
    project.change('step.operation', withOperation(project.current, on));
  }

  function setTerm(part: 'train' | 'carbon' | 'stationWorks', name: string, value: unknown): void {
    project.change(`step.${part}`, { [part]: withOwnTerm<object>(project.current[part], name, value) });
  }

  function setTraffic(name: string, value: unknown): void {
    lastTraffic = project.current.traffic ?? lastTraffic;
    const isOff = name === 'pairs' && value === undefined;
    project.change('step.traffic', { traffic: isOff ? undefined : withOwnTerm(lastTraffic, name, value) });
  }

  /** Another train makes the same calls. */
  function chooseTrain(train?: WrittenTrain): void {
    const dwell = train?.dwell ?? project.current.train?.dwell;
    project.change('step.train', { train: train && withOwnTerm(train, 'dwell', dwell) });
  }

  async function loadTrain(): Promise<void> {
    const filters = [{ name: t('files.trains'), extensions: ['yaml', 'yml'] }, anyFile()];
    const [path] = await chooseFiles({ mode: 'one', title: t('command.train.load'), filters });
    if (path) chooseTrain(await call('readTrain', { path }));
  }

  return { isOn, isOffered, turn, setTerm, setTraffic, chooseTrain, loadTrain };
});
