import earthworks from './earthworks/earthworks-plugin';
import edit from './edit/edit-plugin';
import elevation from './elevation/elevation-plugin';
import exchange from './exchange/exchange-plugin';
import frame from './frame/frame-plugin';
import geology from './geology/geology-plugin';
import help from './help/help-plugin';
import inputs from './inputs/inputs-plugin';
import land from './land/land-plugin';
import maps from './maps/maps-plugin';
import optimize from './optimize/optimize-plugin';
import results from './results/results-plugin';
import rivers from './rivers/rivers-plugin';
import shape from './shape/shape-plugin';
import steer from './steer/steer-plugin';
import sweep from './sweep/sweep-plugin';
import traffic from './traffic/traffic-plugin';

/** Their order is that of the tabs, and of the entries in a group of a menu or toolbar. A tuple keeps each one's own type. */
export const PLUGINS = [
  frame,
  elevation,
  land,
  maps,
  geology,
  rivers,
  edit,
  optimize,
  shape,
  steer,
  inputs,
  results,
  earthworks,
  traffic,
  sweep,
  exchange,
  help,
] as const;
