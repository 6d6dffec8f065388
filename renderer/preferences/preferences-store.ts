import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watchSyncEffect } from 'vue';
import type { Language } from '../../shared/text/catalogue';
import { type Preferences, preferencesSchema } from '../../shared/wire/preferences';
import { call } from '../backend/client';

export const usePreferences = defineStore('preferences', () => {
  const chosen = shallowRef<Preferences>(preferencesSchema.parse({}));

  const darkQuery = matchMedia('(prefers-color-scheme: dark)');
  const systemIsDark = ref(darkQuery.matches);
  darkQuery.addEventListener('change', () => (systemIsDark.value = darkQuery.matches));

  const theme = computed(() => {
    const { theme } = chosen.value;
    return theme === 'system' ? (systemIsDark.value ? 'dark' : 'light') : theme;
  });
  const language = computed<Language>(
    () => chosen.value.language ?? (navigator.language.startsWith('ru') ? 'ru' : 'en'),
  );
  const chainage = computed(() => chosen.value.chainage);

  // At once, since the map reads its colours from the style sheet.
  watchSyncEffect(() => {
    document.documentElement.dataset.theme = theme.value;
    document.documentElement.lang = language.value;
  });

  async function choose(change: Partial<Preferences>): Promise<void> {
    chosen.value = { ...chosen.value, ...change };
    await call('savePreferences', chosen.value);
  }

  return { chosen, theme, language, chainage, choose };
});
