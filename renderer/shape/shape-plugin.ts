import { watch } from 'vue';
import type { Plugin } from '../frame/plugin';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useNotices } from '../ui/notices-store';
import { useShape } from './shape-store';

/** Each time that a project from before it is opened, until the user decides. */
function offerShape(): void {
  const [project, shape] = [useProject(), useShape()];
  watch([() => project.serial, () => shape.isOffered], () => {
    if (!shape.isOffered) return;
    useNotices().show({
      level: 'warning',
      text: t('shape.offer'),
      action: { label: t('shape.accept'), run: () => shape.change({ on: true }) },
      holds: () => shape.isOffered,
    });
  });
}

/** Round, calm lines. The Optimize panel holds their settings. */
export default { starters: [offerShape] } satisfies Plugin;
