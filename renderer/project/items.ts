import type { Project } from '../../shared/document/project';
import type { MessageKey } from '../../shared/text/catalogue';
import { useProject } from './project-store';

/** The project's lists of things with an id and a name. */
export type ListName =
  | 'zones'
  | 'crossings'
  | 'stations'
  | 'vias'
  | 'referenceLines'
  | 'alternatives'
  | 'geology'
  | 'pits'
  | 'tips';
export type ItemOf<List extends ListName> = NonNullable<Project[List]>[number];
export type NewItem<List extends ListName> = Omit<ItemOf<List>, 'id' | 'name'> & { name?: string };

const itemsOf = <List extends ListName>(list: List): ItemOf<List>[] => useProject().current[list] ?? [];

/** Lines are told apart by name, in messages and on the command line. Features need not be: a river has many reaches. */
const hasUniqueNames = (list: ListName): boolean => list === 'alternatives' || list === 'referenceLines';

function unlike(taken: Set<string>, name: string): string {
  let free = name;
  for (let serial = 2; taken.has(free); serial++) free = `${name} (${serial})`;
  return free;
}

/**
 * The list with more items, each with a fresh id, and named `title` and a number unless it has a name.
 * None takes a name that is `reserved`.
 */
export function withItems<List extends ListName>(
  list: List,
  added: NewItem<List>[],
  title: string,
  reserved: string[] = [],
): ItemOf<List>[] {
  const items = itemsOf(list);
  const taken = new Set([...items.map(({ name }) => name), ...reserved]);
  let numbered = 0;
  const nameOf = ({ name }: NewItem<List>): string => {
    if (name) return hasUniqueNames(list) ? unlike(taken, name) : name;
    while (taken.has(`${title} ${++numbered}`));
    return `${title} ${numbered}`;
  };
  const identified = added.map((item) => {
    const name = nameOf(item);
    taken.add(name);
    return { ...item, id: crypto.randomUUID().slice(0, 13), name };
  });
  return [...items, ...(identified as ItemOf<List>[])];
}

/** Returns the new items' ids. */
export function addItems<List extends ListName>(
  label: MessageKey,
  list: List,
  added: NewItem<List>[],
  title: string,
  reserved?: string[],
): string[] {
  const items = withItems(list, added, title, reserved);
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

export function renameLine(list: 'alternatives' | 'referenceLines', id: string, name: string): void {
  const others = itemsOf(list).filter((item) => item.id !== id);
  changeItem(list, id, { name: unlike(new Set(others.map((item) => item.name)), name) });
}

export function removeItems<List extends ListName>(list: List, test: (item: ItemOf<List>) => boolean): void {
  useProject().change('step.remove', { [list]: itemsOf(list).filter((item) => !test(item)) });
}
