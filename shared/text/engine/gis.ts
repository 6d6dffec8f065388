import type { Phrase } from './phrase';

/** GIS and CAD layers, backdrops, and lines in LandXML. */
export const GIS_PHRASES: Phrase[] = [
  ['{file} is in no known vector format', 'Файл {file} — не векторный слой известного формата'],
  [
    'choose a GeoJSON, Shapefile, GeoPackage, KML, KMZ, GPX or DXF file',
    'выберите GeoJSON, Shapefile, GeoPackage, KML, KMZ, GPX или DXF',
  ],
  ['{file} is a DWG drawing', 'Файл {file} — чертёж DWG'],
  ['save it as DXF', 'сохраните его как DXF'],
  [
    '{file} is a binary DXF; save it as a text (ASCII) DXF.',
    'Файл {file} — двоичный DXF; сохраните его как текстовый (ASCII).',
  ],
  [
    '{file} has too many entities, or blocks that contain themselves; export only the layers needed.',
    'В файле {file} слишком много объектов или есть блоки, вложенные сами в себя; выгрузите только нужные слои.',
  ],
  ['{file} holds no points, lines or areas', 'В файле {file} нет ни точек, ни линий, ни полигонов'],
  ['check that the right layers were exported', 'проверьте, те ли слои выгружены'],
  ['{file} holds 3D solids', 'В файле {file} трёхмерные тела'],
  ['export their footprints as polygons', 'выгрузите их контуры как полигоны'],
  [
    '{file} is in {name}, and the project is on a local grid',
    'Файл {file} в системе {name}, а проект — в местной',
  ],
  [
    'assign the terrain its true system, or assign this file "local"',
    'назначьте рельефу его настоящую систему или этому файлу — «local»',
  ],
  [
    '{file} has {count} vertices on the terrain, and {limit} is the most for one file: clip or simplify it first.',
    'В файле {file} вершин в пределах рельефа {count} при пределе {limit}: сначала обрежьте или упростите его.',
  ],
  [
    "no coordinate system is named, so the coordinates are taken as the project's; assign a system if they are not.",
    'система координат не указана, и принята система проекта; если это не так, назначьте другую.',
  ],
  [
    'these were passed over, being neither points, lines nor areas: {list}.',
    'пропущено всё, что не точки, не линии и не полигоны: {list}.',
  ],
  ['a coordinate is not a number', 'координата не является числом'],
  ['it is not GeoJSON', 'это не GeoJSON'],
  ['it is not valid JSON: {name}', 'ошибка JSON: {name}'],
  ['it has no Shapefile header', 'нет заголовка Shapefile'],
  ['its .dbf file ends early', 'файл .dbf обрезан'],
  ['its XML is cut off or not well formed', 'XML обрезан или содержит ошибки'],
  ['{file} is not a TIFF', 'Файл {file} — не TIFF'],
  [
    'save the picture as a GeoTIFF, or as a TIFF with a world file',
    'сохраните изображение как GeoTIFF или как TIFF с файлом привязки',
  ],
  [
    '{file} is not a picture in grey, palette or RGB colours',
    'Файл {file} — не изображение в оттенках серого, с палитрой или в RGB',
  ],
  [
    'convert it to 8-bit RGB, or add it as terrain if it holds heights',
    'преобразуйте его в 8-битный RGB, а если в нём высоты, добавьте как рельеф',
  ],
  ['{file} holds several files', 'В {file} несколько файлов'],
  ['add each picture as a backdrop of its own', 'добавьте каждое изображение отдельной подложкой'],
  [
    'it is not whole, well-formed XML (line {x}), so export it again',
    'XML обрезан или содержит ошибку (строка {x}); выгрузите его заново',
  ],
  [
    'it holds no LandXML Alignment, so export one from the program that made it',
    'в нём нет трассы (Alignment); выгрузите её из исходной программы',
  ],
  [
    'its unit "{name}" is not supported, so export it in metres or feet',
    'единица «{name}» не поддерживается; выгрузите его в метрах или футах',
  ],
  [
    'its plan has no Line, Curve or Spiral, so export it with its geometry',
    'в плане нет Line, Curve и Spiral; выгрузите его с геометрией',
  ],
  ['the {name} at {x}', 'элемент {name} на км {x}'],
  [
    '{element} is not supported, so redraw it as symmetrical curves',
    '{element} не поддерживается; замените его симметричными кривыми',
  ],
  [
    '{element} is not supported, so redraw it as lines, curves and spirals',
    '{element} не поддерживается; замените его прямыми, круговыми и переходными кривыми',
  ],
  ['{element} is out of order, so correct the profile', '{element} стоит не по порядку; исправьте профиль'],
  [
    '{element} has an impossible length or radius, so correct it',
    '{element} имеет невозможную длину или радиус; исправьте его',
  ],
  [
    '{element} lacks a point, length, radius or rot, or holds one that is no number, so correct it',
    '{element} задан не полностью или не числами; исправьте его',
  ],
  [
    '{element} is of the type "{name}", which is not supported, so redraw it as a clothoid',
    '{element} имеет неподдерживаемый тип «{name}»; замените его клотоидой',
  ],
  [
    'Its coordinates and lengths were converted from {name} to metres.',
    'Координаты и длины переведены из {name} в метры.',
  ],
  ['Of its {count} profiles, the first was read.', 'Прочитан первый профиль из {count}.'],
  [
    'Each {name} spiral is held as short clothoids that follow its law of curvature.',
    'Переходные кривые типа {name} представлены короткими клотоидами по их закону кривизны.',
  ],
  [
    'Not every element leads to its own End; {element} misses most, by {length}.',
    'Не все элементы приходят в свой End; сильнее всех отклоняется {element}, на {length}.',
  ],
];
