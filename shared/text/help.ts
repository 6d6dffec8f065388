export const HELP_MESSAGES = {
  'command.help.manual': ['Manual', 'Руководство (на английском)'],
  'help.search': ['Search the manual', 'Поиск по руководству'],
  'help.notFound': ['No page has these words.', 'Таких слов нет ни на одной странице.'],
} as const;
