/** What the designer has asked that cannot all be had. */
export const CONFLICTS_MESSAGES = {
  'place.end': [
    'The {end, select, from {start} other {end}}',
    '{end, select, from {Начало} other {Конец}} трассы',
  ],
  'place.station': ['The station "{name}"', 'Станция «{name}»'],
  'place.via': ['The via point "{name}"', 'Промежуточная точка «{name}»'],
  'unmet.offTerrain': [
    '{place} is off the terrain, or on a void: move it, or add the missing tile.',
    '{place} лежит вне рельефа или в его пропуске: перенесите точку или добавьте недостающий лист.',
  ],
  'unmet.outsideCorridor': [
    '{place} is outside the corridor: move it, or widen the corridor.',
    '{place} лежит вне коридора: перенесите точку или расширьте коридор.',
  ],
  'unmet.inZone': [
    '{place} is in the no-go zone "{name}": move it, or change the zone.',
    '{place} лежит в запретной зоне «{name}»: перенесите точку или измените зону.',
  ],
  'unmet.tooHigh': [
    '{place} is {height} over the ground, and the highest bridge is {limit}: lower it, or raise <Rule>maxBridgeHeight</Rule>.',
    '{place} на {height} выше земли, а наибольшая высота моста — {limit}: опустите точку или увеличьте эту высоту.',
  ],
  'unmet.overLevel': [
    '{place} is at {level} m, and the highest level is {limit} m: lower it, or raise <Rule>maxLevel</Rule>.',
    '{place} имеет отметку {level} м, а наибольшая проектная отметка — {limit} м: опустите точку или увеличьте этот предел.',
  ],
  'unmet.groundOverLevel': [
    '{place} is on ground at {level} m or more, and the highest level is {limit} m, so the line can only pass beneath it: move it, or raise <Rule>maxLevel</Rule>.',
    '{place} лежит на отметке не ниже {level} м, а наибольшая проектная отметка — {limit} м, и трасса пройдёт только под землёй: перенесите точку или увеличьте этот предел.',
  ],
  'unmet.overAdvisedLevel': [
    '{place} is at {level} m, above the advised highest level of {limit} m.',
    '{place} имеет отметку {level} м — выше рекомендуемой наибольшей, {limit} м.',
  ],
  'unmet.tooLow': [
    '{place} is too low to clear the water "{name}": raise its level, or move it ashore.',
    '{place} слишком низко над водоёмом «{name}»: поднимите отметку или перенесите точку на берег.',
  ],
  'unmet.steepJoin': [
    'The track joined at the {end, select, from {start} other {end}} has a gradient of {gradient} ‰, and the ruling gradient is {limit} ‰: change one of them.',
    'Уклон примыкания {end, select, from {в начале} other {в конце}} трассы — {gradient} ‰, а руководящий уклон — {limit} ‰: измените один из них.',
  ],
  'unmet.betweenStart': ['the start', 'началом'],
  'unmet.betweenEnd': ['the end', 'концом'],
  'unmet.changeLevel': [
    'change a level, or raise <Rule>maxGradient</Rule>',
    'измените отметку или увеличьте руководящий уклон',
  ],
  'unmet.mustWind': ['the line will have to wind', 'потребуется развитие трассы'],
  'unmet.steepClimb': [
    'Between {first} and {second} the level changes by {rise}, which needs {length} of line at {gradient} ‰, yet they are {way} apart: {remedy}.',
    'Между {first} и {second} перепад {rise}; при уклоне {gradient} ‰ нужно {length} трассы, а расстояние — {way}: {remedy}.',
  ],
  'unmet.strayCatchment': [
    'No stream is near the catchment typed at {x}, {y}, so it is not used: move it onto the stream, or remove it.',
    'Рядом с точкой {x}; {y}, где задана площадь водосбора, нет водотока, и она не учтена: перенесите точку на водоток или удалите её.',
  ],
  'unmet.strayFalseStream': [
    'No stream is near {x}, {y}, so none is switched off there: move the point onto the stream, or remove it.',
    'Рядом с точкой {x}; {y} нет водотока, и отключать нечего: перенесите точку на водоток или удалите её.',
  ],
  'place.zone': ['The no-go zone "{name}"', 'Запретная зона «{name}»'],
  'place.water': ['The water "{name}"', 'Водоём «{name}»'],
  'place.crossing': ['The crossing "{name}"', 'Пересечение «{name}»'],
  'place.corridor': ['The corridor', 'Коридор'],
  'place.join': ['The track joined', 'Примыкание'],
  'unmet.lock': [
    '{place} conflicts with the lock from km {from} to {to}: move it, or unlock that stretch.',
    '{place} противоречит закреплению от км {from} до {to}: измените условие или открепите участок.',
  ],
} as const;
