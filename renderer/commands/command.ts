import type { Component } from 'vue';

export interface Command {
  icon?: Component;
  /** Such as `Ctrl+Shift+S`, where Ctrl is Cmd on a Mac. Menus show the first. */
  keys?: string[];
  enabled?: () => boolean;
  checked?: () => boolean;
  run: () => unknown;
}
