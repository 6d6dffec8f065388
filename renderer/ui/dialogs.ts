import { type Component, shallowRef } from 'vue';
import type { MessageKey } from '../../shared/text/catalogue';
import ChoiceDialog from './ChoiceDialog.vue';
import QuestionDialog from './QuestionDialog.vue';

interface OpenDialog {
  id: number;
  component: Component;
  props: object;
  close: (answer: unknown) => void;
}

/** The topmost is last. */
export const openDialogs = shallowRef<OpenDialog[]>([]);
let lastId = 0;

/** Shows a component that emits `answer`, and resolves to that answer; undefined if it was cancelled. */
export function showDialog<Answer>(component: Component, props: object = {}): Promise<Answer | undefined> {
  const id = ++lastId;
  const opener = document.activeElement;
  return new Promise((resolve) => {
    function close(answer: unknown): void {
      openDialogs.value = openDialogs.value.filter((dialog) => dialog.id !== id);
      // The opener is inert until the dialog has left the page.
      if (opener instanceof HTMLElement) requestAnimationFrame(() => opener.focus());
      resolve(answer as Answer | undefined);
    }
    openDialogs.value = [...openDialogs.value, { id, component, props, close }];
  });
}

/** Resolves to the choice that the user pressed. The first is the default. */
export function ask<Choice extends MessageKey>(
  title: string,
  text: string,
  choices: Choice[],
): Promise<Choice | undefined> {
  return showDialog(QuestionDialog, { title, text, choices });
}

/** Resolves to the item that the user picked from a list. A list of one is not asked about. */
export async function chooseOne<Item>(
  title: string,
  text: string,
  items: readonly Item[],
  nameOf: (item: Item) => string = String,
): Promise<Item | undefined> {
  const index =
    items.length > 1 ? await showDialog<number>(ChoiceDialog, { title, text, names: items.map(nameOf) }) : 0;
  return index === undefined ? undefined : items[index];
}
