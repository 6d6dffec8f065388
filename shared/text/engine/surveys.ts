/** Tables of points and LandXML surfaces that cannot be read. */
export const SURVEYS_MESSAGES = {
  'points.unknownFormat': [
    '{file} is not an elevation model in a known format; choose a GeoTIFF, .hgt, .asc, .bil, DTED or Surfer grid, a LandXML surface, or a table of points.',
    'Файл {file} — не модель рельефа известного формата; выберите GeoTIFF, сетку .hgt, .asc, .bil, DTED или Surfer, поверхность LandXML либо таблицу точек.',
  ],
  'points.tooManyScattered': [
    '{file} has {count, number} scattered points, and the limit is {limit, number}; thin it, or grid it to a GeoTIFF.',
    'В файле {file} {count, plural, one {# отдельная точка} few {# отдельные точки} many {# отдельных точек} other {# отдельные точки}} при пределе {limit, number}; проредите их или постройте по ним GeoTIFF.',
  ],
  'points.noSurface': [
    '{file} makes no surface; it needs three points that are not in one line, and no farther apart than the longest edge allowed.',
    'По файлу {file} не построить поверхность; нужны три точки не на одной прямой и не дальше друг от друга, чем наибольшее ребро.',
  ],
  'points.commas': [
    '{file} seems to use commas both between columns and before decimals; save it with semicolons, or name its columns.',
    'В файле {file} запятая, похоже, разделяет и столбцы, и дробную часть; сохраните его с точкой с запятой или укажите столбцы.',
  ],
  'points.sameColumn': [
    '{file} was given one column for two things; choose a column each for easting, northing and height.',
    'В файле {file} один столбец выбран дважды; выберите свои столбцы для востока, севера и высоты.',
  ],
  'points.notATable': [
    '{file} is not a table of points; each line should hold an easting, a northing and a height.',
    'Файл {file} — не таблица точек; в каждой строке должны быть две координаты и высота.',
  ],
  'points.tooMany': [
    '{file} has more than {limit, number} points; thin it, or grid it to a GeoTIFF.',
    'В файле {file} точек больше {limit, number}; проредите их или постройте по ним GeoTIFF.',
  ],
  'points.notANumber': [
    '{file} has {found} in column {column} of line {line}, where a number should be; correct the line, or choose other columns.',
    'В файле {file} в столбце {column} строки {line} вместо числа стоит {found}; исправьте строку или выберите другие столбцы.',
  ],
  'surface.none': [
    "{file} holds no surface; export it again with the surface's points and faces.",
    'В файле {file} нет поверхности; выгрузите его заново с точками и гранями.',
  ],
  'surface.several': [
    '{file} holds the surfaces {names}; name the one that is the existing ground.',
    'В файле {file} есть поверхности {names}; укажите, какая из них — существующая земля.',
  ],
  'surface.damaged': [
    '{file} is damaged ({cause}); export it again.',
    'Файл {file} повреждён ({cause}); выгрузите его заново.',
  ],
  'damage.cutOff': ['it is cut off', 'он обрезан'],
  'damage.unit': ['its unit {unit} is not known', 'единица {unit} неизвестна'],
  'damage.point': ['point {point} lacks a coordinate', 'у точки {point} не хватает координаты'],
  'damage.face': [
    'the face "{face}" names a point that is missing',
    'грань «{face}» ссылается на отсутствующую точку',
  ],
} as const;
