/** GIS and CAD layers: why one cannot be read, and what the user should know of how it was. */
export const VECTORS_MESSAGES = {
  'part.featureTables': ['its tables of features', 'таблицы объектов'],
  'vector.noSystem': [
    "no coordinate system is named, so the coordinates are taken as the project's; assign a system if they are not.",
    'система координат не указана, и принята система проекта; если это не так, назначьте другую.',
  ],
  'vector.noSystemScaled': [
    "no coordinate system is named, so the coordinates are taken as the project's, converted from the drawing's unit; assign a system if they are not.",
    'система координат не указана, и принята система проекта с пересчётом из единиц чертежа; если это не так, назначьте другую.',
  ],
  'vector.passedOver': [
    'these were passed over, being neither points, lines nor areas: {kinds}.',
    'пропущено всё, что не точки, не линии и не полигоны: {kinds}.',
  ],
  'vector.dwg': [
    '{file} is a DWG drawing; save it as DXF.',
    'Файл {file} — чертёж DWG; сохраните его как DXF.',
  ],
  'vector.unknownFormat': [
    '{file} is in no known vector format; choose a GeoJSON, Shapefile, GeoPackage, KML, KMZ, GPX or DXF file.',
    'Файл {file} — не векторный слой известного формата; выберите GeoJSON, Shapefile, GeoPackage, KML, KMZ, GPX или DXF.',
  ],
  'vector.projectIsLocal': [
    '{file} is in {system}, and the project is on a local grid; assign the terrain its true system, or assign this file "local".',
    'Файл {file} в системе {system}, а проект — в местной; назначьте рельефу его настоящую систему или этому файлу — «local».',
  ],
  'damage.coordinate': ['a coordinate is not a number', 'координата не является числом'],
  'vector.empty': [
    '{file} holds no points, lines or areas; check that the right layers were exported.',
    'В файле {file} нет ни точек, ни линий, ни полигонов; проверьте, те ли слои выгружены.',
  ],
  'damage.dbfEnd': ['its .dbf file ends early', 'файл .dbf обрезан'],
  'damage.shapefileHeader': ['it has no Shapefile header', 'нет заголовка Shapefile'],
  'vector.solids': [
    '{file} holds 3D solids; export their footprints as polygons.',
    'В файле {file} трёхмерные тела; выгрузите их контуры как полигоны.',
  ],
  'part.dbf': ['its .dbf file', 'файл .dbf'],
  'part.shape': ['shape {shape}', 'объект {shape}'],
  'damage.dbfRows': [
    'it has {shapes} shapes and its .dbf file {rows} rows',
    'в нём {shapes, plural, one {# объект} few {# объекта} many {# объектов} other {# объекта}}, а в файле .dbf {rows, plural, one {# строка} few {# строки} many {# строк} other {# строки}}',
  ],
  'vector.tooManyVertices': [
    '{file} has {count} vertices on the terrain, and {limit} is the most for one file: clip or simplify it first.',
    'В файле {file} в пределах рельефа {count, plural, one {# вершина} few {# вершины} many {# вершин} other {# вершины}} при пределе {limit, number}: сначала обрежьте или упростите его.',
  ],
  'vector.damaged': [
    '{file} is damaged ({cause}); copy or export it again.',
    'Файл {file} повреждён ({cause}); скопируйте или выгрузите его заново.',
  ],
  'damage.xml': ['its XML is cut off or not well formed', 'XML обрезан или содержит ошибки'],
  'damage.groupCode': [
    'line {line} should hold a DXF group code',
    'в строке {line} должен быть групповой код DXF',
  ],
  'vector.binaryDxf': [
    '{file} is a binary DXF; save it as a text (ASCII) DXF.',
    'Файл {file} — двоичный DXF; сохраните его как текстовый (ASCII).',
  ],
  'vector.tooManyEntities': [
    '{file} has too many entities, or blocks that contain themselves; export only the layers needed.',
    'В файле {file} слишком много объектов или есть блоки, вложенные сами в себя; выгрузите только нужные слои.',
  ],
  'damage.geoJsonList': ['a list of features or coordinates is missing', 'нет списка объектов или координат'],
  'damage.notGeoJson': ['it is not GeoJSON', 'это не GeoJSON'],
  'damage.geometryType': [
    'it is not GeoJSON, or a geometry has no known type',
    'это не GeoJSON, или тип геометрии неизвестен',
  ],
  'damage.json': ['it is not valid JSON: {detail}', 'ошибка JSON: {detail}'],
} as const;
