import { defineStore } from 'pinia';
import { shallowRef, watchEffect } from 'vue';
import { InputError } from '../../shared/text/input-error';
import { BackendGone } from '../backend/client';
import { engineText, t } from '../preferences/wording';

export interface Notice {
  level: 'good' | 'warning' | 'danger';
  text: string;
  action?: { label: string; run: () => unknown };
  /** Whether its cause is still there. The notice leaves when it is not, and otherwise stays. */
  holds?: () => boolean;
}

const GOOD_NEWS_MS = 5000;
const MOST_SHOWN = 4;

/** The message bar. Good news leaves by itself, or for the next; the rest waits to be read, or for its cause to go. */
export const useNotices = defineStore('notices', () => {
  const shown = shallowRef<Notice[]>([]);

  /** The errors that were on show when the user last did something. */
  let seen: Notice[] = [];

  function dismiss(notice: Notice): void {
    shown.value = shown.value.filter((other) => other !== notice);
  }

  watchEffect(() => {
    for (const notice of shown.value) if (notice.holds?.() === false) dismiss(notice);
  });

  function noteGesture(): void {
    seen = shown.value.filter(({ level, holds }) => level === 'danger' && !holds);
  }

  /** The user has changed the project, tried again or succeeded. An error of this very attempt stays. */
  function dropOldErrors(): void {
    for (const notice of seen.splice(0)) dismiss(notice);
  }

  function show(notice: Notice): void {
    if (notice.level === 'good') dropOldErrors();
    const isReplaced = ({ text, level }: Notice): boolean =>
      text === notice.text || (level === 'good' && notice.level === 'good');
    shown.value = [...shown.value.filter((other) => !isReplaced(other)), notice].slice(-MOST_SHOWN);
    if (notice.level === 'good') setTimeout(dismiss, GOOD_NEWS_MS, notice);
  }

  /** With a button that lets the user assign a coordinate system, if the error's remedy is that. */
  function reportOfFile(error: unknown, assignSystem?: () => unknown): void {
    const helps = assignSystem && /\b(assign|coordinate system)\b/i.test(String(error));
    show({
      level: 'danger',
      text: explain(error),
      action: helps ? { label: t('source.assign'), run: assignSystem } : undefined,
    });
  }

  /** Nothing that the user does mends a fault of ours. */
  function report(error: unknown): void {
    show({
      level: 'danger',
      text: explain(error),
      holds: error instanceof InputError ? undefined : () => true,
    });
  }

  return { shown, show, dismiss, report, reportOfFile, noteGesture, dropOldErrors };
});

/** What to tell the user of an error. */
export function explain(error: unknown): string {
  if (error instanceof InputError) return engineText(error.said);
  if (error instanceof BackendGone) return t('error.backendGone');
  console.error(error);
  return t('error.unexpected', { cause: error instanceof Error ? error.message : String(error) });
}
