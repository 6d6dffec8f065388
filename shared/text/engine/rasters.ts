/** Elevation grids and backdrops that cannot be read. */
export const RASTERS_MESSAGES = {
  'damage.bytes': [
    'its header promises {expected, number} bytes and it holds {size, number}',
    'по заголовку в нём {expected, plural, one {# байт} few {# байта} many {# байт} other {# байта}}, а на деле {size, number}',
  ],
  'damage.record': ['record {record} is not where it should be', 'запись {record} не на своём месте'],
  'damage.esriHeader': [
    'its header needs a number for each of ncols, nrows, xllcorner, yllcorner and cellsize',
    'в заголовке нужны числа ncols, nrows, xllcorner, yllcorner и cellsize',
  ],
  'remedy.translate': [
    'convert it to a GeoTIFF with gdal_translate or QGIS',
    'преобразуйте его в GeoTIFF с помощью gdal_translate или QGIS',
  ],
  'foreign.vrt': ['a GDAL virtual raster', 'виртуальный растр GDAL'],
  'remedy.addListed': [
    'add the files that it lists, or their folder',
    'добавьте перечисленные в нём файлы или их папку',
  ],
  'foreign.las': ['a LAS point cloud', 'облако точек LAS'],
  'remedy.gridCloud': [
    'grid its ground points to a GeoTIFF, or export them as text',
    'постройте по точкам земли GeoTIFF или выгрузите их текстом',
  ],
  'foreign.erdas': ['an Erdas Imagine raster', 'растр Erdas Imagine'],
  'foreign.netCdf': ['a NetCDF or HDF file', 'NetCDF или HDF'],
  'foreign.database': ['a GeoPackage or another database', 'GeoPackage или другая база данных'],
  'foreign.arcInfo': ['part of an Arc/Info binary grid', 'часть двоичной сетки Arc/Info'],
  'foreign.picture': ['a PNG or JPEG picture', 'изображение PNG или JPEG'],
  'foreign.dwg': ['a DWG drawing', 'чертёж DWG'],
  'remedy.exportSurface': ['export its surface as LandXML', 'выгрузите поверхность в LandXML'],
  'raster.foreign': [
    '{file} is {format}, which Zeroline does not read as terrain; {remedy}.',
    'Файл {file} — это {format}, и как рельеф он не читается; {remedy}.',
  ],
  'raster.unnamedTile': [
    '{file} has lost the name that tells where the tile lies; name it after its south-west corner, such as N46E009.hgt.',
    'По имени файла {file} не понять, где лежит лист; назовите его по юго-западному углу, например N46E009.hgt.',
  ],
  'damage.srtmSize': [
    'an SRTM tile has 2,884,802 or 25,934,402 bytes, and it has {size, number}',
    'в листе SRTM 2 884 802 или 25 934 402 байта, а в нём {size, number}',
  ],
  'raster.numberType': [
    '{file} holds a type of number that is not supported; convert it to a Float32 GeoTIFF.',
    'Тип чисел в файле {file} не поддерживается; преобразуйте его в GeoTIFF Float32.',
  ],
  'damage.hdrSize': ['its .hdr file gives an impossible size', 'в файле .hdr невозможный размер'],
  'damage.hdrBytes': [
    'its .hdr file describes {expected, number} bytes and it holds {size, number}',
    'по файлу .hdr в нём {expected, plural, one {# байт} few {# байта} many {# байт} other {# байта}}, а на деле {size, number}',
  ],
  'raster.noHdr': [
    '{file} cannot be read without its .hdr file; put the two in one folder.',
    'Файл {file} не прочитать без его файла .hdr; положите их в одну папку.',
  ],
  'damage.worldFile': ['its world file does not hold six numbers', 'в файле привязки нет шести чисел'],
  'damage.surferHeader': [
    'its header needs eight numbers after DSAA',
    'в заголовке после DSAA нужны восемь чисел',
  ],
  'damage.surferSection': ['its GRID or DATA section is missing', 'нет раздела GRID или DATA'],
  'damage.tooShort': [
    'its header promises {expected, number} values in only {size, number} bytes',
    'по заголовку в нём {expected, plural, one {# значение} few {# значения} many {# значений} other {# значения}}, а весь он занимает {size, plural, one {# байт} few {# байта} many {# байт} other {# байта}}',
  ],
  'damage.word': ['{word} on line {line} is not a number', '{word} в строке {line} — не число'],
  'damage.values': [
    'its header promises {expected, number} values and it holds {found, number}',
    'по заголовку в нём {expected, plural, one {# значение} few {# значения} many {# значений} other {# значения}}, а на деле {found, number}',
  ],
  'raster.picture': [
    '{file} is a picture, not an elevation model; add it as a backdrop, and choose a file of heights as terrain.',
    'Файл {file} — изображение, а не модель рельефа; добавьте его как подложку, а для рельефа выберите файл высот.',
  ],
  'raster.onlyHeader': [
    '{file} is only a header; choose the data file beside it.',
    'Файл {file} — только заголовок; выберите файл данных рядом с ним.',
  ],
  'damage.size': ['its header gives no valid size', 'в заголовке неверный размер'],
  'raster.unplaced': [
    '{file} does not say where it lies or how large its cells are; export it with georeferencing, or put its world file beside it.',
    'В файле {file} нет ни привязки, ни размера ячейки; выгрузите его с привязкой или положите рядом файл привязки.',
  ],
  'damage.position': [
    'its header gives an impossible position or cell size',
    'в заголовке невозможное положение или размер ячейки',
  ],
  'damage.scale': ['its scale or offset is not a number', 'масштаб или смещение высот — не число'],
  'raster.tooManyCells': [
    '{file} has {columns, number} × {rows, number} cells, and the limit is {limit, number}; clip it to the area of the line.',
    'В файле {file} {columns, number} × {rows, number} ячеек при пределе {limit, number}; обрежьте его по району трассы.',
  ],
  'raster.maskSize': [
    '{file} is not the size of {raster}, whose mask it is; remove or remake it.',
    'Размер маски {file} не совпадает с размером {raster}; удалите её или создайте заново.',
  ],
  'remedy.tile': ['convert it to a tiled GeoTIFF', 'преобразуйте его в тайловый GeoTIFF'],
  'raster.tooLargeAtOnce': [
    '{file} must be read in one piece, and has more than {limit, number} cells; {remedy}.',
    'Файл {file} нужно читать целиком, а ячеек в нём больше {limit, number}; {remedy}.',
  ],
  'damage.listing': ['its files cannot be listed', 'не удаётся получить список его файлов'],
  'raster.noneInFolder': [
    '{folder} holds no elevation model; it should hold files such as .tif, .hgt, .asc or .bil.',
    'В {folder} нет модели рельефа; нужны файлы .tif, .hgt, .asc, .bil или подобные.',
  ],
  'raster.controlPoints': [
    '{file} is placed only by control points; rectify it first, with gdalwarp or the QGIS georeferencer.',
    'Файл {file} привязан только опорными точками; сначала трансформируйте его в gdalwarp или QGIS.',
  ],
  'part.block': ['block {block}', 'блок {block}'],
  'damage.shortBlock': ['block {block} holds too few cells', 'в блоке {block} не хватает ячеек'],
  'raster.fax': ['fax', 'CCITT (факс)'],
  'raster.compressionType': ['type {code}', 'типа {code}'],
  'remedy.recompress': [
    'convert it with gdal_translate -co COMPRESS=DEFLATE -co TILED=YES',
    'преобразуйте его командой gdal_translate -co COMPRESS=DEFLATE -co TILED=YES',
  ],
  'raster.largeBlocks': [
    '{file} is stored in blocks too large to unpack; {remedy}.',
    'Блоки файла {file} слишком велики для распаковки; {remedy}.',
  ],
  'raster.bits': [
    '{file} holds {bits}-bit numbers of a kind that is not supported; {remedy} -ot Float32.',
    'В файле {file} {bits}-битные числа неподдерживаемого типа; {remedy} -ot Float32.',
  ],
  'raster.compression': [
    '{file} uses {compression} compression, which is not supported; {remedy}.',
    'Сжатие {compression} в файле {file} не поддерживается; {remedy}.',
  ],
  'damage.blockList': [
    'its list of blocks does not match its size',
    'список блоков не соответствует его размеру',
  ],
  'damage.predictor': ['its predictor is not valid', 'неверно указан предиктор'],
  'damage.blockCells': [
    'its header promises more cells than its blocks can hold',
    'по заголовку ячеек больше, чем вмещают его блоки',
  ],
  'damage.tiffDirectory': [
    'its TIFF directory is incomplete or damaged',
    'каталог TIFF неполон или испорчен',
  ],
  'backdrop.colours': [
    '{file} is not a picture in grey, palette or RGB colours; convert it to 8-bit RGB, or add it as terrain if it holds heights.',
    'Файл {file} — не изображение в оттенках серого, с палитрой или в RGB; преобразуйте его в 8-битный RGB, а если в нём высоты, добавьте как рельеф.',
  ],
  'damage.palette': ['its palette is incomplete', 'палитра неполна'],
  'backdrop.severalFiles': [
    '{file} holds several files; add each picture as a backdrop of its own.',
    'В {file} несколько файлов; добавьте каждое изображение отдельной подложкой.',
  ],
  'backdrop.notTiff': [
    '{file} is not a TIFF; save the picture as a GeoTIFF, or as a TIFF with a world file.',
    'Файл {file} — не TIFF; сохраните изображение как GeoTIFF или как TIFF с файлом привязки.',
  ],
} as const;
