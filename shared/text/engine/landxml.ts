/** Lines in LandXML: why one cannot be read, and what the user should know of how it was. */
export const LANDXML_MESSAGES = {
  'landxml.malformed': [
    'it is not whole, well-formed XML (line {line}), so export it again',
    'XML обрезан или содержит ошибку (строка {line}); выгрузите его заново',
  ],
  'landxml.unit': [
    'its unit "{unit}" is not supported, so export it in metres or feet',
    'единица «{unit}» не поддерживается; выгрузите его в метрах или футах',
  ],
  'landxml.converted': [
    'Its coordinates and lengths were converted from {unit} to metres.',
    'Координаты и длины переведены из {unit} в метры.',
  ],
  'landxml.vertexLacksNumber': [
    'the {element} "{text}" of its profile lacks a number, so correct it',
    'в элементе профиля {element} «{text}» не хватает числа; исправьте его',
  ],
  'landxml.element': ['the {element} at {at}', 'элемент {element} на км {at}'],
  'landxml.asymmetrical': [
    '{element} is not supported, so redraw it as symmetrical curves',
    '{element} не поддерживается; замените его симметричными кривыми',
  ],
  'landxml.outOfOrder': [
    '{element} is out of order, so correct the profile',
    '{element} стоит не по порядку; исправьте профиль',
  ],
  'landxml.cantStation': [
    'a CantStation has no station, so correct it',
    'у CantStation нет пикетажа (station); исправьте его',
  ],
  'landxml.noAlignment': [
    'it holds no LandXML Alignment, so export one from the program that made it',
    'в нём нет трассы (Alignment); выгрузите её из исходной программы',
  ],
  'landxml.noSuchAlignment': [
    'it has no alignment "{name}", so choose one of {names}',
    'в нём нет трассы «{name}»; выберите одну из: {names}',
  ],
  'landxml.firstAlignment': [
    'Of its {count} alignments ({names}), the first was read.',
    'В файле {count, plural, one {# трасса} few {# трассы} many {# трасс} other {# трассы}} ({names}), прочитана первая.',
  ],
  'landxml.firstProfile': [
    'Of its {count} profiles, the first was read.',
    'Прочитан первый профиль из {count}.',
  ],
  'landxml.equation': [
    'a StaEquation lacks staInternal or staAhead, so correct it',
    'у StaEquation нет staInternal или staAhead; исправьте его',
  ],
  'landxml.unsupported': [
    '{element} is not supported, so redraw it as lines, curves and spirals',
    '{element} не поддерживается; замените его прямыми, круговыми и переходными кривыми',
  ],
  'landxml.incomplete': [
    '{element} lacks a point, length, radius or rot, or holds one that is no number, so correct it',
    '{element} задан не полностью или не числами; исправьте его',
  ],
  'landxml.impossible': [
    '{element} has an impossible length or radius, so correct it',
    '{element} имеет невозможную длину или радиус; исправьте его',
  ],
  'landxml.spiralType': [
    '{element} is of the type "{type}", which is not supported, so redraw it as a clothoid',
    '{element} имеет неподдерживаемый тип «{type}»; замените его клотоидой',
  ],
  'landxml.spiralPieces': [
    'Each {type} spiral is held as short clothoids that follow its law of curvature.',
    'Переходные кривые типа {type} представлены короткими клотоидами по их закону кривизны.',
  ],
  'landxml.noPlan': [
    'its plan has no Line, Curve or Spiral, so export it with its geometry',
    'в плане нет Line, Curve и Spiral; выгрузите его с геометрией',
  ],
  'landxml.missesEnd': [
    'Not every element leads to its own End; {element} misses most, by {miss, number, ::.000 group-off} m.',
    'Не все элементы приходят в свой End; сильнее всех отклоняется {element}, на {miss, number, ::.000} м.',
  ],
} as const;
