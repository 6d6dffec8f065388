import { LAYER_COMMANDS } from '../layers/layer-commands';
import LayersPanel from '../layers/LayersPanel.vue';
import PropertiesPanel from '../layers/PropertiesPanel.vue';
import { PLAN_COMMANDS } from '../plan/plan-commands';
import PlanPanel from '../plan/PlanPanel.vue';
import ProfilePanel from '../profile/ProfilePanel.vue';
import { STRETCH_COMMANDS } from '../profile/stretch-commands';
import { FRAME_COMMANDS } from './frame-commands';
import type { Plugin } from './plugin';
import { chainageMenu, languageMenu, panelsMenu, recentMenu, themeMenu } from './submenus';

/** The window without any feature: the project, the plan, the profile and the layers. */
export default {
  commands: { ...FRAME_COMMANDS, ...PLAN_COMMANDS, ...LAYER_COMMANDS, ...STRETCH_COMMANDS },
  panels: {
    plan: { component: PlanPanel, group: 'plan' },
    profile: { component: ProfilePanel, group: 'line' },
    layers: { component: LayersPanel, group: 'layers' },
    properties: { component: PropertiesPanel, group: 'properties' },
  },
  menus: {
    'project.open': ['project.new', 'project.open', recentMenu, 'project.demo'],
    'project.save': ['project.save', 'project.saveAs', 'project.pack'],
    'project.system': ['project.system'],
    'project.close': ['project.close', 'project.quit'],
    'edit.undo': ['edit.undo', 'edit.redo'],
    'edit.land': ['tool.ends'],
    'view.tools': ['tool.pan', 'tool.identify', 'tool.measure'],
    'view.zoom': ['view.zoomIn', 'view.zoomOut', 'view.full', 'view.3d'],
    'view.panels': [panelsMenu, 'view.resetLayout'],
    'layer.picked': ['layer.zoom', 'layer.rename', 'layer.raise', 'layer.lower', 'layer.remove'],
    settings: [themeMenu, languageMenu, chainageMenu],
  },
  toolbars: {
    project: ['project.new', 'project.open', 'project.save'],
    undo: ['edit.undo', 'edit.redo'],
    view: ['tool.pan', 'view.zoomIn', 'view.zoomOut', 'view.full', 'view.3d'],
    ask: ['tool.identify', 'tool.measure'],
    land: ['tool.ends'],
  },
} satisfies Plugin;
