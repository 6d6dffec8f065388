/** The terrain as a whole: what is wrong with it, and what the user should know or confirm. */
export const TERRAIN_MESSAGES = {
  'ground.localAmongPlaced': [
    '{file} is on a local grid and cannot be combined with terrain that has a coordinate system; assign its true system.',
    'Файл {file} в местной системе не совместить с рельефом, у которого есть система координат; назначьте его настоящую систему.',
  ],
  'ground.inDegrees': [
    '{file} names no coordinate system and seems to be in degrees; assign one, such as EPSG:4326.',
    'В файле {file} не указана система координат, а сами они похожи на градусы; назначьте её, например EPSG:4326.',
  ],
  'ground.onlyVoids': [
    '{file} holds no heights, only voids; check its no-data value, or choose another file.',
    'В файле {file} нет высот, одни пропуски; проверьте значение «нет данных» или выберите другой файл.',
  ],
  'ground.none': ['There is no terrain; add an elevation model.', 'Рельефа нет; добавьте модель рельефа.'],
  'doubt.manyFiles': [
    '{first} and {others} more',
    '{first} и ещё {others, plural, one {# файл} few {# файла} many {# файлов} other {# файла}}',
  ],
  'doubt.twoFiles': ['{first} and {second}', '{first} и {second}'],
  'doubt.shiftRough': ['known only to about {metres} m', 'известен с точностью лишь около {metres} м'],
  'doubt.shiftUnknown': [
    'unknown, so it may lie hundreds of metres off',
    'неизвестен, и ошибка может достигать сотен метров',
  ],
  'doubt.datumShift': [
    'the datum shift from {from} to {to} is {known}; assign PROJ text with a local +towgs84.',
    'переход от {from} к {to} {known}; назначьте строку PROJ с местным +towgs84.',
  ],
  'doubt.columnsGuessed': [
    'column {easting} is taken as the easting, {northing} as the northing and {height} as the height; set the columns to confirm or correct that.',
    'столбец {easting} принят за восток, {northing} — за север, {height} — за высоту; подтвердите или исправьте столбцы.',
  ],
  'doubt.rowsSkipped': [
    'points without a height are left out: {count}, the first on line {line}.',
    '{count, plural, one {пропущена # точка} few {пропущены # точки} many {пропущено # точек} other {пропущено # точки}} без высоты, начиная со строки {line}.',
  ],
  'doubt.heightUnit': [
    'the coordinates are in feet and the heights name no unit, so they are taken as metres; set the height unit to confirm that, or to feet.',
    'координаты в футах, а единица высот не указана, и приняты метры; подтвердите это или выберите футы.',
  ],
  'doubt.seemsDegrees': [
    'no coordinate system is named, and the coordinates seem to be degrees; assign one, such as EPSG:4326.',
    'система координат не указана, а координаты похожи на градусы; назначьте её, например EPSG:4326.',
  ],
  'doubt.localMetres': ['metres on a local grid', 'метры в местной системе'],
  'doubt.noSystem': [
    'no coordinate system is named, so the coordinates are taken as {system}; assign a system to confirm or correct that.',
    'система координат не указана, принято: {system}; назначьте систему, чтобы подтвердить или исправить это.',
  ],
  'doubt.apart': [
    'lies apart from the rest of the terrain; check its coordinate system, and the order of easting and northing.',
    'лежит в стороне от остального рельефа; проверьте систему и порядок координат.',
  ],
  'doubt.farApart': [
    'lies {distance, number} km from {file}, too far for one map or line; keep one of the two places, and give the other a project of its own.',
    'лежит в {distance, number} км от {file}, слишком далеко для одной карты и трассы; оставьте одно из двух мест, а для другого создайте отдельный проект.',
  ],
  'doubt.verticalDatums': [
    'the heights are on different datums ({datums}) and are not converted; expect a step where they meet.',
    'системы высот разные ({datums}) и не пересчитываются; на стыке возможна ступень.',
  ],
  'doubt.coarseCells': [
    'cells of {size} m suit a corridor study, but not earthwork quantities or detailed design.',
    'ячейки по {size} м годятся для выбора коридора, но не для объёмов земляных работ и детального проектирования.',
  ],
  'doubt.canopy': [
    'this kind of model includes tree canopy and buildings, so the ground in a forest is lower than it shows.',
    'такая модель включает кроны деревьев и здания, поэтому земля в лесу ниже, чем показано.',
  ],
  'doubt.implausibleHeights': [
    'heights run from {lowest} to {highest} m, which no land does; check the height unit and the no-data value.',
    'высот от {lowest} до {highest} м на суше не бывает; проверьте единицу высот и значение «нет данных».',
  ],
  'generator.size': [
    "The terrain's size must be a whole number from 3 to {greatest}, not {size}.",
    'Размер рельефа должен быть целым числом от 3 до {greatest}, а не {size}.',
  ],
  'generator.relief': [
    "The terrain's relief must be from 0 to 8000 m, not {relief}.",
    'Перепад высот рельефа должен быть от 0 до 8000 м, а не {relief}.',
  ],
  'generator.seed': [
    "The terrain's seed must be a whole number, not {seed}.",
    'Начальное число рельефа должно быть целым, а не {seed}.',
  ],
  'generator.cellSize': [
    "The terrain's cell size must be from 0.1 to 100 m, not {cellSize}.",
    'Ячейка рельефа должна быть от 0,1 до 100 м, а не {cellSize}.',
  ],
} as const;
