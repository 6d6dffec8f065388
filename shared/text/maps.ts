export const MAP_MESSAGES = {
  'files.map': ['OpenStreetMap extracts', 'Выгрузки OpenStreetMap'],
  'dialog.add.map': ['Add an OpenStreetMap extract', 'Добавить выгрузку OpenStreetMap'],
} as const;
