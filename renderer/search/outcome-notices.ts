import type { Alternative } from '../../shared/document/alternative';
import type { Evaluation } from '../../shared/evaluation/evaluation';
import type { FoundLine } from '../../shared/search/request/search';
import { costChange } from '../lines/comparison';
import { useCursor } from '../lines/cursor-store';
import { useLines } from '../lines/lines-store';
import { chainageRange, engineText, money, t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import type { Notice } from '../ui/notices-store';

const MOST_NAMED_CONTACTS = 3;

export function foundNotice(found: FoundLine[], wanted: number, stopped: boolean): Notice {
  const cost = money(found[0]!.evaluation.cost, useLines().currency);
  const shortfall =
    found.length < wanted && !stopped ? ` ${t('search.fewer', { found: found.length, wanted })}` : '';
  const done = found.length > 1 ? 'search.doneSeveral' : 'search.done';
  return {
    level: 'good',
    text: t(stopped ? 'search.stopped' : done, { cost, count: found.length }) + shortfall,
  };
}

export function reworkedNotice(
  made: Alternative,
  now: Evaluation,
  origin: Alternative,
  before: Evaluation,
): Notice {
  const change = costChange(now.cost, before.cost, useLines().currency);
  const count = now.violations.length;
  const text = t('rework.done', { name: made.name, origin: origin.name, change });
  if (count > 0) return { level: 'warning', text: `${text} ${t('rework.left', { count })}` };
  return { level: 'good', text: before.violations.length > 0 ? `${text} ${t('rework.mended')}` : text };
}

/** One for each kind of edge that the line presses against. */
function edgeNotices({ id, alignment }: Alternative, { edgeContacts = [] }: FoundLine): Notice[] {
  return (['terrain', 'corridor'] as const).flatMap((edge) => {
    const contacts = edgeContacts.filter((contact) => contact.edge === edge);
    if (!contacts[0]) return [];
    const named = contacts.slice(0, MOST_NAMED_CONTACTS).map(({ from, to }) => chainageRange(from, to));
    const more =
      contacts.length > named.length ? ` ${t('list.more', { count: contacts.length - named.length })}` : '';
    function show(): void {
      useLines().select(id);
      useCursor().zoomTo({ from: contacts[0]!.from, to: contacts.at(-1)!.to });
    }
    return {
      level: 'warning',
      text: t(`edge.${edge}`, { where: named.join(', ') + more }),
      action: { label: t('edge.show'), run: show },
      holds: () => useProject().current.alternatives.some((line) => line.alignment === alignment),
    };
  });
}

/** What the designer should know of a new line, beside its cost. */
export function remarksOn(made: Alternative, found: FoundLine): Notice[] {
  const notes = found.saidNotes ?? [];
  const noted: Notice[] =
    notes.length > 0 ? [{ level: 'warning', text: notes.map(engineText).join(' ') }] : [];
  return [...noted, ...edgeNotices(made, found)];
}
