import type { Point } from '../../shared/base/geometry';
import { TYPICAL_MATERIALS } from '../../shared/document/written-geology';
import { useMap } from '../map/map-store';
import type { MapTool } from '../plan/slots';
import { t } from '../preferences/wording';
import { materialTitle } from '../profile/materials';
import { addItems, withItems } from '../project/items';
import { useProject } from '../project/project-store';
import ChoiceDialog from '../ui/ChoiceDialog.vue';
import { showDialog } from '../ui/dialogs';
import {
  firstLayers,
  freeName,
  layerChoices,
  type TypicalName,
  usesOf,
  withMaterial,
  withoutMaterial,
} from './ground-edits';
import { type SiteList, useGround } from './ground-store';
import { typicalTitle } from './ground-wording';

export function addMaterial(typical: TypicalName): void {
  const project = useProject();
  const name = freeName(project.current, typicalTitle(typical));
  project.change('step.materials', withMaterial(project.current, name, TYPICAL_MATERIALS[typical]));
}

/** The layers of a material that is in use get the one that the user chooses. */
export async function removeMaterial(name: string): Promise<void> {
  const project = useProject();
  const count = usesOf(project.current, name);
  const others = layerChoices(withoutMaterial(project.current, name));
  const chosen =
    count > 0
      ? await showDialog<number>(ChoiceDialog, {
          title: t('material.remove', { name }),
          text: t('material.inUse', { count }),
          names: others.map(materialTitle),
        })
      : 0;
  if (chosen !== undefined)
    project.change('step.materials', withoutMaterial(project.current, name, others[chosen]));
}

export function addLayersEverywhere(): void {
  const project = useProject();
  const { materials, layers } = firstLayers(project.current, typicalTitle);
  const geology = withItems('geology', [{ name: t('geology.everywhere'), layers }], '');
  project.change('step.add', { materials, geology });
}

/** Like the zone before it. The first is bare rock, which is the commonest reason to draw one. */
function addZone(ring: Point[]): void {
  const project = useProject();
  const { materials, layers: first } = firstLayers(project.current, typicalTitle);
  const before = project.current.geology?.findLast(({ rings }) => rings);
  const layers = before?.layers ?? first.slice(-1);
  const geology = withItems('geology', [{ rings: [ring], layers }], t('name.geology'));
  project.change('step.add', { geology, ...(!before && { materials }) });
  useGround().pick('geology', geology.at(-1)!.id);
  useMap().tool = 'pan';
}

function addSite(list: SiteList, point: Point, title: string): void {
  useGround().pick(list, addItems('step.add', list, [point], title)[0]!);
  useMap().tool = 'pan';
}

export const GROUND_TOOLS: MapTool[] = [
  { name: 'geology', takes: 'polygon', finish: addZone },
  { name: 'pit', takes: 'point', finish: (point) => addSite('pits', point, t('name.pit')) },
  { name: 'tip', takes: 'point', finish: (point) => addSite('tips', point, t('name.tip')) },
];
