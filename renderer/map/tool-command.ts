import type { Command } from '../commands/commands';
import { type Tool, useMap } from './map-store';

export const hasMap = (): boolean => useMap().view !== undefined;

/** The command that takes up a tool. */
export function toolCommand(name: Tool, icon: Command['icon'], ...keys: string[]): Command {
  return {
    icon,
    keys,
    enabled: hasMap,
    checked: () => useMap().tool === name,
    run: () => (useMap().tool = name),
  };
}
