import type { MessageKey } from '../../shared/messages/catalogue';
import type { Project } from '../../shared/project/project';
import { useProject } from './project-store';

/** The project's lists of things with an id and a name. */
export type ListName = 'zones' | 'crossings' | 'stations' | 'vias' | 'referenceLines' | 'alternatives';
export type ItemOf<List extends ListName> = Project[List][number];
type NewItem<List extends ListName> = Omit<ItemOf<List>, 'id' | 'name'> & { name?: string };

const itemsOf = <List extends ListName>(list: List): ItemOf<List>[] => useProject().current[list];

/** The list with more items, each with a fresh id, and named `title` and a number unless it has a name. */
export function withItems<List extends ListName>(
  list: List,
  added: NewItem<List>[],
  title: string,
): ItemOf<List>[] {
  const items = itemsOf(list);
  const names = new Set(items.map(({ name }) => name));
  let serial = 0;
  const freshName = (): string => {
    while (names.has(`${title} ${++serial}`));
    return `${title} ${serial}`;
  };
  const identified = added.map((item) => ({
    ...item,
    id: crypto.randomUUID().slice(0, 13),
    name: item.name || freshName(),
  }));
  return [...items, ...(identified as ItemOf<List>[])];
}

/** Returns the new items' ids. */
export function addItems<List extends ListName>(
  label: MessageKey,
  list: List,
  added: NewItem<List>[],
  title: string,
): string[] {
  const items = withItems(list, added, title);
  useProject().change(label, { [list]: items });
  return items.slice(items.length - added.length).map(({ id }) => id);
}

export function changeItem<List extends ListName>(
  list: List,
  id: string,
  changes: Partial<ItemOf<List>>,
): void {
  useProject().change('step.edit', {
    [list]: itemsOf(list).map((item) => (item.id === id ? { ...item, ...changes } : item)),
  });
}

export function removeItems<List extends ListName>(list: List, test: (item: ItemOf<List>) => boolean): void {
  useProject().change('step.remove', { [list]: itemsOf(list).filter((item) => !test(item)) });
}
