import { h } from 'vue';
import type { Plugin } from '../frame/plugin';
import DragTip from './DragTip.vue';
import { EDIT_COMMANDS } from './edit-commands';
import { useEditing } from './editing-store';
import ForceWorksField from './ForceWorksField.vue';
import HandleProperties from './HandleProperties.vue';
import PlanEditing from './PlanEditing.vue';
import ProfileEditing from './ProfileEditing.vue';

function handleForm() {
  const handle = useEditing().active;
  return handle && h(HandleProperties, { key: `${handle.in} ${handle.index}`, handle });
}

/** Drawing a line, and editing it by hand. */
export default {
  commands: EDIT_COMMANDS,
  menus: {
    'edit.line': ['tool.draw', 'tool.edit', 'edit.removeHandle', 'line.copy', 'line.reverse'],
  },
  toolbars: { edit: ['tool.draw', 'tool.edit'] },
  propertyForms: [handleForm],
  mapOverlays: [PlanEditing],
  profileHandles: [ProfileEditing],
  stretchControls: [ForceWorksField],
  windowOverlays: [DragTip],
} satisfies Plugin;
