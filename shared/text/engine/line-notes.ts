/** What would surprise the designer in a line that was found or reworked. */
export const LINE_NOTES_MESSAGES = {
  'detour.length': [
    'The line is {length} long, and the direct way {way}.',
    'Длина трассы — {length}, а прямого пути — {way}.',
  ],
  'detour.shorterIsDearer': [
    'A line of {length} is legal too, but costs {percent} % more.',
    'Трасса длиной {length} тоже допустима, но дороже на {percent} %.',
  ],
  'detour.climb': [
    '{climb}, and more with curves, stations and joins.',
    '{climb}, а с кривыми, станциями и примыканиями и больше.',
  ],
  'detour.zone': [
    'The straight crosses the no-go zone "{name}".',
    'Прямая пересекает запретную зону «{name}».',
  ],
  'detour.corridor': ['The straight leaves the corridor.', 'Прямая выходит из коридора.'],
  'detour.via': [
    'The straight misses the via point "{name}".',
    'Прямая не проходит через промежуточную точку «{name}».',
  ],
  'detour.station': [
    'The straight has no site for the station "{name}".',
    'На прямой нет площадки для станции «{name}».',
  ],
  'detour.join': [
    'The straight is off the bearing of the track joined at the {end, select, from {start} other {end}}.',
    'Прямая не совпадает с направлением примыкания {end, select, from {в начале} other {в конце}} трассы.',
  ],
  'detour.breach': [
    'The straight breaks <Rule>{rule}</Rule> at km {at}.',
    'Прямая нарушает правило <Rule>{rule}</Rule> на км {at}.',
  ],
  'detour.radius': ['No curve may be sharper than {radius}.', 'Радиус кривых — не меньше {radius}.'],
  'sketch.strayed': [
    'The line strays {length} from the sketch at km {at}, and the tolerance is {tolerance}.',
    'Трасса отходит от эскиза на {length} на км {at} при допуске {tolerance}.',
  ],
  'reworking.noRoom': [
    'There is too little of the line to change: choose a longer stretch, or unlock some of it.',
    'Менять почти нечего: выберите участок длиннее или открепите часть трассы.',
  ],
  'reworking.offLine': [
    'The stretch is not on the line, which is {length} m long.',
    'Участок лежит вне трассы, длина которой — {length} м.',
  ],
  'repair.noWay': [
    'No way to mend <Rule>{rule}</Rule> at km {at} was found.',
    'Нарушение <Rule>{rule}</Rule> на км {at} устранить не удалось.',
  ],
  'repair.locked': [
    'The violation of <Rule>{rule}</Rule> at km {at} is in a locked stretch: unlock it first.',
    'Нарушение <Rule>{rule}</Rule> на км {at} лежит на закреплённом участке: сначала открепите его.',
  ],
  'repair.noRoom': [
    'Locks leave too little room to mend <Rule>{rule}</Rule> at km {at}: unlock more of the line beside it.',
    'Закреплённые участки не оставляют места, чтобы устранить нарушение <Rule>{rule}</Rule> на км {at}: открепите больше трассы рядом.',
  ],
} as const;
