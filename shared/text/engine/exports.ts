/** Exports that cannot be made, and the table that only an export has. */
export const EXPORTS_MESSAGES = {
  'unexported.noLine': [
    'There is no line to export: optimize one first.',
    'Нет трассы для экспорта: сначала выполните оптимизацию.',
  ],
  'unexported.noRivers': [
    'There is no schedule of openings while rivers are off: turn them on, under the quantities cost model.',
    'Пока реки не учитываются, ведомости водопропускных сооружений нет: включите их при расчёте стоимости по объёмам.',
  ],
  'unexported.noSetting': [
    'This export needs the terrain, rules and prices: export from a project whose terrain is in place, or add --case.',
    'Для этого экспорта нужны рельеф, нормы и цены: экспортируйте из проекта, рельеф которого на месте.',
  ],
  'unexported.pdf': [
    '{file} can be printed only by the window: export it there, or as .html and print that.',
    'Файл {file} можно получить только печатью из окна: экспортируйте его там либо сохраните как .html и распечатайте.',
  ],
  'unexported.format': [
    '{file} names no format that can be exported: end it in one of {extensions}.',
    'По имени {file} не определить формат экспорта: дайте ему одно из расширений {extensions}.',
  ],
  'unexported.noSystem': [
    'GeoJSON and KML are in longitude and latitude, so the line needs a coordinate system on the globe: assign one to the project (for a LandXML file, with --crs), or export DXF.',
    'GeoJSON и KML хранят широту и долготу: назначьте проекту систему координат или экспортируйте в DXF.',
  ],
  'unexported.outsideSystem': [
    'The line does not lie in {system}: give its true coordinate system.',
    'Трасса лежит вне системы {system}: укажите её настоящую систему координат.',
  ],
  'unexported.shortStep': [
    'A step of {step} m gives over a million points: choose a longer one.',
    'При шаге {step} м получается больше миллиона точек: увеличьте шаг.',
  ],
  'tables.speed': ['Speed', 'Скорости'],
} as const;
