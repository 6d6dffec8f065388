/** Maps, cost rasters and imports: why one cannot be read, and what the user should know of how it was. */
export const MAP_FILES_MESSAGES = {
  'osm.block': ['the block at byte {offset, number}', 'блок с байта {offset, number}'],
  'osm.badBlock': ['no block begins at byte {offset, number}', 'с байта {offset, number} не начинается блок'],
  'osm.noWays': ['it ends before its first way', 'он кончается раньше первой линии'],
  'osm.notExtract': [
    '{file} is not an OpenStreetMap extract in PBF; download the .osm.pbf file, or convert this one with "osmium cat".',
    'Файл {file} — не выгрузка OpenStreetMap в формате PBF; скачайте файл .osm.pbf или преобразуйте этот командой «osmium cat».',
  ],
  'osm.packing': [
    '{file} is compressed with {packing}, and only zlib can be read; rewrite it with "osmium cat".',
    'Файл {file} сжат методом {packing}, а читается только zlib; перезапишите его командой «osmium cat».',
  ],
  'osm.feature': [
    '{file} uses "{feature}", which cannot be read; download a plain extract, without history or locations on ways.',
    'В файле {file} используется «{feature}», что не поддерживается; скачайте обычную выгрузку, без истории и без координат в линиях.',
  ],
  'osm.unsorted': [
    '{file} has its nodes out of order, or some of them twice; put it right with "osmium sort" or "osmium merge".',
    'В файле {file} точки идут не по порядку или повторяются; исправьте его командой «osmium sort» или «osmium merge».',
  ],
  'osm.span': [
    'longitude {west} to {east}, latitude {south} to {north}',
    'долгота от {west} до {east}, широта от {south} до {north}',
  ],
  'osm.elsewhere': [
    '{file} ({extract}) misses the terrain ({terrain}); choose an extract of that region.',
    'Выгрузка {file} ({extract}) не попадает на рельеф ({terrain}); выберите выгрузку нужного района.',
  ],
  'osm.nothing': [
    '{file} has no building, way or area on the terrain ({terrain}); choose an extract of that region.',
    'В выгрузке {file} нет ни зданий, ни дорог, ни угодий в пределах рельефа ({terrain}); выберите выгрузку нужного района.',
  ],
  'osm.partCover': [
    '{file} covers at most {percent} % of the terrain; on the rest, a line meets nothing of it.',
    'Выгрузка {file} покрывает не более {percent} % рельефа; на остальной части трасса её объектов не встретит.',
  ],
  'osm.brokenAreas': [
    '{file}: areas were left out, as the extract has too little of their outlines: {count, number}.',
    '{file}: пропущено полигонов, от контуров которых в выгрузке осталось слишком мало: {count, number}.',
  ],
  'osm.localGrid': [
    '{file} is in longitude and latitude, and the project is on a local grid; assign the terrain its true system.',
    'Файл {file} в географических координатах, а проект — в местной системе; назначьте рельефу его настоящую систему.',
  ],
  'osm.hasClass': [
    '{file} is an OpenStreetMap extract, which tells what its features are: leave out its "kind" or "class".',
    'Файл {file} — выгрузка OpenStreetMap, в которой вид объектов уже указан: уберите "kind" или "class".',
  ],

  'maps.tooMuch': [
    'There is more on the terrain in {file} than fits in memory; cut the terrain or the map down to the study area.',
    'В пределах рельефа больше объектов, чем помещается в память ({file}); обрежьте рельеф или карту по району изысканий.',
  ],
  'maps.together': ['the maps together', 'все карты вместе'],
  'maps.offTerrain': [
    '{file} has nothing on the terrain; check its coordinate system, or choose a file of that region.',
    'В файле {file} нет объектов в пределах рельефа; проверьте его систему координат или выберите файл нужного района.',
  ],
  'maps.shapes.polygon': ['polygons', 'полигонов'],
  'maps.shapes.line': ['lines', 'линий'],
  'maps.shapes.point': ['points', 'точек'],
  'maps.cancelled': [
    'Reading {file} was cancelled; read it again, or remove it from the project.',
    'Чтение файла {file} отменено; прочитайте его заново или удалите из проекта.',
  ],
  'maps.replaced': ['The maps have changed; try again.', 'Карты изменились; повторите действие.'],

  'costRaster.picture': [
    '{file} is a picture in colours, not a raster of values; choose the file with one band that it was drawn from.',
    'Файл {file} — цветное изображение, а не растр значений; выберите одноканальный файл, по которому оно построено.',
  ],
  'costRaster.points': [
    '{file} holds scattered points, not a raster; convert it to a GeoTIFF.',
    'В файле {file} отдельные точки, а не растр; преобразуйте его в GeoTIFF.',
  ],
  'costRaster.offTerrain': [
    '{file} has no values on the terrain; check its coordinate system, or choose a raster of that region.',
    'В растре {file} нет значений в пределах рельефа; проверьте его систему координат или выберите растр нужного района.',
  ],
  'costRaster.coarsened': [
    '{file} has more cells on the terrain than are kept, so it is sampled every {size} m.',
    'В растре {file} в пределах рельефа слишком много ячеек, поэтому значения взяты с шагом {size} м.',
  ],
  'costRaster.negative': [
    '{file} has negative values, which cost nothing.',
    'В растре {file} есть отрицательные значения; их стоимость принята нулевой.',
  ],
  'costRaster.notClasses': [
    '{file} holds fractions or too many values to be classes; use it as land value or as a hazard, with a "factor".',
    'В растре {file} дробные значения или их слишком много для классов; задайте его как стоимость земли или опасность, с множителем "factor".',
  ],
  'costRaster.noTable': [
    '{file} is land cover without "classes"; give a "landPrice" or a "price" for its values: {values}.',
    'Для растра угодий {file} не задана таблица "classes"; укажите "landPrice" или "price" для его значений: {values}.',
  ],
  'costRaster.lacking': [
    '{file} has values that its table of classes lacks, and which cost nothing: {values}.',
    'В растре {file} есть значения, которых нет в таблице классов; их стоимость принята нулевой: {values}.',
  ],

  'imports.noKind': [
    'The import of {file} has no "kind", which only an OpenStreetMap .osm.pbf extract can do without; give one of: {kinds}.',
    'Для импорта {file} не указан "kind", а без него читается только выгрузка OpenStreetMap .osm.pbf; укажите один из: {kinds}.',
  ],
  'imports.unusedTerm': [
    'The import of {file} gives "{term}", which the kind "{kind}" does not use; its terms are: {known}.',
    'Для импорта {file} указан параметр "{term}", которого нет у вида "{kind}"; его параметры: {known}.',
  ],
  'imports.noTerms': [
    'The import of {file} gives "{term}", but the kind "{kind}" has no terms; leave it out.',
    'Для импорта {file} указан параметр "{term}", но у вида "{kind}" параметров нет; уберите его.',
  ],
  'imports.mapTerm': [
    'The import of {file} gives "{term}", but a map is priced by class; put its terms under "mapTerms".',
    'Для импорта {file} указан параметр "{term}", но условия для карты задаются по классам; укажите их в "mapTerms".',
  ],
} as const;
