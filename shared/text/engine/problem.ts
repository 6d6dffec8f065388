/** Ends, rules, land and starting lines from which no problem can be made, and notes on those that are doubtful. */
export const PROBLEM_MESSAGES = {
  'ends.from': ['The start ("from")', 'Начало трассы'],
  'ends.to': ['The end ("to")', 'Конец трассы'],
  'ends.at': ['{end} at {x}, {y}', '{end} ({x}; {y})'],
  'ends.span': [
    'eastings {west} to {east} and northings {south} to {north}',
    'от {west} до {east} на восток и от {south} до {north} на север',
  ],
  'ends.onVoid': [
    '{end} is on a void, where the elevation model has no height: move it, or fill the void.',
    '{end} попадает в пропуск модели рельефа: перенесите точку или заполните пропуск.',
  ],
  'ends.inDegrees': [
    '{end} looks like degrees: give easting and northing in metres, within {span}.',
    '{end}: похоже на градусы. Задайте координаты в метрах, {span}.',
  ],
  'ends.swap': ['give the easting first', 'сначала укажите координату на восток'],
  'ends.move': ['move it, or add the missing tile', 'перенесите точку или добавьте недостающий лист'],
  'ends.offTerrain': [
    '{end} is off the terrain, which lies within {span}: {remedy}.',
    '{end} лежит вне рельефа, который простирается {span}: {remedy}.',
  ],
  'ends.notSet': ['{end} is not set: give its easting and northing.', '{end}: задайте координаты.'],
  'problem.sweepOfZero': [
    'Give numbers over 0 for <Rule>{rule}</Rule>.',
    'Для правила <Rule>{rule}</Rule> нужны числа больше нуля.',
  ],
  'problem.orderUnused': [
    '"{name}" has an order, which counts only with "stopOrder": "listed". Add that, or remove the order.',
    'У точки «{name}» задан номер (order), а он действует только при "stopOrder": "listed". Добавьте этот ключ или уберите номер.',
  ],
  'problem.sameOrder': [
    '"{first}" and "{second}" both have the order {order}: give each its own.',
    'У точек «{first}» и «{second}» один и тот же номер (order) — {order}: задайте разные.',
  ],
  'problem.impassableCrossing': [
    'The crossing "{name}" may be passed neither above nor below: allow one, or make it a no-go zone.',
    'Пересечение «{name}» нельзя пройти ни сверху, ни снизу: разрешите одно из двух или сделайте его запретной зоной.',
  ],
  'ends.same': [
    'The two ends ("from" and "to") are the same point: move one of them.',
    'Начало и конец трассы совпадают: перенесите одну из точек.',
  ],
  'ends.inWater': [
    '{end} is in the water "{name}": move it ashore, or raise its level.',
    '{end} лежит в водоёме «{name}»: перенесите точку на берег или поднимите отметку.',
  ],
  'ends.onFlat': [
    '{end} lies on a flat that looks like water, so the whole flat is taken for land. If it is water, move that end ashore, or give it a level of {level} m or more for a bridge.',
    '{end} лежит на ровной поверхности, похожей на водоём, поэтому вся она принята за сушу. Если это вода, перенесите точку на берег или задайте ей отметку не ниже {level} м, чтобы получить мост.',
  ],
  'problem.unknownPreset': [
    'There is no rule preset "{name}": use one that "zeroline rules" lists, such as {example}, or a .json rule file.',
    'Набора норм «{name}» нет: выберите один из тех, что выводит "zeroline rules", например {example}, или файл норм .json.',
  ],
  'problem.presetSpeed': [
    'The rule preset "{name}" needs a speed from {least} to {greatest} km/h.',
    'Для набора норм «{name}» нужна скорость от {least} до {greatest} км/ч.',
  ],
  'problem.speedTooHigh': [
    'rules.designSpeed needs a radius of over 50 km: lower it, or allow more cant or deficiency.',
    'Расчётная скорость требует радиуса более 50 км: снизьте её либо увеличьте возвышение или его недостаток.',
  ],
  'problem.radiusSeries': [
    'rules.radiusSeries needs a radius of at least {radius} m, the least allowed.',
    'Среди стандартных радиусов нужен хотя бы один не меньше наименьшего допустимого, {radius} м.',
  ],
  'problem.noTerrain': [
    'No terrain is given ("dem"): name at least one elevation file.',
    'Рельеф ("dem") не задан: укажите хотя бы один файл высот.',
  ],
  'problem.fileChanged': [
    '{file} has changed since the project was saved.',
    'Файл {file} изменился после сохранения проекта.',
  ],
  'imports.polygons': ['polygons', 'полигонов'],
  'imports.lines': ['lines', 'линий'],
  'imports.none': [
    '{file} holds no {shapes}, which "{kind}" needs: choose another file or kind.',
    'В файле {file} нет {shapes}, а они нужны для "{kind}": выберите другой файл или вид.',
  ],
  'imports.leftOut': [
    '{file}: features that are not {shapes} were left out: {count}.',
    '{file}: пропущено объектов, отличных от {shapes}: {count}.',
  ],
  'problem.waterFound': [
    'Flat hollows taken for water, to be bridged or passed: {count}. "detectWater": false takes them for land.',
    'Плоских понижений, принятых за водоёмы, которые нужно обойти или пересечь мостом: {count}. При "detectWater": false они считаются сушей.',
  ],
  'startLine.noneInFile': [
    '{file} holds no line to start from: choose another file or name.',
    'В файле {file} нет исходной линии: выберите другой файл.',
  ],
  'startLine.notInFile': [
    '{file} holds no line named "{name}" to start from: choose another file or name.',
    'В файле {file} нет исходной линии «{name}»: выберите другой файл или имя.',
  ],
  'startLine.none': ['There is no line to start from: {remedy}.', 'Исходной линии нет: {remedy}.'],
  'startLine.unknown': [
    'There is no line "{name}" to start from: {remedy}.',
    'Исходной линии «{name}» нет: {remedy}.',
  ],
  'startLine.nameFile': ['name a LandXML or GIS file', 'укажите файл LandXML или ГИС'],
  'startLine.nameFileOrLine': [
    'name a LandXML or GIS file, or one of {names}',
    'укажите файл LandXML или ГИС либо одну из линий {names}',
  ],
  'startLine.longestChain': [
    '{file} holds {count} lines, and the longest that they make end to end is taken.',
    'В файле {file} {count, plural, one {# линия} few {# линии} many {# линий} other {# линии}}; взята самая длинная цепочка из них.',
  ],
  'startLine.onlyFit': [
    'A polyline can only be fitted, as a whole: fit it first, and then start from the result.',
    'По ломаной можно только вписать трассу, и только целиком: сначала впишите её, затем начните с результата.',
  ],
  'startLine.noLength': [
    'The polyline to fit has no length: choose another.',
    'Длина ломаной равна нулю: выберите другую.',
  ],
  'startLine.strayStretch': [
    'The stretch from {from} to {to} is not on "{name}", which is {length} m long: give metres from its start.',
    'Участок от {from} до {to} лежит вне трассы «{name}» длиной {length} м: задайте метры от её начала.',
  ],
} as const;
