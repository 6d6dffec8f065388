import type { Phrase } from './phrase';

/** Elevation models, survey points and coordinate systems. */
export const TERRAIN_PHRASES: Phrase[] = [
  [
    '{file} is not an elevation model in a known format',
    'Файл {file} — не модель рельефа известного формата',
  ],
  [
    'choose a GeoTIFF, .hgt, .asc, .bil, DTED or Surfer grid, a LandXML surface, or a table of points',
    'выберите GeoTIFF, сетку .hgt, .asc, .bil, DTED или Surfer, поверхность LandXML либо таблицу точек',
  ],
  [
    '{file} is {format}, which Zeroline does not read as terrain',
    'Файл {file} — это {format}; как рельеф он не читается',
  ],
  ['a GDAL virtual raster', 'виртуальный растр GDAL'],
  ['a LAS point cloud', 'облако точек LAS'],
  ['an Erdas Imagine raster', 'растр Erdas Imagine'],
  ['a NetCDF or HDF file', 'NetCDF или HDF'],
  ['a GeoPackage or another database', 'GeoPackage или другая база данных'],
  ['part of an Arc/Info binary grid', 'часть двоичной сетки Arc/Info'],
  ['a PNG or JPEG picture', 'изображение PNG или JPEG'],
  ['a DWG drawing', 'чертёж DWG'],
  [
    'convert it to a GeoTIFF with gdal_translate or QGIS',
    'преобразуйте его в GeoTIFF с помощью gdal_translate или QGIS',
  ],
  ['add the files that it lists, or their folder', 'добавьте перечисленные в нём файлы или их папку'],
  [
    'grid its ground points to a GeoTIFF, or export them as text',
    'постройте по точкам земли GeoTIFF или выгрузите их текстом',
  ],
  ['export its surface as LandXML', 'выгрузите поверхность в LandXML'],
  [
    '{file} has lost the name that tells where the tile lies',
    'По имени файла {file} не понять, где лежит лист',
  ],
  [
    'name it after its south-west corner, such as N46E009.hgt',
    'назовите его по юго-западному углу, например N46E009.hgt',
  ],
  [
    'an SRTM tile has 2,884,802 or 25,934,402 bytes, and it has {size}',
    'в листе SRTM 2 884 802 или 25 934 402 байта, а в нём {size}',
  ],
  [
    'its header promises {expected} bytes and it holds {size}',
    'байтов по заголовку {expected}, а в файле {size}',
  ],
  [
    'its header promises {expected} values and it holds {size}',
    'значений по заголовку {expected}, а в файле {size}',
  ],
  [
    'its .hdr file describes {expected} bytes and it holds {size}',
    'байтов по файлу .hdr {expected}, а на деле {size}',
  ],
  [
    'its header needs a number for each of ncols, nrows, xllcorner, yllcorner and cellsize',
    'в заголовке нужны числа ncols, nrows, xllcorner, yllcorner и cellsize',
  ],
  ['its header gives no valid size', 'в заголовке неверный размер'],
  [
    'its header gives an impossible position or cell size',
    'в заголовке невозможное положение или размер ячейки',
  ],
  ['its world file does not hold six numbers', 'в файле привязки нет шести чисел'],
  ['its TIFF directory is incomplete or damaged', 'каталог TIFF неполон или испорчен'],
  ['{name} on line {x} is not a number', '{name} в строке {x} — не число'],
  ['{file} holds a type of number that is not supported', 'Тип чисел в файле {file} не поддерживается'],
  ['convert it to a Float32 GeoTIFF', 'преобразуйте его в GeoTIFF Float32'],
  ['{file} cannot be read without its .hdr file', 'Файл {file} не прочитать без его файла .hdr'],
  ['put the two in one folder', 'положите их в одну папку'],
  ['{file} is only a header', 'Файл {file} — только заголовок'],
  ['choose the data file beside it', 'выберите файл данных рядом с ним'],
  ['{file} is a picture, not an elevation model', 'Файл {file} — изображение, а не модель рельефа'],
  [
    'add it as a backdrop, and choose a file of heights as terrain',
    'добавьте его как подложку, а для рельефа выберите файл высот',
  ],
  [
    '{file} does not say where it lies or how large its cells are',
    'В файле {file} нет ни привязки, ни размера ячейки',
  ],
  [
    'export it with georeferencing, or put its world file beside it',
    'выгрузите его с привязкой или положите рядом файл привязки',
  ],
  ['{file} is placed only by control points', 'Файл {file} привязан только опорными точками'],
  [
    'rectify it first, with gdalwarp or the QGIS georeferencer',
    'сначала трансформируйте его в gdalwarp или QGIS',
  ],
  [
    '{file} uses {name} compression, which is not supported',
    'Сжатие {name} в файле {file} не поддерживается',
  ],
  ['{file} is stored in blocks too large to unpack', 'Блоки файла {file} слишком велики для распаковки'],
  [
    'convert it with gdal_translate -co COMPRESS=DEFLATE -co TILED=YES',
    'преобразуйте его командой gdal_translate -co COMPRESS=DEFLATE -co TILED=YES',
  ],
  [
    '{file} has {columns} × {rows} cells, and the limit is {limit}; clip it to the area of the line.',
    'В файле {file} {columns} × {rows} ячеек при пределе {limit}; обрежьте его по району трассы.',
  ],
  [
    '{file} must be read in one piece, and has more than {limit} cells',
    'Файл {file} нужно читать целиком, а ячеек в нём больше {limit}',
  ],
  ['convert it to a tiled GeoTIFF', 'преобразуйте его в тайловый GeoTIFF'],
  [
    '{file} holds no heights, only voids; check its no-data value, or choose another file.',
    'В файле {file} нет высот, одни пропуски; проверьте значение «нет данных» или выберите другой файл.',
  ],
  [
    '{file} holds no elevation model; it should hold files such as .tif, .hgt, .asc or .bil.',
    'В {file} нет модели рельефа; нужны файлы .tif, .hgt, .asc, .bil или подобные.',
  ],
  [
    '{file} has {count} scattered points, and the limit is {limit}',
    'В файле {file} отдельных точек {count} при пределе {limit}',
  ],
  ['{file} has more than {limit} points', 'В файле {file} точек больше {limit}'],
  ['thin it, or grid it to a GeoTIFF', 'проредите их или постройте по ним GeoTIFF'],
  ['{file} makes no surface', 'По файлу {file} не построить поверхность'],
  [
    'it needs three points that are not in one line, and no farther apart than the longest edge allowed',
    'нужны три точки не на одной прямой и не дальше друг от друга, чем наибольшее ребро',
  ],
  [
    '{file} seems to use commas both between columns and before decimals',
    'В файле {file} запятая, похоже, разделяет и столбцы, и дробную часть',
  ],
  ['save it with semicolons, or name its columns', 'сохраните его с точкой с запятой или укажите столбцы'],
  ['{file} was given one column for two things', 'В файле {file} один столбец выбран дважды'],
  [
    'choose a column each for easting, northing and height',
    'выберите свои столбцы для востока, севера и высоты',
  ],
  ['{file} is not a table of points', 'Файл {file} — не таблица точек'],
  [
    'each line should hold an easting, a northing and a height',
    'в каждой строке должны быть две координаты и высота',
  ],
  [
    '{file} has {name} in column {x} of line {y}, where a number should be; correct the line, or choose other columns.',
    'В файле {file} в столбце {x} строки {y} вместо числа стоит {name}; исправьте строку или выберите другие столбцы.',
  ],
  [
    "{file} holds no surface; export it again with the surface's points and faces.",
    'В файле {file} нет поверхности; выгрузите его заново с точками и гранями.',
  ],
  [
    'column {x} is taken as the easting, {y} as the northing and {name} as the height; set the columns to confirm or correct that.',
    'столбец {x} принят за восток, {y} — за север, {name} — за высоту; подтвердите или исправьте столбцы.',
  ],
  [
    'points without a height are left out: {count}, the first on line {x}.',
    'пропущено точек без высоты: {count}, первая — в строке {x}.',
  ],
  [
    'the coordinates are in feet and the heights name no unit, so they are taken as metres; set the height unit to confirm that, or to feet.',
    'координаты в футах, а единица высот не указана, и приняты метры; подтвердите это или выберите футы.',
  ],
  [
    'no coordinate system is named, and the coordinates seem to be degrees; assign one, such as EPSG:4326.',
    'система координат не указана, а координаты похожи на градусы; назначьте её, например EPSG:4326.',
  ],
  [
    'no coordinate system is named, so the coordinates are taken as {system}; assign a system to confirm or correct that.',
    'система координат не указана, принято: {system}; назначьте систему, чтобы подтвердить или исправить это.',
  ],
  ['metres on a local grid', 'метры в местной системе'],
  [
    'lies apart from the rest of the terrain; check its coordinate system, and the order of easting and northing.',
    'лежит в стороне от остального рельефа; проверьте систему и порядок координат.',
  ],
  [
    'lies {distance} km from {file}, too far for one map or line; keep one of the two places, and give the other a project of its own.',
    'лежит в {distance} км от {file}, слишком далеко для одной карты и трассы; оставьте одно из двух мест, а для другого создайте отдельный проект.',
  ],
  [
    'the heights are on different datums ({list}) and are not converted; expect a step where they meet.',
    'системы высот разные ({list}) и не пересчитываются; на стыке возможна ступень.',
  ],
  [
    'cells of {size} m suit a corridor study, but not earthwork quantities or detailed design.',
    'ячейки по {size} м годятся для выбора коридора, но не для объёмов земляных работ и детального проектирования.',
  ],
  [
    'this kind of model includes tree canopy and buildings, so the ground in a forest is lower than it shows.',
    'такая модель включает кроны деревьев и здания, поэтому земля в лесу ниже, чем показано.',
  ],
  [
    'heights run from {x} to {y} m, which no land does; check the height unit and the no-data value.',
    'высот от {x} до {y} м на суше не бывает; проверьте единицу высот и значение «нет данных».',
  ],
  [
    'the datum shift from {name1} to {name2} is {known}; assign PROJ text with a local +towgs84.',
    'переход от {name1} к {name2} {known}; назначьте строку PROJ с местным +towgs84.',
  ],
  ['known only to about {length}', 'известен с точностью лишь около {length}'],
  ['unknown, so it may lie hundreds of metres off', 'неизвестен, и ошибка может достигать сотен метров'],
  [
    '{file} names no coordinate system and seems to be in degrees; assign one, such as EPSG:4326.',
    'В файле {file} не указана система координат, а сами они похожи на градусы; назначьте её, например EPSG:4326.',
  ],
  [
    '{file} has coordinates that are impossible in {name}',
    'Координаты файла {file} невозможны в системе {name}',
  ],
  ['assign its true coordinate system', 'назначьте его настоящую систему координат'],
  [
    '{file} is on a local grid and cannot be combined with terrain that has a coordinate system; assign its true system.',
    'Файл {file} в местной системе не совместить с рельефом, у которого есть система координат; назначьте его настоящую систему.',
  ],
  [
    'A local grid cannot be combined with {name}, as it has no place on the globe; assign its true coordinate system.',
    'Местная система не привязана к Земле, и её не совместить с {name}; назначьте настоящую систему координат.',
  ],
  [
    'The coordinate system "{name}" cannot be used, as {cause}; give an EPSG code such as EPSG:32632, WKT, PROJ text or "local".',
    'Систему координат «{name}» использовать нельзя: {cause}; укажите код EPSG, например EPSG:32632, WKT, строку PROJ или «local».',
  ],
  ['no horizontal system has that EPSG code', 'плановой системы с таким кодом EPSG нет'],
  ['it is in no known notation', 'запись не распознана'],
  ['the datum {name} is not known', 'датум {name} неизвестен'],
  ['the ellipsoid {name} is not known', 'эллипсоид {name} неизвестен'],
  [
    'the projection {name} is not supported, or lacks a parameter',
    'проекция {name} не поддерживается или задана не полностью',
  ],
  ['the {name} projection is not supported', 'проекция {name} не поддерживается'],
  [
    'The coordinate system {fault}, so a line cannot be designed in it; use {remedy}.',
    'Система координат {fault}, и проектировать в ней нельзя; подойдёт {remedy}.',
  ],
  ['{name} is in degrees', '{name} задана в градусах'],
  ['{name} is not in metres', '{name} задана не в метрах'],
  ['{name} does not measure metres on the ground', '{name} не передаёт метры на местности'],
  [
    '{name} distorts lengths on this terrain by more than 1 %',
    '{name} искажает здесь длины более чем на 1 %',
  ],
  [
    '{remedy}, in a new project if this one was made for another place',
    '{remedy}, причём в новом проекте, если этот создан для другого места',
  ],
  ['a projected system in metres', 'проекция в метрах'],
  [
    'The point {x}, {y} has no place in {name}: move or remove it first.',
    'Точка ({x}; {y}) лежит вне системы {name}: сначала перенесите или удалите её.',
  ],
];
