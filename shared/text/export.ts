export const EXPORT_MESSAGES = {
  'format.dxf': ['DXF drawing', 'Чертёж DXF'],
  'format.csv': ['CSV table', 'Ведомость CSV'],
  'format.xlsx': ['Excel workbook', 'Книга Excel'],
  'format.html': ['HTML report', 'Отчёт HTML'],
  'format.pdf': ['PDF report', 'Отчёт PDF'],
  'export.byPrinting': [
    'Your browser’s print dialog will open. Choose “Save as PDF” in it.',
    'Откроется окно печати браузера. Выберите в нём «Сохранить как PDF».',
  ],
} as const;
