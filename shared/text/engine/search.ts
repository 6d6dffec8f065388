import type { Phrase } from './phrase';

/** The ends, conflicts, and the reasons why no line was found. */
export const SEARCH_PHRASES: Phrase[] = [
  ['{number} m', '{number} м'],
  ['{number} km', '{number} км'],
  ['at km {x}', 'на км {x}'],
  ['{number} mm', '{number} мм'],
  ['{number} ‰', '{number} ‰'],
  ['The start ("from")', 'Начало трассы'],
  ['The end ("to")', 'Конец трассы'],
  ['The start ("from") at {x}, {y}', 'Начало трассы ({x}; {y})'],
  ['The end ("to") at {x}, {y}', 'Конец трассы ({x}; {y})'],
  [
    'eastings {x1} to {x2} and northings {y1} to {y2}',
    'от {x1} до {x2} на восток и от {y1} до {y2} на север',
  ],
  [
    '{end} is on a void, where the elevation model has no height: move it, or fill the void.',
    '{end} попадает в пропуск модели рельефа: перенесите точку или заполните пропуск.',
  ],
  [
    '{end} looks like degrees: give easting and northing in metres, within {span}.',
    '{end}: похоже на градусы. Задайте координаты в метрах, {span}.',
  ],
  [
    '{end} is off the terrain, which lies within {span}: {remedy}.',
    '{end} лежит вне рельефа, который простирается {span}: {remedy}.',
  ],
  ['give the easting first', 'сначала укажите координату на восток'],
  ['move it, or add the missing tile', 'перенесите точку или добавьте недостающий лист'],
  ['{end} is not set: give its easting and northing.', '{end}: задайте координаты.'],
  [
    'The two ends ("from" and "to") are the same point: move one of them.',
    'Начало и конец трассы совпадают: перенесите одну из точек.',
  ],
  [
    '{place} is in the no-go zone "{name}": move it, or change the zone.',
    '{place} лежит в запретной зоне «{name}»: перенесите точку или измените зону.',
  ],
  [
    '{end} is in the water "{name}": move it ashore, or raise its level.',
    '{end} лежит в водоёме «{name}»: перенесите точку на берег или поднимите отметку.',
  ],
  [
    'The crossing "{name}" may be passed neither above nor below: allow one, or make it a no-go zone.',
    'Пересечение «{name}» нельзя пройти ни сверху, ни снизу: разрешите одно из двух или сделайте его запретной зоной.',
  ],
  [
    'rules.designSpeed needs a radius of over 50 km: lower it, or allow more cant or deficiency.',
    'Расчётная скорость требует радиуса более 50 км: снизьте её либо увеличьте возвышение или его недостаток.',
  ],
  [
    'rules.radiusSeries needs a radius of at least {length}, the least allowed.',
    'Среди стандартных радиусов нужен хотя бы один не меньше наименьшего допустимого, {length}.',
  ],
  ['The start', 'Начало трассы'],
  ['The end', 'Конец трассы'],
  ['the start', 'началом'],
  ['the end', 'концом'],
  ['start', 'начале'],
  ['end', 'конце'],
  ['"{name}"', '«{name}»'],
  ['The station "{name}"', 'Станция «{name}»'],
  ['The via point "{name}"', 'Промежуточная точка «{name}»'],
  [
    '{place} is off the terrain, or on a void: move it, or add the missing tile.',
    '{place} лежит вне рельефа или в его пропуске: перенесите её или добавьте недостающий лист.',
  ],
  [
    '{place} is outside the corridor: move it, or widen the corridor.',
    '{place} лежит вне коридора: перенесите точку или расширьте коридор.',
  ],
  [
    '{place} is {height} over the ground, and the highest bridge is {limit}: lower it, or raise maxBridgeHeight.',
    '{place} на {height} выше земли, а наибольшая высота моста — {limit}: опустите точку или увеличьте эту высоту.',
  ],
  [
    '{place} is too low to clear the water "{name}": raise its level, or move it ashore.',
    '{place} слишком низко над водоёмом «{name}»: поднимите отметку или перенесите точку на берег.',
  ],
  [
    'The track joined at the {end} has a gradient of {gradient}, and the ruling gradient is {limit}: change one of them.',
    'Уклон примыкания в {end} трассы — {gradient}, а руководящий уклон — {limit}: измените один из них.',
  ],
  [
    'Between {first} and {second} the level changes by {rise}, which needs {length} of line at {gradient}, yet they are {way} apart: {remedy}.',
    'Между {first} и {second} перепад {rise}; при уклоне {gradient} нужно {length} трассы, а расстояние — {way}: {remedy}.',
  ],
  ['change a level, or raise maxGradient', 'измените отметку или увеличьте руководящий уклон'],
  ['the line will have to wind', 'потребуется развитие трассы'],
  [
    'The ends are {rise} apart in height, which needs {length} of line at {gradient}',
    'Перепад высот между концами — {rise}; при уклоне {gradient} нужно {length} трассы',
  ],
  [
    'The ends are {rise} apart in height, which {cannot} at {gradient}',
    'Перепад высот между концами — {rise}; при уклоне {gradient} {cannot}',
  ],
  ['no line can climb', 'его не преодолеть'],
  ['{climb}, yet they are {way} apart on the map.', '{climb}, а расстояние между концами — {way}.'],
  [
    'Raise maxGradient, or choose ends that are nearer in height.',
    'Увеличьте руководящий уклон или выберите концы с меньшим перепадом.',
  ],
  [
    '{climb}, and more in curves; the best line found is {length} long.',
    '{climb}, а с кривыми и больше; длина лучшей найденной трассы — {length}.',
  ],
  [
    'Raise maxGradient, lower minRadius, or add terrain to wind through.',
    'Увеличьте руководящий уклон, уменьшите наименьший радиус или добавьте рельеф для развития трассы.',
  ],
  [
    'No way round the no-go zone "{name}" was found: the best line runs {length} in it {place}.',
    'Обход запретной зоны «{name}» не найден: лучшая трасса идёт по ней {length} {place}.',
  ],
  [
    'Shrink the zone, allow sharper curves, or add terrain beyond it.',
    'Уменьшите зону, разрешите более крутые кривые или добавьте рельеф за ней.',
  ],
  [
    'The terrain has no heights for {length} of the best line {place}.',
    'Для {length} лучшей трассы {place} нет высот.',
  ],
  [
    'Add the missing tiles, fill the voids, or allow sharper curves.',
    'Добавьте недостающие листы, заполните пропуски или разрешите более крутые кривые.',
  ],
  [
    'No line that stays in the corridor was found: the best one leaves it for {length} at km {x}.',
    'Трасса в пределах коридора не найдена: лучшая идёт вне его {length} на км {x}.',
  ],
  [
    'Widen the corridor there, or allow sharper curves.',
    'Расширьте там коридор или разрешите более крутые кривые.',
  ],
  [
    'The best line passes {length} from the via point "{name}".',
    'Лучшая трасса проходит в {length} от промежуточной точки «{name}».',
  ],
  [
    'Move the point, widen its tolerance, or allow sharper curves.',
    'Перенесите точку, увеличьте допуск или разрешите более крутые кривые.',
  ],
  [
    'The best line misses the level of the via point "{name}" by {length}.',
    'Лучшая трасса отклоняется от отметки промежуточной точки «{name}» на {length}.',
  ],
  [
    'Change that level, widen its tolerance, or raise maxGradient.',
    'Измените отметку, увеличьте допуск или руководящий уклон.',
  ],
  [
    'The ends are {way} apart, and a grade line must be {limit} long.',
    'Между концами {way}, а наименьший элемент профиля — {limit}.',
  ],
  [
    'Move the ends apart, or lower minGradeLength.',
    'Раздвиньте концы или уменьшите наименьший элемент профиля.',
  ],
  [
    'The best line breaks {rule} {place}: {actual} against a limit of {limit}.',
    'Лучшая трасса нарушает правило «{rule}» {place}: {actual} при пределе {limit}.',
  ],
  [
    'The best line breaks {rule} for "{name}" {place}: {actual} against a limit of {limit}.',
    'Лучшая трасса нарушает правило «{rule}» для «{name}» {place}: {actual} при пределе {limit}.',
  ],
  [
    'Ease that limit, or allow steeper gradients or sharper curves.',
    'Смягчите этот предел или разрешите более крутые уклоны или кривые.',
  ],
  [
    'The corridor method may find a line where midpoint cannot.',
    'Поиск по коридорам может найти трассу там, где метод средней точки её не находит.',
  ],
  [
    'The search was stopped before it had a legal line.',
    'Поиск остановлен раньше, чем нашлась допустимая трасса.',
  ],
  [
    '{place} lies on a flat that looks like water, so the whole flat is taken for land.',
    '{place} лежит на ровной поверхности, похожей на водоём, поэтому вся она принята за сушу.',
  ],
  [
    'If it is water, move that end ashore, or give it a level of {level} or more for a bridge.',
    'Если это вода, перенесите точку на берег или задайте ей отметку не ниже {level}, чтобы получить мост.',
  ],
  [
    'The line is {length} long, and the direct way {way}.',
    'Длина трассы — {length}, а прямого пути — {way}.',
  ],
  [
    'A line of {length} is legal too, but costs {number} % more.',
    'Трасса длиной {length} тоже допустима, но дороже на {number} %.',
  ],
  [
    '{climb}, and more with curves, stations and joins.',
    '{climb}, а с кривыми, станциями и примыканиями и больше.',
  ],
  ['The straight crosses the no-go zone "{name}".', 'Прямая пересекает запретную зону «{name}».'],
  ['The straight leaves the corridor.', 'Прямая выходит из коридора.'],
  ['The straight misses the via point "{name}".', 'Прямая не проходит через промежуточную точку «{name}».'],
  ['The straight has no site for the station "{name}".', 'На прямой нет площадки для станции «{name}».'],
  [
    'The straight is off the bearing of the track joined at the {end}.',
    'Прямая не совпадает с направлением примыкания в {end} трассы.',
  ],
  ['The straight breaks {rule} at km {x}.', 'Прямая нарушает правило «{rule}» на км {x}.'],
  ['No curve may be sharper than {length}.', 'Радиус кривых — не меньше {length}.'],
  ['Without {input} there is a legal line.', 'Без {input} допустимая трасса есть.'],
  ['the station "{name}"', 'станции «{name}»'],
  ['the via point "{name}"', 'промежуточной точки «{name}»'],
  ['the track joined at the {end}', 'примыкания в {end} трассы'],
  ['the corridor', 'коридора'],
  ['the no-go zones', 'запретных зон'],
  [
    'The station "{name}" falls in {works}, which needs {gradient} to drain, and a station allows {limit}.',
    'Станция «{name}» попадает в {works}, где для водоотвода нужен уклон {gradient}, а на станции допустимо {limit}.',
  ],
  ['a tunnel', 'тоннель'],
  ['a cutting', 'выемку'],
  [
    'Move the station, raise maxStationGradient, or lower {rule}.',
    'Перенесите станцию, увеличьте наибольший уклон на станции или уменьшите «{rule}».',
  ],
  [
    'No profile can mend that: repair the line, or let its plan change too.',
    'Профилем этого не устранить: исправьте трассу или разрешите менять и план.',
  ],
  [
    'Raise maxGradient, or let the plan change too.',
    'Увеличьте руководящий уклон или разрешите менять и план.',
  ],
  ['Ease that limit, or let the plan change too.', 'Смягчите этот предел или разрешите менять и план.'],
  ['No way to mend {rule} at km {x} was found.', 'Нарушение «{rule}» на км {x} устранить не удалось.'],
  [
    'The violation of {rule} at km {x} is in a locked stretch: unlock it first.',
    'Нарушение «{rule}» на км {x} лежит на закреплённом участке: сначала открепите его.',
  ],
  [
    'Locks leave too little room to mend {rule} at km {x}: unlock more of the line beside it.',
    'Закреплённые участки не оставляют места, чтобы устранить нарушение «{rule}» на км {x}: открепите больше трассы рядом.',
  ],
  [
    'There is too little of the line to change: choose a longer stretch, or unlock some of it.',
    'Менять почти нечего: выберите участок длиннее или открепите часть трассы.',
  ],
  [
    'The line strays {length} from the sketch at km {x}, and the tolerance is {limit}.',
    'Трасса отходит от эскиза на {length} на км {x} при допуске {limit}.',
  ],
  ['The no-go zone "{name}"', 'Запретная зона «{name}»'],
  ['The water "{name}"', 'Водоём «{name}»'],
  ['The crossing "{name}"', 'Пересечение «{name}»'],
  ['The corridor', 'Коридор'],
  ['The track joined', 'Примыкание'],
  [
    '{place} conflicts with the lock from km {x1} to {x2}: move it, or unlock that stretch.',
    '{place} противоречит закреплению от км {x1} до {x2}: измените условие или открепите участок.',
  ],
  ['The polyline to fit has no length: choose another.', 'Длина ломаной равна нулю: выберите другую.'],
];
