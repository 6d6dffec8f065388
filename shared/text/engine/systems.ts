/** Coordinate systems that cannot be read or used. */
export const SYSTEMS_MESSAGES = {
  'crs.assign': ['{fault}; assign its coordinate system.', '{fault}; назначьте ему систему координат.'],
  'crs.misplaced': [
    '{file} has coordinates that are impossible in {system}; assign its true coordinate system.',
    'Координаты файла {file} невозможны в системе {system}; назначьте его настоящую систему координат.',
  ],
  'crs.pointOutside': [
    'The point {x}, {y} has no place in {system}: move or remove it first.',
    'Точка ({x}; {y}) лежит вне системы {system}: сначала перенесите или удалите её.',
  ],
  'crs.unknownDatum': ['the datum {name} is not known', 'датум {name} неизвестен'],
  'crs.unknownEllipsoid': ['the ellipsoid {name} is not known', 'эллипсоид {name} неизвестен'],
  'crs.notANumber': [
    'a parameter or unit is not a plain number',
    'параметр или единица измерения — не число',
  ],
  'crs.badProjection': [
    'the projection {name} is not supported, or lacks a parameter',
    'проекция {name} не поддерживается или задана не полностью',
  ],
  'crs.unknownCode': ['no horizontal system has that EPSG code', 'плановой системы с таким кодом EPSG нет'],
  'crs.unknownNotation': ['it is in no known notation', 'запись не распознана'],
  'crs.unusable': [
    'The coordinate system "{system}" cannot be used, as {cause}; give an EPSG code such as EPSG:32632, WKT, PROJ text or "local".',
    'Систему координат «{system}» использовать нельзя: {cause}; укажите код EPSG, например EPSG:32632, WKT, строку PROJ или «local».',
  ],
  'crs.geoKeys': [
    'its GeoTIFF keys define a projection that is not supported',
    'его ключи GeoTIFF задают неподдерживаемую проекцию',
  ],
  'crs.localGrid': [
    'A local grid cannot be combined with {system}, as it has no place on the globe; assign its true coordinate system.',
    'Местная система не привязана к Земле, и её не совместить с {system}; назначьте настоящую систему координат.',
  ],
  'crs.unnamed': ['unnamed', 'без названия'],
  'crs.wktBrackets': ['its WKT has unmatched brackets', 'в WKT не закрыты скобки'],
  'crs.wktEllipsoid': ['its WKT has no ellipsoid', 'в WKT нет эллипсоида'],
  'crs.westwards': [
    'grids that count westwards in this projection are not supported',
    'счёт координат на запад в этой проекции не поддерживается',
  ],
  'crs.wktHorizontal': ['its WKT holds no horizontal system', 'в WKT нет плановой системы'],
  'crs.wktDatum': ['its WKT has no datum', 'в WKT нет датума'],
  'crs.notDegrees': [
    'its longitudes and latitudes are not in degrees',
    'широта и долгота в ней заданы не в градусах',
  ],
  'crs.unsupportedProjection': [
    'the {name} projection is not supported',
    'проекция {name} не поддерживается',
  ],
  'crs.anyProjected': ['a projected system in metres', 'проекция в метрах'],
  'crs.unfit': [
    'The coordinate system {system} {fault}, so a line cannot be designed in it; use {remedy}.',
    'Система координат {system} {fault}, и проектировать в ней нельзя; подойдёт {remedy}.',
  ],
  'crs.distorts': [
    'The coordinate system {system} distorts lengths on this terrain by more than 1 %, so a line cannot be designed in it; use {remedy}, in a new project if this one was made for another place.',
    'Система координат {system} искажает здесь длины более чем на 1 %, и проектировать в ней нельзя; подойдёт {remedy}, причём в новом проекте, если этот создан для другого места.',
  ],
  'crs.inDegrees': ['is in degrees', 'задана в градусах'],
  'crs.notInMetres': ['is not in metres', 'задана не в метрах'],
  'crs.notTrueToScale': ['does not measure metres on the ground', 'не передаёт метры на местности'],
} as const;
