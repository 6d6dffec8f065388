import { LANGUAGE_NAMES, LANGUAGES } from '../../shared/text/catalogue';
import { CHAINAGE_STYLES } from '../../shared/text/numbers';
import { fileNameOf } from '../../shared/wire/files';
import { THEMES } from '../../shared/wire/preferences';
import type { Menu } from '../commands/menu-entries';
import { useLayout } from '../dock/layout-store';
import { panelNames } from '../dock/panels';
import { usePreferences } from '../preferences/preferences-store';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useSession } from '../project/session-store';

export function recentMenu(): Menu {
  const { recent, open } = useSession();
  return {
    label: t('menu.recent'),
    entries: recent.map(({ path }) => ({ label: fileNameOf(path), run: () => open(path) })),
  };
}

export function panelsMenu(): Menu {
  const layout = useLayout();
  return {
    label: t('menu.panels'),
    entries: (useProject().isOpen ? panelNames() : []).map((name) => ({
      label: t(`panel.${name}`),
      checked: layout.openPanels.includes(name),
      run: () => layout.toggle(name),
    })),
  };
}

export function themeMenu(): Menu {
  const preferences = usePreferences();
  return {
    label: t('menu.theme'),
    entries: THEMES.map((value) => ({
      label: t(`theme.${value}`),
      checked: value === preferences.chosen.theme,
      run: () => preferences.choose({ theme: value }),
    })),
  };
}

export function languageMenu(): Menu {
  const preferences = usePreferences();
  return {
    label: t('menu.language'),
    entries: LANGUAGES.map((value) => ({
      label: LANGUAGE_NAMES[value],
      checked: value === preferences.language,
      run: () => preferences.choose({ language: value }),
    })),
  };
}

export function chainageMenu(): Menu {
  const preferences = usePreferences();
  return {
    label: t('band.chainage'),
    entries: CHAINAGE_STYLES.map((value) => ({
      label: t(`chainage.${value}`),
      checked: value === preferences.chainage,
      run: () => preferences.choose({ chainage: value }),
    })),
  };
}
